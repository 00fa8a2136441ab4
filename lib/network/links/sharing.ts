import { multilinkOf } from "@/lib/features/multilink/config";
import { groupOf, sharingPolicy } from "@/lib/features/sharing/config";
import { spreadOf } from "@/lib/values/hash";
import type { Mac } from "@/lib/values/mac";
import { comparePorts, portRank, type Port } from "@/lib/values/ports";
import { groupBy, once } from "../memo";
import type { Packet } from "../walk/packet";
import { describeEnd, isLive, peerOf, type Device, type End, type SwitchEnd } from "./wire";

const speaksLacp = (end: End) => end.device && groupOf(end.device.config, end.port)?.algorithm === "dynamic";

/** A dynamic group forms only with a partner that runs LACP too. Until then its master is an ordinary port. */
export function lacpFault(end: SwitchEnd): string | undefined {
  if (end.port === end.logical || !speaksLacp(end)) return undefined;
  const peer = peerOf(end);
  return speaksLacp(peer) && !peer.idle ? undefined : `${describeEnd(end)} hears no LACP from ${describeEnd(peer)}`;
}

const liveEnds = once((device: Device) => {
  const ends = [...device.ends.values()].filter(isLive).sort((a, b) => comparePorts(a.port, b.port));
  return groupBy(ends, (end) => end.logical);
});

/** The ports behind a logical port that can send. */
export function liveMembers(device: Device, logical: Port): readonly SwitchEnd[] {
  return liveEnds(device).get(logical) ?? [];
}

interface Frame {
  readonly packet: Packet;
  readonly source: Mac;
  readonly destination: Mac;
  /** Null for a frame that the switch itself sends. */
  readonly ingress: Port | null;
}

/** A number that picks a member of a group, the same for every frame that the algorithm keeps in order. */
export function sharingKey({ config }: Device, master: Port, frame: Frame): number | "round-robin" {
  const algorithm = multilinkOf(config, master) ? "round-robin" : groupOf(config, master)?.algorithm;
  if (algorithm === "round-robin") return algorithm;
  if (algorithm === "port-based") return frame.ingress ? portRank(frame.ingress) : 0;
  const { addressFields } = sharingPolicy.get(config);
  const { source, destination, sourcePort, destinationPort } = frame.packet;
  const layers = [frame.source + frame.destination, source + destination, `${sourcePort} ${destinationPort}`];
  return spreadOf(layers.slice(0, addressFields.split("_").length).join());
}
