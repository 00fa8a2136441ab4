import type { Config } from "@/lib/config/config";
import type { Level } from "@/lib/config/view";
import { inventoryOf } from "@/lib/features/slots/config";
import { placeOf, renameInLab, type Lab, type LabFile } from "@/lib/network/lab";
import { exportText } from "@/lib/switch/export";

/** The lab with every switch's running configuration, as a file that can be imported. A user gets no secrets. */
export function labFileOf(lab: Lab, configs: ReadonlyMap<string, Config>, level: Level): LabFile {
  // A cleared slot leaves its cables and hosts hanging, and a file that named their ports would be refused.
  function exists(at: string): boolean {
    const { switch: name, port } = placeOf(at);
    const config = configs.get(name);
    return config !== undefined && inventoryOf(config).has(port);
  }
  const hosts = lab.hosts.filter((host) => exists(host.at));
  const names = new Set(hosts.map((host) => host.name));
  return {
    switches: Array.from(configs, ([name, config]) => ({
      name,
      model: config.model,
      license: config.license,
      config: exportText(config, { level }),
    })),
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
