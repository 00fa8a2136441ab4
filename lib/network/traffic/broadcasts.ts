import { FRAME_OVERHEAD } from "@/lib/features/counters/counters";
import { permanentEntries } from "@/lib/features/fdb/config";
import { PROFILES } from "@/lib/features/qos/config";
import type { Bridge, Fabric } from "../bridging/fabric";
import { stormsIn } from "../bridging/storms";
import { TAG_BYTES, tagsLeaving } from "../bridging/tagging";
import { peerOf, type SwitchEnd } from "../links/wire";
import type { Network } from "../network";
import type { Crossing } from "../walk/journey";
import { MIN_FRAME } from "../walk/packet";
import type { Stream } from "./stream";

const BROADCAST = "ff:ff:ff:ff:ff:ff";

function crossingOf(fabric: Fabric, bridge: Bridge, from: SwitchEnd): Crossing {
  const { device, vlan, inner } = bridge;
  const next = fabric.cross(bridge, from);
  // An FDB entry for the broadcast address is how a VLAN's broadcasts are rate-limited.
  const profile = permanentEntries.find(device.config, { mac: BROADCAST, vlan: vlan.name })?.egressProfile;
  return {
    from,
    frames: 1,
    size: MIN_FRAME + tagsLeaving(from, vlan, inner).length * TAG_BYTES,
    queue: PROFILES.indexOf(profile ?? "QP1"),
    sentIn: vlan,
    receivedIn: typeof next === "string" ? undefined : next.vlan,
    refusedAs: peerOf(from).idle ? "rxLost" : undefined,
  };
}

/** Broadcasts circle as fast as the slowest cable of a loop lets them, and leave by every port of the VLAN. */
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
        .map((from): Stream => ({ cast: "Broadcast", packets, crossings: [crossingOf(fabric, bridge, from)] })),
    );
  });
}
