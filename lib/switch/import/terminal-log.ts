import { REMOVED } from "@/lib/cli/parser";
import { redactUnknown } from "@/lib/features/kept/redact";
import { isBlankOrComment } from "../statement";
import { findLine, FOOTER, HEADER, isBlank, markBanners, opensBanner, startsLikeConfiguration } from "./landmarks";
import type { SourceLine } from "./landmarks";
import { splitWithinLimit } from "./limits";
import { readPrompt, withoutPrompt } from "./prompt";
import type { Warning } from "./report";
import { markPagerPrompts, PAGER, PAGER_MARK, render } from "./screen-codes";

const LOGIN = /^\s*(=~=~=~.*PuTTY log|Script started on|(login( as)?|username|([^\s@]+@\S+ )?password)\s?:)/i;
const CHATTER =
  /^\s*(=~=~=~|Script done on|Connection (to \S+ )?closed|(\w{3} +\d+|[\d/-]{10}) \d\d:\d\d:\d\d\S* [<A-Z])/;
const SHOW_CONFIGURATION = /^sh[a-z]*\s+con[a-z]*(\s|$)/i;
const REFUSED = /^\s*(error\b|syntax error|ambiguous token|incomplete command|%)/i;
const HELP = /^\s*(next possible completions|available commands)/i;
const PASSWORD_PROMPT = /password\s?:/i;
const TAKES_BLOCK = /\s(pregenerated|encrypted)$/i;

export function isTerminalLog(lines: readonly SourceLine[]): boolean {
  return lines.some(
    ({ text, inBanner }) =>
      /[\x08\x1b]/.test(text) || (!inBanner && (LOGIN.test(text) || PAGER.test(text) || readPrompt(text)?.certain)),
  );
}

/** The lines as they stood on the screen. A carriage return ends a line only in a log that has no line feeds. */
export function screenLines(text: string): SourceLine[] {
  const raw = splitWithinLimit(markPagerPrompts(text), text.includes("\n") ? /\n/ : /\r/);
  const shown = raw.map(render);
  const lines = shown.flatMap((row, index) => {
    // A pager prompt stands either on a line of its own or before an empty one. Inside a block it must be the former.
    const next = shown[index + 1] ?? "";
    const isPagerAlone = raw[index]?.includes(PAGER_MARK) && isBlank(row);
    const endsBlock = isBlankOrComment(next) || startsLikeConfiguration(next) || readPrompt(next)?.certain;
    return isPagerAlone && !endsBlock ? [] : [{ line: index + 1, text: row }];
  });
  return markBanners(lines, withoutPrompt);
}

/** A command at a prompt, and what came before the next prompt. What precedes the first prompt has no command. */
interface Exchange {
  readonly typed?: SourceLine;
  readonly output: SourceLine[];
}

function exchangesIn(lines: readonly SourceLine[]): Exchange[] {
  const exchanges: Exchange[] = [{ output: [] }];
  for (const each of lines) {
    const prompt = each.inBanner ? undefined : readPrompt(each.text);
    if (prompt) exchanges.push({ typed: { line: each.line, text: prompt.command }, output: [] });
    else if (each.inBanner || !CHATTER.test(each.text)) exchanges.at(-1)?.output.push(each);
  }
  return exchanges;
}

/** The configuration that an exchange lists, without the greetings before it and the farewells after. */
function listingIn({ typed, output }: Exchange): SourceLine[] {
  if (typed && (!SHOW_CONFIGURATION.test(typed.text) || REFUSED.test(firstWords(output)))) return [];
  const startsListing = ({ text }: SourceLine) => HEADER.test(text) || startsLikeConfiguration(text);
  const header = findLine(output, HEADER);
  const greeted = output.findLastIndex(({ text, inBanner }) => !inBanner && LOGIN.test(text));
  const start = header
    ? output.indexOf(header)
    : output.findIndex((each, index) => index > greeted && startsListing(each));
  if (start < 0) return [];
  const end = findLine(output, FOOTER)?.line ?? Infinity;
  return output
    .slice(start)
    .filter(({ line, text, inBanner }) => line <= end || inBanner || isBlank(text) || startsLikeConfiguration(text));
}

function firstWords(output: readonly SourceLine[]): string {
  return output.find(({ text }) => !isBlank(text))?.text ?? "";
}

function isChange({ typed, output }: Exchange): boolean {
  if (!typed || HELP.test(firstWords(output))) return false;
  const isAbbreviated = /^(co|cr|de|di|en|un)\s/i.test(typed.text);
  return isAbbreviated || startsLikeConfiguration(typed.text);
}

function typedLines(exchange: Exchange, warnings: Warning[]): SourceLine[] {
  const { typed, output } = exchange;
  if (!typed || HELP.test(firstWords(output))) return [];
  // Pasted commands are echoed ahead of their prompts.
  const pasted = output.filter(({ text, inBanner }) => inBanner || isBlank(text) || startsLikeConfiguration(text));
  if (!isChange(exchange)) return isBlankOrComment(typed.text) ? pasted : [];
  if (opensBanner(typed.text)) return [typed, ...pasted];
  if (REFUSED.test(firstWords(output))) {
    const shown = redactUnknown(typed.text) ?? typed.text;
    warnings.push({ line: typed.line, message: `Not applied, because the switch in this log refused it: ${shown}` });
    return [];
  }
  if (PASSWORD_PROMPT.test(firstWords(output))) return [{ ...typed, text: `# ${typed.text} ${REMOVED}` }];
  return [typed, ...(TAKES_BLOCK.test(typed.text) ? output : pasted)];
}

/**
 * The configuration in a terminal log: its last whole listing (or else its longest), followed by the changes that were
 * typed after that and accepted.
 */
export function configurationInLog(lines: readonly SourceLine[], warnings: Warning[]): SourceLine[] {
  const exchanges = exchangesIn(lines);
  const listings = exchanges.map(listingIn);
  const longest = listings.reduce((most, listing) => Math.max(most, listing.length), 0);
  const lastWhole = listings.findLastIndex((listing) => findLine(listing, FOOTER));
  const chosen = lastWhole >= 0 ? lastWhole : listings.findIndex((listing) => listing.length === longest);
  const listing = listings[chosen] ?? [];

  const listed = listings.filter((each) => each.length > 0).length;
  if (listed > 1) {
    const message = `This log lists the configuration ${listed} times. The listing that starts here is the one used.`;
    warnings.push({ line: listing[0]?.line, message });
  }
  return listing.concat(exchanges.slice(chosen + 1).flatMap((exchange) => typedLines(exchange, warnings)));
}
