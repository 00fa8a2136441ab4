import type { Reading, View } from "@/lib/config/view";
import type { Ledger } from "../counting/ledger";
import type { Device } from "../links/wire";
import type { Network } from "../network";

/** What the network knows about the switch that is being looked at. */
export interface Scene {
  readonly view: View;
  /** As it would be with the view's configuration, which need not be committed yet. */
  readonly network: Network;
  readonly device: Device;
  readonly ledger: Ledger;
}

/** The network's value for one reading. */
export interface Source {
  readonly id: string;
  compute(scene: Scene): unknown;
}

export function source<T>({ id }: Reading<string, T>, compute: (scene: Scene) => NoInfer<T>): Source {
  return { id, compute };
}
