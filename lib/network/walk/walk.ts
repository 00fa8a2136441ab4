import { isAttached, type Station } from "../bridging/stations";
import { describeStorm, stormOf } from "../bridging/storms";
import type { Network } from "../network";
import { Journey } from "./journey";
import type { Packet } from "./packet";
import { switchFrame } from "./switching";

/** Follows one packet from one host to another. */
export function walk(network: Network, sender: Station, packet: Packet, target: Station): Journey {
  const journey = new Journey(packet);
  if (!isAttached(sender) || !isAttached(target) || !network.fabric.joins(sender.bridge, target.bridge)) {
    journey.stop(`${target.name} does not answer ARP`);
    return journey;
  }
  const storm = stormOf(network.fabric.flood(sender.bridge));
  if (storm) journey.stop(describeStorm(storm), "loop");
  else if (switchFrame(network, journey, sender, target)) journey.stop(`${target.name} receives it`, "delivered");
  return journey;
}
