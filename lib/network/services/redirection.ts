import { bestRedirect, flowRedirects, type FlowRedirect } from "@/lib/features/flow-redirect/config";
import { interfaceFacing } from "@/lib/features/ip/config";
import { spreadOf } from "@/lib/values/hash";
import type { Ip } from "@/lib/values/ip";
import { moduleOf } from "../arm/module";
import type { Device } from "../links/wire";
import type { Network } from "../network";
import { routesTo } from "../routing/tables";
import { meterKey } from "../traffic/meters";
import { neighboursAt } from "./neighbours";
import { record, type Visit } from "./visit";

export function answeringHops(network: Network, device: Device, { nextHops }: FlowRedirect): Ip[] {
  return nextHops.filter((ip) => neighboursAt(network, device, ip).length > 0);
}

/** Sends a packet to a next hop of the best rule, the same one for each destination. */
export function redirect(visit: Visit): void {
  const { network, journey, device, routed } = visit;
  const { config } = device;
  const { ingress } = routed;
  const rule = flowRedirects.size(config) > 0 && ingress && !routed.via && bestRedirect(config, journey.packet);
  if (!rule) return;
  const routing = moduleOf(device);
  if ((routing?.lpm || routing?.accounting) && routesTo(network, device, journey.packet.destination)[0]?.lpm) {
    return record(visit, { note: `escapes redirection rule ${rule.name}, being LPM routed` });
  }
  // Redirection needs a VLAN boundary, which also lets a cache's own requests out.
  const hops = answeringHops(network, device, rule).filter(
    (ip) => interfaceFacing(config, ip)?.name !== ingress.vlan.name,
  );
  const via = hops[spreadOf(journey.packet.destination) % hops.length];
  if (!via) return record(visit, { note: `matches redirection rule ${rule.name}, which has no next hop to use` });
  routed.via = via;
  journey.handedTo = neighboursAt(network, device, via)[0];
  const note = `is redirected to ${via} by rule ${rule.name}`;
  record(visit, { note, counts: [meterKey("redirect", "", rule.name), { packets: 1 }] });
}
