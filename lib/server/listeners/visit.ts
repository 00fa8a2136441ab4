import type { ActionContext, User } from "@/lib/config/command";
import { accounts } from "@/lib/features/accounts/config";
import { accountFor, logLogin, logLogout } from "@/lib/features/accounts/logins";
import { banners } from "@/lib/features/banner";
import { uptime } from "@/lib/features/boot/config";
import { idleLimit } from "@/lib/features/terminal/config";
import type { Session } from "@/lib/features/terminal/sessions";
import type { Visit } from "@/lib/remote/listener";
import type { SwitchState } from "@/lib/switch/state";
import { Dialogue } from "@/lib/switch/terminal/dialogue";
import { logIn } from "@/lib/switch/terminal/login";
import { Closed, type Tty } from "@/lib/switch/terminal/tty";
import { count } from "@/lib/values/wording";
import { toApiError } from "../errors";
import type { Services } from "../services";
import { StoredHost } from "./terminal-host";

export interface Arrival {
  readonly switchId: number;
  readonly type: keyof typeof ORIGINS;
  readonly from: string;
  /** Someone whom the console has signed in. Everyone else logs in with one of the switch's accounts. */
  readonly operator?: User;
  readonly authentication?: Session["authentication"];
  /** Asked again at a login, which may come long after the connection. */
  isAdmitted?(): boolean;
  readonly loginMs?: number;
}

const ORIGINS = { web: "terminal", telnet: "telnet", ssh2: "ssh" } as const;

const LOGIN_MS = 60_000;
const IDLE_CHECK_MS = 1000;

/** One connection to a switch's command line, over any transport, from its login to whatever ends it. */
export class SwitchVisit implements Visit {
  readonly ended: Promise<void>;
  private user: User | undefined;
  private reason: string | undefined;
  private markEnded = () => {};
  private forgetSession = () => {};
  private activeAt = Date.now();
  private readonly arrivedAt = Date.now();
  private readonly bootedAt: number;
  private readonly isLive: boolean;
  private readonly terminals = new Map<Tty, Promise<unknown>>();
  private readonly timer = setInterval(() => this.review(), IDLE_CHECK_MS);
  private readonly review = () => {
    const reason = this.reasonToEnd();
    if (reason) this.end(reason);
  };

  constructor(
    private readonly services: Pick<Services, "fleet" | "commits" | "report">,
    private readonly arrival: Arrival,
  ) {
    this.ended = new Promise((resolve) => (this.markEnded = resolve));
    this.bootedAt = uptime.get(this.state().device).bootedAt;
    this.isLive = services.fleet.live.has(arrival.switchId);
    services.fleet.events.on("live", this.review);
    if (arrival.operator) this.begin(arrival.operator);
    this.review();
  }

  get banner(): string {
    return banners.get(this.state().config).login;
  }

  isOpenAccount(name: string): boolean {
    this.review();
    return this.reason === undefined && accountFor(this.state().config, name, "") !== undefined;
  }

  async logIn(name: string, password: string): Promise<boolean> {
    this.review();
    if (this.arrival.isAdmitted?.() === false) this.end();
    if (this.reason !== undefined || this.user) return false;
    const user = accountFor(this.state().config, name, password);
    if (user) this.begin(user);
    await this.note((machine) => logLogin(machine, name, user !== undefined, this.arrival));
    return user !== undefined && this.reason === undefined;
  }

  async shell(tty: Tty): Promise<void> {
    await this.attend(tty, async () => {
      // SSH shows the banner itself, before its own login.
      if (this.arrival.type !== "ssh2" && this.banner) tty.print(`${this.banner}\n\n`);
      if (!this.user && (await logIn(tty, (name, password) => this.logIn(name, password)))) tty.print("\n");
      if (this.user) await new Dialogue(this.hostFor(this.user), tty).converse();
    });
  }

