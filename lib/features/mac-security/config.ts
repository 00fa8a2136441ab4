import { integer } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { onOffField, optional, required } from "@/lib/config/field";
import { settings, type RowOf } from "@/lib/config/table";
import { reading } from "@/lib/config/view";
import { comparePorts, type Port } from "@/lib/values/ports";
import { fdb } from "../fdb/table";
import { port } from "../slots/port-types";
import { vlans } from "../vlans/config";

export const learningLimit = integer(0, 500_000, "addresses");

export const macSecurity = settings("macSecurity", {
  noun: "MAC address security of VLAN and port",
  key: { vlan: required(vlans.ref, "VLAN"), port: required(port, "Port") },
  fields: {
    limit: optional(learningLimit, "Learning limit", {
      hint: "Further addresses are blackholed. Empty for no limit.",
    }),
    locked: onOffField("Locked", false, { hint: "Keeps the addresses learned so far, and blackholes all others." }),
  },
});

export type Restriction = RowOf<typeof macSecurity>;

export const restrictionsByVlan = macSecurity.index(({ vlan }) => [vlan]);

/** True if a port that holds `learned` dynamic addresses in a VLAN may learn another. If not, that one is blackholed. */
export function mayLearn(config: Config, vlan: string, port: Port, learned: number): boolean {
  const { limit, locked } = macSecurity.get(config, { vlan, port });
  return !locked && (limit === null || learned < limit);
}

export interface SecuredPort extends Restriction {
  /** How many addresses of each kind traffic has left there. Permanent entries do not count. */
  readonly addresses: { readonly learned: number; readonly locked: number; readonly blackholed: number };
}

/** Each port that is limited or locked in a VLAN. */
export const securedPorts = reading("securedPorts", (view): SecuredPort[] => {
  const heard = view.read(fdb).filter(({ permanent }) => !permanent);
  const kindsAt = new Map<string, string[]>();
  for (const { vlan, ports, kind } of heard) {
    const key = macSecurity.keyOf({ vlan, port: ports[0] ?? null });
    const kinds = kindsAt.get(key) ?? [];
    kinds.push(kind);
    kindsAt.set(key, kinds);
  }
  const restrictions = macSecurity.rows(view.config).toSorted((a, b) => comparePorts(a.port, b.port));
  return restrictions.map((row) => {
    const kinds = kindsAt.get(macSecurity.keyOf(row)) ?? [];
    const [locked = 0, blackholed = 0] = ["locked", "blackhole"].map(
      (wanted) => kinds.filter((kind) => kind === wanted).length,
    );
    return { ...row, addresses: { learned: kinds.length - locked - blackholed, locked, blackholed } };
  });
});
