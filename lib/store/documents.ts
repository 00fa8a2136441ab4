import type { Queries } from "./database";

type DocumentName = "lab" | "settings";

export async function readDocument(queries: Queries, name: DocumentName): Promise<unknown> {
  const row = await queries.document.findUnique({ where: { name } });
  return row ? JSON.parse(row.json) : undefined;
}

export async function writeDocument(queries: Queries, name: DocumentName, value: object): Promise<void> {
  const json = JSON.stringify(value);
  await queries.document.upsert({ where: { name }, create: { name, json }, update: { json } });
}
