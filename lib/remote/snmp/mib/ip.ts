import type { View } from "@/lib/config/view";
import { arpTable } from "@/lib/features/arp/table";
import { ipInterfaces, routerInterfaces } from "@/lib/features/ip/config";
import { addressOf, dottedMask, lengthOf } from "@/lib/values/ip";
import { MIB_2, parseOid } from "../oid";
import { scalars, table } from "../tree";
import { integer, ipAddress, macAddress, truth } from "../values";
import { vlanIfIndex } from "./rows";

const ARP_TYPES = { dynamic: 3, static: 4 };

const ipAddrTable = table(`${MIB_2}.4.20.1`, {
  rows: ({ config }: View) => routerInterfaces(config),
  index: ({ address }) => parseOid(addressOf(address)),
  columns: {
    1: ({ address }) => ipAddress(addressOf(address)),
    2: ({ name }, view) => integer(vlanIfIndex(view, name)),
    3: ({ address }) => ipAddress(dottedMask(lengthOf(address))),
    4: () => integer(1), // The broadcast address ends in ones.
  },
});

const ipNetToMediaTable = table(`${MIB_2}.4.22.1`, {
  rows: (view: View) =>
    view.read(arpTable).flatMap((entry) => (entry.vlan ? { ...entry, ifIndex: vlanIfIndex(view, entry.vlan) } : [])),
  index: ({ ifIndex, ip }) => [ifIndex, ...parseOid(ip)],
  columns: {
    1: ({ ifIndex }) => integer(ifIndex),
    2: ({ mac }) => macAddress(mac),
    3: ({ ip }) => ipAddress(ip),
    4: ({ isStatic }) => integer(isStatic ? ARP_TYPES.static : ARP_TYPES.dynamic),
  },
});

export const ipMib = [
  ...scalars<View>(`${MIB_2}.4`, {
    1: ({ config }) => truth(routerInterfaces(config).some(({ name }) => ipInterfaces.get(config, name).forwarding)),
  }),
  ...ipAddrTable,
  ...ipNetToMediaTable,
];
