import { checkSize, type Lab } from "@/lib/network/lab";

/** Two labs side by side. A host whose name is taken gets a number after it, since lab files often share host names. */
export function mergeLabs(existing: Lab, added: Lab): Lab {
  const key = (name: string) => name.toLowerCase();
  const old = new Set(existing.hosts.map((host) => key(host.name)));
  const taken = new Set([...old, ...added.hosts.map((host) => key(host.name))]);
  const renamed = new Map<string, string>();
  for (const { name } of added.hosts.filter((host) => old.has(key(host.name)))) {
    let number = 2;
    while (taken.has(key(`${name}-${number}`))) number++;
    taken.add(key(`${name}-${number}`));
    renamed.set(name, `${name}-${number}`);
  }
  const host = (name: string) => renamed.get(name) ?? name;

  const merged = {
    cables: [...existing.cables, ...added.cables],
    hosts: [...existing.hosts, ...added.hosts.map((each) => ({ ...each, name: host(each.name) }))],
    flows: [...existing.flows, ...added.flows.map((each) => ({ ...each, from: host(each.from), to: host(each.to) }))],
    poweredOff: [...existing.poweredOff, ...added.poweredOff],
    modules: [...existing.modules, ...added.modules],
    positions: { ...existing.positions, ...added.positions },
  };
  checkSize(merged);
  return merged;
}
