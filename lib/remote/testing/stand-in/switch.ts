import type { ModelId } from "@/lib/hardware/models";
import { runLines } from "@/lib/switch/execute";
import { exportText } from "@/lib/switch/export";
import { importConfig } from "@/lib/switch/import";
import { hasUnsavedChanges, newSwitch, type SwitchState } from "@/lib/switch/state";

/** What the stand-in does with a command in place of answering it. */
export type Mishap =
  /** The connection ends, or goes silent, before or after the command takes effect. */
  | "dropBefore"
  | "dropAfter"
  | "stallBefore"
  | "stallAfter"
  /** It says nothing, and does nothing. */
  | "ignore"
  | { readonly says: string; readonly runs?: string }
  | { readonly asks: string };

interface Cue {
  readonly pattern: RegExp;
  readonly mishap: Mishap;
  /** How many matching commands pass first. */
  skip: number;
}

/** The configuration and the script behind a stand-in. Its screens have the manners of release 7 on real hardware. */
export class StandInSwitch {
  state: SwitchState;
  /** Every line that was typed after a login, in every session. */
  readonly heard: string[] = [];
  /** Every password that was given at a login. */
  readonly passwords: string[] = [];
  mac = "00:04:96:12:34:56";
  header = "Summit48si";
  license = "Full L3 + Security";
  /** Lines of a later release, or any other text, that end its configuration. */
  extra = "";
  /** Whether it knows `disable clipaging session`. */
  hasSessionPaging = false;
  /** How many characters it sends at a time. */
  chunk = Infinity;
  /** Where it breaks the echo of a long line. */
  columns = 80;
  /** True turns every new connection away. */
  isDown = false;
  private cues: Cue[] = [];

  constructor(config = "", model: ModelId = "summit48si") {
    this.state = newSwitch("stand-in", importConfig(config, { model }).config, 0);
  }

  get isUnsaved(): boolean {
    return hasUnsavedChanges(this.state);
  }

  get text(): string {
    return exportText(this.state.config);
  }

  /** The lines heard, other than those of logging in and reading. */
  get changes(): string[] {
    return this.heard.filter((line) => !/^(show |disable clipaging session$|logout$|n$)/.test(line));
  }

  /** Once, at a command that matches. */
  on(pattern: RegExp, mishap: Mishap, skip = 0): this {
    this.cues.push({ pattern, mishap, skip });
    return this;
  }

  mishapAt(line: string): Mishap | undefined {
    const cue = this.cues.find((each) => each.pattern.test(line) && each.skip-- <= 0);
    this.cues = this.cues.filter((each) => each !== cue);
    return cue?.mishap;
  }

  /** Runs commands as someone at its console port would, and gives what they print. */
  run(...lines: string[]): string {
    const user = { name: "admin", level: "admin" } as const;
    const outcome = runLines(this.state, lines, { user, now: 0, entropy: `${this.heard.length}`, typed: true });
    this.state = outcome.state;
    return outcome.results.map(({ output }) => output.replace(/^ERROR:/, "Error:")).join("\n");
  }

  screen(line: string): string | undefined {
    if (line === "show switch")
      return `\nSystem MAC:       ${this.mac}\n\nLicense:          ${this.license}\nBoot Time:        Mon Mar 5 06:07:08 2007\n`;
    if (line === "show version") return "\nImage : Extremeware  Version 7.3.2.3 [ssh] by Release_Master\n";
    if (!/^show configuration( detail)?$/.test(line)) return undefined;
    // The date differs at every read.
    const header = `# ${this.header} Configuration generated Tue Mar 6 01:02:${this.heard.length % 60} 2007`;
    return `\n${this.text}`
      .replace(/^# .* Configuration generated.*$/m, header)
      .replace(/^#\n# End of conf.*\n#\n$(?![^])/m, (footer) => `${this.extra}\n${footer}`);
  }
}
