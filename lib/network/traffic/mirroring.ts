import { mirrorFilters, monitorPorts } from "@/lib/features/mirroring/config";
import type { Vlan } from "@/lib/features/vlans/config";
import { TAG_BYTES } from "../bridging/tagging";
import { isLive, peerOf, type Device, type End } from "../links/wire";
import { once } from "../memo";
import type { Network } from "../network";
import type { Crossing } from "../walk/journey";
import { MIN_FRAME } from "../walk/packet";
import type { Stream } from "./stream";

const monitorOf = once(({ config, ends }: Device) => {
  const [monitor] = monitorPorts.rows(config);
  const end = monitor && ends.get(monitor.port);
  return monitor && end && isLive(end) ? { end, tagged: monitor.tagged } : undefined;
});

/** The copy of a frame that passes this end, if the switch mirrors it. */
function copyAt(end: End, vlan: Vlan | undefined, { frames, size }: Crossing, isSent: boolean): Crossing | undefined {
  const monitor = end.device && monitorOf(end.device);
  if (!end.device || !monitor || !vlan) return undefined;
  // A filter on a whole VLAN takes each frame once, as it comes in.
  const isMirrored = mirrorFilters
    .rows(end.device.config)
    .some((filter) => (filter.vlan ?? vlan.name) === vlan.name && (filter.port ? filter.port === end.port : !isSent));
  if (!isMirrored) return undefined;
  const tagBytes = (Number(monitor.tagged) - Number(vlan.tagged.includes(end.logical))) * TAG_BYTES;
  const refusedAs = peerOf(monitor.end).idle ? "rxLost" : undefined;
  return { from: monitor.end, frames, size: Math.max(MIN_FRAME, size + tagBytes), queue: 0, refusedAs };
}

/** What monitor ports send because of these streams. */
export function mirrored({ plant }: Network, streams: readonly Stream[]): Stream[] {
  if (![...plant.devices.values()].some(monitorOf)) return [];
  const copies: Stream[] = [];
  for (const stream of streams) {
    const { seed, cast } = stream;
    stream.crossings.forEach((crossing, index) => {
      const sent = copyAt(crossing.from, crossing.sentIn, crossing, true);
      const received = copyAt(peerOf(crossing.from), crossing.receivedIn, crossing, false);
      for (const copy of [sent, received]) {
        if (copy) copies.push({ seed, cast, crossings: [copy], packets: 1, follows: { stream, after: index + 1 } });
      }
    });
  }
  return copies;
}
