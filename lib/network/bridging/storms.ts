import { vlansOnPort } from "@/lib/features/vlans/config";
import { series } from "@/lib/values/wording";
import { labelOf, type Wire } from "../links/wire";
import { once } from "../memo";
import type { Network } from "../network";
import { pathTo, type Bridge, type Flood, type Trunk } from "./fabric";

/** A forwarding cycle, and everything that its broadcasts reach. */
export interface Storm {
  readonly vlan: string;
  readonly cycle: readonly Wire[];
  /** A bridge on the cycle. */
  readonly source: Bridge;
  readonly bridges: readonly Bridge[];
}

function cycleOf(flood: Flood, closing: Trunk): Wire[] {
  const [left, right] = [pathTo(flood, closing.from), pathTo(flood, closing.to)];
  const trunks = [
    ...left.filter((t) => !right.includes(t)),
    closing,
    ...right.filter((t) => !left.includes(t)).reverse(),
  ];
  return trunks.map((trunk) => trunk.out.wire);
}

export function stormOf(flood: Flood): Storm | undefined {
  const { loop, reached } = flood;
  return (
    loop && { vlan: loop.from.vlan.name, cycle: cycleOf(flood, loop), source: loop.from, bridges: [...reached.keys()] }
  );
}

export function describeStorm({ vlan, cycle }: Storm): string {
  const cables = cycle.map(({ near, far }) => `${labelOf(near)} to ${labelOf(far)}`);
  return `VLAN ${vlan} has a loop that nothing blocks, over ${series(cables, "and")}`;
}

export const stormsIn = once(({ plant, fabric }: Network): Storm[] => {
  const seen = new Set<Bridge>();
  const storms: Storm[] = [];
  for (const { near, fault } of plant.cables) {
    if (fault) continue;
    for (const vlan of vlansOnPort(near.device.config, near.logical)) {
      const origin = fabric.bridge(near.device, vlan);
      if (seen.has(origin)) continue;
      const flood = fabric.flood(origin);
      const storm = flood.loop && !seen.has(flood.loop.to) && stormOf(flood);
      if (storm) storms.push(storm);
      for (const bridge of flood.reached.keys()) seen.add(bridge);
    }
  }
  return storms;
});
