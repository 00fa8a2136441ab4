import { setImmediate as yieldToOthers } from "node:timers/promises";
import type { Config } from "@/lib/config/config";
import type { Level } from "@/lib/config/view";
import { inventoryOf } from "@/lib/features/slots/config";
import { placeOf, renameInLab, type LabFile } from "@/lib/network/lab";
import type { Fleet } from "../fleet";

/** The lab with every switch's running configuration, as a file that can be imported. A user gets no secrets. */
export async function labFileOf(fleet: Fleet, level: Level): Promise<LabFile> {
  const [{ lab }, all] = [fleet, fleet.emulated()];
  const configs = new Map<string, Config>();
  const switches: LabFile["switches"] = [];
  for (const { id, state, hardware } of all) {
    await yieldToOthers();
    await fleet.open(id);
    configs.set(state.name, state.config);
    switches.push({
      name: state.name,
      ...hardware,
      config: await fleet.workers.run("exportText", state.config, { level }),
    });
  }

  // A cleared slot leaves its cables and hosts hanging, and a file that named their ports would be refused.
  function exists(at: string): boolean {
    const { switch: name, port } = placeOf(at);
    const config = configs.get(name);
    return config !== undefined && inventoryOf(config).has(port);
  }
  const hosts = lab.hosts.filter((host) => exists(host.at));
  const names = new Set(hosts.map((host) => host.name));
  return {
    switches,
    ...lab,
    cables: lab.cables.filter(({ from, to }) => exists(from) && exists(to)),
    hosts,
    flows: lab.flows.filter(({ from, to }) => names.has(from) && names.has(to)),
  };
}

/** The same lab with something put before each switch's name. */
export function withPrefix({ switches, ...lab }: LabFile, prefix: string): LabFile {
  if (prefix === "") return { switches, ...lab };
  // The longest go first, so that no switch takes a name that another has yet to give up.
  const names = switches.map(({ name }) => name).sort((a, b) => b.length - a.length);
  const renamed = names.reduce((sofar, name) => renameInLab(sofar, name, prefix + name), lab);
  return { ...renamed, switches: switches.map((each) => ({ ...each, name: prefix + each.name })) };
}
