import type { ActionContext, User } from "@/lib/config/command";
import { systemName } from "@/lib/features/identity/config";
import { terminalSettings } from "@/lib/features/terminal/config";
import { printable } from "@/lib/values/text";
import { HISTORY_LENGTH, type Outcome } from "../execute";
import { completeLine } from "../grammar";
import { Machine } from "../machine";
import { hasUnsavedChanges, type SwitchState } from "../state";
import { blockAfter, isBlankOrComment, readStatement, type Statement } from "../statement";
import type { LineEditor } from "./line-editor";
import { page } from "./pager";
import { watchPorts, type Display } from "./port-display";
import { type Tty } from "./tty";

export type Answer = Pick<Outcome, "results" | "effects">;

/** What a terminal needs of whoever holds the switch. */
export interface TerminalHost extends Pick<Display, "whenStale"> {
  readonly user: User;
  /** Each command travels to a real switch, so a port display is printed once. */
  readonly isRemote?: boolean;
  state(): SwitchState;
  now(): number;
  /** Runs a command with its block, and stores what it changed. */
  run(lines: readonly string[], session: ActionContext["session"]): Promise<Answer>;
  /** Runs commands one by one for as long as `goesOn` allows, and stores them together. Answers for those that ran. */
  runEach?(
    lines: readonly string[],
    session: ActionContext["session"],
    goesOn: (state: SwitchState, index: number) => boolean,
  ): Promise<Answer[]>;
}

const SAVE_QUESTION = "Do you wish to save your configuration changes? (y/n)";

/** Above the longest banner or key, so that only a runaway paste meets it. */
const MAX_BLOCK_LINES = 2000;

/** Few enough that other users do not feel the wait. */
const LINES_PER_WRITE = 200;

function needsNoDialogue({ line, parsed }: Statement): boolean {
  return !parsed.ok || (parsed.phrase.kind === "config" && !blockAfter(line, parsed));
}

const outputOf = ({ results }: Answer) => results.map((result) => result.output).join("\n");

/** The conversation at a switch's prompt. It knows no transport. */
export class Dialogue {
  private readonly session: { history: string[]; paging?: boolean } = { history: [] };
  private counter = 1;

  constructor(
    private readonly host: TerminalHost,
    private readonly tty: Tty,
  ) {}

  /** Resolves when the user logs out, and throws `Closed` if the terminal closes first. */
  async converse(): Promise<void> {
    while (await this.nextCommand()) {
      // With nothing typed ahead, the echo and the output leave together with the next prompt.
      while (this.tty.keys.length > 0) {
        await this.tty.flush();
        if (!(await this.runWaitingLines())) break;
      }
    }
  }

  private get isPaging(): boolean {
    return this.session.paging ?? terminalSettings.get(this.host.state().config).paging;
  }

  private prompt(state: SwitchState): string {
    const star = hasUnsavedChanges(state) ? "* " : "";
    const number = terminalSettings.get(state.config).promptNumber ? `:${this.counter}` : "";
    return `${star}${systemName(state.config)}${number} ${this.host.user.level === "admin" ? "#" : ">"} `;
  }

  /** Returns false after a logout. */
  private async nextCommand(): Promise<boolean> {
    const { host, tty } = this;
    tty.checkOpen();
    const line = await tty.readLine(this.prompt(host.state()), {
      history: this.session.history,
      intercept: (key, editor) => this.help(key, editor),
    });
    if (line === undefined || isBlankOrComment(line)) return true;
    const statement = readStatement([line], 0, host.state().config, host.user.level);
    this.count(statement);
    const lines = await this.gather(statement);
    if (!lines) return true;

    const answer = await host.run(lines, this.session);
    const display = !host.isRemote && answer.results[0]?.ok && statement.parsed.phrase?.display;
    if (!this.isPaging || !tty.isAttended) tty.print(outputOf(answer));
    else if (display) await this.watch(line, display === "cycling");
    else await page(tty, outputOf(answer));

    const effects = answer.effects.map((effect) => effect.kind);
    if (effects.includes("reboot")) this.counter = 1;
    if (!effects.includes("logout")) return true;
    const offersSave = host.user.level === "admin" && hasUnsavedChanges(host.state());
    if (offersSave && (await this.ask(SAVE_QUESTION))) tty.print(outputOf(await host.run(["save"], this.session)));
    return false;
  }

