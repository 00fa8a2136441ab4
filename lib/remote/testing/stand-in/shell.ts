import type { Duplex } from "node:stream";
import { setImmediate as tick } from "node:timers/promises";
import { accounts } from "@/lib/features/accounts/config";
import { matchesHash } from "@/lib/features/accounts/password";
import { systemName } from "@/lib/features/identity/config";
import { terminalSettings } from "@/lib/features/terminal/config";
import { blockAfter, readStatement } from "@/lib/switch/statement";
import type { StandInSwitch } from "./switch";

const PAGE = 22;

export function acceptsLogin(device: StandInSwitch, name: string, password: string): boolean {
  device.passwords.push(password);
  const account = accounts.find(device.state.config, name);
  return account !== undefined && matchesHash(password, account.hash);
}

/** One session with a stand-in. It shares no code with the emulator's terminal, so it has other habits. */
export class StandInShell {
  private readonly keys: AsyncIterator<string>;
  private counter = 1;
  private isPaging = true;

  constructor(
    private readonly device: StandInSwitch,
    private readonly stream: Duplex,
    private readonly hangUp: () => void,
  ) {
    this.keys = (async function* () {
      for await (const chunk of stream) yield* `${chunk}`.replaceAll("\0", "");
    })();
  }

  /** Asks for a login first, unless SSH has given a name. */
  async serve(name?: string): Promise<void> {
    try {
      await this.say("\nThis is a stand-in.\nIt ends as a prompt would:\nother:9 # \n\n");
      while (name === undefined) {
        const [given, password] = [await this.ask("login: "), await this.ask("password: ", true)];
        if (acceptsLogin(this.device, given, password)) name = given;
        else await this.say("\nLogin incorrect\n");
      }
      const sign = accounts.find(this.device.state.config, name)?.level === "admin" ? "#" : ">";
      while (await this.command(await this.hear(this.prompt(sign)))) this.counter++;
    } catch {
      // The other end has gone.
    }
    this.hangUp();
  }

  private prompt(sign: string): string {
    const { config } = this.device.state;
    const number = terminalSettings.get(config).promptNumber ? `:${this.counter}` : "";
    return `\x1b[0m${this.device.isUnsaved ? "* " : ""}${systemName(config)}${number} ${sign} `;
  }

  /** Returns false to end the session. */
  private async command(line: string): Promise<boolean> {
    const { device } = this;
    const mishap = device.mishapAt(line);
    if (mishap === "dropBefore") return false;
    if (mishap === "stallBefore") await this.stall();
    if (mishap === "ignore") return true;
    if (typeof mishap === "object" && "says" in mishap) {
      if (mishap.runs) device.run(...mishap.runs.split("\n"));
      await this.say(`${mishap.says}\n`);
      return true;
    }
    if (typeof mishap === "object" && !/^y/.test(await this.hear(`${mishap.asks} `))) return true;
    if (line === "logout" || line === "reboot") return this.leave(line);

    const output = await this.answer(line);
    if (mishap === "dropAfter" || mishap === "stallAfter") await this.say(output.slice(0, output.length / 2));
    if (mishap === "stallAfter") await this.stall();
    if (mishap === "dropAfter") return false;
    await this.page(output);
    return true;
  }

  private async leave(line: string): Promise<boolean> {
    const { device } = this;
    if (device.isUnsaved && /^y/.test(await this.hear("Do you wish to save your configuration changes? (y/n) ")))
      device.run("save");
    if (line === "logout") return false;
    if (!/^y/.test(await this.hear("Are you sure you want to reboot? (Y/N) "))) return true;
    device.run("reboot");
    return false;
  }

  private async answer(line: string): Promise<string> {
    const { device } = this;
    if (line === "disable clipaging session") {
      this.isPaging = !device.hasSessionPaging;
      return this.isPaging ? "Syntax error at token session\nNext possible completions:\n <cr>" : "";
    }
    if (/^save/.test(line) && (await this.hear("Do you want to save to the primary database? (yes/no) ")) !== "yes")
      return "";
    const shape = blockAfter(line, readStatement([line], 0, device.state.config).parsed);
    const block: string[] = [];
    while (shape && !shape.isComplete(block)) {
      const question = / encrypted$/.test(line) ? "" : (shape.prompts?.[block.length] ?? "");
      block.push(await this.hear(question, shape.secret));
    }
    return device.screen(line) ?? device.run(line, ...block);
  }

  private async page(output: string): Promise<void> {
    const lines = output === "" ? [] : output.split("\n");
    while (lines.length > 0) {
      await this.say(`${lines.splice(0, this.isPaging ? PAGE : Infinity).join("\n")}\n`);
      if (lines.length === 0) return;
      await this.say("\x1b[7mPress <SPACE> to continue or <Q> to quit:\x1b[m");
      if ((await this.key()) !== " ") return;
      await this.say("\x1b[60;D\x1b[K");
    }
  }

  private async hear(question: string, isHidden = false): Promise<string> {
    const line = await this.ask(question, isHidden);
    this.device.heard.push(line);
    return line;
  }

  private async ask(question: string, isHidden = false): Promise<string> {
    await this.say(question);
    let [line, echo] = ["", ""];
    for (let key = await this.key(); key !== "\r"; key = await this.key()) {
      line += key;
      if (!isHidden) echo += (question.length + line.length) % this.device.columns === 0 ? `${key}\n` : key;
    }
    await this.say(`${echo.replace(/\n$/, "")}\n`);
    return line;
  }

  private async key(): Promise<string> {
    const { done, value } = await this.keys.next();
    if (done) throw new Error("closed");
    return value;
  }

  private async stall(): Promise<never> {
    for (;;) await this.key();
  }

  private async say(text: string): Promise<void> {
    const wire = text.replaceAll("\n", "\r\n");
    for (let at = 0; at < wire.length; at += this.device.chunk) {
      this.stream.write(wire.slice(at, at + this.device.chunk));
      await tick();
    }
  }
}
