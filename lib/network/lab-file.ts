import type { Config } from "@/lib/config/config";
import { importConfig } from "@/lib/switch/import";
import { describePath } from "@/lib/values/json-path";
import { Refusal, refuse } from "@/lib/values/problem";
import { checkSize, labFileSchema, type LabFile } from "./lab";
import { checkLab } from "./lab-check";

/** Reads the JSON of a lab file, refusing it whole at the first faulty entry. */
export function parseLabFile(json: unknown): LabFile {
  const { data, error } = labFileSchema.safeParse(json);
  if (data) return data;
  const { path = [], message = "" } = error.issues[0] ?? {};
  return refuse(`${describePath(json, path) || "The lab"}: ${message}`);
}

function importEntry({ name, model, license, config }: LabFile["switches"][number], index: number) {
  try {
    return importConfig(config, { model, license });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return refuse(`Switch ${name}: ${error.message}`, `switches[${index}].config`);
  }
}

/** The configuration of each switch in a lab file, once the whole file is found sound. */
export function configsOf(file: LabFile): Map<string, Config> {
  checkSize(file);
  const configs = new Map<string, Config>();
  for (const [index, entry] of file.switches.entries()) {
    const { name } = entry;
    if (configs.has(name))
      refuse(`Switch ${name}: Another switch has this name. Choose another.`, `switches[${index}].name`);
    const { config, errors } = importEntry(entry, index);
    const [error] = errors;
    if (error)
      refuse(`Switch ${name}, line ${error.line} (${error.text}): ${error.message}`, `switches[${index}].config`);
    configs.set(name, config);
  }
  checkLab(file, configs);
  return configs;
}
