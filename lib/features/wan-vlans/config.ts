import { rowsOf, type Config } from "@/lib/config/config";
import { required } from "@/lib/config/field";
import { entries } from "@/lib/config/table";
import { Transaction } from "@/lib/config/transaction";
import { withoutPorts, withPorts } from "@/lib/values/ports";
import { multilinks } from "../multilink/config";
import { vlans, vlansOnPort } from "../vlans/config";
import { wanVmans } from "../wan/config";

export const multilinkVlans = entries("multilinkVlans", {
  noun: "multilink membership",
  key: {
    multilink: required(multilinks.ref, "Group", { onDelete: "cascade" }),
    vlan: required(vlans.ref, "VLAN", { onDelete: "cascade", hint: "It needs a tag, even on a routed link." }),
  },
  fields: {},
});

const byVlan = multilinkVlans.index(({ vlan }) => [vlan.toLowerCase()]);
const byGroup = multilinkVlans.index(({ multilink }) => [multilink.toLowerCase()]);

export function multilinksIn(config: Config, vlan: string): string[] {
  return byVlan.find(config, vlan.toLowerCase()).map(({ multilink }) => multilink);
}

export function vlansOfMultilink(config: Config, name: string): string[] {
  return byGroup.find(config, name.toLowerCase()).map(({ vlan }) => vlan);
}

const forwarding = new WeakMap<Config, Config>();

/**
 * A configuration with its VLANs as they forward. A multilink group stands in them as its first port, as a
 * load-sharing group does, and a link that ends a vMAN is untagged. It is for reading: no command can produce it.
 */
export function withWanLinks(config: Config): Config {
  if (multilinkVlans.size(config) === 0 && wanVmans.size(config) === 0) return config;
  const known = forwarding.get(config);
  if (known) return known;
  const rows = rowsOf(config, vlans.id).copy();
  const join = (name: string, port: string) => {
    const vlan = vlans.make(rows.get(vlans.keyOf(name)) ?? {});
    const ports = wanVmans.get(config, port).termination
      ? { untagged: withPorts(vlan.untagged, [port]), tagged: withoutPorts(vlan.tagged, [port]) }
      : { tagged: withPorts(vlan.tagged, [port]) };
    rows.write(vlans.keyOf(name), { ...vlan, ...ports });
  };
  for (const { multilink, vlan } of multilinkVlans.rows(config)) {
    const [first] = multilinks.get(config, multilink).members;
    if (first) join(vlan, first);
  }
  for (const { port } of wanVmans.rows(config)) for (const { name } of vlansOnPort(config, port)) join(name, port);
  const derived = { model: config.model, license: config.license, tables: new Map(config.tables).set(vlans.id, rows) };
  if (!(config instanceof Transaction)) forwarding.set(config, derived);
  return derived;
}
