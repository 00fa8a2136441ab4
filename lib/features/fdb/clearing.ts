import { macAddress } from "@/lib/cli/address-types";
import { oneOf } from "@/lib/cli/basic-types";
import type { ActionContext } from "@/lib/config/command";
import { optional, required } from "@/lib/config/field";
import { entries, type RowOf } from "@/lib/config/table";
import type { View } from "@/lib/config/view";
import type { Mac } from "@/lib/values/mac";
import type { Port } from "@/lib/values/ports";
import { uptime } from "../boot/config";
import { instant } from "../clock/config";
import { port } from "../slots/port-types";
import { vlans } from "../vlans/config";

/** An address that traffic has put in the FDB. A `blackhole` one arrived at a port that was locked or at its limit. */
export interface LearnedAddress {
  readonly mac: Mac;
  readonly vlan: string;
  readonly port: Port;
  readonly kind: "dynamic" | "locked" | "blackhole";
}

/** When each `clear fdb` was last given. A null key matches anything. */
export const fdbClears = entries("fdbClears", {
  noun: "FDB clearing",
  key: {
    kind: required(oneOf("dynamic", "locked", "blackhole"), "Type"),
    mac: optional(macAddress, "MAC address"),
    vlan: optional(vlans.ref, "VLAN"),
    port: optional(port, "Port"),
  },
  fields: { at: required(instant, "Cleared at") },
});

type Scope = Omit<RowOf<typeof fdbClears>, "at">;

export function covers(scope: Scope, other: Scope): boolean {
  const parts = ["kind", "mac", "vlan", "port"] as const;
  return parts.every((part) => scope[part] === null || scope[part] === other[part]);
}

export function clearLearned({ device, now }: ActionContext, wanted: Pick<Scope, "kind"> & Partial<Scope>): void {
  const scope = fdbClears.make({ ...wanted, at: now });
  for (const earlier of fdbClears.rows(device)) if (covers(scope, earlier)) device.remove(fdbClears, earlier);
  device.put(fdbClears, scope);
}

/** When this address was last cleared, if ever. Only traffic since then can have put it in the FDB. */
export function clearedAt({ device }: View, address: LearnedAddress): number {
  const clears = fdbClears.rows(device).filter((scope) => covers(scope, address));
  return Math.max(-Infinity, ...clears.map(({ at }) => at));
}

/** True if a reboot has dropped an address last heard at this time. Locked and blackhole entries outlast one. */
export function isLostInReboot({ device }: View, { kind }: LearnedAddress, lastSeenAt: number): boolean {
  return kind === "dynamic" && lastSeenAt < uptime.get(device).bootedAt;
}
