import type { Config } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { check, feature, rule } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import type { RowOf } from "@/lib/config/table";
import { addressOf, ipToNumber } from "@/lib/values/ip";
import { vlans } from "../vlans/config";
import { aggregationRisks } from "./checks";
import {
  aggregationOptions,
  pairsBySubVlan,
  secondariesByIp,
  secondariesByVlan,
  secondaryAddresses,
  subVlans,
  subVlansOf,
  superVlanOf,
} from "./config";

function pairFault({ superVlan, subVlan }: RowOf<typeof subVlans>, config: Config): string | undefined {
  if (superVlan === subVlan) return `VLAN ${subVlan} cannot be its own sub-VLAN. Name another.`;
  const reserved = [superVlan, subVlan].find((name) => {
    const { builtIn } = vlans.get(config, name);
    return builtIn === "mgmt" || builtIn === "discover";
  });
  if (reserved) return `VLAN ${reserved} is the switch's own and cannot be aggregated. Name another.`;
  const above = superVlanOf(config, superVlan);
  if (above)
    return `VLAN ${superVlan} is a sub-VLAN of ${above}, so it cannot be a super-VLAN. Delete it from ${above} first.`;
  if (subVlansOf(config, subVlan).length > 0)
    return `VLAN ${subVlan} is a super-VLAN, so it cannot be a sub-VLAN. Delete its sub-VLANs from it first.`;
  const other = pairsBySubVlan.find(config, subVlan).find((pair) => pair.superVlan !== superVlan);
  return other && `VLAN ${subVlan} is already a sub-VLAN of ${other.superVlan}. Delete it from there first.`;
}

function addressFault(name: string, config: Config): string | undefined {
  const superVlan = superVlanOf(config, name);
  if (!superVlan) return undefined;
  if (vlans.get(config, name).address === null && secondariesByVlan.find(config, name).length === 0) return undefined;
  return `VLAN ${name} cannot both have an IP address and be a sub-VLAN of ${superVlan}, whose address it uses. Give up one or the other.`;
}

export const vlanAggregationFeature = feature({
  id: "vlan-aggregation",
  title: "VLAN aggregation",
  tables: [subVlans, aggregationOptions, secondaryAddresses],
  examples: [
    {
      model: "summit7i",
      script: `create vlan red
        create vlan green
        create vlan blue
        configure red ipaddress 10.0.1.1/24
        configure red add subvlan green`,
    },
  ],
  parts: [
    entity(subVlans, {
      create: "configure vlan <superVlan> add subvlan <subVlan>",
      remove: "configure vlan <superVlan> delete subvlan <subVlan>",
      help: "Makes a VLAN a sub-VLAN: its own broadcast domain, in the subnet of the super-VLAN.",
    }),
    entity(secondaryAddresses, {
      create: "configure vlan <vlan> add secondary-ip <address>",
      remove: "configure vlan <vlan> delete secondary-ip [<address> | all]",
      help: "Gives a super-VLAN a further address, which only answers pings.",
    }),
    setting(aggregationOptions, "configure vlan <vlan> subvlan-address-range <rangeStart> - <rangeEnd>", {
      help: "Limits the addresses that hosts in a sub-VLAN may use. 0.0.0.0 - 0.0.0.0 lifts the limit.",
      appliesTo: ({ vlan }, config) => superVlanOf(config, vlan) !== undefined,
    }),
    toggle(aggregationOptions, "proxyArp", "subvlan-proxy-arp vlan [<vlan> | all]", {
      help: "Answers ARP requests between the sub-VLANs of a super-VLAN, so that their hosts reach each other.",
      appliesTo: ({ vlan }, config) => subVlansOf(config, vlan).length > 0,
    }),
    rule(subVlans, (pair, config) => pairFault(pair, config) ?? addressFault(pair.subVlan, config), "subVlan"),
    rule(vlans, ({ name }, config) => addressFault(name, config), "address"),
    rule(secondaryAddresses, ({ vlan }, config) => addressFault(vlan, config), "vlan"),
    rule(
      secondaryAddresses,
      (row, config) => {
        const other = secondariesByIp.find(config, addressOf(row.address)).find((each) => each !== row);
        return (
          other && `${addressOf(row.address)} is already a secondary address of VLAN ${other.vlan}. Choose another.`
        );
      },
      "address",
    ),
    rule(
      aggregationOptions,
      ({ rangeStart, rangeEnd }) =>
        ipToNumber(rangeStart) > ipToNumber(rangeEnd) &&
        `The range ends at ${rangeEnd}, before it starts at ${rangeStart}. Put the lower address first.`,
      "rangeEnd",
    ),
    check(aggregationRisks),
  ],
});
