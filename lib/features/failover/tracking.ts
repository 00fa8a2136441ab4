import type { Config } from "@/lib/config/config";
import { reading, type View } from "@/lib/config/view";
import type { Ip } from "@/lib/values/ip";
import type { Port } from "@/lib/values/ports";
import { series } from "@/lib/values/wording";
import { ipRoutes, type TableRoute } from "../ip-routes/table";
import { linkOf } from "../ports/config";
import { portsBehind } from "../sharing/config";
import { portsOf, vlans } from "../vlans/config";
import { failoversOf, pingsTrackedBy, routesTrackedBy, vlansTrackedBy } from "./config";

/** What a switch can find out about its connection to the rest of the network. */
export interface Surroundings {
  readonly config: Config;
  isActive(port: Port): boolean;
  hasRoute(matches: (route: TableRoute) => boolean): boolean;
  answers(address: Ip): boolean;
}

/** One thing that a VLAN tracks. */
export interface Track {
  readonly kind: "vlan" | "route" | "ping" | "failover";
  readonly target: string;
  /** A VLAN's active ports; for the rest, 1 while all is well. 0 means that it has failed. */
  readonly score: number;
  /** The ESRP priority that its failure brings. */
  readonly failoverPriority?: number;
}

/** The tracked responders that answer a ping. */
export const answeringResponders = reading("answeringResponders", (): Ip[] => []);

export function surroundingsOf(view: View): Surroundings {
  return {
    config: view.config,
    isActive: (port) => linkOf(view, port).state === "active",
    hasRoute: (matches) => view.read(ipRoutes).some((route) => route.preferred && route.unicast && matches(route)),
    answers: (address) => view.read(answeringResponders).includes(address),
  };
}

/** The physical ports of these logical ones that are active. */
export function activeAmong({ config, isActive }: Surroundings, logical: readonly Port[]): Port[] {
  return logical.flatMap((port) => portsBehind(config, port)).filter(isActive);
}

/** Which route origins each protocol's tracking looks for. Emulated hardware never fails, so the rest always hold. */
const ORIGINS: Partial<Record<string, RegExp>> = { rip: /^rip/, ospf: /^ospf/, bgp: /bgp$/ };

export function tracksOf(around: Surroundings, vlan: string): Track[] {
  const { config } = around;
  return [
    ...vlansTrackedBy.find(config, vlan).map(({ tracked }): Track => {
      return { kind: "vlan", target: tracked, score: activeAmong(around, portsOf(vlans.get(config, tracked))).length };
    }),
    ...routesTrackedBy.find(config, vlan).map(({ route }): Track => {
      return { kind: "route", target: route, score: Number(around.hasRoute((each) => each.destination === route)) };
    }),
    ...pingsTrackedBy.find(config, vlan).map(({ address }): Track => {
      return { kind: "ping", target: address, score: Number(around.answers(address)) };
    }),
    ...failoversOf.find(config, vlan).map(({ cause, priority }): Track => {
      const origins = ORIGINS[cause];
      const holds = !origins || around.hasRoute((route) => origins.test(route.origin));
      return { kind: "failover", target: cause, score: Number(holds), failoverPriority: priority };
    }),
  ];
}

/** Why tracking keeps a switch from being master. ESRP needs `one` of its tracked routes, and VRRP `all`. */
export function trackingFault(tracks: readonly Track[], routesNeeded: "one" | "all"): string | undefined {
  function failed(kind: Track["kind"], needed: "one" | "all"): string {
    const ofKind = tracks.filter((track) => track.kind === kind);
    const down = ofKind.filter((track) => track.score === 0).map((track) => track.target);
    return needed === "one" && down.length < ofKind.length ? "" : series(down, "and");
  }
  const [vlan, route, ping] = [failed("vlan", "one"), failed("route", routesNeeded), failed("ping", "all")];
  if (vlan) return `no port is active in tracked VLAN ${vlan}`;
  if (route) return `there is no route to ${route}`;
  return ping ? `pings to ${ping} go unanswered` : undefined;
}
