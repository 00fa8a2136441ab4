import { covers, fdbClears } from "@/lib/features/fdb/clearing";
import type { SwitchState } from "@/lib/switch/state";
import type { Network } from "../network";

/** Follows the deleting of locked addresses. A lock learns nothing, so one that is deleted loses its place for good. */
export class LockClears {
  private seen = new Set<string>();

  /** The network without the locked addresses deleted since the last call; the same object if there are none. */
  applyTo(network: Network, switches: ReadonlyMap<string, SwitchState>): Network {
    const clears = [...switches].flatMap(([name, { device }]) =>
      fdbClears.rows(device).map((scope) => ({ name, scope, id: `${name} ${fdbClears.keyOf(scope)} ${scope.at}` })),
    );
    const fresh = clears.filter(({ id }) => !this.seen.has(id));
    this.seen = new Set(clears.map(({ id }) => id));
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
}
