import { refuse } from "@/lib/values/problem";

export const MAX_FILE_BYTES = 10 * 1024 * 1024;
const MAX_FILE_LINES = 200_000;
const MAX_FILE_LINE_LENGTH = 10_000;

const WAY_OUT = "Check that it is the right file, or cut it down to one switch's configuration.";

export function checkSize(size: number): void {
  if (size > MAX_FILE_BYTES) refuse(`The file is larger than the limit of 10 MB. ${WAY_OUT}`);
}

/** Splits at `lineEnd`, giving up as soon as there are too many lines. */
export function splitWithinLimit(text: string, lineEnd: RegExp): string[] {
  const lines = text.split(lineEnd, MAX_FILE_LINES + 2);
  if (lines.at(-1) === "" && lines.length <= MAX_FILE_LINES + 1) lines.pop();
  if (lines.length > MAX_FILE_LINES)
    refuse(`The file has more than the limit of ${MAX_FILE_LINES.toLocaleString("en-US")} lines. ${WAY_OUT}`);
  const long = lines.findIndex((line) => line.length > MAX_FILE_LINE_LENGTH);
  if (long >= 0)
    refuse(
      `Line ${long + 1} is longer than the limit of 10,000 characters. Check that the file has not lost its line ends.`,
    );
  return lines;
}
