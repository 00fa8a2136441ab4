import { printable } from "@/lib/values/text";
import { CTRL_C, ENTER, KeyQueue } from "./keys";
import { LineEditor, type EditorOptions } from "./line-editor";

/** What a transport gives a terminal. */
export interface Wire {
  /** Resolves when the transport has taken the text. */
  send(text: string): Promise<void>;
  /** Stops the flow of input, or lets it go on. */
  hold(held: boolean): void;
}

interface LineOptions extends EditorOptions {
  /** Sees each key first. Returns what to show if it has dealt with it. */
  intercept?(key: string, editor: LineEditor): string | undefined;
}

/** Thrown to whoever waits for a key that will never come. */
export class Closed extends Error {}

/** Beyond this many waiting characters, the sender has to wait. */
export const MAX_TYPE_AHEAD = 1 << 20;

/** A keyboard and a screen at the end of any transport. Output is gathered, and sent when there is a wait. */
export class Tty {
  readonly screen = { columns: 80, rows: 24 };
  readonly keys = new KeyQueue();
  onInput: (() => void) | undefined;
  private output = "";
  private held = false;
  private inputEnded = false;
  private closed = false;
  private wake: (() => void) | undefined;
  private abandonSend: (() => void) | undefined;

  /** Without a screen there is a program at the other end: nothing pauses, and lines end in LF alone. */
  constructor(
    private readonly wire: Wire,
    private readonly hasScreen = true,
  ) {}

  /** Whether someone is there to press a key, and has not sent the next command already. */
  get isAttended(): boolean {
    return this.hasScreen && !this.closed && !this.keys.holdsScript && !(this.inputEnded && this.keys.length === 0);
  }

  /** Zero stands for a size that the client does not know. */
  resize(columns: number, rows: number): void {
    if (columns > 0) this.screen.columns = Math.max(columns, 20);
    if (rows > 0) this.screen.rows = Math.max(rows, 2);
  }

  receive(data: string): void {
    if (this.closed || data === "") return;
    this.keys.add(data);
    if (this.keys.length > MAX_TYPE_AHEAD) this.hold(true);
    this.onInput?.();
    this.wake?.();
  }

  /** Nothing more will come, but what has come is still read. */
  endInput(): void {
    this.inputEnded = true;
    this.wake?.();
  }

  /** Nothing more is read, and nothing waits for a slow reader any longer. */
  close(): void {
    this.closed = true;
    this.hold(false);
    this.wake?.();
    this.abandonSend?.();
  }

  /** Sends text as it is, with its escape sequences. */
  write(text: string): void {
    this.output += text;
  }

  /** Sends lines of text. */
  print(text: string): void {
    if (text !== "") this.output += `${printable(text).replace(/\n$/, "").replaceAll("\n", "\r\n")}\r\n`;
  }

  async flush(): Promise<void> {
    if (this.output === "") return;
    const sent = this.wire
      .send(this.hasScreen ? this.output : this.output.replaceAll("\r\n", "\n"))
      .catch(() => this.close());
    this.output = "";
    if (this.closed) return;
    await new Promise<void>((resolve) => {
      this.abandonSend = resolve;
      void sent.then(resolve);
    });
  }

  /** Throws if the terminal has been closed. */
  checkOpen(): void {
    if (this.closed) throw new Closed();
    if (this.keys.length < MAX_TYPE_AHEAD / 2) this.hold(false);
  }

  /** Returns when `isReady`, which by default is when a key waits. It is asked again at `nudge`. */
  async wait(isReady = () => this.keys.length > 0): Promise<void> {
    for (;;) {
      this.checkOpen();
      if (isReady()) return;
      if (this.output !== "") await this.flush();
      else if (this.inputEnded) throw new Closed();
      else await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }

  nudge(): void {
    this.wake?.();
  }

  /** Gives nothing after Ctrl-C. */
  async readLine(prompt: string, options: LineOptions = {}): Promise<string | undefined> {
    this.checkOpen();
    const editor = new LineEditor(printable(prompt), this.screen, options);
    this.write(editor.draw());
    await this.wait();
    const [whole] = this.keys.peekLines(1);
    if (whole !== undefined) {
      this.keys.skipLine(whole);
      this.write(`${options.hidden ? "" : whole}\r\n`);
      return whole;
    }
    for (;;) {
      const key = this.keys.take();
      if (key === undefined) await this.wait();
      else if (key === ENTER || key === CTRL_C) {
        this.write(editor.finish());
        return key === ENTER ? editor.text : undefined;
      } else {
        this.write(options.intercept?.(key, editor) ?? editor.press(key));
        // A few keys can ask for a great deal of output.
        if (this.output.length > 16_384) await this.flush().then(() => this.checkOpen());
      }
    }
  }

  private hold(held: boolean): void {
    if (held !== this.held) this.wire.hold((this.held = held));
  }
}
