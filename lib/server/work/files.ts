import { structuredPatch } from "diff";
import type { Config } from "@/lib/config/config";
import { systemName } from "@/lib/features/identity/config";
import { exportText, type ExportOptions } from "@/lib/switch/export";
import { decodeFile, importConfig, importFragment, type ImportOptions } from "@/lib/switch/import";
import { exportJson } from "@/lib/switch/json";
import { refuse } from "@/lib/values/problem";

const DIFF_TIMEOUT_MS = 5000;

export function exportedJson(config: Config, options: ExportOptions): string {
  return `${JSON.stringify(exportJson(config, options), null, 2)}\n`;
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
