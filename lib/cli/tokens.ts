import { Problem } from "@/lib/values/problem";

/** The most characters that the CLI takes on a typed line. */
export const MAX_LINE_LENGTH = 200;

export interface Token {
  /** Without its quotes. */
  readonly text: string;
  readonly lower: string;
  readonly quoted: boolean;
  readonly start: number;
  readonly end: number;
}

const QUOTED = /"([^"]*)"|[“”„]([^"“”]*)["“”]/y;
const ENDS_WORD = /[\s"“”„]/;
const NOT_ASCII = /[^ -~]/;

/** Undoes what a word processor does to text. Text between straight quotes was not through one, and is left alone. */
function plain(text: string): string {
  if (!NOT_ASCII.test(text)) return text;
  return text
    .replaceAll(/[\u2010-\u2015\u2212]/g, "-")
    .replaceAll(/[‘’]/g, "'")
    .replaceAll(/[\u00ad\u200b]/g, "")
    .replaceAll(/\s/g, " ");
}

const codeOf = (character: string) => character.charCodeAt(0);
const [SPACE, QUOTE, HASH, TILDE, UPPER_A, UPPER_Z] = [
  codeOf(" "),
  codeOf('"'),
  codeOf("#"),
  codeOf("~"),
  codeOf("A"),
  codeOf("Z"),
];

/** The word that starts here. Every line passes through, hence character codes. */
function wordAt(line: string, start: number): Token {
  let end = start;
  let isLowerAscii = true;
  for (; end < line.length; end++) {
    const code = line.charCodeAt(end);
    if (code === SPACE || code === QUOTE) break;
    const isOdd = code < SPACE || code > TILDE;
    if (isOdd && ENDS_WORD.test(line.charAt(end))) break;
    if (isOdd || (code >= UPPER_A && code <= UPPER_Z)) isLowerAscii = false;
  }
  const given = line.slice(start, end);
  const text = isLowerAscii ? given : plain(given);
  return { text, lower: isLowerAscii ? text : text.toLowerCase(), quoted: false, start, end };
}

function quotedAt(line: string, start: number): Token | undefined {
  QUOTED.lastIndex = start;
  const match = QUOTED.exec(line);
  if (!match) return undefined;
  const text = match[1] ?? plain(match[2] ?? "");
  return { text, lower: text.toLowerCase(), quoted: true, start, end: QUOTED.lastIndex };
}

/** Splits a line at white space, keeping quoted text together and dropping a trailing `#` comment. */
export function tokenize(line: string): Token[] | Problem {
  const tokens: Token[] = [];
  for (let at = 0; at < line.length;) {
    const code = line.charCodeAt(at);
    if (code === HASH) break;
    if (code === SPACE || ((code < SPACE || code > TILDE) && /\s/.test(line.charAt(at)))) {
      at++;
      continue;
    }
    const isQuote = code === QUOTE || (code > TILDE && ENDS_WORD.test(line.charAt(at)));
    const token = isQuote ? quotedAt(line, at) : wordAt(line, at);
    if (!token) return new Problem(`The quote at column ${at + 1} is never closed.`);
    tokens.push(token);
    at = token.end;
  }
  return tokens;
}

export function quote(text: string): string {
  return `"${text}"`;
}
