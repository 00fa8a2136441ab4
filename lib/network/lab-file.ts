import type { Config } from "@/lib/config/config";
import { importConfig } from "@/lib/switch/import";
import { describePath } from "@/lib/values/json-path";
import { refuse } from "@/lib/values/problem";
import { checkLab, checkSize, labFileSchema, type LabFile } from "./lab";

/** Reads the JSON of a lab file, refusing it whole at the first faulty entry. */
export function parseLabFile(json: unknown): LabFile {
  const { data, error } = labFileSchema.safeParse(json);
  if (data) return data;
  const { path = [], message = "" } = error.issues[0] ?? {};
  return refuse(`${describePath(json, path) || "The lab"}: ${message}`);
}

/** The configuration of each switch in a lab file, once the whole file is found sound. */
export function configsOf(file: LabFile): Map<string, Config> {
  checkSize(file);
  const configs = new Map<string, Config>();
  for (const [index, { name, model, license, config: text }] of file.switches.entries()) {
    if (configs.has(name))
      refuse(`Switch ${name}: Another switch has this name. Choose another.`, `switches[${index}].name`);
    const { config, errors } = importConfig(text, { model, license });
    const [error] = errors;
    if (error)
      refuse(`Switch ${name}, line ${error.line} (${error.text}): ${error.message}`, `switches[${index}].config`);
    configs.set(name, config);
  }
  checkLab(file, configs);
  return configs;
}
