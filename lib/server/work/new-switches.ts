import type { Config, License } from "@/lib/config/config";
import type { ModelId } from "@/lib/hardware/models";
import type { LabFile } from "@/lib/network/lab";
import { configsOf } from "@/lib/network/lab-file";
import { textsOf, type Texts } from "@/lib/store/texts";
import { schema } from "@/lib/switch/features";
import { importConfig } from "@/lib/switch/import";
import { newSwitch, type SwitchState } from "@/lib/switch/state";
import { count } from "@/lib/values/wording";
import { ApiError } from "../errors";

interface Described {
  readonly name: string;
  readonly model?: ModelId;
  readonly license?: License;
  /** ExtremeWare text or a JSON export. */
  readonly config?: string;
}

export function configFor({ name, model, license, config: text = "" }: Described): Config {
  if (model && text.trim() === "") return schema.factory(model, license);
  const { config, errors } = importConfig(text, { model, license });
  const [first] = errors;
  if (!first) return config;
  const more = errors.length > 1 ? ` There are ${count(errors.length, "error")} in all.` : "";
  throw new ApiError("refused", `The configuration of ${name}, line ${first.line}: ${first.message}${more}`, {
    line: first.line,
  });
}

/** A switch that is ready to be stored. */
export interface NewSwitch {
  readonly state: SwitchState;
  readonly texts: Texts;
}

export function newSwitchOf(name: string, config: Config, now: number): NewSwitch {
  const state = newSwitch(name, config, now);
  return { state, texts: textsOf(undefined, state) };
}

export function newSwitchesOf(file: LabFile, now: number): NewSwitch[] {
  return Array.from(configsOf(file), ([name, config]) => newSwitchOf(name, config, now));
}
