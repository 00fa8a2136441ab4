import { MAX_LINE_LENGTH } from "@/lib/cli/tokens";
import { rowsOf, type Config } from "@/lib/config/config";
import type { Feature } from "@/lib/config/feature";
import type { Change, Planning } from "@/lib/config/planning";
import type { Table } from "@/lib/config/table";
import { Transaction } from "@/lib/config/transaction";
import { formatPorts, portRuns, type PortList } from "@/lib/values/ports";
import { configure } from "../configure";
import { schema } from "../features";
import { readStatement } from "../statement";
import { changesIn, type Coverage } from "./changes";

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
  private readonly shown = new Map<Table, { target: Config; coverage: Coverage; changes: readonly Change[] }>();

  constructor(from: Config, to: Config) {
    this.current = new Transaction(from, schema);
    this.target = to;
  }

  /** A table's rows, now and in `target`. The answer holds for every planner and phase until either side changes. */
  changes(table: Table, target: Config, coverage: Coverage = "differing"): readonly Change[] {
    const known = this.shown.get(table);
    if (known?.coverage === coverage && rowsOf(known.target, table.id) === rowsOf(target, table.id))
      return known.changes;
    const changes = changesIn(table, this.current, target, coverage);
    this.shown.set(table, { target, coverage, changes });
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
    for (const { table } of journal.slice(mark)) this.shown.delete(table);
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
    for (const chunk of splitToFit(ports, MAX_LINE_LENGTH - command("").length)) {
      const accepted = this.run(command(formatPorts(chunk)));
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
    const length = formatPorts(run).length;
    if (used + 1 + length > room) {
      chunks.push([]);
      used = -1;
    }
    chunks.at(-1)?.push(...run);
    used += 1 + length;
  }
  return chunks;
}
