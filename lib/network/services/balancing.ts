import { interfaceFacing } from "@/lib/features/ip/config";
import { ANY_ADDRESS, hasSide, membersOf, type Vip } from "@/lib/features/slb/config";
import { gogoByMember, gogoGroups } from "@/lib/features/slb/gogo";
import { nodeFault } from "@/lib/features/slb/status";
import { ipOf, portOf } from "@/lib/features/slb/value-types";
import { spreadOf } from "@/lib/values/hash";
import type { Ip } from "@/lib/values/ip";
import { compareNatural } from "@/lib/values/names";
import { neighboursAt } from "./neighbours";
import { isBalancing, servedVips } from "./units";
import { discard, record, rewrite, type Visit } from "./visit";

function atPort(vips: readonly Vip[] | undefined, port: number): Vip | undefined {
  const exactly = (wanted: number) => vips?.find(({ address }) => portOf(address) === wanted);
  return exactly(port) ?? exactly(0);
}

function handToNode(visit: Visit, vip: Vip): void {
  const { network, journey, device, routed } = visit;
  const { config } = device;
  const name = `virtual server ${vip.name} of ${device.name}`;
  if (!vip.enabled) return discard(visit, `${name} is disabled`);

  function faultOf(node: string): string | undefined {
    if (interfaceFacing(config, ipOf(node))?.name === routed.ingress?.vlan.name) return "in the client's own VLAN";
    return nodeFault(config, node, neighboursAt(network, device, ipOf(node)).length > 0, vip);
  }
  const members = membersOf(config, vip.pool);
  const up = members.filter(({ node }) => faultOf(node) === undefined);
  if (up.length === 0) {
    const cause = members[0] ? `${members[0].node} is ${faultOf(members[0].node)}` : `pool ${vip.pool} is empty`;
    return discard(visit, `${name} has no node to use: ${cause}`);
  }
  const connections = visit.connections();
  const choice = connections.slb(device).choose(vip, up, journey.packet, connections.isFilling);
  if (!choice) return discard(visit, `${name}, or each of its nodes, is at its connection limit`);

  const { node } = choice.member;
  record(visit, {
    note: `is for virtual server ${vip.name}, which gives it to ${node} by ${choice.by} in ${vip.mode} mode`,
  });
  routed.via = ipOf(node);
  if (vip.mode === "transparent") journey.handedTo = neighboursAt(network, device, ipOf(node))[0];
  else rewrite(visit, { destination: ipOf(node) });
  if (vip.mode === "port-translation" && portOf(node) !== 0) rewrite(visit, { destinationPort: portOf(node) });
}

/** Gives a request for a virtual server to one of its nodes. The switch itself answers a ping. */
export function balance(visit: Visit): void {
  const { network, journey, device, routed } = visit;
  if (!isBalancing(device) || journey.answering) return;
  const { ingress } = routed;
  const { destination, destinationPort, protocol } = journey.packet;
  const served = servedVips(network, device);
  const atAddress = served.get(destination);
  const isFromClient = ingress !== undefined && hasSide(device.config, ingress.vlan.name, "client");
  if (atAddress && !isFromClient) {
    return discard(visit, `${device.name} takes requests for virtual server ${destination} only from SLB client VLANs`);
  }
  if (!isFromClient) return;
  if (protocol === "icmp") {
    if (!atAddress) return;
    routed.fate = "delivered";
    journey.receiver = ingress;
    return journey.stop(`${device.name} answers for virtual server ${destination}`, "delivered");
  }
  const vip = atPort(atAddress ?? served.get(ANY_ADDRESS), destinationPort);
  if (vip) handToNode(visit, vip);
  else if (atAddress)
    discard(visit, `${device.name} has no virtual server on port ${destinationPort} of ${destination}`);
}

/** Where the servers of a GoGo group share the next hop's address, the client's address chooses among them. */
export function hashToServer(visit: Visit, nextHop: Ip): void {
  const { network, journey, device, routed } = visit;
  const { config } = device;
  if (gogoGroups.size(config) === 0 || !routed.ingress) return;
  const servers = neighboursAt(network, device, nextHop)
    .filter(({ end }) => end?.device === device && gogoByMember.find(config, end.port).length > 0)
    .sort((a, b) => compareNatural(a.end?.port ?? "", b.end?.port ?? ""));
  const server = servers[spreadOf(journey.packet.source) % servers.length];
  if (!server || nextHop !== journey.packet.destination) return;
  journey.handedTo = server;
  record(visit, { note: `is hashed to ${server.name} in GoGo mode` });
}
