import { ports } from "@/lib/features/ports/config";
import { inventoryOf } from "@/lib/features/slots/config";
import { portSpec } from "@/lib/hardware/inventory";
import type { PortKindSpec } from "@/lib/hardware/port-kinds";
import { series } from "@/lib/values/wording";
import { timeslotRate } from "../wan/lines";
import { describeEnd, type End, type SwitchEnd, type Wire } from "./wire";

const HOST_SPEEDS = [10, 100, 1000, 10_000];
const GIGABIT = 1000;

interface Offer {
  readonly speeds: readonly number[];
  /** Absent while the end autonegotiates. */
  readonly duplex?: End["duplex"];
}

const specOf = ({ device, port }: SwitchEnd): PortKindSpec => portSpec(inventoryOf(device.config), port);

function offerOf(end: End): Offer {
  if (end.host) {
    const { speed, duplex } = end.host;
    return { speeds: speed ? [speed] : HOST_SPEEDS, duplex: duplex ?? (speed && "full") };
  }
  const { speed, duplex } = ports.get(end.device.config, end.port);
  const spec = specOf(end);
  return { speeds: speed ? [speed] : [...new Set([...spec.manualSpeeds, spec.speed])], duplex: duplex ?? undefined };
}

function mediumFault({ near, far }: Wire): string | undefined {
  if (!far.device) return undefined;
  const [ours, theirs] = [specOf(near), specOf(far)];
  if (ours === theirs || (ours.ethernet && theirs.ethernet)) return undefined;
  return `${describeEnd(near)} is ${ours.label}, but ${describeEnd(far)} is ${theirs.label}`;
}

/** Settles a wire's speed and each end's duplex, or says why the ends cannot agree. */
export function negotiate(wire: Wire): string | undefined {
  const { near, far } = wire;
  const fault = mediumFault(wire);
  if (fault) return fault;

  const [ours, theirs] = [offerOf(near), offerOf(far)];
  const common = ours.speeds.filter((speed) => theirs.speeds.includes(speed));
  if (common.length === 0) {
    const runs = (end: End, { speeds }: Offer) =>
      `${describeEnd(end)} runs at ${series(speeds.map(String), "or")} Mb/s`;
    return `the speeds do not match: ${runs(near, ours)}, and ${runs(far, theirs)}`;
  }
  wire.speed = timeslotRate(near) ?? Math.max(...common);
  if (wire.speed >= GIGABIT) return undefined;

  // An end that hears no negotiation senses the speed, but has to assume half duplex.
  near.duplex = ours.duplex ?? (theirs.duplex ? "half" : "full");
  far.duplex = theirs.duplex ?? (ours.duplex ? "half" : "full");
  return undefined;
}
