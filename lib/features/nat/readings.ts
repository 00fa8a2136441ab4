import { reading } from "@/lib/config/view";
import { own } from "@/lib/values/own";
import { natRules, natSettings, natVlans, type NatMode } from "./config";

export interface NatConnection {
  readonly protocol: string;
  /** Each an address, and for TCP and UDP a port. */
  readonly inside: string;
  readonly outside: string;
  readonly destination: string;
  readonly vlan: string;
  /** The position of the rule that made it. */
  readonly rule: number;
  readonly mode: NatMode;
}

export const natConnections = reading("natConnections", (): NatConnection[] => []);

/** Of the packets that came in by a VLAN. One is missed if it finds no free address, or no connection to return to. */
export interface NatCounts {
  readonly translated: number;
  readonly missed: number;
}

/** By VLAN. */
export const natTraffic = reading("natTraffic", (): Partial<Record<string, NatCounts>> => ({}));

export const natStatus = reading("natStatus", (view) => {
  const traffic = view.read(natTraffic);
  return {
    enabled: natSettings.get(view.config).enabled,
    rules: natRules.size(view.config),
    vlans: natVlans.rows(view.config).map((row) => ({ ...row, translated: 0, missed: 0, ...own(traffic, row.vlan) })),
  };
});
