import { restoreBannerEnds, setAsideRemovedSecrets } from "./backup";
import { checkIsText } from "./decode";
import { modelNamedIn, refuseOtherSystems, type NamedModel } from "./identify";
import { findLine, FOOTER, HEADER, markBanners, type SourceLine } from "./landmarks";
import { checkSize, splitWithinLimit } from "./limits";
import { withoutPrompt } from "./prompt";
import type { Warning } from "./report";
import { configurationInLog, isTerminalLog, screenLines } from "./terminal-log";
import { plainLines, withoutFence } from "./typography";

/** The commands of a file, freed of whatever surrounded them, each with its place in the file. */
export interface Source {
  readonly lines: readonly SourceLine[];
  readonly model?: NamedModel;
  /** It is a switch's whole configuration, or the start of one, rather than a fragment. */
  readonly isWhole: boolean;
  readonly warnings: readonly Warning[];
}

/** A file converted to Windows line ends twice has two carriage returns. */
const LINE_END = /\r{0,2}\n|[\r\u0085\u2028\u2029]/;

/** Reads a configuration, a script, a terminal log or a backup. Refuses a file that is none of these. */
export function readSource(file: string): Source {
  checkSize(file.length);
  checkIsText(file);
  // Telnet pads a carriage return with NUL, and DOS ends a file with Ctrl-Z.
  const text = withoutFence(file).replaceAll(/^\uFEFF|[\0\x1a]/g, "");
  const numbered = splitWithinLimit(text, LINE_END).map((each, index) => ({ line: index + 1, text: each }));
  const given = markBanners(numbered, withoutPrompt);
  const isLog = isTerminalLog(given);
  const shown = isLog ? screenLines(text) : restoreBannerEnds(given);
  refuseOtherSystems(shown);

  const warnings: Warning[] = [];
  const commands = isLog ? configurationInLog(shown, warnings) : shown;
  const lines = setAsideRemovedSecrets(plainLines(commands), warnings);
  const hasHeader = [HEADER, /^#RANCID-CONTENT-TYPE/, /^#\s*Software\s+Version\s+\d/i].some((mark) =>
    findLine(lines, mark),
  );
  const hasFooter = findLine(lines, FOOTER) !== undefined;
  if (hasHeader && !hasFooter) {
    warnings.push({
      line: lines.findLast((each) => each.text !== "")?.line,
      message:
        'The file has a header but no "End of configuration file" footer, so it was probably cut off. Check that nothing is missing after this line.',
    });
  }
  const model = isLog ? modelNamedIn(lines, shown) : modelNamedIn(lines);
  return { lines, model, isWhole: hasHeader || hasFooter, warnings };
}
