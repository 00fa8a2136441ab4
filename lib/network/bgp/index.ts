import type { Path } from "@/lib/features/bgp/readings";
import { lookupRoutes } from "@/lib/features/ip-routes/lookup";
import type { LearnedRoute } from "@/lib/features/ip-routes/table";
import type { Ip, Prefix } from "@/lib/values/ip";
import type { Device } from "../links/wire";
import { groupBy, memo, once } from "../memo";
import type { Network } from "../network";
import type { Converged, RoutesInUse } from "../routing/protocol";
import { aggregated, originated } from "./origination";
import { pathLength, select, type Candidate } from "./selection";
import { connectSpeakers, type Session, type Speaker } from "./sessions";
import { advertise, receive } from "./updates";

export interface BgpState extends Converged {
  readonly speakers: ReadonlyMap<Device, Speaker>;
  /** Those whose choices were still changing when the lab stopped waiting. */
  readonly unsettled: readonly Speaker[];
  candidatesOf(device: Device): readonly Candidate[];
  sentBy(speaker: Speaker, neighbour: Ip): readonly Path[];
}

/** Policies can prefer each other's routes in a circle, and then BGP never settles. */
const MAX_TURNS = 100;

/** Names a route from one neighbour, as `Network.dampened` does. */
export const flapKey = (name: string, neighbour: Ip, prefix: Prefix) => `${name}/${neighbour}/${prefix}`;

/** Judges whether a speaker can use the routes that it has accepted. */
function judgeFor(network: Network, { device, settings }: Speaker, interior: RoutesInUse) {
  const table = interior(device);
  const known = new Set(table.map(({ destination }) => destination));
  const ways = new Map<Ip, Candidate["way"]>();

  function wayTo(nextHop: Ip): Candidate["way"] {
    const [route] = lookupRoutes(table, nextHop, false);
    if (!route?.vlan) return undefined;
    if (route.origin !== "direct") return { gateway: route.gateway, vlan: route.vlan, cost: route.metric };
    return route.gateway === nextHop ? undefined : { gateway: nextHop, vlan: route.vlan, cost: 0 };
  }

  return (candidate: Candidate, { neighbour, kind }: Session): Candidate => {
    if (candidate.status === "rejected") return candidate;
    const { prefix, nextHop } = candidate.path;
    if (neighbour.dampening && network.dampened.has(flapKey(device.name, neighbour.address, prefix)))
      return { ...candidate, status: "suppressed", reason: "it has flapped too often" };
    const way = memo(ways, nextHop, () => wayTo(nextHop));
    if (!way) return { ...candidate, status: "unusable", reason: `there is no route to its next hop, ${nextHop}` };
    if (kind === "internal" && settings.synchronization && !known.has(prefix))
      return { ...candidate, status: "unusable", reason: "synchronization is on, and no interior protocol has it" };
    return { ...candidate, way };
  };
}

function asLearned({ path, session, way, status }: Candidate): LearnedRoute[] {
  if (status !== "best" || !session || !way) return [];
  const { prefix, asPath, communities, med, origin } = path;
  return [
    {
      destination: prefix,
      gateway: way.gateway,
      vlan: way.vlan,
      origin: session.kind === "internal" ? "i-bgp" : "e-bgp",
      metric: Math.max(1, pathLength(asPath)),
      attributes: { asPath, communities, med, origin },
    },
  ];
}

/** Lets each speaker in turn choose from what it has heard and tell its neighbours, until nobody has news. */
export function convergeBgp(network: Network, _inUse: RoutesInUse, interior: RoutesInUse): BgpState {
  const speakers = connectSpeakers(network, interior);
  const candidates = new Map<Device, Candidate[]>();
  const updatesBy = once<Speaker, Map<Ip, Path[]>>(() => new Map());
  const judgeOf = once((speaker: Speaker) => judgeFor(network, speaker, interior));
  const ownRoutesOf = once((speaker: Speaker) => originated(speaker, interior));

  function choose(speaker: Speaker): Candidate[] {
    const heard = speaker.sessions.flatMap((session) =>
      (updatesBy(session.far).get(session.localAddress) ?? []).map((path) =>
        judgeOf(speaker)(receive(speaker, session, path), session),
      ),
    );
    const byPrefix = groupBy(
      [...ownRoutesOf(speaker).map((each) => ({ ...each })), ...heard],
      ({ path }) => path.prefix,
    );
    const chosen = new Map(
      [...byPrefix.values()].flatMap((rivals) => select(rivals) ?? []).map((each) => [each.path.prefix, each]),
    );
    const { aggregates, withheld } = aggregated(
      speaker,
      Array.from(chosen.values(), ({ path }) => path),
    );
    for (const aggregate of aggregates) {
      const rivals = memo(byPrefix, aggregate.path.prefix, () => []);
      for (const rival of rivals) if (rival.status === "best") rival.status = "standby";
      rivals.unshift(aggregate);
      chosen.set(aggregate.path.prefix, select(rivals) ?? aggregate);
    }
    candidates.set(speaker.device, [...byPrefix.values()].flat());
    const sorted = [...chosen.values()].sort((a, b) => (a.path.prefix < b.path.prefix ? -1 : 1));
    return sorted.filter(({ path }) => !withheld.has(path.prefix));
  }

  const waiting = new Set(speakers.values());
  let turns = MAX_TURNS * speakers.size;
  for (const speaker of waiting) {
    if (turns-- === 0) break;
    waiting.delete(speaker);
    const best = choose(speaker);
    for (const session of speaker.sessions) {
      const { address } = session.neighbour;
      const update = best.flatMap((each) => advertise(speaker, session, each) ?? []);
      if (JSON.stringify(update) !== JSON.stringify(updatesBy(speaker).get(address) ?? [])) waiting.add(session.far);
      updatesBy(speaker).set(address, update);
    }
  }

  const candidatesOf = (device: Device) => candidates.get(device) ?? [];
  return {
    speakers,
    unsettled: [...waiting],
    candidatesOf,
    sentBy: (speaker, neighbour) => updatesBy(speaker).get(neighbour) ?? [],
    learnedBy: (device) => candidatesOf(device).flatMap(asLearned),
  };
}
