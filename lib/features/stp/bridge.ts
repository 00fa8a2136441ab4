import type { Config } from "@/lib/config/config";
import { portSpec } from "@/lib/hardware/inventory";
import type { Mac } from "@/lib/values/mac";
import { sortPorts, type Port } from "@/lib/values/ports";
import { ports as portSettings } from "../ports/config";
import { inventoryOf } from "../slots/config";
import { listedVlans } from "../vlans/config";
import {
  coveredPorts,
  DEFAULT_STPD,
  membershipsByVlan,
  stpds,
  stpPorts,
  stpVlans,
  vlanStp,
  type Encapsulation,
  type Stpd,
  type StpPort,
} from "./config";
import { dot1dClaims } from "./rules";

export interface BridgePort extends Pick<StpPort, "port" | "enabled" | "priority" | "linkType"> {
  /** Five bits of priority, then the port's number. The lower wins. */
  readonly id: number;
  readonly encapsulation: Encapsulation;
  readonly cost: number;
  /** The VLANs that this domain protects on the port. */
  readonly vlans: readonly string[];
}

/** One domain as its neighbours see it. */
export type Bridge = Stpd & {
  /** Priority, then MAC address. IDs compare as text, and the lower wins. */
  readonly id: string;
  readonly vlans: readonly string[];
  readonly ports: readonly BridgePort[];
};

/** The link's speed in Mb/s, where it is up. */
type SpeedOf = (port: Port) => number | undefined;

const PORT_NUMBERS = 2048;

/** The costs that 802.1D recommends, from the fastest link down. */
const COSTS = [
  { speed: 10_000, cost: 2 },
  { speed: 1000, cost: 4 },
  { speed: 100, cost: 19 },
  { speed: 16, cost: 62 },
  { speed: 10, cost: 100 },
];
const SLOWEST_COST = 250;

export function defaultCost(speedMbps: number): number {
  return COSTS.find(({ speed }) => speedMbps >= speed)?.cost ?? SLOWEST_COST;
}

function bridgeId(priority: number, mac: Mac): string {
  const digits = priority.toString(16).padStart(4, "0");
  return `${digits.slice(0, 2)}:${digits.slice(2)}:${mac.toLowerCase()}`;
}

/** The domain whose blocking stops this VLAN on this port, if any does. */
export function governingDomain(config: Config, vlan: string, port: Port): string | undefined {
  if (vlanStp.get(config, vlan).ignoreStp) return undefined;
  return membershipsByVlan.find(config, vlan).find((each) => coveredPorts(config, each).includes(port))?.stpd;
}

function vlansByPort(config: Config, stpd: string, members: readonly string[]): Map<Port, string[]> {
  const carried = new Map<Port, string[]>();
  for (const vlan of members) {
    for (const port of coveredPorts(config, stpVlans.get(config, { stpd, vlan }))) {
      if (carried.has(port)) carried.get(port)?.push(vlan);
      else carried.set(port, [vlan]);
    }
  }
  return carried;
}

/** Every domain, s0 first, with its ports' modes and costs worked out. */
export function bridgesOf(config: Config, mac: Mac, speedOf?: SpeedOf): Bridge[] {
  const inventory = inventoryOf(config);
  const numbers = new Map(inventory.data.map((port, index) => [port, index + 1]));
  const domains = [stpds.get(config, DEFAULT_STPD), ...stpds.rows(config).filter(({ name }) => name !== DEFAULT_STPD)];
  const names = listedVlans(config).map(({ name }) => name);
  const sendsUntagged = new Set(domains.flatMap(({ name }) => dot1dClaims(config, name)));

  // A domain without an ID can only speak 802.1D, and gets that mode wherever no other domain has it.
  function automaticMode({ name, tag }: Stpd, port: Port): Encapsulation {
    if (name === DEFAULT_STPD) return "dot1d";
    if (sendsUntagged.has(port) || (tag !== null && portSpec(inventory, port).ethernet)) return "emistp";
    sendsUntagged.add(port);
    return "dot1d";
  }

  function bridgePort(domain: Stpd, port: Port, vlans: readonly string[]): BridgePort {
    const { enabled, priority, linkType, cost, mode } = stpPorts.get(config, { stpd: domain.name, port });
    const speed = speedOf?.(port) ?? portSettings.get(config, port).speed ?? portSpec(inventory, port).speed;
    return {
      port,
      enabled,
      priority,
      linkType,
      vlans,
      id: priority * PORT_NUMBERS + (numbers.get(port) ?? 0),
      encapsulation: mode ?? automaticMode(domain, port),
      cost: cost ?? defaultCost(speed),
    };
  }

  return domains.map((domain) => {
    const vlans = names.filter((vlan) => stpVlans.find(config, { stpd: domain.name, vlan }));
    const carried = vlansByPort(config, domain.name, vlans);
    const ports = sortPorts(carried.keys()).map((port) => bridgePort(domain, port, carried.get(port) ?? []));
    return { ...domain, id: bridgeId(domain.priority, mac), vlans, ports };
  });
}
