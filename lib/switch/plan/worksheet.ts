import { MAX_LINE_LENGTH } from "@/lib/cli/tokens";
import type { Config } from "@/lib/config/config";
import type { Feature } from "@/lib/config/feature";
import type { Planning } from "@/lib/config/planning";
import { Transaction } from "@/lib/config/transaction";
import { formatPorts, portRuns, type PortList } from "@/lib/values/ports";
import { configure } from "../configure";
import { schema } from "../features";
import { readStatement } from "../statement";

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
  private readonly writes = new Map<string, number>();

  constructor(from: Config, to: Config) {
    this.current = new Transaction(from, schema);
    this.target = to;
  }

  /** Rises with each write to a table. */
  versionOf(tableId: string): number {
    return this.writes.get(tableId) ?? 0;
  }

  run(text: string): boolean {
    const { journal } = this.current;
    const mark = journal.length;
    const statement = readStatement(text.split("\n"), 0, this.current, "admin", true);
    const refusal = configure(this.current, statement);
    if (refusal !== undefined) {
      this.refusals.add(refusal);
      return false;
    }
    for (const { table } of journal.slice(mark)) this.writes.set(table.id, this.versionOf(table.id) + 1);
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
