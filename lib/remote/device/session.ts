import { Expect, type Sighting } from "./expect";
import { DeviceFault, openSocket, wrongLogin, type Line, type Patience, type Target } from "./line";
import { logIn } from "./login";
import type { Screen } from "./screen";
import { openSsh } from "./ssh";
import { openTelnet } from "./telnet";
import { ASKS_PASSWORD, echoLength, LIVE_DISPLAY, QUESTION, readPrompt, refusalIn, type Prompt } from "./wording";

export interface Request {
  readonly line: string;
  /** The lines that follow the command. None is sent once the switch is back at its prompt. */
  readonly block?: readonly string[];
  /** The block is a password in clear, which is given only when the switch asks for one. */
  readonly isPassword?: boolean;
  /** It prints a screen, which may hold any text. */
  readonly isShow?: boolean;
  /** Whether to say yes to a question. Without it the answer is no. */
  agrees?(question: string): boolean;
  /** False while the output is known to be unfinished. Nothing in it is then taken for a prompt. */
  isWhole?(lines: readonly string[]): boolean;
}

export interface Reply {
  readonly output: string;
  /** What the switch said against the command. */
  readonly refusal?: string;
  /** The last question, if the answer was no. */
  readonly declined?: string;
}

type Stop = Prompt | "question" | "display" | "more";

const MOST_QUESTIONS = 5;

/** One login to a switch's command line. After a `DeviceFault` it is closed. */
export class DeviceSession {
  private constructor(
    readonly line: Line,
    private readonly expect: Expect,
    private readonly patience: Patience,
    /** The latest. */
    public prompt: Prompt,
  ) {}

  static async open(target: Target, patience: Patience, signal?: AbortSignal): Promise<DeviceSession> {
    const socket = await openSocket(target, patience.connect, signal);
    try {
      const expect = new Expect(patience);
      const line =
        target.transport === "ssh"
          ? await openSsh(socket, target, patience.connect, expect)
          : openTelnet(socket, expect);
      const prompt = await logIn(line, expect, target, patience);
      if (!prompt) throw wrongLogin(target);
      const session = new DeviceSession(line, expect, patience, prompt);
      // Without `session` this would change the configuration. Where it is refused, the pager is answered instead.
      await session.send({ line: "disable clipaging session" });
      return session;
    } catch (error) {
      socket.destroy();
      throw error;
    }
  }

  get isOpen(): boolean {
    return !this.expect.isClosed;
  }

  async send(request: Request): Promise<Reply> {
    try {
      return await this.converse(request);
    } catch (error) {
      this.hangUp();
      throw error;
    }
  }

  /** Logs out, saying no to saving. */
  async close(): Promise<void> {
    const cutOff = setTimeout(() => this.hangUp(), this.patience.block);
    if (this.isOpen) await this.send({ line: "logout" }).catch(() => undefined);
    clearTimeout(cutOff);
    this.hangUp();
  }

  private hangUp(): void {
    this.line.close();
    this.expect.closed();
  }

  private async converse(request: Request): Promise<Reply> {
    const { screen } = this.expect;
    const block = [...(request.block ?? [])];
    const output: string[] = [];
    let declined: string | undefined;
    let [questions, isFirst] = [0, true];

    this.type(request.line);
    const echo = await this.expect.until(({ lines }) => {
      const length = echoLength(lines, request.line);
      return length === undefined ? undefined : { value: length, after: 0 };
    });
    screen.lines.splice(0, echo);

    for (;;) {
      const stop = await this.expect.until(() => this.look(screen, request, block.length > 0, isFirst));
      const asked = screen.last.trim();
      output.push(screen.clear().join("\n"));
      if (typeof stop === "object") {
        this.prompt = stop;
        break;
      }
      isFirst = false;
      if (stop === "display") {
        // One frame is enough, so any that follows before the prompt is dropped.
        this.line.write("\x1b");
        this.prompt = await this.expect.until(({ last }) => this.promptIn(last, true));
        break;
      }
      if (stop === "more") await this.answer(block.shift() ?? "");
      else {
        if (++questions > MOST_QUESTIONS) throw new DeviceFault("unreadable", `The switch keeps asking: ${asked}`);
        const agrees = request.agrees?.(`${output.at(-1)} ${asked}`) ?? false;
        declined = agrees ? undefined : asked;
        const word = agrees ? "yes" : "no";
        await this.answer(/yes\//i.test(asked) ? word : word.charAt(0));
      }
    }

    const text = output.filter(Boolean).join("\n");
    const said = text.split("\n").filter((each) => each.trim() !== "");
    const cutShort = block.some(Boolean) ? "The switch did not ask for the lines that follow this command." : undefined;
    return { output: text, refusal: refusalIn(request.isShow ? said.slice(0, 1) : said) ?? cutShort, declined };
  }

  private type(text: string): void {
    this.expect.screen.clear();
    this.line.write(`${text}\r`);
  }

  /** Types a line, and drops its echo. A hidden line may have none at all. */
  private async answer(text: string): Promise<void> {
    this.type(text);
    await this.expect.until(({ lines }) => ({ value: true, after: lines.length > 0 ? 0 : this.patience.block }));
    this.expect.screen.lines.shift();
  }

  private look(screen: Screen, request: Request, hasBlock: boolean, isFirst: boolean): Sighting<Stop> | undefined {
    if (screen.takePager()) this.line.write(" ");
    const { lines, last } = screen;
    const { settle, block } = this.patience;
    if (request.isWhole?.(lines) === false) return undefined;
    const prompt = this.promptIn(last, request.isShow);
    if (prompt) return prompt;
    if (QUESTION.test(last)) return { value: "question", after: settle };
    if (request.isShow && [last, ...lines.slice(-2)].some((line) => LIVE_DISPLAY.test(line)))
      return { value: "display", after: settle };
    if (!hasBlock || refusalIn(lines)) return undefined;
    if (ASKS_PASSWORD.test(last)) return { value: "more", after: 0 };
    // Rows that reached the prompt would run as commands, so the first waits for a refusal that may be on its way.
    return request.isPassword ? undefined : { value: "more", after: isFirst ? block : settle };
  }

  /** The prompt that was due is taken at once. Anything else of its shape may be output, so it has to stay. */
  private promptIn(line: string, isShow = false): Sighting<Prompt> | undefined {
    const prompt = readPrompt(line);
    if (!prompt) return undefined;
    const { name, counter } = this.prompt;
    const hasCounted = counter !== undefined && prompt.counter === counter + 1;
    const isUncounted = counter === undefined && prompt.counter === undefined;
    if (prompt.name !== name) return { value: prompt, after: hasCounted ? this.patience.settle : this.patience.block };
    const isDue = line.endsWith(" ") && (hasCounted || (isUncounted && !isShow));
    return { value: prompt, after: isDue ? 0 : this.patience.settle };
  }
}