  async exec(tty: Tty, text: string): Promise<number> {
    const commands = text.split(/\r\n|\r|\n/);
    const isDone = await this.attend(tty, async () => {
      if (!this.user) return false;
      const { results } = await this.hostFor(this.user).run(commands);
      const refused = results.find((result) => !result.ok);
      for (const { output } of refused ? [refused] : results) tty.print(output);
      if (refused && results.length > 1) tty.print(`Line ${refused.line} was refused, so nothing was changed.`);
      return !refused;
    });
    return isDone ? 0 : 1;
  }

  end(reason = ""): void {
    if (this.reason !== undefined) return;
    this.reason = reason;
    clearInterval(this.timer);
    this.services.fleet.events.off("live", this.review);
    this.forgetSession();
    for (const tty of this.terminals.keys()) tty.close();
    const account = this.user?.account;
    const logged = account && this.note((machine) => logLogout(machine, account, this.arrival));
    void Promise.all([logged, ...this.terminals.values()]).then(this.markEnded);
  }

  private state(): SwitchState {
    return this.services.fleet.get(this.arrival.switchId).state;
  }

  private begin(user: User): void {
    const { switchId, type, from, authentication = "local" } = this.arrival;
    this.user = user;
    const session = { user: user.name, type, authentication, from, loginAt: Date.now() };
    this.forgetSession = this.services.fleet.terminals.add(switchId, session, () =>
      this.end("An administrator has ended this session."),
    );
  }

  /** Everything is read afresh, because it can be changed from elsewhere while this connection sits idle. */
  private reasonToEnd(): string | undefined {
    const { fleet } = this.services;
    const { switchId, operator, loginMs = LOGIN_MS } = this.arrival;
    const stored = fleet.find(switchId);
    if (!stored) return "This switch has been deleted.";
    const damage = fleet.damageTo(switchId);
    if (damage) return damage.message;
    const { name, config, device } = stored.state;
    if (this.isLive && !fleet.live.has(switchId)) return `${name} has been disconnected, and is now emulated.`;
    if (!fleet.isPowered(stored))
      return `${name} is powered off. An administrator can power it on in Statistics > Topology.`;
    // The web terminal stands for the console port, which outlasts a reboot.
    if (!operator && uptime.get(device).bootedAt !== this.bootedAt) return "The switch is rebooting.";
    if (!this.user) return Date.now() - this.arrivedAt >= loginMs ? "Login timed out." : undefined;
    if (!operator && accounts.find(config, this.user.name)?.level !== this.user.level)
      return "This session has ended: its account was deleted, or has another level now.";
    const limit = idleLimit(config);
    const isIdle = limit !== null && Date.now() - this.activeAt >= limit;
    return isIdle ? `This session has ended: it was idle for ${count(limit / 60_000, "minute")}.` : undefined;
  }

  /** Does the work on a terminal, then tells it why it is over. */
  private attend<T>(tty: Tty, work: () => Promise<T>): Promise<T | undefined> {
    const serve = async () => {
      let result: T | undefined;
      try {
        if (this.reason === undefined) result = await work();
      } catch (error) {
        if (!(error instanceof Closed)) tty.print(`\n${toApiError(error, this.services.report).message}`);
      }
      if (this.reason) tty.print(`\n${this.reason}`);
      if (this.reason !== undefined) tty.close();
      await tty.flush();
      tty.close();
      return result;
    };
    tty.onInput = () => (this.activeAt = Date.now());
    tty.onInput();
    const done = serve().finally(() => this.terminals.delete(tty));
    this.terminals.set(tty, done);
    return done;
  }

  private hostFor(user: User): StoredHost {
    return new StoredHost(this.services, user, {
      switchId: this.arrival.switchId,
      origin: ORIGINS[this.arrival.type],
      isRemote: this.isLive,
      hasEnded: () => this.reason !== undefined,
      onPaste: () => (this.activeAt = Date.now()),
    });
  }

  /** A full disk keeps nobody out: the writer has already reported it. */
  private note(write: (context: ActionContext) => void): Promise<unknown> {
    return this.services.commits.note(this.arrival.switchId, write).catch(() => undefined);
  }
}
