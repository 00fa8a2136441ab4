import { superVlanOf } from "@/lib/features/vlan-aggregation/config";
import type { Vlan } from "@/lib/features/vlans/config";
import type { HostStation } from "../bridging/stations";
import type { Interface } from "../routing/interfaces";
import type { Hop } from "../walk/journey";

/** How a VLAN that carries an interface's frames is related to it, where it is not the interface's own. */
function relationOf(carrier: Vlan | undefined, face: Interface | undefined): "sub" | "multinet" | undefined {
  if (!carrier || !face || carrier.name === face.vlan.name) return undefined;
  return superVlanOf(face.device.config, carrier.name) === face.vlan.name ? "sub" : "multinet";
}

/** How a packet came to a router, where that is not plain. */
export function arrivalSteps({ vlan, routed, proxyFor }: Hop): string[] {
  const steps = proxyFor ? [`comes to the router because it answered ARP for ${proxyFor} by proxy`] : [];
  const [relation, name] = [relationOf(vlan, routed?.ingress), routed?.ingress?.vlan.name];
  if (relation === "sub") steps.push(`passes to super-VLAN ${name}`);
  if (relation === "multinet") steps.push(`belongs to multinetted VLAN ${name}`);
  return steps;
}

export function departureSteps({ routed }: Hop): string[] {
  const [relation, name] = [relationOf(routed?.sentIn, routed?.egress), routed?.sentIn?.name];
  if (!relation) return [];
  return [relation === "sub" ? `goes down to sub-VLAN ${name}` : `is multinetted onto the ports of VLAN ${name}`];
}

/** How the sender came by its place and its address, as sentences. */
export function senderNotes({ name, ip, lease, login, heldIn, host }: HostStation): string[] {
  const notes: string[] = [];
  if (login && !heldIn) {
    const move = login.movedTo ? `, and RADIUS has moved the port to VLAN ${login.movedTo}` : "";
    notes.push(`User ${host.user} is logged in on ${name}${move}.`);
  }
  if (lease) {
    const relay = lease.relay ? `, relayed by ${lease.relay}` : "";
    notes.push(`The ${heldIn ? "temporary " : ""}address of ${name}, ${ip}, is by DHCP from ${lease.server}${relay}.`);
  }
  return notes;
}
