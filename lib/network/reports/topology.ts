import { utilization } from "@/lib/features/counters/counters";
import { vlansOnPort, type Vlan } from "@/lib/features/vlans/config";
import type { ModelId } from "@/lib/hardware/models";
import type { Port } from "@/lib/values/ports";
import { isAttached } from "../bridging/stations";
import { describeStorm, stormsIn } from "../bridging/storms";
import { ratesOf } from "../counting/ledger";
import { NO_ADDRESS } from "../dhcp/pools";
import type { Flow } from "../lab";
import { labelOf, peerOf, type SwitchEnd, type Wire } from "../links/wire";
import { once } from "../memo";
import { groupFlowRows } from "../multicast/reports";
import type { Network } from "../network";
import { allocationIn } from "../traffic/allocation";
import { flowStreamsIn } from "../traffic/flow-streams";
import { whyStopped } from "../traffic/flows";
import { loadsIn } from "../traffic/loads";
import { meterKey } from "../traffic/meters";
import { instant, type Weights } from "../traffic/rate";
import type { Outcome } from "../walk/journey";

type VlanName = Pick<Vlan, "name" | "tag">;

export interface TopologyEnd {
  readonly switch: string;
  readonly port: Port;
  readonly duplex: "half" | "full";
  /** Why a protocol keeps some VLAN off this port. */
  readonly blocked: string | null;
  readonly vlans: readonly (VlanName & { readonly tagged: boolean; readonly blocked: boolean })[];
}

interface LinkState {
  /** `standby` is the spare of a redundant pair; `blocked` has a link, but forwards no VLAN. */
  readonly state: "up" | "blocked" | "standby" | "down";
  /** Why it is not up. */
  readonly reason: string | null;
  /** In Mb/s. */
  readonly speed: number | null;
  readonly duplexMismatch: boolean;
  readonly errorRate: number;
  readonly storm: boolean;
}

/** One direction of a link. */
interface Use {
  readonly mbps: number;
  readonly percent: number;
}

export interface Topology {
  readonly switches: readonly {
    readonly name: string;
    readonly model: ModelId;
    readonly powered: boolean;
    /** The spanning tree domains that it is the root of. */
    readonly rootOf: readonly string[];
    readonly storm: boolean;
  }[];
  /** `index` is the entry's place in the lab, here and in `flows`. */
  readonly cables: readonly (LinkState & {
    index: number;
    from: TopologyEnd;
    to: TopologyEnd;
    forward: Use;
    backward: Use;
  })[];
  readonly hosts: readonly (LinkState & {
    name: string;
    /** As it is now, which for a DHCP client is its lease. */
    ip: string;
    gateway: string | null;
    mac: string;
    at: TopologyEnd;
    vlan: VlanName | null;
    sends: Use;
    receives: Use;
  })[];
  readonly flows: readonly (Flow & {
    index: number;
    outcome: Outcome;
    reason: string | null;
    /** On average. Less than `mbps` where a link is full or faulty. */
    deliveredMbps: number;
    /** The ports that its data passes, as `switch/port`. */
    path: readonly string[];
  })[];
  readonly storms: readonly { readonly vlan: string; readonly reason: string }[];
}

function endOf({ fabric }: Network, end: SwitchEnd): TopologyEnd {
  const carried = vlansOnPort(end.device.config, end.logical).map((vlan) => ({ vlan, why: fabric.blocked(end, vlan) }));
  const vlans = carried.map(({ vlan: { name, tag, tagged }, why }) => ({
    name,
    tag,
    tagged: tagged.includes(end.logical),
    blocked: !!why,
  }));
  const blocked = carried.find(({ why }) => why)?.why ?? null;
  return { switch: end.device.name, port: end.port, duplex: end.duplex, blocked, vlans };
}

function linkState(wire: Wire, ends: readonly TopologyEnd[], storm: boolean): LinkState {
  const { fault, standby, duplexMismatch, entry } = wire;
  const shut = ends.find((end) => end.blocked && end.vlans.every((vlan) => vlan.blocked));
  const working = shut ? "blocked" : "up";
  const broken = standby ? "standby" : "down";
  const speed = wire.down ? null : wire.speed;
  return {
    state: fault ? broken : working,
    reason: fault ?? shut?.blocked ?? null,
    speed,
    duplexMismatch,
    errorRate: entry.errorRate ?? 0,
    storm,
  };
}

