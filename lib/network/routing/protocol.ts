import { DEFAULT_ROUTE } from "@/lib/features/ip-routes/config";
import type { LearnedRoute, TableRoute } from "@/lib/features/ip-routes/table";
import type { Device } from "../links/wire";
import type { Network } from "../network";

/** The routes that a switch is using, which are those that it may export. */
export type RoutesInUse = (device: Device) => readonly TableRoute[];

/** What a routing protocol has converged to. Each adds what its own show commands need. */
export interface Converged {
  learnedBy(device: Device): readonly LearnedRoute[];
}

/**
 * It must consult `inUse` before it returns, and only for the switches that export something. The same goes for
 * `interior`, which is what would be in use without BGP.
 */
export type Protocol = (network: Network, inUse: RoutesInUse, interior: RoutesInUse) => Converged;

/** The word by which export commands know a route's origin. */
export function exportSourceOf({ origin }: TableRoute): string {
  return origin === "blackhole" ? "static" : origin;
}

/** True if a default route is in use that this protocol did not give, which it may therefore originate. */
export function hasForeignDefault(routes: readonly TableRoute[], protocol: "rip" | "ospf" | "isis"): boolean {
  return routes.some(({ destination, origin }) => destination === DEFAULT_ROUTE && !origin.startsWith(protocol));
}