  /** Pasted configuration lines share one write to disk, and show only after it. False if the next line is not one. */
  private async runWaitingLines(most = LINES_PER_WRITE): Promise<boolean> {
    const { host, tty } = this;
    tty.checkOpen();
    const lines = tty.keys.peekLines(most);
    if (lines.length < 2 || !host.runEach) return false;
    const taken: { state: SwitchState; statement: Statement }[] = [];
    const answers = await host.runEach(lines, this.session, (state, index) => {
      const statement = readStatement([lines[index] ?? ""], 0, state.config, host.user.level);
      taken.push({ state, statement });
      return needsNoDialogue(statement);
    });
    // On a large switch the host may find this many too much work to begin.
    if (taken.length === 0) return this.runWaitingLines(lines.length >> 2);
    for (const [index, { state, statement }] of taken.entries()) {
      const answer = answers[index];
      if (!answer) break;
      tty.keys.skipLine(statement.line);
      tty.print(this.prompt(state) + statement.line);
      tty.print(outputOf(answer));
      if (!isBlankOrComment(statement.line)) this.count(statement);
    }
    return answers.length === lines.length;
  }

  private count({ line, redacted }: Statement): void {
    this.counter++;
    if (this.session.history.push(redacted ?? line.trim()) > HISTORY_LENGTH) this.session.history.shift();
  }

  /** Asks for whatever must follow a command: its block, or a yes. Gives nothing if the user backs out. */
  private async gather({ line, parsed }: Statement): Promise<string[] | undefined> {
    if (!parsed.ok) return [line];
    const shape = blockAfter(line, parsed);
    const block: string[] = [];
    while (shape && !shape.isComplete(block)) {
      const next = await this.tty.readLine(shape.prompts?.[block.length] ?? "", { hidden: shape.secret });
      if (next === undefined) return undefined;
      if (block.push(next) > MAX_BLOCK_LINES) {
        this.tty.print(`ERROR: More than ${MAX_BLOCK_LINES} lines followed this command, so it was not run.`);
        while ((await this.tty.readLine("", { hidden: true }))?.trim()) await this.tty.flush();
        return undefined;
      }
    }
    const { user } = this.host;
    const question = parsed.phrase.confirm?.(
      new Machine(this.host.state(), { user, now: this.host.now() }),
      parsed.args,
    );
    return question === undefined || (await this.ask(question)) ? [line, ...block] : undefined;
  }

  private watch(line: string, cycles: boolean): Promise<void> {
    const { host, session } = this;
    return watchPorts(this.tty, {
      cycles,
      read: async (screen) => outputOf(await host.run([line], { ...session, screen })),
      clearCounters: async () => outputOf(await host.run(["clear counters"], session)),
      whenStale: (callback) => host.whenStale(callback),
    });
  }

  private async ask(question: string): Promise<boolean> {
    for (;;) {
      const answer = (await this.tty.readLine(`${question} `))?.trim() ?? "n";
      if (/^(y|yes|n|no)$/i.test(answer)) return /^y/i.test(answer);
      await this.tty.flush();
    }
  }

  /** Tab completes, and so does a question mark that starts a word outside quotes. */
  private help(key: string, editor: LineEditor): string | undefined {
    const { text } = editor;
    const asks = key === "\t" || (key === "?" && /^[^"]*("[^"]*"[^"]*)*$/.test(text) && /(^| )$/.test(text));
    if (!asks) return undefined;
    const { line, help } = completeLine(text, this.host.state().config, this.host.user.level);
    const echo = editor.replace(printable(line));
    return help === undefined ? echo : `${echo}\r\n${printable(help).replaceAll("\n", "\r\n")}\r\n${editor.draw()}`;
  }
}
