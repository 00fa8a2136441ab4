import type { Config } from "@/lib/config/config";
import { feature, invariant, notice, rule } from "@/lib/config/feature";
import { setting } from "@/lib/config/setting";
import { compareNatural } from "@/lib/values/names";
import { describePorts, type Port } from "@/lib/values/ports";
import { ports } from "../ports/config";
import { portsOf, vlans, vlansOnPort } from "../vlans/config";
import { STANDARD_MTU, vlanMtu } from "./config";

function jumboFault(name: string, config: Config): string | undefined {
  const mtu = vlanMtu.find(config, name)?.mtu ?? STANDARD_MTU;
  if (mtu === STANDARD_MTU) return undefined;
  const small = portsOf(vlans.get(config, name)).filter((port) => !ports.get(config, port).jumbo);
  if (small.length === 0) return undefined;
  return `An IP MTU of ${mtu} in VLAN ${name} needs jumbo frames on ${describePorts(small)}. Enable them first, or keep the MTU at 1500.`;
}

function standardMtuWarning(newlyJumbo: readonly Port[], config: Config): string | undefined {
  const carried = new Set(newlyJumbo.flatMap((port) => vlansOnPort(config, port).map(({ name }) => name)));
  const [first, ...rest] = [...carried]
    .filter((name) => vlanMtu.get(config, name).mtu === STANDARD_MTU)
    .sort(compareNatural);
  if (first === undefined) return undefined;
  const subject = rest.length === 0 ? `VLAN ${first}` : `VLAN ${first} and ${rest.length} more`;
  return `The ip-mtu of ${subject} is ${STANDARD_MTU}, not the maximum jumbo frame size. Raise it with configure ip-mtu if jumbo frames are to be routed.`;
}

export const mtuFeature = feature({
  id: "mtu",
  title: "IP MTU",
  tables: [vlanMtu],
  examples: [{ model: "summit7i", script: "enable jumbo-frame ports all\nconfigure ip-mtu 9194 vlan default" }],
  parts: [
    setting(vlanMtu, "configure ip-mtu <mtu> vlan <vlan>", {
      help: "Sets the largest IP packet that is routed into a VLAN whole.",
      appliesTo: ({ vlan }, config) => vlans.get(config, vlan).address !== null,
    }),
    rule(vlanMtu, ({ vlan }, config) => jumboFault(vlan, config), "mtu"),
    rule(vlans, ({ name }, config) => jumboFault(name, config)),
    notice(ports, (changes, config) => {
      const newlyJumbo = changes.flatMap(({ before, after }) => (after?.jumbo && !before?.jumbo ? [after.port] : []));
      return standardMtuWarning(newlyJumbo, config);
    }),
    invariant([ports], (config) =>
      vlanMtu
        .rows(config)
        .map(({ vlan }) => jumboFault(vlan, config))
        .find(Boolean),
    ),
  ],
});
