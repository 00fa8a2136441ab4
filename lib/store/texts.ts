// Configurations to and from the CLI text that they are stored as. Nothing here touches the database, so that the
// server can have a large one done on another thread.
import { changedKeys, sameConfig, withTablesOf, type Config } from "@/lib/config/config";
import { AREAS, type Area, type SavedAreas } from "@/lib/config/view";
import { exportText } from "@/lib/switch/export";
import { schema } from "@/lib/switch/features";
import { importLines, type ImportReport } from "@/lib/switch/import";
import { plan } from "@/lib/switch/plan";

export type Hardware = Pick<Config, "model" | "license">;

export interface Configurations {
  readonly config: Config;
  readonly saved: SavedAreas;
}

/** What a change adds to the database. */
export interface Texts {
  /** Present if the running configuration changed. */
  readonly revision?: { readonly planned: string; readonly snapshot: string | null };
  /** The areas that changed. Null is an erased one. */
  readonly areas: readonly (readonly [Area, string | null])[];
}

function stepText(before: Config | undefined, after: Config, untilSnapshot: number): Texts["revision"] {
  if (!before) return { planned: "", snapshot: exportText(after) };
  if (sameConfig(before, after)) return undefined;
  const { steps, impossible } = plan(before, after);
  const planned = steps.map((step) => step.text).join("\n");
  return { planned, snapshot: impossible.length > 0 || planned.length > untilSnapshot ? exportText(after) : null };
}

export function textsOf(before: Configurations | undefined, after: Configurations, untilSnapshot = 0): Texts {
  const revision = stepText(before?.config, after.config, untilSnapshot);
  const textOf = (config: Config) => (config === after.config && revision?.snapshot) || exportText(config);
  const areas = AREAS.filter((area) => before?.saved[area] !== after.saved[area]).map((area) => {
    const saved = after.saved[area];
    return [area, saved && textOf(saved.config)] as const;
  });
  return { revision, areas };
}

/** A line that this release refuses is kept and reported, never dropped. */
export function readStored(
  { model, license }: Hardware,
  text: string,
): Pick<ImportReport, "errors"> & { config: Config } {
  const { config, errors } = importLines(schema.factory(model, license), text.split("\n"), true);
  return { config, errors };
}

export interface SwitchText extends Hardware {
  readonly running: string;
  readonly areas: readonly { readonly area: string; readonly text: string; readonly savedAt: number }[];
}

export interface ReadSwitch extends Configurations {
  /** Stored lines that this release refuses. They are now kept lines. */
  readonly refused: ImportReport["errors"];
}

export function readSwitch(stored: SwitchText): ReadSwitch {
  const { config: running, errors } = readStored(stored, stored.running);
  const refused = [...errors];

  function readArea(text: string): Config {
    if (text === stored.running) return running;
    const area = readStored(stored, text);
    refused.push(...area.errors);
    // Shared tables take no memory twice, and no time to compare.
    const equal = [...running.tables.keys()].filter((id) => changedKeys(running, area.config, id).length === 0);
    return withTablesOf(area.config, running, equal);
  }

  function savedIn(name: Area): SavedAreas[Area] {
    const row = stored.areas.find(({ area }) => area === name);
    return row ? { config: readArea(row.text), savedAt: row.savedAt, bytes: Buffer.byteLength(row.text) } : null;
  }

  return { config: running, saved: { primary: savedIn("primary"), secondary: savedIn("secondary") }, refused };
}
