import type { Finding } from "@/lib/config/feature";
import { worstFirst } from "@/lib/values/severity";
import { count, series, withCommas } from "@/lib/values/wording";
import { isAttached, type HostStation } from "../bridging/stations";
import { describeStorm, stormsIn, type Storm } from "../bridging/storms";
import { ringImpacts } from "../eaps/reports";
import { masterImpacts } from "../gateways/changes";
import { ipxImpacts } from "../ipx/reports";
import type { Flow } from "../lab";
import { labelOf } from "../links/wire";
import { groupBy, once } from "../memo";
import { receptionsIn } from "../multicast/reports";
import { ldpImpacts } from "../mpls/changes";
import type { Network } from "../network";
import { describeFlow, flowsIn, whyStopped } from "../traffic/flows";
import { resolve } from "../walk/arp";
import { STANDARD_FRAME } from "../walk/packet";
import { whyUnanswered } from "../walk/dead-ends";
import { lostAddresses } from "./management";
import type { TraceRequest } from "./trace";

/** Something that a change would do to the network. */
export interface Impact {
  readonly kind:
    | "loop"
    | "management"
    | "flows-stop"
    | "gateway"
    | "hosts"
    | "root"
    | "failover"
    | "labels"
    | "ipx"
    | "flows-start"
    | "loop-ends";
  readonly severity: Finding["severity"];
  readonly title: string;
  readonly detail: string;
  /** Shows it, when traced with the change in place. */
  readonly trace?: TraceRequest;
}

type Comparison = (before: Network, after: Network) => Impact[];

const NAMED = 3;

/** `a, b, c and 17 more`. */
function some(names: readonly string[]): string {
  const rest = names.length - NAMED;
  return series(rest > 1 ? [...names.slice(0, NAMED), `${withCommas(rest)} more`] : names, "and");
}

/** A list, and the reason for its first item. */
function listed(names: readonly string[], reason: string | undefined): string {
  return names.length === 1 ? `${names[0]}: ${reason}.` : `${some(names)}. For the first, ${reason}.`;
}

function requestFor({ from, to, protocol, port, frameSize = 0 }: Flow): TraceRequest {
  return { from, to, protocol, port, frameSize: frameSize > STANDARD_FRAME ? frameSize : undefined };
}

const flows: Comparison = (before, after) => {
  const flowed = new Set(flowsIn(before).flatMap(({ flow, failure }) => (failure ? [] : [flow])));
  const stopped = flowsIn(after).filter(({ flow, failure }) => failure && flowed.has(flow));
  const started = flowsIn(after).filter(({ flow, failure }) => !failure && !flowed.has(flow));
  const names = (group: typeof stopped) => group.map(({ flow }) => describeFlow(flow));
  const impacts: Impact[] = [];
  if (stopped[0]) {
    const [title, detail] = [
      count(stopped.length, "flow stops", "flows stop"),
      listed(names(stopped), whyStopped(stopped[0])),
    ];
    impacts.push({ kind: "flows-stop", severity: "high", title, detail, trace: requestFor(stopped[0].flow) });
  }
  if (started[0]) {
    const [title, detail] = [
      count(started.length, "flow starts", "flows start"),
      `${some(names(started))} will get through.`,
    ];
    impacts.push({ kind: "flows-start", severity: "low", title, detail, trace: requestFor(started[0].flow) });
  }
  return impacts;
};

const receptions: Comparison = (before, after) => {
  const received = new Set(receptionsIn(before).flatMap(({ name, fault }) => (fault ? [] : name)));
  const stopped = receptionsIn(after).filter(({ name, fault }) => fault && received.has(name));
  if (!stopped[0]) return [];
  const title = count(stopped.length, "member loses a multicast flow", "members lose a multicast flow");
  const names = stopped.map(({ name }) => name);
  const detail = listed(names, stopped[0].fault);
  return [{ kind: "flows-stop", severity: "high", title, detail, trace: requestFor(stopped[0].flow) }];
};

/** Why a host does not reach its gateway, if it has one and does not. */
function gatewayFault(network: Network, host: HostStation): (() => string) | undefined {
  const { gateway } = host.host;
  if (!isAttached(host)) return () => String(host.bridge);
  if (!gateway) return undefined;
  return resolve(network, host, gateway) ? undefined : () => whyUnanswered(network, host, gateway).reason;
}

const withGateway = once((network: Network) => {
  const hosts = [...network.hosts.values()].filter((host) => host.host.gateway && !gatewayFault(network, host));
  return new Set(hosts.map((host) => host.name));
});

