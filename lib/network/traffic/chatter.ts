import { monitorPorts } from "@/lib/features/mirroring/config";
import { ports } from "@/lib/features/ports/config";
import { peerOf, type SwitchEnd } from "../links/wire";
import type { Network } from "../network";
import { MIN_FRAME } from "../walk/packet";
import { CONTROL_QUEUE, type Stream } from "./stream";

const EDP_SECONDS = 60;
const EDP_FRAME = 320;

/** A protocol's periodic frame from one port. */
function hello(from: SwitchEnd, seconds: number, size: number): Stream {
  return { cast: "Multicast", packets: 1 / seconds, crossings: [{ from, frames: 1, size, queue: CONTROL_QUEUE }] };
}

export function speaksEdp({ device, port, wire }: SwitchEnd): boolean {
  return !wire.fault && ports.get(device.config, port).edp && !monitorPorts.find(device.config, port);
}

function bpdus({ trees }: Network): Stream[] {
  return [...trees.values()].flat().flatMap(({ instance, root, roles }) =>
    instance.ports.flatMap(({ settings, ends }) => {
      const from = ends.find((end) => !peerOf(end).idle);
      return from && roles.get(settings.port)?.role === "designated"
        ? hello(from, root.domain.helloTime, MIN_FRAME)
        : [];
    }),
  );
}

/** What switches say to each other over the cables between them. */
export function chatter(network: Network): Stream[] {
  const ends = network.plant.cables.flatMap(({ near, far }) => (far.device ? [near, far] : []));
  return [...ends.filter(speaksEdp).map((end) => hello(end, EDP_SECONDS, EDP_FRAME)), ...bpdus(network)];
}
