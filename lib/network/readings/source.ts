import type { Reading, View } from "@/lib/config/view";
import type { FlapHistory } from "../bgp/flaps";
import type { Counts, Ledger } from "../counting/ledger";
import type { Recollection } from "../counting/recollection";
import type { Device } from "../links/wire";
import type { Network } from "../network";
import type { Journey } from "../walk/journey";

/** What the network knows about the switch that is being looked at. */
export interface Scene {
  readonly view: View;
  /** As it would be with the view's configuration, which need not be committed yet. */
  readonly network: Network;
  readonly device: Device;
  readonly ledger: Ledger;
  readonly recollection: Recollection;
  readonly flaps: FlapHistory;
  /** Counts a single packet that the switch has caused, such as a ping. */
  report(journey: Journey): void;
}

/** The network's value for one reading. */
export interface Source {
  readonly id: string;
  compute(scene: Scene): unknown;
}

export function source<T>({ id }: Reading<string, T>, compute: (scene: Scene) => NoInfer<T>): Source {
  return { id, compute };
}

/** The switch's meters of one kind, by key, as whole numbers. */
export function wholeCounts({ ledger, view }: Scene, kind: string): Map<string, Counts> {
  const meters = ledger.countsAt(view.now, kind);
  for (const counts of meters.values()) for (const name in counts) counts[name] = Math.floor(counts[name] ?? 0);
  return meters;
}
