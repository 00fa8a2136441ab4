import type { Config } from "@/lib/config/config";
import { importConfig } from "@/lib/switch/import";
import { refuse } from "@/lib/values/problem";
import { checkLab, labFileSchema, type LabFile } from "./lab";

/** Reads the JSON of a lab file, refusing it whole at the first faulty entry. */
export function parseLabFile(json: unknown): LabFile {
  const { data, error } = labFileSchema.safeParse(json);
  if (data) return data;
  const { path = [], message = "" } = error.issues[0] ?? {};
  const [list, index] = path;
  const entries: unknown = typeof list === "string" ? (json as Record<string, unknown>)[list] : undefined;
  const entry: unknown = Array.isArray(entries) && typeof index === "number" ? entries[index] : undefined;
  const name = entry && typeof entry === "object" && "name" in entry ? ` (${String(entry.name)})` : "";
  const where = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${String(step)}`)).join("");
  return refuse(`${where.slice(1) || "The lab"}${name}: ${message}`);
}

/** The configuration of each switch in a lab file, once the whole file is found sound. */
export function configsOf(file: LabFile): Map<string, Config> {
  const configs = new Map<string, Config>();
  for (const { name, model, config: text } of file.switches) {
    if (configs.has(name)) refuse(`Switch ${name}: Another switch has this name. Choose another.`);
    const { config, errors } = importConfig(text, { model });
    const [error] = errors;
    if (error) refuse(`Switch ${name}, line ${error.line} (${error.text}): ${error.message}`);
    configs.set(name, config);
  }
  checkLab(file, configs);
  return configs;
}
