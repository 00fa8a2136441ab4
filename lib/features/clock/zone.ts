import { integer, oneOf, shaped, text, withExamples } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import { field, onOffField, optional } from "@/lib/config/field";
import { settings, type RowOf } from "@/lib/config/table";
import { Problem } from "@/lib/values/problem";
import { formatDate, formatTimeOfDay, parseDate, parseTimeOfDay } from "@/lib/values/time";

const LAST_CHANGEOVER_YEAR = 2035;

export const WEEKS = ["first", "second", "third", "fourth", "last"];
export const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
export const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);

/** One of these words, or its place among them counted from 1. */
function namedOrNumbered(words: readonly string[]): ValueType<string> {
  const named = oneOf(...words);
  const numbered = new Map(words.map((word, index) => [`${index + 1}`, word]));
  return {
    ...named,
    keywords: new Map([...(named.keywords ?? []), ...numbered]),
    parse: (word, scope) => numbered.get(word) ?? named.parse(word, scope),
    examples: () => [...words, ...numbered.keys()],
  };
}

function parseFixedDay(value: string): string | Problem {
  const day = parseDate(value, LAST_CHANGEOVER_YEAR);
  return day instanceof Problem ? day : formatDate(day);
}

function parseChangeoverTime(value: string): string | Problem {
  const time = parseTimeOfDay(value);
  if (time instanceof Problem) return time;
  if (time % 60_000 !== 0) return new Problem("Give the hour and minutes only, such as 2:00.");
  return formatTimeOfDay(time).slice(0, 5).replace(/^0/, "");
}

export const zoneName = withExamples(text(6), "MET", "NZDT", '"UTC+1"');
export const gmtOffset = integer(-720, 840, "minutes");
export const dstOffset = integer(1, 60, "minutes");
export const week = namedOrNumbered(WEEKS);
export const weekday = namedOrNumbered(WEEKDAYS);
export const month = namedOrNumbered(MONTHS);
export const fixedDay = shaped("month/day/year", parseFixedDay, ["3/16/2031", "10/05/2031", "4/2/2002"]);
export const changeoverTime = shaped("hour:minutes", parseChangeoverTime, ["2:00", "1", "23:43"]);

const inPlaceOfYearly = { hint: "One date only, in place of the yearly week, day and month." };

export const timeZone = settings("timeZone", {
  noun: "time zone",
  fields: {
    name: field(zoneName, "Time zone name", ""),
    offset: field(gmtOffset, "Offset from GMT", 0, { hint: "Negative west of Greenwich: -300 for New York." }),
    autoDst: onOffField("Daylight saving time", true),
    dstName: field(zoneName, "Daylight saving name", ""),
    dstOffset: field(dstOffset, "Daylight saving offset", 60),
    beginWeek: field(week, "Begins in week", "first"),
    beginDay: field(weekday, "Begins on day", "Sunday"),
    beginMonth: field(month, "Begins in month", "April"),
    beginDate: optional(fixedDay, "Begins on date", inPlaceOfYearly),
    beginTime: field(changeoverTime, "Begins at", "2:00", { hint: "In standard time." }),
    endWeek: field(week, "Ends in week", "last"),
    endDay: field(weekday, "Ends on day", "Sunday"),
    endMonth: field(month, "Ends in month", "October"),
    endDate: optional(fixedDay, "Ends on date", inPlaceOfYearly),
    endTime: field(changeoverTime, "Ends at", "2:00", { hint: "In daylight saving time." }),
  },
});

export type TimeZone = RowOf<typeof timeZone>;

/** When daylight saving time begins or ends: on `date` if there is one, or else every year. */
export interface Changeover {
  readonly week: string;
  readonly day: string;
  readonly month: string;
  readonly date: string | null;
  readonly time: string;
}

export function changeover(zone: TimeZone, side: "begin" | "end"): Changeover {
  return {
    week: zone[`${side}Week`],
    day: zone[`${side}Day`],
    month: zone[`${side}Month`],
    date: zone[`${side}Date`],
    time: zone[`${side}Time`],
  };
}

/** `every first Sunday April at 2:00`, as both the command and `show switch` put it. */
export function describeChangeover({ week, day, month, date, time }: Changeover): string {
  return `${date === null ? `every ${week} ${day} ${month}` : `on ${date}`} at ${time}`;
}
