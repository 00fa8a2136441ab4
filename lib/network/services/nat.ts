import { modeOf, natVlans } from "@/lib/features/nat/config";
import { firstMatch, isOutsideAddress, isTranslating } from "@/lib/features/nat/evaluate";
import { meterKey } from "../traffic/meters";
import { endpointsOf } from "../walk/packet";
import { discard, record, rewrite, type Visit } from "./visit";

const meterOf = ({ routed }: Visit) => meterKey("nat", "", routed.ingress?.vlan.name);

function miss(visit: Visit, reason: string): void {
  record(visit, { note: "finds no NAT translation", counts: [meterOf(visit), { missed: 1 }] });
  discard(visit, reason);
}

/** Translates a packet that is being routed from an inside VLAN to an outside one. */
export function translateOutward(visit: Visit): void {
  const { journey, device, routed } = visit;
  const { config } = device;
  const { ingress, egress } = routed;
  // The answer to a connection from outside keeps the address that it was made to.
  if (!isTranslating(config) || !ingress || !egress || journey.answering) return;
  const [from, to] = [ingress, egress].map(({ vlan }) => natVlans.get(config, vlan.name).role);
  const rule = from === "inside" && to === "outside" && firstMatch(config, egress.vlan.name, journey.packet);
  if (!rule) return;

  const name = `${modeOf(rule)} NAT rule ${rule.position}`;
  const connections = visit.connections();
  const translation = connections.nat(device).translate(rule, egress, journey.packet, connections.isFilling);
  if (!translation)
    return miss(visit, `${name} of ${device.name} has no free outside ${rule.mapping ? "port" : "address"}`);
  const inside = endpointsOf(journey.packet).from;
  rewrite(visit, translation);
  const note = `has its source translated from ${inside} to ${endpointsOf(journey.packet).from} by ${name}`;
  record(visit, { note, counts: [meterOf(visit), { translated: 1 }] });
}

/** Undoes, on an answer, what NAT or load balancing did at this switch to the packet that it answers. */
export function translateBack(visit: Visit): void {
  const { journey, device, routed } = visit;
  const { packet } = journey;
  const outward = journey.answering?.hops.findLast((hop) => hop.device === device && hop.routed?.rewritten)?.routed;
  if (!outward?.rewritten || !routed.ingress || outward.rewritten.source !== packet.destination) return;
  const { packet: before, rewritten: after } = outward;

  if (packet.source === after.destination && endpointsOf(before).to !== endpointsOf(after).to) {
    rewrite(visit, { source: before.destination, sourcePort: before.destinationPort });
    record(visit, { note: `has its source translated back to ${endpointsOf(before).to}` });
  }
  if (endpointsOf(before).from === endpointsOf(after).from) return;
  if (routed.ingress !== outward.egress) {
    return miss(
      visit,
      `${device.name} takes NAT replies only in VLAN ${outward.egress?.vlan.name}, where the session left`,
    );
  }
  rewrite(visit, { destination: before.source, destinationPort: before.sourcePort });
  const note = `has its destination translated back to ${endpointsOf(before).from}`;
  record(visit, { note, counts: [meterOf(visit), { translated: 1 }] });
}

/** Only inside hosts can open a connection through NAT. */
export function refuseUnasked(visit: Visit): void {
  const { journey, device, routed } = visit;
  const { destination } = journey.packet;
  if (!routed.ingress || !isOutsideAddress(device.config, routed.ingress.vlan.name, destination)) return;
  miss(
    visit,
    `${destination} is a NAT address of ${device.name}, which translates only connections opened from inside`,
  );
}
