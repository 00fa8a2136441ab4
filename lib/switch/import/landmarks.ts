import { verbOf } from "../grammar";
import type { NumberedLine } from "./report";

/** A line of a file on its way to being run. */
export interface SourceLine extends NumberedLine {
  /** A banner's rows are free text: whatever they look like, they say nothing about the file. */
  readonly inBanner?: boolean;
}

export const HEADER = /^\s*#\s*(\S.{0,40}?)\s+Configuration\s+generated/i;
export const FOOTER = /^\s*#\s*End\s+of\s+configuration\s+file/i;

const BANNER = /^\s*con[a-z]*\s+ban[a-z]*(\s+n[a-z]*)?\s*(#.*)?$/i;
const CONFIG_VERBS = new Set(["configure", "create", "delete", "disable", "enable", "unconfigure"]);

export const isBlank = (text: string) => text.trim() === "";

export function opensBanner(text: string): boolean {
  return BANNER.test(text);
}

export function startsLikeConfiguration(text: string): boolean {
  return CONFIG_VERBS.has(verbOf(text) ?? "") || /^\s*use\s+(ima|con)[a-z]*\s+(pri|sec)/i.test(text);
}

export function findLine(lines: readonly SourceLine[], pattern: RegExp): SourceLine | undefined {
  return lines.find(({ text, inBanner }) => !inBanner && pattern.test(text));
}

/** Marks the rows of each banner. `commandOf` takes a prompt off a line. */
export function markBanners(lines: readonly SourceLine[], commandOf = (text: string) => text): SourceLine[] {
  let open = false;
  return lines.map(({ line, text }) => {
    const inBanner = open && !isBlank(text);
    open = inBanner || opensBanner(commandOf(text));
    return { line, text, inBanner };
  });
}
