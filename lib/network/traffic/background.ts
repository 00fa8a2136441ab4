import { FRAME_OVERHEAD } from "@/lib/features/counters/counters";
import { monitorPorts } from "@/lib/features/mirroring/config";
import { ports } from "@/lib/features/ports/config";
import type { Bridge } from "../bridging/fabric";
import { stormsIn } from "../bridging/storms";
import { TAG_BYTES, tagsLeaving } from "../bridging/tagging";
import { peerOf, type SwitchEnd } from "../links/wire";
import type { Network } from "../network";
import { MIN_FRAME } from "../walk/packet";
import { CONTROL_QUEUE, type Stream } from "./stream";

const EDP = { seconds: 60, size: 320 };

/** A protocol's periodic frame from one port. */
function hello(from: SwitchEnd, { seconds, size }: { seconds: number; size: number }): Stream {
  return { cast: "Multicast", packets: 1 / seconds, crossings: [{ from, frames: 1, size, queue: CONTROL_QUEUE }] };
}

export function speaksEdp({ device, port, wire }: SwitchEnd): boolean {
  return !wire.fault && ports.get(device.config, port).edp && !monitorPorts.find(device.config, port);
}

/** What switches say to each other over the cables between them. */
export function chatter({ plant }: Network): Stream[] {
  const ends = plant.cables.flatMap(({ near, far }) => (far.device ? [near, far] : []));
  return ends.filter(speaksEdp).map((end) => hello(end, EDP));
}

/** Broadcasts circle as fast as the slowest cable of the loop lets them, and leave by every port of the VLAN. */
export function stormStreams(network: Network): Stream[] {
  const { fabric } = network;
  return stormsIn(network).flatMap(({ cycle, bridges, source }) => {
    const packets = (Math.min(...cycle.map((wire) => wire.speed)) * 1e6) / 8 / (MIN_FRAME + FRAME_OVERHEAD);
    const heard = fabric.flood(source).reached;
    const floods = (bridge: Bridge, end: SwitchEnd) =>
      !fabric.sendFault(bridge, end) && (cycle.includes(end.wire) || heard.get(bridge)?.in.logical !== end.logical);
    return bridges.flatMap((bridge) =>
      [...bridge.device.ends.values()]
        .filter((end) => floods(bridge, end))
        .map((from): Stream => {
          const size = MIN_FRAME + tagsLeaving(from, bridge.vlan, bridge.inner).length * TAG_BYTES;
          const next = fabric.cross(bridge, from);
          const receivedIn = typeof next === "string" ? undefined : next.vlan;
          const refusedAs = peerOf(from).idle ? "rxLost" : undefined;
          const crossing = { from, frames: 1, size, queue: 0, sentIn: bridge.vlan, receivedIn, refusedAs } as const;
          return { cast: "Broadcast", packets, crossings: [crossing] };
        }),
    );
  });
}
