import { readingIfSound, type Damaged } from "./damage";
import type { Direct, Queries } from "./database";
import { switchNames } from "./shelf";

const DOCUMENTS = { lab: "The lab", settings: "The record of the console's settings", radius: "The RADIUS set-up" };

const SWITCH_DOCUMENTS = {
  access: "list of listeners",
  hostKey: "SSH host key",
  live: "connection",
  liveStatus: "record of the last read",
  liveJournal: "record of the last batch",
  liveProgress: "progress of the last batch",
};

type DocumentName = keyof typeof DOCUMENTS;
type SwitchDocumentName = keyof typeof SWITCH_DOCUMENTS;

interface Shape<T> {
  parse(value: unknown): T;
}

/** A document that is damaged is reported. It then has its defaults, as one that has never been written does. */
export function readDocument<T>(direct: Direct, name: DocumentName, shape: Shape<T>): { value: T; isNew: boolean } {
  const read = readingIfSound(DOCUMENTS[name], direct.goWithout, () => {
    const [row] = direct.sql.all<{ json: string }>("SELECT json FROM Document WHERE name = ?", name);
    return { value: shape.parse(row ? JSON.parse(row.json) : {}), isNew: !row };
  });
  return read ?? { value: shape.parse({}), isNew: false };
}

export async function writeDocument(queries: Queries, name: DocumentName, value: object): Promise<void> {
  const json = JSON.stringify(value);
  await queries.document.upsert({ where: { name }, create: { name, json }, update: { json } });
}

/** The document of this name of every switch that has one, by the switch's id. A damaged one is reported and left out. */
export function readSwitchDocuments<T>(
  { sql, goWithout }: Direct,
  name: SwitchDocumentName,
  shape: Shape<T>,
  onDamage?: (switchId: number, damage: Damaged) => void,
): Map<number, T> {
  function read(where: string, ...ids: number[]) {
    const select = `SELECT switchId, json FROM SwitchDocument WHERE name = ? ${where}`;
    const rows = sql.all<{ switchId: number; json: string }>(select, name, ...ids);
    return rows.map((row) => [row.switchId, shape.parse(JSON.parse(row.json))] as const);
  }

  function readOne(id: number, switchName: string) {
    const what = `The ${SWITCH_DOCUMENTS[name]} of switch ${switchName}`;
    const tell = (damage: Damaged) => (onDamage ? onDamage(id, damage) : goWithout(damage));
    return readingIfSound(what, tell, () => read("AND switchId = ?", id)) ?? [];
  }

  try {
    return new Map(read("AND switchId IN (SELECT id FROM Switch)"));
  } catch {
    // One at a time is slower, but finds whose it is.
    return new Map(switchNames(sql).flatMap((each) => readOne(each.id, each.name)));
  }
}

/** Null deletes it. */
export async function writeSwitchDocument(
  queries: Queries,
  switchId: number,
  name: SwitchDocumentName,
  value: object | null,
): Promise<void> {
  await queries.switchDocument.deleteMany({ where: { switchId, name } });
  if (value) await queries.switchDocument.createMany({ data: [{ switchId, name, json: JSON.stringify(value) }] });
}
