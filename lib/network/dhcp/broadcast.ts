import { series } from "@/lib/values/wording";
import { pathTo } from "../bridging/fabric";
import { isAttached, type HostStation } from "../bridging/stations";
import { describeStorm, stormOf } from "../bridging/storms";
import type { Network } from "../network";
import { hopsAlong } from "../walk/dead-ends";
import { Journey } from "../walk/journey";
import type { Packet } from "../walk/packet";
import { copiesOf, type Copy } from "./relay";

export const ALL_ONES = "255.255.255.255";

function describe({ relay, target, receivers, fault }: Copy): string {
  const names = receivers.map(({ name }) => name);
  const fate = fault
    ? `but ${fault}`
    : `where ${series(names, "and")} ${names.length === 1 ? "receives" : "receive"} it`;
  return `${relay.device.name} forwards it to ${target}, ${fate}`;
}

/** Follows a host's UDP broadcast out of its VLAN. The hops are those of the first copy that arrives. */
export function walkBroadcast(network: Network, sender: HostStation, packet: Packet): Journey {
  const journey = new Journey(packet);
  if (!isAttached(sender)) {
    journey.stop(String(sender.bridge));
    return journey;
  }
  const flood = network.fabric.flood(sender.bridge);
  const storm = stormOf(flood);
  const copies = storm ? [] : copiesOf(network, sender.bridge, packet.destinationPort, sender.ip);
  const shown = copies.find(({ fault }) => !fault) ?? copies[0];
  const toRelay = hopsAlong(sender, shown ? pathTo(flood, shown.relay.bridge) : []);
  const [departure, ...onward] = shown?.journey?.hops ?? [];
  const last = toRelay.at(-1);
  if (last && departure) Object.assign(last, { out: departure.out, routed: departure.routed });
  journey.hops.push(...toRelay, ...onward);

  const stays = `no switch forwards UDP port ${packet.destinationPort} out of VLAN ${sender.bridge.vlan.name}`;
  if (storm) journey.stop(describeStorm(storm), "loop");
  else journey.stop(copies.map(describe).join("; ") || stays, shown && !shown.fault ? "delivered" : "dropped");
  return journey;
}
