/** An escape sequence, or any one character. */
const KEY = /\x1b(?:\[[0-9;]{0,8}[A-Za-z~]|O[A-Z])?|[^]/uy;
const UNFINISHED_SEQUENCE = /\x1b(?:\[[0-9;]{0,8}|O)?$/;

/** A whole line without editing keys or requests for help. */
const PLAIN_LINE = /[^\p{Cc}?]{0,2000}\r/uy;

/** The start of a command or comment, as opposed to the keys that the pager and the port displays take. */
const SCRIPT = /[ \r]*(?:#|qui|(?!q|[ud]{2})[a-z]{2})/iy;

export const ESC = "\x1b";
export const ENTER = "\r";
export const CTRL_C = "\x03";

/** Keys that have arrived and wait to be read. A transport may cut them anywhere, even between CR and LF. */
export class KeyQueue {
  private text = "";
  private at = 0;
  private unfinished = "";
  private afterReturn = false;

  get length(): number {
    return this.text.length - this.at;
  }

  /** Whether a command was typed ahead or pasted. */
  get holdsScript(): boolean {
    return this.match(SCRIPT, this.at) !== undefined;
  }

  add(data: string): void {
    if (data === "") return;
    const text = this.unfinished + (this.afterReturn ? data.replace(/^[\n\0]/, "") : data);
    this.afterReturn = text.endsWith("\r");
    this.unfinished = UNFINISHED_SEQUENCE.exec(text.slice(-12))?.[0] ?? "";
    const whole = text.slice(0, text.length - this.unfinished.length);
    this.text = this.text.slice(this.at) + whole.replaceAll(/\r[\n\0]|\n/g, ENTER);
    this.at = 0;
  }

  take(): string | undefined {
    const key = this.match(KEY, this.at);
    this.at += key?.length ?? 0;
    return key;
  }

  /** Esc on its own looks like the start of a sequence, so it is a key only where one is expected. */
  takeEscape(): string | undefined {
    if (this.unfinished !== ESC) return undefined;
    this.unfinished = "";
    return ESC;
  }

  /** The plain lines that come next, without taking them. */
  peekLines(most: number): string[] {
    const lines: string[] = [];
    for (let at = this.at; lines.length < most;) {
      const line = this.match(PLAIN_LINE, at);
      if (line === undefined) break;
      lines.push(line.slice(0, -1));
      at += line.length;
    }
    return lines;
  }

  /** Takes a line that `peekLines` gave. */
  skipLine(line: string): void {
    this.at += line.length + 1;
  }

  private match(pattern: RegExp, at: number): string | undefined {
    pattern.lastIndex = at;
    return pattern.exec(this.text)?.[0];
  }
}
