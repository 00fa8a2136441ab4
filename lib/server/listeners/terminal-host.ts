import { setImmediate as yieldToOthers } from "node:timers/promises";
import type { ActionContext, User } from "@/lib/config/command";
import type { Origin } from "@/lib/store/revisions";
import type { SwitchState } from "@/lib/switch/state";
import type { Answer, TerminalHost } from "@/lib/switch/terminal/dialogue";
import { Closed } from "@/lib/switch/terminal/tty";
import { toApiError } from "../errors";
import type { Services } from "../services";
import type { GoesOn } from "../work/updates";

const REFRESH_MS = 1000;

interface Seat {
  readonly switchId: number;
  readonly origin: Origin;
  readonly isRemote: boolean;
  hasEnded(): boolean;
  /** A long paste is activity, although its keys came long ago. */
  onPaste(): void;
}

/** Runs a logged-in user's commands on a stored switch. */
export class StoredHost implements TerminalHost {
  readonly now = Date.now;

  constructor(
    private readonly services: Pick<Services, "fleet" | "commits" | "report">,
    readonly user: User,
    private readonly seat: Seat,
  ) {}

  get isRemote(): boolean {
    return this.seat.isRemote;
  }

  state(): SwitchState {
    return this.services.fleet.get(this.seat.switchId).state;
  }

  /** Without a session, the commands are one batch. */
  async run(commands: readonly string[], session?: ActionContext["session"]): Promise<Answer> {
    const { commits, report } = this.services;
    const { switchId, origin } = this.seat;
    await this.giveWay();
    try {
      return await commits.run(switchId, { commands, session, user: this.user, origin });
    } catch (error) {
      const output = `ERROR: ${toApiError(error, report).message}`;
      return { results: [{ line: 1, ok: false, output }], effects: [] };
    }
  }

  async runEach(lines: readonly string[], session: ActionContext["session"], goesOn: GoesOn): Promise<Answer[]> {
    const { switchId, origin } = this.seat;
    const batches = lines.map((line) => ({ commands: [line], session, user: this.user, origin }));
    await this.giveWay();
    this.seat.onPaste();
    // If they cannot be stored, none has run. Each then gets its own error, as it is run singly.
    return this.services.commits.runEach(switchId, batches, goesOn).catch(() => []);
  }

  whenStale(callback: () => void): () => void {
    const timer = setTimeout(callback, REFRESH_MS);
    return () => clearTimeout(timer);
  }

  /** A long paste would otherwise keep the server to itself. */
  private async giveWay(): Promise<void> {
    await yieldToOthers();
    if (this.seat.hasEnded()) throw new Closed();
  }
}
