import { redactUnknown } from "@/lib/features/kept/redact";
import { verbOf } from "../grammar";
import { isBlankOrComment } from "../statement";
import { findLine, FOOTER, isBlank, markBanners, opensBanner, startsLikeConfiguration } from "./landmarks";
import type { SourceLine } from "./landmarks";
import type { Warning } from "./report";

const RANCID = /^[#!]RANCID-CONTENT-TYPE/;
const PLAIN_COMMENT = /^#(\s?[^#]*[^#\s])?\s*$/;

/** rancid drops empty lines, but for the one that it adds after a trap receiver. */
function lostEmptyLines(lines: readonly SourceLine[]): boolean {
  const end = lines.findLastIndex(({ text }) => !isBlank(text));
  const isOwnBlank = ({ text }: SourceLine, index: number) =>
    index < end && isBlank(text) && !lines[index - 1]?.text.includes("trapreceiver");
  return lines.some(({ text }) => RANCID.test(text) || FOOTER.test(text)) && !lines.some(isOwnBlank);
}

/** Puts back the empty line that ends a banner, which would otherwise swallow the rest of the file. */
export function restoreBannerEnds(lines: readonly SourceLine[]): readonly SourceLine[] {
  if (!lines.some(({ text }) => opensBanner(text)) || !lostEmptyLines(lines)) return lines;
  const restored: SourceLine[] = [];
  let opener: SourceLine | undefined;
  for (const each of lines) {
    // A switch writes its commands in lower case; a banner's sentence starts with a capital.
    const isCommand = /^[a-z]/.test(each.text) && startsLikeConfiguration(each.text);
    if (opener && (isCommand || FOOTER.test(each.text))) {
      const lastRow = restored.findLastIndex((row) => row === opener || !PLAIN_COMMENT.test(row.text));
      restored.splice(lastRow + 1, 0, { line: each.line, text: "" });
      opener = undefined;
    }
    if (!opener && opensBanner(each.text)) opener = each;
    restored.push(each);
  }
  return markBanners(restored);
}

const MARK = /<(?:[a-z]+ )?(?:removed|hidden|redacted)>/i;
const ACCOUNT = /^(cre[a-z]*\s+acc[a-z]*\s+\S+|con[a-z]*\s+acc[a-z]*)\s+"?([^\s"<]+)"?/i;
const TAKES_SECRET_LINES = /\s(pregenerated|encrypted)\s*$|^\s*con[a-z]*\s+acc[a-z]*\s+\S+\s*$/i;

const uncommented = (text: string) => text.replace(/^[#\s]+/, "").trimEnd();
const isSecretRow = (row: SourceLine | undefined) =>
  row !== undefined && !isBlankOrComment(row.text) && (/^\s*\S+\s*$/.test(row.text) || isLoneMark(row.text));
const isLoneMark = (text: string) => MARK.test(text) && isBlank(uncommented(text).replace(MARK, ""));

function describeMissing(command: string): string {
  const [, verb, name] = ACCOUNT.exec(command) ?? [];
  if (!verb) {
    const shown = MARK.test(command) ? command : (redactUnknown(command) ?? command);
    return `A secret was removed from this line, so it is not applied. Enter it again: ${shown}`;
  }
  return /^cre/i.test(verb)
    ? `The password of account ${name} was removed from this file, so the account is not created. Create it again with a password.`
    : `The password of account ${name} was removed from this file. On a new switch, ${name} has no password until you set one.`;
}

function lacksItsSecret({ text }: SourceLine, next: SourceLine | undefined): boolean {
  // Most lines are ruled out by a glance at their first and last words.
  if (!text.includes("<") && !/^[#\s]*con[a-z]*\s+acc/i.test(text) && !/ted$/i.test(text.trimEnd())) return false;
  const command = uncommented(text);
  if (!verbOf(command)) return false;
  const isComment = isBlankOrComment(text);
  // Quoted, the mark may be someone's own text, unless it stands where a secret would.
  const code = isComment ? command : command.replace(/\s#.*/, "");
  if (MARK.test(code)) return MARK.test(code.replaceAll(/"[^"]*"/g, "")) || redactUnknown(code) !== undefined;
  if (!TAKES_SECRET_LINES.test(command)) return false;
  if (next && isLoneMark(next.text)) return true;
  const isCutShort = !next || /^#(\s|$)/.test(next.text) || startsLikeConfiguration(next.text);
  return !isComment && isCutShort && ACCOUNT.test(command) && /\sencrypted$/i.test(command);
}

/** Comments out each command whose secret a backup tool removed, with what is left of its block, and names it. */
export function setAsideRemovedSecrets(lines: readonly SourceLine[], warnings: Warning[]): SourceLine[] {
  const result: SourceLine[] = [];
  const inBackup = findLine(lines, RANCID) !== undefined;
  let inRemovedBlock = false;
  lines.forEach((each, index) => {
    const next = lines[index + 1];
    inRemovedBlock &&= isSecretRow(each) && !verbOf(each.text);
    if (inRemovedBlock) return;
    if (each.inBanner) result.push(each);
    else if (lacksItsSecret(each, next)) {
      const command = uncommented(each.text);
      warnings.push({ line: each.line, message: describeMissing(command) });
      result.push({ line: each.line, text: `# ${command}` });
      inRemovedBlock = TAKES_SECRET_LINES.test(command.replace(MARK, "")) || isBlankOrComment(each.text);
    } else if (inBackup && hasLostEmptyPassword(each, next)) {
      result.push(each, { line: each.line, text: "" }, { line: each.line, text: "" });
    } else result.push(each);
  });
  return result;
}

function hasLostEmptyPassword({ text }: SourceLine, next: SourceLine | undefined): boolean {
  return /^con[a-z]* account \S+\s*$/.test(text) && next !== undefined && !isBlank(next.text) && !isSecretRow(next);
}
