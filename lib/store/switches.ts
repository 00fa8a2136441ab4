import { sameConfig, type Config, type License, type Row } from "@/lib/config/config";
import { AREAS, type LogEntry, type SavedAreas, type Severity } from "@/lib/config/view";
import type { ModelId } from "@/lib/hardware/models";
import { exportText } from "@/lib/switch/export";
import { schema } from "@/lib/switch/features";
import type { ImportReport } from "@/lib/switch/import";
import type { SwitchState } from "@/lib/switch/state";
import type { Queries } from "./database";
import { addRevision, readStored, replay, type Change } from "./revisions";

/** A change that is undone unless confirmed. */
export interface Trial {
  readonly author: string;
  /** The revision that made the change. */
  readonly revision: number;
  readonly deadline: number;
  /** The revision that undid it, once that has happened. */
  readonly revertedBy?: number;
}

export interface StoredSwitch {
  readonly id: number;
  readonly state: SwitchState;
  readonly revision: number;
  readonly trial: Trial | null;
}

const STATE_TABLES = schema.features.flatMap((feature) => feature.state ?? []);

function writeDevice(device: Config): string {
  return JSON.stringify(Object.fromEntries([...device.tables].map(([id, rows]) => [id, [...rows.values()]])));
}

/** Fields that a later release adds get their defaults. */
function readDevice(hardware: Pick<Config, "model" | "license">, json: string): Config {
  const stored = JSON.parse(json) as Partial<Record<string, Row[]>>;
  const tables = STATE_TABLES.map(
    (table) => [table.id, new Map(stored[table.id]?.map((row) => [table.keyOf(row), table.make(row)]))] as const,
  );
  return { ...hardware, tables: new Map(tables) };
}

async function writeAreas(
  queries: Queries,
  switchId: number,
  before: SavedAreas | undefined,
  after: SavedAreas,
): Promise<void> {
  for (const area of AREAS.filter((each) => before?.[each] !== after[each])) {
    const saved = after[area];
    await queries.savedArea.deleteMany({ where: { switchId, area } });
    if (saved)
      await queries.savedArea.createMany({
        data: [{ switchId, area, text: exportText(saved.config), savedAt: saved.savedAt }],
      });
  }
}

/** Usually the new log is the old one with a tail added and, once full, its head cut. Otherwise it is written anew. */
async function writeLog(
  queries: Queries,
  switchId: number,
  before: readonly LogEntry[],
  after: readonly LogEntry[],
): Promise<void> {
  if (before === after) return;
  const last = before.at(-1);
  const overlap = last ? after.lastIndexOf(last) + 1 : 0;
  const staying = overlap > 0 && before.at(-overlap) === after[0] ? overlap : 0;
  if (staying < before.length) {
    const [firstKept] = await queries.logEntry.findMany({
      where: { switchId },
      orderBy: { id: "asc" },
      skip: before.length - staying,
      take: 1,
    });
    await queries.logEntry.deleteMany({ where: { switchId, id: { lt: firstKept?.id } } });
  }
  const data = after.slice(staying).map(({ at, severity, subsystem, message, confidential = false }) => ({
    switchId,
    at,
    severity,
    subsystem,
    message,
    confidential,
  }));
  if (data.length > 0) await queries.logEntry.createMany({ data });
}

export async function insertSwitch(queries: Queries, state: SwitchState, change: Change): Promise<StoredSwitch> {
  const { name, config, device, saved } = state;
  const { model, license } = config;
  const { id } = await queries.switch.create({
    data: { name, key: name.toLowerCase(), model, license, device: writeDevice(device) },
    select: { id: true },
  });
  await addRevision(queries, id, { ...change, number: 0 }, undefined, config);
  await writeAreas(queries, id, undefined, saved);
  return { id, state, revision: 0, trial: null };
}

/** Stores whatever differs. A changed configuration needs its `change`, and makes a revision. */
export async function updateSwitch(
  queries: Queries,
  before: StoredSwitch,
  state: SwitchState,
  trial: Trial | null,
  change?: Change,
): Promise<StoredSwitch> {
  const { id, state: old } = before;
  const { name, config, device } = state;
  const isRevision = change !== undefined && !sameConfig(old.config, config);
  const revision = before.revision + (isRevision ? 1 : 0);
  if (isRevision) await addRevision(queries, id, { ...change, number: revision }, old.config, config);
  await writeAreas(queries, id, old.saved, state.saved);
  await writeLog(queries, id, old.log, state.log);
  await queries.switch.updateMany({
    where: { id },
    data: {
      name,
      key: name.toLowerCase(),
      license: config.license,
      device: writeDevice(device),
      trial: trial && JSON.stringify(trial),
    },
  });
  return { id, state, revision, trial };
}

export async function deleteSwitch(queries: Queries, id: number): Promise<void> {
  await queries.switch.deleteMany({ where: { id } });
}

export async function saveTraffic(queries: Queries, id: number, traffic: string): Promise<void> {
  await queries.switch.updateMany({ where: { id }, data: { traffic } });
}

export interface LoadedSwitch extends StoredSwitch {
  readonly traffic: string | null;
  /** Stored lines that this release refuses. They are now kept lines. */
  readonly refused: ImportReport["errors"];
}

export async function loadSwitches(queries: Queries): Promise<LoadedSwitch[]> {
  const loaded: LoadedSwitch[] = [];
  for (const row of await queries.switch.findMany({ include: { areas: true, log: { orderBy: { id: "asc" } } } })) {
    const hardware = { model: row.model as ModelId, license: row.license as License };
    const running = await replay(queries, row.id, hardware);
    const refused = [...running.errors];
    const savedIn = (name: string) => {
      const area = row.areas.find((each) => each.area === name);
      if (!area) return null;
      const { config, errors } = readStored(hardware, area.text);
      refused.push(...errors);
      return { config, savedAt: area.savedAt, bytes: Buffer.byteLength(area.text) };
    };
    const state: SwitchState = {
      name: row.name,
      config: running.config,
      device: readDevice(hardware, row.device),
      saved: { primary: savedIn("primary"), secondary: savedIn("secondary") },
      log: row.log.map(({ at, severity, subsystem, message, confidential }) => ({
        at,
        severity: severity as Severity,
        subsystem,
        message,
        confidential,
      })),
    };
    const trial = row.trial === null ? null : (JSON.parse(row.trial) as Trial);
    loaded.push({ id: row.id, state, revision: running.revision, trial, traffic: row.traffic, refused });
  }
  return loaded;
}
