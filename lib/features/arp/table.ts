import { reading } from "@/lib/config/view";
import type { Ip } from "@/lib/values/ip";
import type { Mac } from "@/lib/values/mac";
import type { Port } from "@/lib/values/ports";
import { byAddress, notCleared, type CachedHost } from "../ip/caches";
import { interfaceFacing } from "../ip/config";
import { superVlanOf } from "../vlan-aggregation/config";
import { arpSettings, staticArpEntries } from "./config";

/** The stations that have answered ARP. Each one's `vlan` is that of its port, which may be a sub-VLAN. */
export const learnedArpEntries = reading("learnedArpEntries", (): CachedHost[] => []);

export interface ArpEntry {
  readonly ip: Ip;
  readonly mac: Mac;
  /** In minutes. */
  readonly age: number;
  readonly isStatic: boolean;
  /** The router interface. Null for a static entry on no local subnet. */
  readonly vlan: string | null;
  readonly subVlan: string | null;
  readonly port: Port | null;
}

export const arpTable = reading("arpTable", (view): ArpEntry[] => {
  const { config, now } = view;
  const { timeout, maxEntries } = arpSettings.get(config);
  const fixed = staticArpEntries.rows(config).map(({ ip, mac }) => {
    const vlan = interfaceFacing(config, ip)?.name ?? null;
    return { ip, mac, age: 0, isStatic: true, vlan, subVlan: null, port: null };
  });
  const dynamic = notCleared(view, "arp", view.read(learnedArpEntries))
    .map(({ ip, mac, vlan, port, seenAt }) => {
      const superVlan = superVlanOf(config, vlan);
      const age = Math.floor((now - seenAt) / 60_000);
      return { ip, mac, age, isStatic: false, vlan: superVlan ?? vlan, subVlan: superVlan ? vlan : null, port };
    })
    .filter(({ ip, age }) => !staticArpEntries.find(config, ip) && (timeout === 0 || age < timeout));
  return [...fixed, ...dynamic.slice(0, maxEntries)].sort(byAddress);
});