/** All that does not change from moment to moment. */
const layoutOf = once((network: Network) => {
  const { lab, plant, hosts } = network;
  const { streams, reaching } = allocationIn(network);
  const storming = new Set(
    streams
      .filter(({ cast }) => cast === "Broadcast")
      .flatMap(({ crossings }) => crossings.map((each) => each.from.wire)),
  );
  const places = new Map<unknown, number>(
    [...lab.cables.entries(), ...lab.flows.entries()].map(([index, entry]) => [entry, index]),
  );
  return {
    cables: plant.cables.flatMap((wire) => {
      if (!wire.far.device) return [];
      const [from, to] = [endOf(network, wire.near), endOf(network, wire.far)];
      return {
        near: wire.near,
        far: wire.far,
        fixed: { ...linkState(wire, [from, to], storming.has(wire)), index: places.get(wire.entry) ?? 0, from, to },
      };
    }),
    hosts: [...hosts.values()].map((host) => {
      const { name, mac, end } = host;
      const [ip, gateway] = [host.ip === NO_ADDRESS ? "no address" : host.prefix, host.host.gateway ?? null];
      const at = endOf(network, end);
      const link = linkState(end.wire, [at], storming.has(end.wire));
      const vlan = isAttached(host) ? { name: host.bridge.vlan.name, tag: host.bridge.vlan.tag } : null;
      const stranded = !vlan && link.state === "up" ? { state: "blocked" as const, reason: String(host.bridge) } : {};
      return { end, fixed: { ...link, ...stranded, name, ip, gateway, mac, at, vlan } };
    }),
    flows: flowStreamsIn(network).map(({ walked, delivering }) => {
      const { flow, outward, failure } = walked;
      const packets = delivering.reduce((sum, stream) => sum + (reaching.get(stream)?.at(-1) ?? 0), 0);
      const ends = outward.crossings.flatMap(({ from }) => [from, peerOf(from)]);
      return {
        ...flow,
        index: places.get(flow) ?? 0,
        outcome: failure?.outcome ?? "delivered",
        reason: whyStopped(walked) ?? null,
        deliveredMbps: (packets * outward.original.size * 8) / 1e6,
        path: [...new Set(ends.filter((end) => end.device).map(labelOf))],
      };
    }),
    groupFlows: groupFlowRows(network, reaching),
    storms: stormsIn(network).map((storm) => ({ vlan: storm.vlan, reason: describeStorm(storm) })),
  };
});

function useAt(network: Network, { device, port, wire }: SwitchEnd, moment: Weights): { sent: Use; received: Use } {
  const rates = ratesOf(loadsIn(network).get(device.name)?.get(meterKey("port", port)), moment);
  const use = (bytes: number, packets: number) => ({
    mbps: (bytes * 8) / 1e6,
    percent: utilization(bytes, packets, wire.speed),
  });
  return { sent: use(rates.txBytes, rates.txPackets), received: use(rates.rxBytes, rates.rxPackets) };
}

/** The lab as the Topology page draws it. `switches` has every switch, whether or not anything is plugged into it. */
export function topologyOf(
  network: Network,
  switches: readonly { name: string; model: ModelId }[],
  now: number,
): Topology {
  const { cables, hosts, flows, groupFlows, storms } = layoutOf(network);
  const moment = instant(now);
  const storming = new Set(stormsIn(network).flatMap((storm) => storm.bridges.map((bridge) => bridge.device.name)));
  return {
    switches: switches.map(({ name, model }) => {
      const device = network.plant.devices.get(name);
      const rooted = (device && network.trees.get(device))?.filter((tree) => !tree.rootPort) ?? [];
      return {
        name,
        model,
        powered: device?.powered ?? true,
        rootOf: rooted.map((tree) => tree.instance.domain.name),
        storm: storming.has(name),
      };
    }),
    cables: cables.map(({ near, far, fixed }) => ({
      ...fixed,
      forward: useAt(network, near, moment).sent,
      backward: useAt(network, far, moment).sent,
    })),
    hosts: hosts.map(({ end, fixed }) => {
      const { sent, received } = useAt(network, end, moment);
      return { ...fixed, sends: received, receives: sent };
    }),
    flows: groupFlows.length === 0 ? flows : [...flows, ...groupFlows].sort((a, b) => a.index - b.index),
    storms,
  };
}
