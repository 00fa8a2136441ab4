import { ipSettings } from "@/lib/features/ip/config";
import { secondariesByIp, secondaryAddresses } from "@/lib/features/vlan-aggregation/config";
import { spreadOf } from "@/lib/values/hash";
import { contains, type Ip } from "@/lib/values/ip";
import { isStandby, virtualAddressFault } from "../gateways/roles";
import type { Device } from "../links/wire";
import { once } from "../memo";
import { countsAsHop, switchLabel } from "../mpls/forwarding";
import type { Network } from "../network";
import { interfacesIn, interfacesOn, type Interface } from "../routing/interfaces";
import { routesTo } from "../routing/tables";
import { fitToInterface } from "./frame-size";
import type { Journey, Routed } from "./journey";

/** A switch's interfaces by the addresses that they answer for. */
const addressesOn = once((interfaces: ReadonlyMap<string, Interface>) => {
  const primary = new Map(Array.from(interfaces.values(), (face) => [face.ip, face]));
  const [first] = interfaces.values();
  return { primary, hasSecondary: first !== undefined && secondaryAddresses.size(first.device.config) > 0 };
});

/** The interface by which a switch takes packets for this address as its own. */
export function ownInterface(network: Network, device: Device, ip: Ip): Interface | undefined {
  const { config } = device;
  const interfaces = interfacesIn(network).get(device);
  if (!interfaces) return undefined;
  const { primary, hasSecondary } = addressesOn(interfaces);
  const face =
    primary.get(ip) ?? (hasSecondary ? interfaces.get(secondariesByIp.find(config, ip)[0]?.vlan ?? "") : undefined);
  return face && (face.up || ipSettings.get(config).downVlanAction === "consume") ? face : undefined;
}

function noRouteReason(network: Network, device: Device, ip: Ip): string {
  const down = interfacesOn(network, device).find((face) => !face.up && contains(face.subnet, ip));
  if (!down) return `${device.name} has no route to ${ip}`;
  const isWaiting = down.speed > 0 && isStandby(network.gateways.esrp, device, down.vlan.name);
  return `${device.name} has no route to ${ip}: VLAN ${down.vlan.name} ${isWaiting ? "is in ESRP standby" : "has no active port"}`;
}

const noForwarding = ({ device, vlan }: Interface) => `IP forwarding is off in VLAN ${vlan.name} of ${device.name}`;

/** Decides where a switch sends a packet next: fills in `routed`, and gives the address to ask ARP for. */
export function route(network: Network, journey: Journey, device: Device, routed: Routed): Ip | undefined {
  const { ingress, via } = routed;
  const { packet } = journey;
  const { source, destination } = packet;
  const end = (fate: Routed["fate"], reason: Parameters<Journey["stop"]>[0]) => {
    routed.fate = fate;
    return journey.stop(reason);
  };

  const notOwner = virtualAddressFault(network.gateways, device, destination);
  if (notOwner) return end("discarded", notOwner);
  if (ingress && !ingress.forwards) return end("discarded", noForwarding(ingress));
  const isHop = ingress && countsAsHop(routed);
  if (isHop && journey.ttl <= 1) return end("ttlExpired", `its time to live runs out at ${device.name}`);
  const interfaces = interfacesIn(network).get(device);
  const down = interfaces && addressesOn(interfaces).primary.get(destination);
  if (down && ipSettings.get(device.config).downVlanAction === "drop") {
    return end("discarded", `VLAN ${down.vlan.name} of ${device.name} has no active port`);
  }

  const routes = routesTo(network, device, via ?? destination);
  // The switch's name keeps a row of routers from all making the same choice.
  const chosen = routes.length > 1 ? routes[spreadOf(source + device.name + destination) % routes.length] : routes[0];
  if (!chosen) return end("noRoute", () => ({ reason: noRouteReason(network, device, via ?? destination) }));
  routed.route = chosen;
  const egress = interfaces?.get(chosen.vlan ?? "");
  if (!egress) return end("discarded", `${device.name} has a blackhole route for ${chosen.destination}`);
  if (ingress && !egress.forwards) return end("discarded", noForwarding(egress));

  if (!source) journey.packet = { ...packet, source: egress.ip };
  if (isHop) journey.ttl--;
  const tooLong = fitToInterface(journey, egress);
  if (tooLong) return end("discarded", tooLong);
  routed.egress = egress;
  switchLabel(network, journey, device, routed);
  return chosen.origin === "direct" ? (via ?? destination) : chosen.gateway;
}
