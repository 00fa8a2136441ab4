import { integer, shaped } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import type { Config } from "@/lib/config/config";
import { optional, required } from "@/lib/config/field";
import { entries, settings } from "@/lib/config/table";
import { reading } from "@/lib/config/view";
import { ipToNumber, parseIp, type Ip } from "@/lib/values/ip";
import type { Mac } from "@/lib/values/mac";
import { sortPorts, type Port, type PortList } from "@/lib/values/ports";
import { Problem } from "@/lib/values/problem";
import { splitTrimmed } from "@/lib/values/text";
import { rangeWidth } from "../ip/range-width";
import { port } from "../slots/port-types";
import { vlans } from "../vlans/config";

function parseRange(text: string): string | Problem {
  const ends = splitTrimmed(text, "-");
  if (ends.length !== 2) return new Problem(`"${text}" is not an address range. Write 10.0.1.20 - 10.0.1.99.`);
  const [first, last] = [parseIp(ends[0] ?? ""), parseIp(ends[1] ?? "")];
  if (first instanceof Problem) return first;
  if (last instanceof Problem) return last;
  if (ipToNumber(first) > ipToNumber(last)) return new Problem(`The range runs backwards. Write ${last} - ${first}.`);
  return `${first} - ${last}`;
}

const addressRange: ValueType<string> = {
  ...shaped("first address - last address", parseRange, ["10.0.1.20 - 10.0.1.99", "10.0.2.1-10.0.2.9"]),
  width: rangeWidth,
};

export function endsOf(range: string): [first: Ip, last: Ip] {
  return range.split(" - ") as [Ip, Ip];
}

/** DHCP carries a lease time in 32 bits. */
const leaseTime = integer(1, 2 ** 32 - 1, "seconds");

export const dhcpServers = settings("dhcpServers", {
  noun: "DHCP server of VLAN",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: {
    range: optional(addressRange, "Address range", { hint: "First and last address, within the VLAN's subnet." }),
    leaseTimer: optional(leaseTime, "Lease time", { hint: "Empty: the switch's own default." }),
    netloginLeaseTimer: optional(leaseTime, "Network login lease time", {
      hint: "For the temporary address that a client has until it logs in. Empty: the switch's own default.",
    }),
  },
});

export const dhcpPorts = entries("dhcpPorts", {
  noun: "DHCP service in VLAN",
  key: { vlan: required(vlans.ref, "VLAN", { onDelete: "cascade" }), port: required(port, "Port") },
  fields: {},
});

const dhcpPortsByVlan = dhcpPorts.index(({ vlan }) => [vlan]);

export function dhcpPortsOf(config: Config, vlan: string): PortList {
  return dhcpPorts.size(config) === 0 ? [] : sortPorts(dhcpPortsByVlan.find(config, vlan).map((row) => row.port));
}

/** Each VLAN that has a DHCP setting or port. */
export function dhcpServices(config: Config) {
  const names = new Set([...dhcpServers.rows(config), ...dhcpPorts.rows(config)].map(({ vlan }) => vlan));
  return [...names].map((vlan) => ({ ...dhcpServers.get(config, vlan), ports: dhcpPortsOf(config, vlan) }));
}

export const dhcpStatus = reading("dhcpStatus", ({ config }) => dhcpServices(config));

export interface DhcpLease {
  readonly vlan: string;
  readonly port: Port;
  readonly address: Ip;
  readonly mac: Mac;
  readonly assignedAt: number;
}

export const dhcpLeases = reading("dhcpLeases", (): DhcpLease[] => []);
