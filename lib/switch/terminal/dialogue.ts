import type { ActionContext, User } from "@/lib/config/command";
import { systemName } from "@/lib/features/identity/config";
import { terminalSettings } from "@/lib/features/terminal/config";
import { HISTORY_LENGTH, type Outcome } from "../execute";
import { completeLine, parseLine } from "../grammar";
import { Machine } from "../machine";
import { hasUnsavedChanges, type SwitchState } from "../state";
import { blockAfter, isBlankOrComment, readStatement } from "../statement";
import { KeyReader, LineEditor } from "./line-editor";

/** What a terminal needs of its transport and of whoever holds the switch. */
export interface TerminalHost {
  readonly user: User;
  state(): SwitchState;
  now(): number;
  /** Runs a command with its block, and stores what it changed. */
  run(lines: readonly string[], session: ActionContext["session"]): Promise<Pick<Outcome, "results" | "effects">>;
  write(text: string): void;
}

const PAGER_PROMPT = "Press <SPACE> to continue or <Q> to quit:";
const SAVE_QUESTION = "Do you wish to save your configuration changes? (y/n)";
const CTRL_C = "\x03";

class Closed extends Error {}

/** The conversation at a switch's prompt. It knows no transport: keys go in, and text for a VT100 comes out. */
export class Dialogue {
  readonly screen = { columns: 80, rows: 24 };
  private readonly session: { history: string[]; paging?: boolean } = { history: [] };
  private readonly reader = new KeyReader();
  private keys: string[] = [];
  private nextKeyAt = 0;
  private wake: (() => void) | undefined;
  private closed = false;
  private counter = 1;

  constructor(private readonly host: TerminalHost) {}

  receive(data: string): void {
    this.keys = this.keys.slice(this.nextKeyAt).concat(this.reader.read(data));
    this.nextKeyAt = 0;
    this.wake?.();
  }

  close(): void {
    this.closed = true;
    this.wake?.();
  }

  /** Resolves when the user logs out or `close` is called. */
  async converse(): Promise<void> {
    try {
      while (await this.nextCommand());
    } catch (error) {
      if (!(error instanceof Closed)) throw error;
    }
  }

  private prompt(): string {
    const state = this.host.state();
    const star = hasUnsavedChanges(state) ? "* " : "";
    const number = terminalSettings.get(state.config).promptNumber ? `:${this.counter}` : "";
    return `${star}${systemName(state.config)}${number} ${this.host.user.level === "admin" ? "#" : ">"} `;
  }

  /** Returns false after a logout. */
  private async nextCommand(): Promise<boolean> {
    const line = await this.readLine(
      new LineEditor(this.prompt(), this.screen, { history: this.session.history }),
      true,
    );
    if (line === undefined || isBlankOrComment(line)) return true;
    this.counter++;
    const lines = await this.gather(line);
    const { redacted } = readStatement([line], 0, this.host.state().config, this.host.user.level);
    if (this.session.history.push(redacted ?? line.trim()) > HISTORY_LENGTH) this.session.history.shift();
    if (!lines) return true;

    const effects = await this.run(lines);
    if (effects.includes("reboot")) this.counter = 1;
    if (!effects.includes("logout")) return true;
    const offersSave = this.host.user.level === "admin" && hasUnsavedChanges(this.host.state());
    if (offersSave && (await this.ask(SAVE_QUESTION))) await this.run(["save"]);
    return false;
  }

  /** Asks for whatever must follow a command: its block, or a yes. Gives nothing if the user backs out. */
  private async gather(line: string): Promise<string[] | undefined> {
    const { user } = this.host;
    const state = this.host.state();
    const parsed = parseLine(line, state.config, user.level);
    if (!parsed.ok) return [line];

    const shape = blockAfter(line, parsed);
    const block: string[] = [];
    while (shape && !shape.isComplete(block)) {
      const next = await this.readLine(
        new LineEditor(shape.prompts?.[block.length] ?? "", this.screen, { hidden: shape.secret }),
      );
      if (next === undefined) return undefined;
      block.push(next);
    }
    const question = parsed.phrase.confirm?.(new Machine(state, { user, now: this.host.now() }), parsed.args);
    return question === undefined || (await this.ask(question)) ? [line, ...block] : undefined;
  }

  private async run(lines: readonly string[]): Promise<string[]> {
    const { results, effects } = await this.host.run(lines, this.session);
    await this.page(results.map((result) => result.output).join("\n"));
    return effects.map((effect) => effect.kind);
  }

  private async page(output: string): Promise<void> {
    const lines = output === "" ? [] : output.replace(/\n$/, "").split("\n");
    const paging = this.session.paging ?? terminalSettings.get(this.host.state().config).paging;
    let count = paging ? this.screen.rows - 1 : Infinity;
    while (lines.length > 0) {
      this.host.write(`${lines.splice(0, count).join("\r\n")}\r\n`);
      if (lines.length === 0) return;
      this.host.write(PAGER_PROMPT);
      const key = await this.nextKey();
      this.host.write("\r\x1b[K");
      if (key.toLowerCase() === "q" || key === CTRL_C) return;
      count = key === "\r" ? 1 : this.screen.rows - 1;
    }
  }

  private async ask(question: string): Promise<boolean> {
    for (;;) {
      const answer = (await this.readLine(new LineEditor(`${question} `, this.screen)))?.trim() ?? "n";
      if (/^(y|yes|n|no)$/i.test(answer)) return /^y/i.test(answer);
    }
  }

  /** Gives nothing after Ctrl-C. */
  private async readLine(editor: LineEditor, completes = false): Promise<string | undefined> {
    this.host.write(editor.draw());
    for (;;) {
      const key = await this.nextKey();
      if (key === "\r" || key === CTRL_C) {
        this.host.write(editor.finish());
        return key === "\r" ? editor.text : undefined;
      }
      const asksForHelp =
        completes &&
        (key === "\t" || (key === "?" && /^[^"]*("[^"]*"[^"]*)*$/.test(editor.text) && /(^| )$/.test(editor.text)));
      this.host.write(asksForHelp ? this.complete(editor) : editor.press(key));
    }
  }

  private complete(editor: LineEditor): string {
    const { line, help } = completeLine(editor.text, this.host.state().config, this.host.user.level);
    const echo = editor.replace(line);
    return help === undefined ? echo : `${echo}\r\n${help.replaceAll("\n", "\r\n")}\r\n${editor.draw()}`;
  }

  private async nextKey(): Promise<string> {
    for (;;) {
      if (this.closed) throw new Closed();
      const key = this.keys[this.nextKeyAt];
      if (key !== undefined) {
        this.nextKeyAt++;
        return key;
      }
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }
}
