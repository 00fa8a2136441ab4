import { z } from "zod";
import type { Config } from "@/lib/config/config";
import { renameInLab, withoutSwitch, type Lab, type LabFile } from "@/lib/network/lab";
import { writeDocument } from "@/lib/store/documents";
import { deleteSwitch, insertSwitch, updateSwitch, type StoredSwitch } from "@/lib/store/switches";
import { refuse } from "@/lib/values/problem";
import { ApiError } from "./errors";
import type { Fleet } from "./fleet";
import { mergeLabs } from "./lab/merge";
import type { NewSwitch } from "./work/new-switches";

/** Safe in an address, a file name and a lab file. */
export const switchName = z
  .string()
  .regex(
    /^[a-z0-9][\w.-]{0,63}$/i,
    "Use up to 64 letters, digits, dots, dashes or underscores, starting with a letter or digit.",
  );

/** Adds, renames and deletes switches, and changes the lab round them. */
export class Inventory {
  constructor(private readonly fleet: Fleet) {}

  async add(name: string, config: Config, author: string): Promise<StoredSwitch> {
    const made = await this.fleet.workers.run("newSwitchOf", name, config, Date.now());
    const [added] = await this.fleet.writer.turn(() => this.insert([made], this.fleet.lab, author));
    return added as StoredSwitch;
  }

  /** Creates a lab file's switches, cables, hosts and flows beside those that exist, all or nothing. */
  async addLab(file: LabFile, author: string): Promise<StoredSwitch[]> {
    const names = new Set<string>();
    for (const [index, { name }] of file.switches.entries()) {
      const field = `switches[${index}].name`;
      const fault = switchName.safeParse(name).error?.issues[0]?.message;
      if (fault) refuse(`Switch ${name}: ${fault}`, field);
      if (names.size === names.add(name.toLowerCase()).size)
        refuse(`Switch ${name}: Another switch has this name.`, field);
    }
    const made = await this.fleet.workers.run("newSwitchesOf", file, Date.now());
    return this.fleet.writer.turn(() => this.insert(made, mergeLabs(this.fleet.lab, file), author));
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

  /** Refuses a name that is taken. */
  claim(name: string): void {
    if (this.fleet.find(name))
      throw new ApiError("exists", `There is already a switch called ${name}. Choose another name.`, { field: "name" });
  }

  private async insert(made: readonly NewSwitch[], lab: Lab, author: string): Promise<StoredSwitch[]> {
    for (const { state } of made) this.claim(state.name);
    const change = { author, origin: "created", at: Date.now(), commands: [] } as const;
    const switches = await this.fleet.writer.store(async (queries) => {
      if (lab !== this.fleet.lab) await writeDocument(queries, "lab", lab);
      return made.map(({ state, texts }) => insertSwitch(queries, state, change, texts));
    });
    await this.fleet.adopt({ switches, lab });
    return switches;
  }
}