const hosts: Comparison = (before, after) => {
  const had = withGateway(before);
  const all = [...after.hosts.values()];
  const stranded = all.filter((host) => had.has(host.name) && gatewayFault(after, host));
  const wasAttached = ({ name }: HostStation) => typeof before.hosts.get(name)?.bridge === "object";
  const unplugged = all.filter((host) => !had.has(host.name) && !isAttached(host) && wasAttached(host));
  const impacts: Impact[] = [];
  if (stranded[0]) {
    const { name } = stranded[0];
    const to = before.hosts.get(name)?.host.gateway ?? "";
    const title = count(stranded.length, "host loses its gateway", "hosts lose their gateway");
    const detail = listed(
      stranded.map((each) => each.name),
      gatewayFault(after, stranded[0])?.(),
    );
    impacts.push({ kind: "gateway", severity: "high", title, detail, trace: { from: name, to } });
  }
  if (unplugged[0]) {
    const title = count(unplugged.length, "host is cut off", "hosts are cut off");
    const detail = listed(
      unplugged.map((each) => each.name),
      String(unplugged[0].bridge),
    );
    impacts.push({ kind: "hosts", severity: "medium", title, detail });
  }
  return impacts;
};

/** The storms of one network that have no cable and tag in common with a storm of the other. */
function onlyIn(network: Network, other: Network): Storm[] {
  const marksOf = ({ cycle, source }: Storm) => cycle.map((wire) => `${labelOf(wire.near)} ${source.vlan.tag}`);
  const known = new Set(stormsIn(other).flatMap(marksOf));
  return stormsIn(network).filter((storm) => !marksOf(storm).some((mark) => known.has(mark)));
}

const loops: Comparison = (before, after) => {
  const [fresh, ended] = [onlyIn(after, before), onlyIn(before, after)];
  const vlansOf = (storms: Storm[]) =>
    `${storms.length === 1 ? "VLAN" : "VLANs"} ${some(storms.map((storm) => storm.vlan))}`;
  const impacts: Impact[] = [];
  if (fresh[0]) {
    const caught = new Set<unknown>(fresh.flatMap((storm) => storm.bridges));
    const [sender, other] = [...after.hosts.values()].filter((host) => caught.has(host.bridge));
    const to = sender?.host.gateway ?? other?.name;
    const detail = `${describeStorm(fresh[0])}. Broadcasts will fill every link of the VLAN.`;
    const trace = sender && to ? { from: sender.name, to } : undefined;
    impacts.push({ kind: "loop", severity: "high", title: `A loop forms in ${vlansOf(fresh)}`, detail, trace });
  }
  if (ended.length > 0) {
    impacts.push({
      kind: "loop-ends",
      severity: "low",
      title: `The loop in ${vlansOf(ended)} ends`,
      detail: "Its broadcast storm stops.",
    });
  }
  return impacts;
};

const roots: Comparison = (before, after) => {
  const rootsOf = ({ trees }: Network) =>
    [...trees.values()].flat().map(({ instance: { device, domain }, root }) => {
      return { key: `${device.name}/${domain.name}`, name: device.name, domain: domain.name, root: root.device.name };
    });
  const earlier = new Map(rootsOf(before).map(({ key, root }) => [key, root]));
  const moved = rootsOf(after).filter(({ key, root }) => (earlier.get(key) ?? root) !== root);
  const titleOf = ({ key, domain, root }: (typeof moved)[number]) =>
    `The root bridge of ${domain} moves from ${earlier.get(key)} to ${root}`;
  return Array.from(groupBy(moved, titleOf), ([title, group]) => {
    const detail = `Spanning tree is worked out again on ${some(group.map(({ name }) => name))}, and traffic may take other links.`;
    return { kind: "root", severity: "medium", title, detail };
  });
};

const management: Comparison = (before, after) => {
  const lost = lostAddresses(before, after);
  if (!lost[0]) return [];
  const { face, from, why } = lost[0];
  const names = lost.map((each) => `${each.face.ip} of ${each.face.device.name}`);
  const switches = new Set(lost.map((each) => each.face.device.name)).size;
  const title =
    switches === 1
      ? `The management address of ${face.device.name} is cut off`
      : `The management addresses of ${switches} switches are cut off`;
  return [
    {
      kind: "management",
      severity: "high",
      title,
      detail: listed(names, why()),
      trace: from ? { from, to: face.ip } : undefined,
    },
  ];
};

const COMPARISONS = [
  loops,
  management,
  flows,
  receptions,
  ipxImpacts,
  hosts,
  roots,
  ringImpacts,
  masterImpacts,
  ldpImpacts,
];

/** What changes for the hosts and their traffic between two states of one lab. */
export function impactOf(before: Network, after: Network): Impact[] {
  return worstFirst(COMPARISONS.flatMap((compare) => compare(before, after)));
}
