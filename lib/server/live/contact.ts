import { setMaxListeners } from "node:events";
import { DeviceFault, type Patience, type Target } from "@/lib/remote/device/line";
import { DeviceSession } from "@/lib/remote/device/session";
import type { Change } from "@/lib/store/revisions";
import { updateSwitch, type StoredSwitch } from "@/lib/store/switches";
import { Refusal } from "@/lib/values/problem";
import { ApiError } from "../errors";
import type { Fleet } from "../fleet";
import type { Vault } from "../vault";
import type { Connection } from "./connection";
import type { Records } from "./records";
import { takeSnapshot, type Snapshot } from "./snapshot";
import { planModelled, shown, twinOf } from "./twin";

/** The field of the connection form that each fault is about. */
const FIELDS: Partial<Record<string, string>> = { login: "password", algorithms: "legacyAlgorithms" };

/** Reaches real switches: one job at a time for each, and never within the writer's turn. */
export class Contact {
  private readonly queues = new Map<number, Promise<unknown>>();
  private readonly waiting = new Map<number, number>();
  private readonly stopping = new AbortController();

  constructor(
    private readonly fleet: Fleet,
    private readonly vault: Vault,
    private readonly records: Records,
    private readonly patience: Patience,
  ) {
    setMaxListeners(0, this.stopping.signal);
  }

  /** Runs after the switch's earlier jobs have ended. */
  inTurn<T>(id: number, job: () => Promise<T>): Promise<T> {
    const tally = (step: number) => this.waiting.set(id, this.backlog(id) + step);
    tally(1);
    const result = (this.queues.get(id) ?? Promise.resolve()).then(job).finally(() => tally(-1));
    const ended: Promise<unknown> = result
      .catch(() => undefined)
      .then(() => this.queues.get(id) === ended && this.queues.delete(id));
    this.queues.set(id, ended);
    return result;
  }

  /** How many of its jobs have not ended. */
  backlog(id: number): number {
    return this.waiting.get(id) ?? 0;
  }

  /** Cuts every connection, and waits for the jobs to record how far they got. */
  async stop(): Promise<void> {
    this.stopping.abort();
    while (this.queues.size > 0) await Promise.all(this.queues.values());
  }

  connection(id: number): Connection {
    const connection = this.fleet.live.get(id);
    if (connection) return connection;
    throw new ApiError("not_found", `${this.fleet.get(id).state.name} is not a live switch.`);
  }

  /** Logs in to a switch that the console does not hold yet. */
  async visitTarget<T>(target: Target, work: (session: DeviceSession) => Promise<T>): Promise<T> {
    try {
      return await this.during(await this.open(target), work);
    } catch (error) {
      throw asApiError(error);
    }
  }

  /** Logs in, works and logs out, and records whether the switch could be reached. Call it within `inTurn`. */
  async visit<T>(id: number, work: (session: DeviceSession) => Promise<T>): Promise<T> {
    let hasLoggedIn = false;
    try {
      const session = await this.logIn(id);
      hasLoggedIn = true;
      return await this.during(session, work);
    } catch (error) {
      if (error instanceof DeviceFault) await this.noteProblem(id, error);
      else if (error instanceof Refusal && !hasLoggedIn)
        await this.noteProblem(id, { kind: "login", message: error.message });
      throw asApiError(error);
    }
  }

  /** Reads the switch, and makes sure that it is the one that was connected. */
  async snapshot(id: number, session: DeviceSession): Promise<Snapshot> {
    const connection = this.connection(id);
    const snapshot = await takeSnapshot(session, this.fleet.get(id).hardware.model, this.fleet).catch(
      (error: unknown) => {
        throw error instanceof Refusal ? new DeviceFault("unreadable", error.message) : error;
      },
    );
    const { mac } = snapshot;
    if (mac && connection.mac && mac !== connection.mac) {
      const message = `Another switch answers at this address: its MAC address is ${mac}, not ${connection.mac}. Correct the address or, if the hardware was replaced, accept it.`;
      throw new DeviceFault("identity", message, mac);
    }
    if (mac && !connection.mac) await this.records.setConnection(id, { ...connection, mac });
    return snapshot;
  }

  /** Makes the twin what was read. A difference is the given change or, without one, was made elsewhere. */
  async record(
    id: number,
    session: DeviceSession,
    snapshot: Snapshot,
    change: Pick<Change, "author"> & Partial<Change>,
  ): Promise<StoredSwitch> {
    const { fleet } = this;
    await fleet.open(id);
    const at = Date.now();
    const recorded = await fleet.writer.turn(async () => {
      const stored = fleet.get(id);
      const state = twinOf(stored.state, snapshot, at);
      if (state.config === stored.state.config && state.saved === stored.state.saved) return stored;
      const commands = change.commands ?? planModelled(stored.state.config, state.config).steps.map(shown);
      const next = fleet.writer.storeDirectly((direct) =>
        updateSwitch(direct, stored, state, null, { origin: "device", at, ...change, commands }),
      );
      await fleet.adopt({ switches: [next] });
      return next;
    });
    await this.noteRead(id, session.line.ends, snapshot);
    return recorded;
  }

  noteRead(id: number, ends: DeviceSession["line"]["ends"], { facts, refused }: Snapshot): Promise<void> {
    const at = Date.now();
    return this.records.setStatus(id, { readAt: at, triedAt: at, problem: null, ends, facts, refused: [...refused] });
  }

  noteProblem(id: number, { kind, message, offered }: { kind: string; message: string; offered?: string }) {
    const triedAt = Date.now();
    const since = this.records.status(id).problem?.since ?? triedAt;
    return this.records.setStatus(id, { triedAt, problem: { kind, message, offered, since } });
  }

  private async open(target: Target): Promise<DeviceSession> {
    const session = await DeviceSession.open(target, this.patience, this.stopping.signal);
    if (session.prompt.isAdmin) return session;
    await session.close();
    throw new DeviceFault("login", `${target.username} is a user-level account. The console needs an administrator's.`);
  }

  private async during<T>(session: DeviceSession, work: (session: DeviceSession) => Promise<T>): Promise<T> {
    try {
      return await work(session);
    } finally {
      await session.close();
    }
  }

  /** Settles a password change whose outcome was not heard, and pins the host key if there is none yet. */
  private async logIn(id: number): Promise<DeviceSession> {
    const connection = this.connection(id);
    const { nextPassword } = connection;
    let { password } = connection;
    const attempt = () => this.open({ ...connection, password: this.vault.open(password) });
    const session = await attempt().catch((error: unknown) => {
      if (nextPassword === null || !(error instanceof DeviceFault) || error.kind !== "login") throw error;
      password = nextPassword;
      return attempt();
    });
    const hostKey = connection.hostKey ?? session.line.hostKey ?? null;
    if (nextPassword === null && hostKey === connection.hostKey) return session;
    await this.records.setConnection(id, { ...connection, password, nextPassword: null, hostKey }).catch((error) => {
      session.line.close();
      throw error;
    });
    return session;
  }
}

function asApiError(error: unknown): unknown {
  return error instanceof DeviceFault
    ? new ApiError("no_contact", error.message, { field: FIELDS[error.kind] })
    : error;
}
