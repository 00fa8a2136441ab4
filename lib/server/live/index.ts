import { setTimeout as pause } from "node:timers/promises";
import type { User } from "@/lib/config/command";
import type { Level } from "@/lib/config/view";
import { systemName } from "@/lib/features/identity/config";
import { keptLines } from "@/lib/features/kept/config";
import type { ModelId } from "@/lib/hardware/models";
import { PATIENCE, type Patience } from "@/lib/remote/device/line";
import type { Queries } from "@/lib/store/database";
import { writeSwitchDocument } from "@/lib/store/documents";
import { insertSwitch, type StoredSwitch } from "@/lib/store/switches";
import { newSwitch } from "@/lib/switch/state";
import type { Commits } from "../commits";
import { ApiError } from "../errors";
import type { Inventory } from "../inventory";
import type { Batch } from "../work/updates";
import type { Connection } from "./connection";
import { Contact } from "./contact";
import { Journals, sentLines } from "./journal";
import { readSwitch, type Parts } from "./parts";
import { Records } from "./records";
import { waysOut, type Way } from "./recovery";
import { Schedule } from "./schedule";
import { connectionFrom, withoutCredentials, type Settings } from "./settings";
import { takeSnapshot } from "./snapshot";
import { submit } from "./submission";
import { twinOf } from "./twin";

interface Needs extends Pick<Parts, "fleet" | "vault" | "report"> {
  readonly commits: Commits;
  readonly inventory: Inventory;
}

/** The real switches that the console manages. */
export class LiveSwitches {
  private readonly parts: Parts;
  private readonly schedule: Schedule;

  constructor(
    private readonly needs: Needs,
    private readonly patience: Patience = PATIENCE,
  ) {
    const { fleet, vault, report, commits } = needs;
    const records = new Records(fleet);
    const [journals, contact] = [new Journals(records, vault), new Contact(fleet, vault, records, this.patience)];
    this.parts = { fleet, vault, report, records, journals, contact };
    this.schedule = new Schedule(this.parts);
    records.onChange = this.schedule.review;
    fleet.live.events.on("dropped", (id) => journals.forget(id));
    commits.toDevice = (id, batch) => submit(this.parts, id, batch);
  }

  async start(queries: Queries): Promise<void> {
    this.parts.records.load(queries);
    await this.parts.journals.load(queries);
    this.schedule.review();
  }

  /** A batch that is being sent gets a little time to end. */
  async stop(): Promise<void> {
    this.schedule.stop();
    const deadline = Date.now() + this.patience.connect;
    while (this.parts.journals.isSending && Date.now() < deadline) await pause(50);
    await this.parts.contact.stop();
  }

  /** Logs in and reads, and stores nothing. With `id`, the settings are changes to that switch's. */
  async test(settings: Settings & { model?: ModelId }, id?: number) {
    const { fleet, vault, contact } = this.parts;
    const connection = connectionFrom(settings, vault, id === undefined ? undefined : contact.connection(id));
    const { snapshot, hostKey } = await this.firstRead(connection, id ? fleet.get(id).hardware.model : settings.model);
    const { config, unsaved, refused, mac } = snapshot;
    const { model, license } = config;
    const lines = { kept: keptLines.size(config), refused: refused.length };
    return { model, license, sysName: systemName(config), mac, hostKey, unsaved, ...lines };
  }

  /** `hostKey` is one that the operator has already checked. */
  async connect(name: string, settings: Settings & { model?: ModelId; hostKey?: string }, author: string) {
    const { fleet, vault, contact } = this.parts;
    const { inventory } = this.needs;
    inventory.claim(name);
    const given = { ...connectionFrom(settings, vault), hostKey: settings.hostKey ?? null };
    const { snapshot, hostKey, ends } = await this.firstRead(given, settings.model);
    const connection = { ...given, hostKey, mac: snapshot.mac };
    const at = Date.now();
    const stored = await fleet.writer.turn(async () => {
      inventory.claim(name);
      const state = twinOf(newSwitch(name, snapshot.config, at), snapshot, at);
      const added = await fleet.writer.store(async (queries) => {
        const inserted = insertSwitch(queries, state, { author, origin: "created", at, commands: [] });
        await writeSwitchDocument(queries, inserted.id, "live", connection);
        return inserted;
      });
      // It is never an emulated switch, not even until the next tick.
      const adopted = fleet.adopt({ switches: [added], lab: fleet.lab });
      fleet.live.put(added.id, connection);
      await adopted;
      return added;
    });
    await contact.noteRead(stored.id, ends, snapshot);
    return stored;
  }

