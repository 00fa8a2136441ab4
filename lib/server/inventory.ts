import { z } from "zod";
import type { Config, License } from "@/lib/config/config";
import type { ModelId } from "@/lib/hardware/models";
import { renameInLab, withoutSwitch, type Lab, type LabFile } from "@/lib/network/lab";
import { configsOf } from "@/lib/network/lab-file";
import { writeDocument } from "@/lib/store/documents";
import { deleteSwitch, insertSwitch, updateSwitch, type StoredSwitch } from "@/lib/store/switches";
import { schema } from "@/lib/switch/features";
import { importConfig, MAX_FILE_BYTES } from "@/lib/switch/import";
import { newSwitch } from "@/lib/switch/state";
import { refuse } from "@/lib/values/problem";
import { count } from "@/lib/values/wording";
import { ApiError } from "./errors";
import type { Fleet } from "./fleet";
import { mergeLabs } from "./lab-merge";

/** Safe in an address, a file name and a lab file. */
export const switchName = z
  .string()
  .regex(
    /^[a-z0-9][\w.-]{0,63}$/i,
    "Use up to 64 letters, digits, dots, dashes or underscores, starting with a letter or digit.",
  );

interface NewSwitch {
  readonly name: string;
  readonly model?: ModelId;
  readonly license?: License;
  /** ExtremeWare text or a JSON export. */
  readonly config?: string;
}

export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new ApiError("too_large", `A configuration file can have ${Math.round(MAX_FILE_BYTES / 2 ** 20)} MB at most.`);
}

export function configFor({ name, model, license, config: text = "" }: NewSwitch): Config {
  checkFileSize(text.length);
  if (model && text.trim() === "") return schema.factory(model, license);
  const { config, errors } = importConfig(text, { model, license });
  const [first] = errors;
  if (!first) return config;
  const more = errors.length > 1 ? ` There are ${count(errors.length, "error")} in all.` : "";
  throw new ApiError("refused", `The configuration of ${name}, line ${first.line}: ${first.message}${more}`, {
    line: first.line,
  });
}

/** Adds, renames and deletes switches, and changes the lab round them. */
export class Inventory {
  constructor(private readonly fleet: Fleet) {}

  async add(name: string, config: Config, author: string): Promise<StoredSwitch> {
    const [added] = await this.fleet.writer.turn(() => this.insert(new Map([[name, config]]), this.fleet.lab, author));
    return added as StoredSwitch;
  }

  /** Creates a lab file's switches, cables, hosts and flows beside those that exist, all or nothing. */
  addLab(file: LabFile, author: string): Promise<StoredSwitch[]> {
    const names = new Set<string>();
    for (const [index, { name }] of file.switches.entries()) {
      const field = `switches[${index}].name`;
      const fault = switchName.safeParse(name).error?.issues[0]?.message;
      if (fault) refuse(`Switch ${name}: ${fault}`, field);
      if (names.size === names.add(name.toLowerCase()).size)
        refuse(`Switch ${name}: Another switch has this name.`, field);
    }
    const configs = configsOf(file);
    return this.fleet.writer.turn(() => this.insert(configs, mergeLabs(this.fleet.lab, file), author));
  }

  /** `change` is given the lab as it is when the turn comes. */
  changeLab(change: (lab: Lab) => Lab): Promise<Lab> {
    const { fleet } = this;
    return fleet.writer.turn(async () => {
      const lab = change(fleet.lab);
      await fleet.writer.store((queries) => writeDocument(queries, "lab", lab));
      await fleet.adopt({ lab });
      return lab;
    });
  }

  rename(from: string, to: string): Promise<StoredSwitch> {
    const { fleet } = this;
    return fleet.writer.turn(async () => {
      const stored = fleet.get(from);
      if (fleet.find(to) !== stored) this.claim(to);
      const lab = renameInLab(fleet.lab, stored.state.name, to);
      const renamed = await fleet.writer.store(async (queries) => {
        await writeDocument(queries, "lab", lab);
        return updateSwitch(queries, stored, { ...stored.state, name: to }, stored.trial);
      });
      fleet.simulation.rename(stored.state.name, to);
      await fleet.adopt({ switches: [renamed], lab });
      return renamed;
    });
  }

  remove(name: string): Promise<void> {
    const { fleet } = this;
    return fleet.writer.turn(async () => {
      const { id, state } = fleet.get(name);
      const lab = withoutSwitch(fleet.lab, state.name);
      await fleet.writer.store(async (queries) => {
        await writeDocument(queries, "lab", lab);
        deleteSwitch(queries, id);
      });
      await fleet.adopt({ removed: id, lab });
    });
  }

  private claim(name: string): void {
    if (this.fleet.find(name))
      throw new ApiError("exists", `There is already a switch called ${name}. Choose another name.`, { field: "name" });
  }

  private async insert(configs: ReadonlyMap<string, Config>, lab: Lab, author: string): Promise<StoredSwitch[]> {
    for (const name of configs.keys()) this.claim(name);
    const at = Date.now();
    const switches = await this.fleet.writer.store(async (queries) => {
      const inserted: StoredSwitch[] = [];
      for (const [name, config] of configs)
        inserted.push(
          insertSwitch(queries, newSwitch(name, config, at), { author, origin: "created", at, commands: [] }),
        );
      await writeDocument(queries, "lab", lab);
      return inserted;
    });
    await this.fleet.adopt({ switches, lab });
    return switches;
  }
}
