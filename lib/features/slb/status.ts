import type { Config } from "@/lib/config/config";
import { reading } from "@/lib/config/view";
import type { Ip } from "@/lib/values/ip";
import type { Port } from "@/lib/values/ports";
import { upDown } from "@/lib/values/wording";
import { interfaceFacing } from "../ip/config";
import { ipInterfacesUp } from "../ip/status";
import { hasSide, isWildcard, membersOf, slbNodes, slbPools, slbSettings, slbVips, unitOf, type Vip } from "./config";
import { activeUnits, slbEsrp, slbFailover, type Partners } from "./failover";
import { gogoGroups } from "./gogo";
import { ipOf, type Endpoint } from "./value-types";

export interface SlbConnection {
  readonly protocol: string;
  readonly client: Endpoint;
  readonly destination: Endpoint;
  readonly vip: string;
  readonly pool: string;
  readonly node: Endpoint;
  /** What persistence knows it by, if that is on: a range of clients or of destinations. */
  readonly persistsFor: string | null;
}

export const slbConnections = reading("slbConnections", (): SlbConnection[] => []);

/** The addresses of the nodes that answer the switch. */
export const slbAnswering = reading("slbAnswering", (): Ip[] => []);

/** The address of the server on each GoGo port that has one. */
export const gogoServers = reading("gogoServers", (): Partial<Record<Port, Ip>> => ({}));

export const slbPartners = reading("slbPartners", (view): Partners => {
  const { pingCheck, gateway } = slbFailover.get(view.config);
  const bound = slbEsrp.rows(view.config).map(({ vlan }) => vlan);
  const standbyVlans = bound.filter((vlan) => !view.read(ipInterfacesUp).includes(vlan));
  return { peerServes: false, gatewayAnswers: !pingCheck || gateway === null, standbyVlans };
});

/** Why a node takes no new connection, if it does not. One that is never checked is taken to be up. */
export function nodeFault(config: Config, node: Endpoint, answers: boolean, vip?: Vip): string | undefined {
  const { enabled, pingCheck, portCheck } = slbNodes.get(config, node);
  const vlan = interfaceFacing(config, ipOf(node))?.name;
  if (!enabled) return "disabled";
  if (vlan === undefined) return "not on an attached subnet";
  if (!hasSide(config, vlan, "server")) return "not in a server VLAN";
  if (answers) return undefined;
  if (pingCheck) return "failing its ping check";
  if (portCheck) return "failing its port check";
  return vip?.serviceCheck ? "failing its service check" : undefined;
}

function advertisementOf(config: Config, vip: Vip): string {
  if (isWildcard(vip)) return "none";
  const vlan = interfaceFacing(config, ipOf(vip.address));
  if (!vlan) return "host route";
  return hasSide(config, vlan.name, "client") ? "proxy ARP" : "subnet route";
}

export const slbStatus = reading("slbStatus", (view) => {
  const { config } = view;
  const { enabled } = slbSettings.get(config);
  const [connections, answering] = [view.read(slbConnections), new Set(view.read(slbAnswering))];
  const partners = view.read(slbPartners);
  const units = enabled ? activeUnits(config, partners) : [];

  const nodesIn = (pool: string, vip?: Vip) =>
    membersOf(config, pool).map((member) => {
      const own = connections.filter((each) => (vip ? each.vip === vip.name : each.pool === pool));
      return {
        ...member,
        fault: nodeFault(config, member.node, answering.has(ipOf(member.node)), vip) ?? null,
        connections: own.filter(({ node }) => node === member.node).length,
      };
    });

  function stateOf(vip: Vip, hasNode: boolean): "Disabled" | "Standby" | "Up" | "Down" {
    if (!enabled || !vip.enabled) return "Disabled";
    if (!units.includes(unitOf(config, vip))) return "Standby";
    return upDown(hasNode);
  }

  const servers = view.read(gogoServers);
  return {
    enabled,
    units,
    partners,
    pools: slbPools.rows(config).map((pool) => ({ ...pool, nodes: nodesIn(pool.name) })),
    vips: slbVips.rows(config).map((vip) => {
      const nodes = nodesIn(vip.pool, vip);
      return {
        ...vip,
        unit: unitOf(config, vip),
        advertisedBy: advertisementOf(config, vip),
        state: stateOf(
          vip,
          nodes.some(({ fault }) => fault === null),
        ),
        connections: connections.filter((each) => each.vip === vip.name).length,
        nodes,
      };
    }),
    gogo: gogoGroups
      .rows(config)
      .flatMap(({ master, members }) => members.map((port) => ({ master, port, server: servers[port] ?? null }))),
  };
});