  /** Stores the settings whether or not the switch answers to them. Its status then says which. */
  async edit(id: number, settings: Settings, author: string): Promise<void> {
    await this.change(id, author, (old) => connectionFrom(settings, this.parts.vault, old));
  }

  /** Pins the host key or MAC address that the switch offered in place of the pinned one. */
  async accept(id: number, offered: string, author: string): Promise<void> {
    await this.change(id, author, (old) => {
      const { problem } = this.parts.records.status(id);
      if (problem?.offered !== offered)
        throw new ApiError("stale", "That is not what the switch last offered. Read it again, and compare.");
      return problem.kind === "hostKey" ? { ...old, hostKey: offered } : { ...old, mac: offered };
    });
  }

  read(id: number, author: string): Promise<StoredSwitch> {
    return readSwitch(this.parts, id, author);
  }

  /** Forgets the credentials. The twin stays, as an emulated switch. */
  disconnect(id: number): Promise<void> {
    const { fleet, contact, records } = this.parts;
    return contact.inTurn(id, async () => {
      contact.connection(id);
      const gone = { live: null, liveStatus: null, liveJournal: null, liveProgress: null };
      await records.write(id, gone, () => fleet.live.drop(id));
      fleet.events.emit("live", { type: "fleet" });
    });
  }

  /** Waits until nothing is being sent to a switch. */
  whenIdle<T>(id: number, work: () => Promise<T>): Promise<T> {
    return this.parts.contact.inTurn(id, work);
  }

  describe(id: number, level: Level) {
    const { contact, records, journals } = this.parts;
    const connection = contact.connection(id);
    const { readAt, problem, facts, refused } = records.status(id);
    const isAdmin = level === "admin";
    return {
      readAt,
      facts,
      isInterrupted: Boolean(journals.get(id)?.stop),
      problem: problem && (isAdmin ? problem : { kind: "unreachable", message: "", since: problem.since }),
      connection: isAdmin ? withoutCredentials(connection) : null,
      refused: isAdmin ? refused : [],
    };
  }

  async interruption(id: number, user: User) {
    // A read that is under way decides the plans.
    const journal = await this.whenIdle(id, async () => this.interrupted(id));
    const { finish, undo, ...ways } = await waysOut(this.parts, this.needs.commits, id, journal, user);
    const visible = ({ shown, impossible, risks }: typeof finish) => ({ commands: shown, impossible, risks });
    const rounds = journal.rounds.map((round) => ({ purpose: round.purpose, lines: sentLines(round) }));
    const { author, at, stop } = journal;
    return { author, at, cause: stop?.cause, rounds, ...ways, finish: visible(finish), undo: visible(undo) };
  }

  /** Sends one of the two plans, if the switch is still as it was when that was made. */
  async recover(id: number, way: Way, batch: Omit<Batch, "commands">) {
    const ways = await waysOut(this.parts, this.needs.commits, id, this.interrupted(id), batch.user);
    if (!ways.isFresh) {
      await this.read(id, batch.user.name);
      throw new ApiError("stale", "The switch has only now been read. Review the new plan, then send again.");
    }
    const { commands } = ways[way];
    const outcome = await submit(this.parts, id, { baseRevision: ways.revision, ...batch, commands }, way);
    if (commands.length === 0) await this.dismiss(id);
    return outcome;
  }

  dismiss(id: number): Promise<void> {
    return this.whenIdle(id, async () => {
      this.interrupted(id);
      await this.parts.journals.close(id);
    });
  }

  private interrupted(id: number) {
    const journal = this.parts.journals.get(id);
    if (journal?.stop) return journal;
    throw new ApiError("not_found", `No change to ${this.parts.fleet.get(id).state.name} is interrupted.`);
  }

  private firstRead(connection: Connection, model: ModelId | undefined) {
    const { contact, vault, fleet } = this.parts;
    return contact.visitTarget({ ...connection, password: vault.open(connection.password) }, async (session) => {
      const { hostKey = null, ends } = session.line;
      return { snapshot: await takeSnapshot(session, model, fleet), hostKey, ends };
    });
  }

  private async change(id: number, author: string, edit: (old: Connection) => Connection): Promise<void> {
    const { contact, records } = this.parts;
    await contact.inTurn(id, async () => records.setConnection(id, edit(contact.connection(id))));
    await this.read(id, author).catch((error: unknown) => {
      if (!(error instanceof ApiError) || error.body.code !== "no_contact") throw error;
    });
  }
}
