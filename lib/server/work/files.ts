import { structuredPatch } from "diff";
import type { Config, Row } from "@/lib/config/config";
import type { Level } from "@/lib/config/view";
import { systemName } from "@/lib/features/identity/config";
import { exportText, type ExportOptions } from "@/lib/switch/export";
import { schema } from "@/lib/switch/features";
import { decodeFile, importConfig, importFragment, type ImportOptions } from "@/lib/switch/import";
import { exportJson } from "@/lib/switch/json";
import { refuse } from "@/lib/values/problem";

const DIFF_TIMEOUT_MS = 5000;

export function exportedJson(config: Config, options: ExportOptions): string {
  return `${JSON.stringify(exportJson(config, options), null, 2)}\n`;
}

/** Each table's rows with their keys, as the pages read them. */
export function keyedTables(config: Config, level: Level): Record<string, [string, Row][]> {
  const keyed = Object.entries(exportJson(config, { level }).tables).map(([id, rows]) => {
    const table = schema.table(id);
    return [id, rows.map((row): [string, Row] => [table.keyOf(row), row])] as const;
  });
  return Object.fromEntries(keyed);
}

/** The lines that differ between two exports, in runs with a little context. */
export function diffOf(from: Config, to: Config): string[][] {
  const options = { context: 2, timeout: DIFF_TIMEOUT_MS };
  const patch = structuredPatch("", "", exportText(from), exportText(to), "", "", options);
  if (!patch) refuse("These two differ too much to compare line by line. Export both instead.");
  return patch.hunks.map((hunk) => hunk.lines);
}

interface Upload extends ImportOptions {
  readonly text?: string;
  readonly base64?: string;
}

/** Reads a file as a new switch, or merged into a configuration. */
export function previewImport(upload: Upload, into?: Config) {
  const text = upload.base64 === undefined ? (upload.text ?? "") : decodeFile(Buffer.from(upload.base64, "base64"));
  const { config, ...report } = into ? importFragment(into, text) : importConfig(text, upload);
  return { ...report, text, sysName: systemName(config) };
}
