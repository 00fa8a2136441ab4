import { toApiError } from "../errors";
import { readSwitch, type Parts } from "./parts";

const RETRY_MS = 60_000;
const LONGEST_TIMER_MS = 3_600_000;
/** So that a server with many switches does not log in to them all as it starts. */
const MOST_AT_ONCE = 4;

/** Reads each live switch at its interval. With none to read, it holds no timer. */
export class Schedule {
  private timer: NodeJS.Timeout | undefined;
  private isStopped = false;
  private readonly reading = new Set<number>();
  /** When each was last tried from here, in case its status could not be written. */
  private readonly triedAt = new Map<number, number>();

  constructor(private readonly parts: Parts) {}

  /** Call it whenever a switch's settings or status have changed. */
  readonly review = (): void => {
    clearTimeout(this.timer);
    if (this.isStopped) return;
    const waiting = this.parts.fleet.live.ids().filter((id) => !this.reading.has(id));
    let next = Infinity;
    for (const [id, at] of waiting.map((id) => [id, this.dueAt(id)] as const).sort((a, b) => a[1] - b[1])) {
      if (at > Date.now()) next = Math.min(next, at);
      else if (this.reading.size < MOST_AT_ONCE) void this.read(id);
    }
    if (next < Infinity) this.timer = setTimeout(this.review, Math.min(LONGEST_TIMER_MS, next - Date.now()));
  };

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
  }

  private dueAt(id: number): number {
    const interval = (this.parts.fleet.live.get(id)?.readEvery ?? 0) * 1000;
    const { triedAt, problem } = this.parts.records.status(id);
    // Trying a wrong password again and again could lock the account.
    if (interval === 0 || problem?.kind === "login") return Infinity;
    return Math.max(triedAt, this.triedAt.get(id) ?? 0) + (problem ? Math.min(interval, RETRY_MS) : interval);
  }

  private async read(id: number): Promise<void> {
    this.reading.add(id);
    await readSwitch(this.parts, id, "scheduler").catch((error: unknown) => toApiError(error, this.parts.report));
    this.triedAt.set(id, Date.now());
    this.reading.delete(id);
    this.review();
  }
}
