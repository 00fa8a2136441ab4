const PAGER_TEXT = String.raw`Press <SPACE> to continue or <Q> to quit:?`;
/** Some logs drop the escape character and leave the rest of the sequence. */
const CODE = String.raw`\x1b?\[[\d;]{0,12}[mDGJK]`;
const ERASE = String.raw`${CODE}|\x08[\x08 ]{0,200}\x08|\r {8,200}\r(?!\n)| ?\r\0?(?![\r\n])| (?=\x1b|\x08)`;

export const PAGER = new RegExp(PAGER_TEXT, "i");
const PAGER_AND_ERASE = new RegExp(`(?:${CODE})?${PAGER_TEXT}(?:${ERASE}){0,16}`, "gi");

/** Stands where a pager prompt was, until the line has been rendered. */
export const PAGER_MARK = "\x1e";

export function markPagerPrompts(text: string): string {
  return text.replaceAll(PAGER_AND_ERASE, PAGER_MARK);
}

const PIECE = /\x1b\[([\d;?]*)([@-~])|\x1b\][^\x07\x1b]*\x07?|\x1b[()#]?[^]?|[^]/gu;
/** How far past its own length a line may move the cursor. Any further, and a small log could fill the memory. */
const SCREEN_WIDTH = 200;

/** What a terminal would show for one line, after its backspaces, cursor moves and erasures. */
export function render(line: string): string {
  if (!/[^\P{Cc}\t]/u.test(line)) return line;
  const cells: string[] = [];
  let cursor = 0;
  const moveTo = (column: number) => (cursor = Math.min(line.length + SCREEN_WIDTH, Math.max(0, column)));

  for (const [piece, parameters = "", code] of line.matchAll(PIECE)) {
    const given = Number.parseInt(parameters, 10) || 0;
    const times = given || 1;
    if (piece === "\r") moveTo(0);
    else if (piece === "\b") moveTo(cursor - 1);
    else if (piece === "\x7f" && cursor > 0) cells.splice(--cursor, 1);
    else if (code === "D") moveTo(cursor - times);
    else if (code === "C") moveTo(cursor + times);
    else if (code === "G") moveTo(times - 1);
    else if (code === "P") cells.splice(cursor, times);
    else if (code === "K" || code === "J") cells.length = given === 0 ? Math.min(cells.length, cursor) : 0;
    else if (piece === "\t" || !/^\p{Cc}/u.test(piece)) cells[cursor++] = piece;
  }
  return Array.from(cells, (cell) => cell ?? " ").join("");
}
