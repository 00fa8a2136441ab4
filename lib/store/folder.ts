import { accessSync, constants, existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import Connection from "libsql";
import { refuse } from "@/lib/values/problem";

export const databaseIn = (folder: string) => join(folder, "belvedere.db");

export const lockIn = (folder: string) => join(folder, "lock");

/** SQLite's write-ahead log, which holds the latest changes, and its index. */
export const companionsOf = (file: string) => [`${file}-wal`, `${file}-shm`] as const;

const REASONS: Partial<Record<string, string>> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  ENOENT: "its folder does not exist",
  ENOTDIR: "a part of that path is not a folder",
  EEXIST: "a file of that name is in the way",
};

/** A fault of the file system or of SQLite, in words. */
export function faultOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

/** SQLite would open a read-only file without a word, and then refuse every change. */
function requireWritable(folder: string): void {
  const file = databaseIn(folder);
  let path = folder;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    for (path of [folder, lockIn(folder), file, ...companionsOf(file)].filter(existsSync))
      accessSync(path, constants.R_OK | constants.W_OK);
  } catch (error) {
    refuse(`Cannot write to ${path}: ${faultOf(error)}. Put that right, or pass another --data folder.`);
  }
}

/**
 * Makes the folder if need be, and holds it until closed. The operating system lets go if the process dies, so no stale
 * lock is ever left.
 */
export function lockFolder(folder: string): { close(): void } {
  requireWritable(folder);
  let lock: Connection.Database | undefined;
  try {
    lock = new Connection(lockIn(folder));
    // Without a journal, the lock needs no space on the disk.
    lock.exec("PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE");
  } catch (error) {
    lock?.close();
    if ((error as { code?: string }).code === "SQLITE_BUSY")
      refuse(`Another Belvedere is using ${folder}. Stop it, or pass another --data folder.`);
    refuse(`Cannot lock ${lockIn(folder)}: ${faultOf(error)}. The file holds no data, so it is safe to delete.`);
  }
  return {
    close() {
      lock.exec("ROLLBACK");
      lock.close();
    },
  };
}
