import { oneOf, shaped } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import { Problem } from "@/lib/values/problem";
import { series } from "@/lib/values/wording";

/** A choice of phrases of two words, such as `133 feet`. The second word may be abbreviated. */
export function twoWords<const T extends string>(label: string, ...choices: readonly T[]): ValueType<T> {
  return {
    spec: oneOf(...choices).spec,
    label,
    width: (tokens, at) => (tokens[at + 1] ? 2 : 1),
    parse: (text) =>
      choices.find((choice) => /^\S+ \S/.test(text) && choice.startsWith(text.toLowerCase())) ??
      new Problem(`"${text}" is not a choice here. Use ${series(choices, "or")}.`),
    format: String,
    suggest: () => choices,
    examples: () => choices,
  };
}

const LAST_TIMESLOT = 31;

/** The numbers in a list such as `1-15,17-31`, in order. */
export function timeslotsIn(list: string): number[] {
  const ranges = list.split(",").map((range) => range.split("-").map(Number));
  const every = Array.from({ length: LAST_TIMESLOT }, (_, index) => index + 1);
  return every.filter((slot) => ranges.some(([first = 0, last = first]) => first <= slot && slot <= last));
}

function parseTimeslots(text: string): string | Problem {
  for (const range of text.split(",")) {
    const [first = 0, last = first] = /^\d+(-\d+)?$/.test(range) ? range.split("-").map(Number) : [];
    if (first < 1 || last < first || last > LAST_TIMESLOT)
      return new Problem(`"${range}" is not a range of timeslots. They run from 1 to 31, as in 1-15,17-31.`);
  }
  const slots = timeslotsIn(text);
  const ends = slots.filter((slot) => !slots.includes(slot + 1));
  return slots
    .filter((slot) => !slots.includes(slot - 1))
    .map((first, index) => (first === ends[index] ? first : `${first}-${ends[index]}`))
    .join(",");
}

export const timeslots: ValueType<string> = {
  ...shaped("timeslots", (text) => parseTimeslots(text.replaceAll(", ", ",")), ["1-15,17-31", "1-31", "4,2-3", "9"]),
  // As in a port list, a space may follow a comma.
  width(tokens, at) {
    let last = at;
    while (tokens[last]?.text.endsWith(",") && tokens[last + 1]) last++;
    return last - at + 1;
  },
};
