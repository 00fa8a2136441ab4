import { REMOVED } from "@/lib/cli/parser";

/** Words after which a secret may follow. Nothing is known of a kept line's syntax, so this errs towards hiding. */
const BEFORE_SECRET =
  /(^|\s)"?(?:[\w-]*(?:encrypted|secret|pass(?:word|phrase|wd)|community|psk|md5|sha|license|privacy)[\w-]*|(?:[\w-]*-)?(?:key|hex)|wep|privkey|authentication|account)"?\s+(?=\S)/i;

/** A kept line, or a refused one, with everything after the first sign of a secret cut off. Nothing if it shows none. */
export function redactUnknown(text: string): string | undefined {
  const [line = "", ...block] = text.split("\n");
  const match = BEFORE_SECRET.exec(line);
  if (match) return line.slice(0, match.index + match[0].length) + REMOVED;
  return block.length > 0 ? `${line} ${REMOVED}` : undefined;
}
