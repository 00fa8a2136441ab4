import { MAX_LINE_LENGTH } from "@/lib/cli/tokens";
import { ESC } from "./keys";

const control = (letter: string) => String.fromCharCode(letter.charCodeAt(0) - 64);

type Action =
  | "left"
  | "right"
  | "home"
  | "end"
  | "backspace"
  | "delete"
  | "killEnd"
  | "killStart"
  | "killWord"
  | "insert"
  | "older"
  | "newer"
  | "clear";

const BINDINGS: Record<Action, readonly string[]> = {
  left: [`${ESC}[D`, `${ESC}OD`],
  right: [`${ESC}[C`, `${ESC}OC`],
  home: [control("A"), `${ESC}[H`, `${ESC}OH`, `${ESC}[1~`],
  end: [control("E"), `${ESC}[F`, `${ESC}OF`, `${ESC}[4~`],
  backspace: ["\x7f", control("H")],
  delete: [control("D"), `${ESC}[3~`],
  killEnd: [control("K")],
  killStart: [control("U")],
  killWord: [control("W")],
  insert: [`${ESC}[2~`],
  older: [control("P"), `${ESC}[A`, `${ESC}OA`],
  newer: [control("N"), `${ESC}[B`, `${ESC}OB`],
  clear: [control("L")],
};

const ACTIONS = new Map(
  Object.entries(BINDINGS).flatMap(([action, keys]) => keys.map((key) => [key, action as Action])),
);

/** Longer lines are refused anyway; this only bounds what a runaway paste can pile up. */
const MAX_BUFFER = MAX_LINE_LENGTH * 10;

export interface EditorOptions {
  readonly history?: readonly string[];
  readonly hidden?: boolean;
}

/** One line being typed. Each method returns what to send to the screen. */
export class LineEditor {
  text = "";
  private cursor = 0;
  private overwrite = false;
  private recalled: number;

  constructor(
    private readonly prompt: string,
    private readonly screen: { readonly columns: number },
    private readonly options: EditorOptions = {},
  ) {
    this.recalled = options.history?.length ?? 0;
  }

  /** The prompt and the line, from the start of a fresh row. */
  draw(): string {
    if (this.options.hidden) return this.prompt;
    const end = this.prompt.length + this.text.length;
    return this.prompt + this.text + this.wrapAt(end) + this.move(end, this.prompt.length + this.cursor);
  }

  /** Leaves the line as it is and goes to the next row. */
  finish(): string {
    return `${this.show(this.text, this.text.length)}\r\n`;
  }

  replace(text: string): string {
    return this.show(text, text.length);
  }

  press(key: string): string {
    const { text, cursor } = this;
    const [head, tail] = [text.slice(0, cursor), text.slice(cursor)];
    switch (ACTIONS.get(key)) {
      case "left":
        return this.show(text, head.replace(/.$/u, "").length);
      case "right":
        return this.show(text, text.length - tail.replace(/^./u, "").length);
      case "home":
        return this.show(text, 0);
      case "end":
        return this.show(text, text.length);
      case "backspace":
        return this.splice(head.replace(/.$/u, ""), tail);
      case "delete":
        return this.splice(head, tail.replace(/^./u, ""));
      case "killEnd":
        return this.splice(head, "");
      case "killStart":
        return this.splice("", tail);
      case "killWord":
        return this.splice(head.replace(/\S*\s*$/, ""), tail);
      case "insert":
        this.overwrite = !this.overwrite;
        return "";
      case "older":
        return this.recall(-1);
      case "newer":
        return this.recall(1);
      case "clear":
        return `${ESC}[2J${ESC}[H${this.draw()}`;
      case undefined:
        if (/^\p{Cc}/u.test(key) || text.length >= MAX_BUFFER) return "";
        return this.splice(head + key, this.overwrite ? tail.replace(/^./u, "") : tail);
    }
  }

  private splice(head: string, tail: string): string {
    return this.show(head + tail, head.length);
  }

  private recall(step: number): string {
    const { history = [] } = this.options;
    const index = this.recalled + step;
    if (index < 0 || index > history.length) return "";
    this.recalled = index;
    return this.replace(history[index] ?? "");
  }

  /** Rewrites only from the first character that differs, so that plain typing is a plain echo. */
  private show(text: string, cursor: number): string {
    const [oldText, oldCursor, margin] = [this.text, this.cursor, this.prompt.length];
    [this.text, this.cursor] = [text, cursor];
    if (this.options.hidden) return "";
    if (text === oldText) return this.move(margin + oldCursor, margin + cursor);
    let same = 0;
    while (same < text.length && text[same] === oldText[same]) same++;
    const end = margin + text.length;
    const rewritten = same < text.length ? text.slice(same) + this.wrapAt(end) : "";
    const erase = same < oldText.length ? `${ESC}[J` : "";
    return this.move(margin + oldCursor, margin + same) + rewritten + erase + this.move(end, margin + cursor);
  }

  /** A terminal leaves the cursor on the last column until one more character comes. */
  private wrapAt(position: number): string {
    return position > 0 && position % this.screen.columns === 0 ? " \b" : "";
  }

  private move(from: number, to: number): string {
    const { columns } = this.screen;
    const step = (distance: number, back: string, forth: string) =>
      distance === 0 ? "" : `${ESC}[${Math.abs(distance)}${distance < 0 ? back : forth}`;
    return (
      step(Math.floor(to / columns) - Math.floor(from / columns), "A", "B") +
      step((to % columns) - (from % columns), "D", "C")
    );
  }
}
