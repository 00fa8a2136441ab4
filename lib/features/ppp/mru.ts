import type { Config } from "@/lib/config/config";
import type { Port } from "@/lib/values/ports";
import { framing, ports } from "../ports/config";
import { posPorts } from "../sonet/config";
import { vlansOnPort } from "../vlans/config";
import { pppOf } from "./config";

const STANDARD_MRU = 1500;
/** A jumbo frame's size counts its header, a tag and the CRC. */
const JUMBO_OVERHEAD = 22;
const BRIDGING = { offered: 24, tagged: 20, untagged: 16 };

function packetSize(config: Config, port: Port): number {
  return ports.get(config, port).jumbo ? framing.get(config).jumboSize - JUMBO_OVERHEAD : STANDARD_MRU;
}

/** The maximum receive unit that a port advertises. */
export function mruOf(config: Config, port: Port): number {
  const { encapsulation, mru } = pppOf(config, port);
  if (!posPorts.has(config, port)) return mru ?? STANDARD_MRU;
  return packetSize(config, port) + (encapsulation === "bcp" ? BRIDGING.offered : 0);
}

/** The least that a PoS port needs its peer to advertise. */
export function neededMru(config: Config, port: Port): number {
  if (pppOf(config, port).encapsulation !== "bcp") return packetSize(config, port);
  const sendsTags = vlansOnPort(config, port).some(({ tagged }) => tagged.includes(port));
  return packetSize(config, port) + (sendsTags ? BRIDGING.tagged : BRIDGING.untagged);
}
