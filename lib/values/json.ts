import { LIMITS } from "./limits";
import { refuse } from "./problem";
import { withCommas } from "./wording";

function endOfString(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text[at - 1 - backslashes] === "\\") backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return text.length;
}

/** The limit that JSON text passes, if any, found before anything is built from it. */
export function jsonExcess(text: string, mostValues = Infinity): string | undefined {
  let [depth, values] = [0, 1];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') at = endOfString(text, at);
    else if (character === "]" || character === "}") depth--;
    else if (character === "[" || character === "{") {
      if (++depth > LIMITS.jsonDepth) return `The JSON is nested deeper than the limit of ${LIMITS.jsonDepth} levels.`;
    } else if (character === "," && ++values > mostValues)
      return `The JSON holds more than the limit of ${withCommas(mostValues)} values. Send it in smaller parts.`;
  }
  return undefined;
}

/** Reads a JSON file, or refuses it without quoting it. */
export function parseJsonFile(text: string): unknown {
  const excess = jsonExcess(text);
  if (excess) refuse(excess);
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    // The parser's own message may quote the text round the fault, secrets and all.
    const { message } = error as Error;
    const position = /at position (\d+)/.exec(message)?.[1];
    const place = position === undefined ? "" : ` at line ${text.slice(0, Number(position)).split("\n").length}`;
    return refuse(`This is not valid JSON${place}: ${message.replace(/(, (\.{3})?"| in JSON at )[^]*/, "")}.`);
  }
}
