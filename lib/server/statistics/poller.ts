import { PortClient } from "@/lib/remote/snmp/polling/client";
import type { Patience, Target } from "@/lib/remote/snmp/polling/manager";
import type { Tracker } from "@/lib/remote/snmp/polling/tracker";
import type { Port } from "@/lib/values/ports";

export interface PollingOptions extends Patience {
  readonly everyMs: number;
}

export interface PollingStatus {
  readonly state: "noCommunity" | "lostKey" | "starting" | "answering" | "silent" | "noPorts";
  /** When the switch last answered a whole poll, and in which version of SNMP. */
  readonly polledAt: number | null;
  readonly version: 1 | 2 | null;
}

interface Subject {
  readonly target: Target;
  readonly tracker: Tracker;
  ports(): Promise<readonly Port[]>;
  /** The status or a link has changed. */
  changed(): void;
}

/** Polls one switch until it is stopped. */
export class Poller {
  status: PollingStatus = { state: "starting", polledAt: null, version: null };
  private readonly client: PortClient;
  private timer: NodeJS.Timeout | undefined;
  private isStopped = false;
  private told = "";

  constructor(
    private readonly subject: Subject,
    private readonly options: PollingOptions,
  ) {
    this.client = new PortClient(subject.target, options);
    this.pollIn(0);
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
    this.client.close();
    this.subject.tracker.miss();
  }

  private pollIn(milliseconds: number): void {
    this.timer = setTimeout(() => void this.poll(), milliseconds);
  }

  private async poll(): Promise<void> {
    const { tracker, ports, changed } = this.subject;
    const began = performance.now();
    const answer = await ports()
      .then((wanted) => this.client.poll(wanted))
      .catch(() => undefined);
    if (this.isStopped) return;

    if (answer) {
      const { samples, version } = answer;
      tracker.take(samples, Date.now());
      this.status = { state: samples.size > 0 ? "answering" : "noPorts", polledAt: Date.now(), version };
    } else {
      tracker.miss();
      this.status = { ...this.status, state: "silent" };
    }
    // However slow the switch is, it gets a rest between polls.
    const { everyMs } = this.options;
    this.pollIn(Math.max(everyMs - (performance.now() - began), everyMs / 2));

    const news = JSON.stringify([this.status.state, ...Array.from(answer?.samples.values() ?? [], ({ link }) => link)]);
    if (news !== this.told) changed();
    this.told = news;
  }
}
