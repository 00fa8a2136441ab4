import { changedKeys, changedTables, rowsOf, type Config, type Row } from "@/lib/config/config";
import type { StoredSwitch } from "@/lib/store/switches";
import type { Edit, Source } from "@/lib/switch/draft/edits";
import type { Services } from "./services";

function sourcesIn(edits: readonly Edit[]): Set<Source> {
  const sources = edits
    .flatMap((edit) => edit.operations)
    .flatMap((operation): Source[] => {
      if (operation.op === "restore") return [operation.source];
      return operation.op === "undo" ? [operation.revision - 1, operation.revision] : [];
    });
  return new Set(sources);
}

/** Compiles edits against a switch, fetching the revisions and saved areas that they name. */
export async function draftFor(
  { fleet, commits }: Pick<Services, "fleet" | "commits">,
  stored: StoredSwitch,
  edits: readonly Edit[],
) {
  const configs = new Map<Source, Config>();
  for (const source of sourcesIn(edits)) {
    if (typeof source === "string" || source <= stored.revision)
      configs.set(source, await commits.configAt(stored, source));
  }
  return fleet.workers.run("draftOf", stored.state.config, edits, configs);
}

/** For each table, the rows that differ by their key; null where a row is gone. */
export type RowChanges = Readonly<Record<string, readonly (readonly [string, Row | null])[]>>;

export function rowChanges(from: Config, to: Config): RowChanges {
  const changes = changedTables(from, to).map((id) => [
    id,
    changedKeys(from, to, id).map((key) => [key, rowsOf(to, id).get(key) ?? null]),
  ]);
  return Object.fromEntries(changes) as RowChanges;
}
