import type { Queries } from "./database";

type DocumentName = "lab" | "settings" | "radius";
type SwitchDocumentName = "access" | "hostKey" | "live" | "liveStatus" | "liveJournal" | "liveProgress";

export async function readDocument(queries: Queries, name: DocumentName): Promise<unknown> {
  const row = await queries.document.findUnique({ where: { name } });
  return row ? JSON.parse(row.json) : undefined;
}

export async function writeDocument(queries: Queries, name: DocumentName, value: object): Promise<void> {
  const json = JSON.stringify(value);
  await queries.document.upsert({ where: { name }, create: { name, json }, update: { json } });
}

/** The document of this name of every switch that has one, by the switch's id. */
export async function readSwitchDocuments(queries: Queries, name: SwitchDocumentName): Promise<Map<number, unknown>> {
  const rows = await queries.switchDocument.findMany({ where: { name } });
  return new Map(rows.map((row) => [row.switchId, JSON.parse(row.json)]));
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
