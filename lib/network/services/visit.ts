import type { Device } from "../links/wire";
import { once } from "../memo";
import type { Network } from "../network";
import type { Journey, Routed, ServiceStep } from "../walk/journey";
import type { Packet } from "../walk/packet";
import { NatTable } from "./nat-table";
import { SlbTable } from "./slb-table";

/** Every switch's connection tables. The lab's flows fill them in order; any later packet only looks. */
export class Connections {
  isFilling = true;
  readonly nat = once<Device, NatTable>(() => new NatTable());
  readonly slb = once(({ config }: Device) => new SlbTable(config));
}

/** A packet at a switch's IP layer. */
export interface Visit {
  readonly network: Network;
  readonly journey: Journey;
  readonly device: Device;
  readonly routed: Routed;
  /** Worked out on first use, so that a lab without these services pays nothing. */
  connections(): Connections;
}

export function record({ routed }: Visit, step: ServiceStep): void {
  routed.services = [...(routed.services ?? []), step];
}

export function rewrite({ journey, routed }: Visit, changes: Partial<Packet>): void {
  journey.packet = { ...journey.packet, ...changes };
  routed.rewritten = journey.packet;
}

export function discard({ journey, routed }: Visit, reason: string): void {
  routed.fate = "discarded";
  journey.stop(reason);
}
