import { Refusal } from "@/lib/values/problem";

/** What is on disk is not what was written. */
export class Damaged extends Refusal {
  constructor(what: string, cause: unknown) {
    super(`${what} is damaged: ${reasonOf(cause)}. Stop the server, and put a backup back with \`belvedere restore\`.`);
  }
}

/** Says what is wrong, in words that follow "is damaged:". */
export class Unsound extends Error {}

/** SQLite tells a damaged file from one that it is not allowed to read, or cannot write. */
export function isDamage(error: unknown): boolean {
  return error instanceof Unsound || /^SQLITE_(CORRUPT|NOTADB|ERROR)/.test(`${(error as { code?: unknown }).code}`);
}

export function reasonOf(cause: unknown): string {
  if (cause instanceof Unsound) return cause.message;
  const code = `${(cause as { code?: unknown }).code}`;
  if (code === "SQLITE_NOTADB") return "it is not a database";
  if (code.startsWith("SQLITE_IOERR")) return "the disk fails to read it";
  // The fault's own words may quote the data, which can hold secrets.
  return "part of it cannot be read";
}

/** Runs a read, and names `what` if that fails. */
export function reading<T>(what: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal ? error : new Damaged(what, error);
  }
}

/** The same for a part that the console can run without: it tells of the damage, and gives nothing. */
export function readingIfSound<T>(what: string, tell: (damage: Damaged) => void, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    tell(error instanceof Damaged ? error : new Damaged(what, error));
    return undefined;
  }
}
