import { reading } from "@/lib/config/view";
import type { Ip, Prefix } from "@/lib/values/ip";
import type { AsPath } from "../access-profiles/as-path";
import type { Community } from "../access-profiles/entry-types";
import { bgpNeighbours, bgpSettings, kindOf, whyIdle } from "./config";

/** A route and its path attributes, as an update carries them. */
export interface Path {
  readonly prefix: Prefix;
  readonly nextHop: Ip;
  readonly asPath: AsPath;
  readonly origin: "igp" | "egp" | "incomplete";
  readonly localPreference?: number;
  readonly med?: number;
  readonly communities?: readonly Community[];
  readonly originatorId?: Ip;
  readonly clusters?: readonly number[];
  readonly aggregator?: string;
  readonly atomicAggregate?: boolean;
}

export interface BgpRoute extends Path {
  /** Null for a route that the switch itself originates. */
  readonly neighbour: Ip | null;
  readonly weight: number;
  readonly status: "best" | "standby" | "unusable" | "suppressed" | "rejected";
  /** Why it has that status, where there is more to say. */
  readonly reason: string;
}

/** Every route that the switch has received or originates. */
export const bgpRoutes = reading("bgpRoutes", (): BgpRoute[] => []);

export interface Contact {
  /** Why there is no session, if there is none. */
  readonly fault?: string;
  readonly routerId?: Ip;
  readonly localAddress?: Ip;
  readonly holdTime?: number;
  readonly sent: readonly Path[];
}

/** How each attempt to reach a neighbour has turned out, by its address. */
export const bgpContacts = reading("bgpContacts", (): Partial<Record<Ip, Contact>> => ({}));

export interface Flap extends Path {
  readonly neighbour: Ip;
  readonly flaps: number;
  readonly penalty: number;
  readonly suppressed: boolean;
  readonly secondsToReuse: number | null;
}

/** The routes that dampening remembers. */
export const bgpFlaps = reading("bgpFlaps", (): Flap[] => []);

const UNANSWERED: Contact = { fault: "nothing answers at its address", sent: [] };

export const bgpSessions = reading("bgpSessions", (view) => {
  const bgp = bgpSettings.get(view.config);
  const contacts = view.read(bgpContacts);
  const routes = view.read(bgpRoutes);
  return bgpNeighbours.rows(view.config).map((neighbour) => {
    const { address, remoteAs, peerGroup } = neighbour;
    const idle = whyIdle(bgp, neighbour);
    const { fault, routerId, localAddress, holdTime, sent } = contacts[address] ?? UNANSWERED;
    const received = routes.filter((route) => route.neighbour === address);
    const tried = fault ? ("active" as const) : ("established" as const);
    return {
      address,
      remoteAs,
      peerGroup,
      kind: kindOf(bgp, neighbour),
      state: idle ? ("idle" as const) : tried,
      fault: idle ?? fault ?? null,
      routerId: routerId ?? null,
      localAddress: localAddress ?? null,
      holdTime: holdTime ?? null,
      received: received.length,
      accepted: received.filter(({ status }) => status !== "rejected").length,
      sent: sent.length,
    };
  });
});
