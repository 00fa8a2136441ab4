import { MAX_LINE_LENGTH } from "@/lib/cli/tokens";
import { changedKeys, rowsOf, sameRow, type Config } from "@/lib/config/config";
import type { Feature } from "@/lib/config/feature";
import type { Change, Planning } from "@/lib/config/planning";
import type { Rows } from "@/lib/config/rows";
import type { Table } from "@/lib/config/table";
import { Transaction } from "@/lib/config/transaction";
import { formatPorts, formatRun, portRuns, type PortList } from "@/lib/values/ports";
import { configure } from "../configure";
import { schema } from "../features";
import { readStatement } from "../statement";
import { changesAt, everyRow, type Coverage } from "./changes";

export interface Step {
  /** One command; those that take a block span several lines. */
  readonly text: string;
  /** The command with its secrets removed, if it has any. */
  readonly redacted?: string;
  readonly confidential?: boolean;
  readonly feature?: Feature;
}

/** A plan in the making: the commands so far, and a copy of the configuration on which each has been run. */
export class Worksheet implements Planning {
  readonly current: Transaction;
  readonly steps: Step[] = [];
  readonly impossible = new Set<string>();
  /** Why commands were refused in this round. */
  readonly refusals = new Set<string>();
  target: Config;
  feature: Feature | undefined;
  detail = false;
  thorough = false;
  private readonly shown = new Map<Table, { wanted: Rows; coverage: Coverage; changes: readonly Change[] }>();
  /** The keys that differed when a table was last compared, and those written since. */
  private readonly suspects = new Map<Table, { wanted: Rows; keys: Set<string> }>();

  constructor(from: Config, to: Config) {
    this.current = new Transaction(from, schema);
    this.target = to;
  }

  /** The keys under which a table now differs from `target`. The whole table is compared only the first time. */
  differingKeys(table: Table, target: Config): string[] {
    const [now, wanted] = [rowsOf(this.current, table.id), rowsOf(target, table.id)];
    const known = this.suspects.get(table);
    const keys =
      known?.wanted === wanted
        ? [...known.keys].filter((key) => !sameRow(now.get(key), wanted.get(key)))
        : changedKeys(this.current, target, table.id);
    this.suspects.set(table, { wanted, keys: new Set(keys) });
    return keys;
  }

  /** A table's rows, now and in `target`. The answer holds for every planner and phase until either side changes. */
  changes(table: Table, target: Config, coverage: Coverage = "differing"): readonly Change[] {
    const wanted = rowsOf(target, table.id);
    const known = this.shown.get(table);
    if (known?.coverage === coverage && known.wanted === wanted) return known.changes;
    const changes =
      coverage === "differing"
        ? changesAt(table, this.current, target, this.differingKeys(table, target))
        : everyRow(table, this.current, target, coverage === "defaults");
    this.shown.set(table, { wanted, coverage, changes });
    return changes;
  }

  run(text: string): boolean {
    const { journal } = this.current;
    const mark = journal.length;
    const statement = readStatement(text.includes("\n") ? text.split("\n") : [text], 0, this.current, "admin", true);
    const refusal = configure(this.current, statement);
    if (refusal !== undefined) {
      this.refusals.add(refusal);
      return false;
    }
    for (const { table, key } of journal.slice(mark)) {
      this.shown.delete(table);
      this.suspects.get(table)?.keys.add(key);
    }
    if (journal.length > mark || this.detail) {
      this.steps.push({
        text,
        redacted: statement.redacted,
        confidential: statement.parsed.phrase?.confidential,
        feature: this.feature,
      });
    }
    return true;
  }

  runForPorts(ports: PortList, command: (list: string) => string): void {
    if (ports.length === 0) return;
    const whole = command(formatPorts(ports));
    const fits = whole.length <= MAX_LINE_LENGTH;
    for (const chunk of fits ? [ports] : splitToFit(ports, MAX_LINE_LENGTH - command("").length)) {
      const accepted = this.run(fits ? whole : command(formatPorts(chunk)));
      // One port may be what holds up the rest.
      if (!accepted && this.thorough && chunk.length > 1) for (const port of chunk) this.run(command(port));
    }
  }

  cannot(message: string): void {
    this.impossible.add(message);
  }
}

function splitToFit(ports: PortList, room: number): PortList[] {
  const chunks: string[][] = [];
  let used = Infinity;
  for (const run of portRuns(ports)) {
    const length = formatRun(run).length;
    if (used + 1 + length > room) {
      chunks.push([]);
      used = -1;
    }
    chunks.at(-1)?.push(...run);
    used += 1 + length;
  }
  return chunks;
}
