import { expect, it } from "vitest";
import { runLines } from "./execute";
import { exportText } from "./export";
import { COMMANDS } from "./grammar";
import { importFragment } from "./import";
import { newSwitch } from "./state";
import { MARK, takesSecret, withMarks } from "./testing/planted-secrets";
import { picker, startingPoints } from "./testing/random-commands";

/** A line with one slip of the fingers in one of its words, or with a word too many. */
function slipsIn(line) {
  const words = line.split(" ");
  const mistyped = words.flatMap((word, index) => {
    if (word.includes(MARK) || !/^[a-z][a-z\d-]{2,}$/i.test(word)) return [];
    const [head, [one, other], tail] = [word.slice(0, 1), word.slice(1, 3), word.slice(3)];
    const slips = [head + other + tail, head + other + one + tail, `${head}x${other}${tail}`, word + word.at(-1)];
    return slips.map((slip) => words.with(index, slip).join(" "));
  });
  return [
    ...mistyped,
    `${line} extra`,
    `${line} "`,
    line.replace(MARK, `"${MARK}`),
    line.replace(MARK, MARK.repeat(40)),
  ];
}

it("a secret in a mistyped command reaches no history, message or redacted export", () => {
  const [pick, config] = [picker(1), startingPoints([])[0]];
  const state = newSwitch("a", config, 0);
  const lines = COMMANDS.filter(takesSecret)
    .flatMap((command) => [1, 2, 3].map(() => withMarks(command, config, pick).split("\n")[0]))
    .filter((line) => line.includes(MARK))
    .flatMap(slipsIn);
  expect(lines.length).toBeGreaterThan(1000);

  const leaking = lines.filter((line) => {
    const typed = runLines(state, [line, "history"], { user: { name: "a", level: "admin" }, now: 0, keepGoing: true });
    const { config: imported, errors, warnings, kept } = importFragment(config, line);
    const exported = kept.length > 0 && exportText(imported, { redact: true });
    return JSON.stringify([typed.results, typed.commands, typed.state.log, errors, warnings, exported]).includes(MARK);
  });
  expect(leaking).toEqual([]);
});
