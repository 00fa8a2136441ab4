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

const TOKEN = /"([^"]*)"|[“”„]([^"“”]*)["“”]|(["“”„])|([^\s"“”„]+)/g;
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

/** Splits a line at white space, keeping quoted text together and dropping a trailing `#` comment. */
export function tokenize(line: string): Token[] | Problem {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(line); match; match = TOKEN.exec(line)) {
    const [, straight, curly, unclosed, bare] = match;
    if (bare?.startsWith("#")) break;
    if (unclosed) return new Problem(`The quote at column ${match.index + 1} is never closed.`);
    const text = straight ?? plain(curly ?? bare ?? "");
    tokens.push({
      text,
      lower: text.toLowerCase(),
      quoted: bare === undefined,
      start: match.index,
      end: TOKEN.lastIndex,
    });
  }
  return tokens;
}

export function quote(text: string): string {
  return `"${text}"`;
}
