import { apsSelections } from "@/lib/features/aps/status";
import { cabledLines } from "@/lib/features/ports/alarms";
import { mruOf } from "@/lib/features/ppp/mru";
import { offersOf } from "@/lib/features/ppp/offers";
import { pppPeers, type PppPeer } from "@/lib/features/ppp/status";
import { overheadOf } from "@/lib/features/sonet/overhead";
import { receivedSignals } from "@/lib/features/sonet/status";
import { vlansOnPort } from "@/lib/features/vlans/config";
import { addressOf } from "@/lib/values/ip";
import type { Port } from "@/lib/values/ports";
import { pppAt, qualityOf } from "../lines/ppp";
import { bitErrorRate } from "../lines/sonet";
import { peerOf, type Device, type SwitchEnd } from "../links/wire";
import { source } from "./source";

/** A value for each port that hears the far end of its line. */
function heardBy<T>(device: Device, valueOf: (here: SwitchEnd, there: SwitchEnd) => T): Record<Port, T> {
  const heard: Record<Port, T> = {};
  for (const here of device.ends.values()) {
    const there = peerOf(here);
    const hasSignal = here.alarms?.every(({ code }) => code !== "LOS" && code !== "LOF");
    if (there.device && hasSignal) heard[here.port] = valueOf(here, there);
  }
  return heard;
}

function peerSeenFrom(here: SwitchEnd, there: SwitchEnd): PppPeer {
  const { authentication, encapsulation } = pppAt(here);
  const address = vlansOnPort(there.device.config, there.logical)[0]?.address;
  return {
    mru: mruOf(there.device.config, there.port),
    user: authentication === "off" ? null : pppAt(there).user,
    address: encapsulation === "ipcp" && address && !here.wire.down ? addressOf(address) : null,
    quality: qualityOf(here.wire),
    offers: offersOf(there.device.config, there.port),
  };
}

export const lineSources = [
  source(cabledLines, ({ device }) =>
    Object.fromEntries(
      [...device.ends.values()].flatMap(({ port, alarms, raised = {} }) =>
        alarms ? [[port, { alarms, raised }]] : [],
      ),
    ),
  ),
  source(receivedSignals, ({ device }) =>
    heardBy(device, ({ wire }, there) => ({
      ...overheadOf(there.device.config, there.port),
      bitErrorRate: bitErrorRate(wire),
    })),
  ),
  source(apsSelections, ({ network, device }) => Object.fromEntries(network.plant.aps.get(device.name) ?? [])),
  source(pppPeers, ({ device }) => heardBy(device, peerSeenFrom)),
];
