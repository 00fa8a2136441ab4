// What tests do to a data folder behind the server's back.
import { createHash } from "node:crypto";
import { closeSync, openSync, readdirSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import Database from "libsql";
import { databaseIn } from "@/lib/store/folder";

export function runSql(folder: string, statements: string): void {
  const database = new Database(databaseIn(folder));
  database.exec(`${statements}; PRAGMA wal_checkpoint(TRUNCATE)`);
  database.close();
}

/** A digest of each file that is not empty, but for the log's index, which every reader writes to. */
export function digestsIn(folder: string): Record<string, string> {
  const entries = readdirSync(folder, { withFileTypes: true });
  const names = entries.flatMap((entry) => (entry.isFile() && !entry.name.endsWith("-shm") ? [entry.name] : []));
  return Object.fromEntries(
    names.flatMap((name) => {
      const bytes = readFileSync(join(folder, name));
      return bytes.length > 0 ? [[name, createHash("sha256").update(bytes).digest("hex")]] : [];
    }),
  );
}

export const PAGE_BYTES = 4096;

export function overwrite(file: string, position: number, bytes: Uint8Array): void {
  const descriptor = openSync(file, "r+");
  writeSync(descriptor, bytes, 0, bytes.length, position);
  closeSync(descriptor);
}

/** Where a text is in a file. */
export function placesOf(file: string, text: string): number[] {
  const [bytes, places] = [readFileSync(file), [] as number[]];
  for (let at = bytes.indexOf(text); at >= 0; at = bytes.indexOf(text, at + 1)) places.push(at);
  if (places.length === 0) throw new Error(`${file} does not hold ${text}.`);
  return places;
}

/** Fills each page that holds this text with bytes that are neither a page's header nor UTF-8. */
export function spoilPagesWith(file: string, text: string): void {
  for (const at of placesOf(file, text)) overwrite(file, at - (at % PAGE_BYTES), Buffer.alloc(PAGE_BYTES, 0xff));
}
