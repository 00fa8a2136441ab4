import { quote, tokenize } from "@/lib/cli/tokens";
import { Problem } from "@/lib/values/problem";
import { verbOf } from "../grammar";
import { isBlank, opensBanner, type SourceLine } from "./landmarks";

const INVISIBLE = /[\u00ad\u200b-\u200f\u2060]/g;
const spaced = (text: string) => text.replaceAll(/\s/g, " ");

/** Blanks the Markdown fence round text that was copied from a wiki or a chat. */
export function withoutFence(text: string): string {
  const opening = /^(\s*)```\w*(?=[\r\n])/;
  return opening.test(text) ? text.replace(opening, "$1").trimEnd().replace(/```$/, "") : text;
}

/** A command as the parser reads it, so that a kept line too loses what a word processor did to it. */
function plainCommand(text: string): string {
  const tokens = tokenize(text);
  if (tokens instanceof Problem) return text;
  // Odd spaces between the words mean that those inside the quotes are no one's choice either.
  const hasOddSpaces = /[^\S ]/.test(text.replaceAll(/"[^"]*"|#.*/g, "").trim());
  let [plain, end] = ["", 0];
  for (const token of tokens) {
    const word = hasOddSpaces ? spaced(token.text) : token.text;
    plain += spaced(text.slice(end, token.start)) + (token.quoted ? quote(word) : word);
    end = token.end;
  }
  return plain + spaced(text.slice(end));
}

function plainLine(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  const visible = text.replaceAll(INVISIBLE, "");
  if (verbOf(visible))
    return plainCommand(text.replace(/^[\s\u200b-\u200f\u2060]+/, (lead) => lead.replaceAll(INVISIBLE, "")));
  return /^\s*(#|$)/.test(visible) ? visible : text;
}

/** Undoes indents, tabs, odd spaces, curly quotes and long dashes. A banner's rows lose only their command's indent. */
export function plainLines(lines: readonly SourceLine[]): SourceLine[] {
  let indent = "";
  return lines.map((each) => {
    const { text, inBanner } = each;
    if (inBanner) return text.startsWith(indent) ? { ...each, text: text.slice(indent.length) } : each;
    if (opensBanner(text)) indent = text.slice(0, text.length - text.trimStart().length);
    const plain = isBlank(text) ? "" : plainLine(text).trim();
    return plain === text ? each : { ...each, text: plain };
  });
}
