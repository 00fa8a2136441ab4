import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { Refusal, refuse } from "@/lib/values/problem";
import { isDamage, reasonOf, Unsound } from "./damage";
import { companionsOf, databaseIn, faultOf, lockFolder, lockIn } from "./folder";
import { checkWhole, inspect, tablesOf } from "./inspect";
import { missingMigrations } from "./migrate";
import type { Sql } from "./sql";

export interface Contents {
  readonly switches: number;
  /** It holds credentials that only the key file opens. */
  readonly hasSealed: boolean;
}

function contentsOf(sql: Sql): Contents {
  const count = (rows: string) => sql.all<{ rows: number }>(`SELECT count(*) AS rows FROM ${rows}`)[0]?.rows ?? 0;
  const live = tablesOf(sql).includes("SwitchDocument") ? count("SwitchDocument WHERE name = 'live'") : 0;
  const radius = count("Document WHERE name = 'radius' AND instr(json, 'sealedSecret')");
  return { switches: count("Switch"), hasSealed: live + radius > 0 };
}

function flush(path: string): void {
  // Windows cannot open a folder.
  if (process.platform === "win32" && fs.statSync(path).isDirectory()) return;
  const descriptor = fs.openSync(path, fs.statSync(path).isDirectory() ? "r" : "r+");
  try {
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

interface Copying {
  readonly from: string;
  readonly to: string;
  readonly migrations: string;
  readonly isInUse?: boolean;
  /** Runs once the copy is verified and on disk, just before it takes its name. */
  whenReady(copy: string): void;
}

/** One moment of a database, verified. It appears at `to` whole or not at all. */
function copyDatabase({ from, to, migrations, isInUse, whenReady }: Copying): Contents {
  const copy = `${to}.${process.pid}.partial`;

  function write(sql: Sql): void {
    if (tablesOf(sql).length === 0) throw new Unsound("it holds nothing");
    missingMigrations(sql, from, migrations);
    fs.writeFileSync(copy, "", { mode: 0o600, flag: "wx" });
    sql.run("VACUUM INTO ?", copy);
  }

  try {
    fs.accessSync(from, fs.constants.R_OK);
    inspect(from, write, isInUse);
    inspect(copy, checkWhole);
    const contents = inspect(copy, contentsOf);
    flush(copy);
    whenReady(copy);
    fs.renameSync(copy, to);
    flush(dirname(to));
    return contents;
  } catch (error) {
    if (fs.existsSync(copy)) fs.rmSync(copy);
    if (error instanceof Refusal) throw error;
    if (isDamage(error)) refuse(`${from} is damaged: ${reasonOf(error)}. It was not copied, and nothing was changed.`);
    return refuse(`Cannot copy ${from} to ${to}: ${faultOf(error)}. Check the space and permissions of both.`);
  }
}

const isFile = (path: string) => fs.existsSync(path) && fs.statSync(path).isFile();

/** It only reads the database, so a server that is running goes on writing. */
export function backUp(folder: string, file: string, migrations: string): Contents {
  const from = databaseIn(folder);
  if (!isFile(from)) refuse(`Cannot find a database in ${folder}. Name the server's folder with --data.`);

  function requireFreeName(): void {
    if (fs.existsSync(file)) refuse(`${file} already exists. Give another name, or delete it first.`);
  }

  requireFreeName();
  return copyDatabase({ from, to: file, migrations, isInUse: true, whenReady: requireFreeName });
}

/** Moves the log away with a copy of its database, which is never missing meanwhile. Gives the folder that they are in. */
function setAside(file: string): string | undefined {
  const companions = companionsOf(file).filter(fs.existsSync);
  if (!fs.existsSync(file) && companions.length === 0) return undefined;
  const day = new Date().toISOString().slice(0, 10);
  const kept = fs.mkdtempSync(join(dirname(file), `replaced-${day}-`));
  try {
    if (fs.existsSync(file)) {
      fs.copyFileSync(file, databaseIn(kept), fs.constants.COPYFILE_FICLONE);
      flush(databaseIn(kept));
    }
  } catch (error) {
    fs.rmSync(kept, { recursive: true });
    throw error;
  }
  for (const companion of companions) fs.renameSync(companion, join(kept, basename(companion)));
  flush(kept);
  flush(dirname(file));
  return kept;
}

/** `kept` is the folder that holds what it replaced. */
export function restore(folder: string, file: string, migrations: string): Contents & { kept?: string } {
  if (!isFile(file)) refuse(`Cannot read ${file}: there is no such file.`);
  const to = databaseIn(folder);
  let kept: string | undefined;

  function makeWay(copy: string): void {
    // Or a server that runs as the folder's owner could not open what root has restored.
    const { uid, gid } = fs.statSync(folder);
    if (process.getuid?.() === 0) for (const path of [copy, lockIn(folder)]) fs.chownSync(path, uid, gid);
    kept = setAside(to);
  }

  const lock = lockFolder(folder);
  try {
    return { ...copyDatabase({ from: file, to, migrations, whenReady: makeWay }), kept };
  } finally {
    lock.close();
  }
}
