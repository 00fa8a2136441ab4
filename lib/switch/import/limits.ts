import { describeSize, LIMITS } from "@/lib/values/limits";
import { refuse } from "@/lib/values/problem";
import { withCommas } from "@/lib/values/wording";

const WAY_OUT = "Check that it is the right file, or cut it down to one switch's configuration.";

export const FILE_TOO_LARGE = `The file is larger than the limit of ${describeSize(LIMITS.fileBytes)}. ${WAY_OUT}`;

export function checkSize(size: number): void {
  if (size > LIMITS.fileBytes) refuse(FILE_TOO_LARGE);
}

/** Splits at `lineEnd`, giving up as soon as there are too many lines. */
export function splitWithinLimit(text: string, lineEnd: RegExp): string[] {
  const lines = text.split(lineEnd, LIMITS.lines + 2);
  if (lines.at(-1) === "" && lines.length <= LIMITS.lines + 1) lines.pop();
  if (lines.length > LIMITS.lines)
    refuse(`The file has more than the limit of ${withCommas(LIMITS.lines)} lines. ${WAY_OUT}`);
  const long = lines.findIndex((line) => line.length > LIMITS.lineLength);
  if (long >= 0)
    refuse(
      `Line ${long + 1} is longer than the limit of ${withCommas(LIMITS.lineLength)} characters. Check that the file has not lost its line ends.`,
    );
  return lines;
}
