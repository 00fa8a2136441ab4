import { PAGER, render } from "@/lib/switch/import/screen-codes";

/** Far more than a line of any screen. What a longer one starts with is dropped. */
const LONGEST_LINE = 8192;

const AT_PAGER = new RegExp(`${PAGER.source}\\s*$`, "i");

/** What a switch has printed since it was last spoken to, as a terminal would show it. */
export class Screen {
  /** The finished lines. */
  lines: string[] = [];
  /** How many characters have come. */
  size = 0;
  private unfinished = "";
  private isAfterPager = false;

  /** The line that the cursor is on. */
  get last(): string {
    return render(this.unfinished);
  }

  add(text: string): void {
    this.size += text.length;
    const pieces = (this.unfinished + text.replaceAll("\0", "")).split("\n");
    this.unfinished = (pieces.pop() ?? "").slice(-LONGEST_LINE);
    for (const piece of pieces) {
      // A pager that does not erase its prompt ends the line instead. That is no empty line, which would end a banner.
      const endsPager = this.isAfterPager && /^ ?\r*$/.test(piece);
      this.isAfterPager = false;
      if (!endsPager) this.lines.push(render(piece.replace(/\r+$/, "")).trimEnd());
    }
  }

  /** True if a pager is waiting for a key. Its prompt is then taken off the screen. */
  takePager(): boolean {
    if (!AT_PAGER.test(this.last)) return false;
    this.unfinished = "";
    return (this.isAfterPager = true);
  }

  /** Forgets everything, and gives the finished lines. */
  clear(): string[] {
    const { lines } = this;
    [this.lines, this.size, this.unfinished] = [[], 0, ""];
    return lines;
  }
}
