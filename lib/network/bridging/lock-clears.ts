import { covers, fdbClears } from "@/lib/features/fdb/clearing";
import type { SwitchState } from "@/lib/switch/state";
import { moveKey } from "../memo";
import type { Network } from "../network";

/** Follows the deleting of locked addresses. A lock learns nothing, so one that is deleted loses its place for good. */
export class LockClears {
  private readonly seen = new Map<string, ReadonlySet<string>>();

  /** The network without the locked addresses that these switches have deleted since; the same object if there are none. */
  applyTo(network: Network, switches: readonly SwitchState[]): Network {
    const fresh = switches.flatMap(({ name, device }) => {
      const clears = fdbClears
        .rows(device)
        .map((scope) => ({ name, scope, id: `${fdbClears.keyOf(scope)} ${scope.at}` }));
      const seen = this.seen.get(name);
      this.seen.set(name, new Set(clears.map(({ id }) => id)));
      return clears.filter(({ id }) => !seen?.has(id));
    });
    if (fresh.length === 0) return network;

    const shrunk = [...network.admitted].flatMap(([key, place]) => {
      const { switchName, vlan, port, locked } = place;
      const scopes = fresh.filter(({ name }) => locked && name === switchName).map(({ scope }) => scope);
      const kept = [...place.macs].filter(
        (mac) => !scopes.some((scope) => covers(scope, { kind: "locked", mac, vlan, port })),
      );
      return kept.length < place.macs.size ? [[key, { ...place, macs: new Set(kept) }] as const] : [];
    });
    return shrunk.length === 0 ? network : { ...network, admitted: new Map([...network.admitted, ...shrunk]) };
  }

  rename(from: string, to: string): void {
    moveKey(this.seen, from, to);
  }

  remove(name: string): void {
    this.seen.delete(name);
  }
}
