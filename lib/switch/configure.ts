import type { User } from "@/lib/config/command";
import type { Transaction } from "@/lib/config/transaction";
import { Refusal } from "@/lib/values/problem";
import { perform, type Statement } from "./statement";

const SYSTEM: User = { name: "admin", level: "admin" };
const ignore = () => undefined;

/** Runs a configuration command on a bare configuration, as import and plan do. Gives the reason if it is refused. */
export function configure(tx: Transaction, { parsed, block }: Statement): string | undefined {
  if (!parsed.ok) return parsed.message;
  if (parsed.phrase.kind !== "config") return "This is not a configuration command.";
  const mark = tx.journal.length;
  const { license } = tx;
  try {
    perform({ config: tx, user: SYSTEM, lines: block, print: ignore }, parsed.phrase, parsed.args);
    return undefined;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    tx.rollBack(mark);
    tx.license = license;
    return error.message;
  }
}
