import type { AsPath } from "@/lib/features/access-profiles/as-path";
import { hasCommunity, permits, permitsAsPath } from "@/lib/features/access-profiles/permits";
import type { Path } from "@/lib/features/bgp/readings";
import { applyRouteMap, followRouteMap, type MappedRoute } from "@/lib/features/route-maps/apply";
import { ipToNumber } from "@/lib/values/ip";
import type { Candidate } from "./selection";
import { asNumberTowards, type Session, type Speaker } from "./sessions";

const isPrivate = (hop: AsPath[number]) => typeof hop === "number" && hop >= 64_512 && hop <= 65_534;
const clusterOf = ({ settings, routerId }: Speaker) => settings.clusterId || ipToNumber(routerId);

/** A path with what a route map has made of it, leaving out what BGP does not carry. */
export function withMapped(path: Path, mapped: MappedRoute): Path {
  const {
    nextHop = path.nextHop,
    asPath = path.asPath,
    origin = path.origin,
    localPreference,
    med,
    communities,
  } = mapped;
  return { ...path, nextHop, asPath, origin, localPreference, med, communities };
}

function withoutSubAs(path: AsPath): AsPath {
  const start = path.indexOf("(");
  return start < 0 ? path : withoutSubAs(path.toSpliced(start, path.indexOf(")") - start + 1));
}

function loopIn(speaker: Speaker, { asPath, originatorId, clusters }: Path): string | undefined {
  const outer = asNumberTowards(speaker, "external");
  const inner = asPath.slice(asPath.indexOf("(") + 1, asPath.lastIndexOf(")") + 1);
  if (withoutSubAs(asPath).includes(outer) || inner.includes(speaker.asNumber)) return "it has been through this AS";
  const isReflected = originatorId === speaker.routerId || clusters?.includes(clusterOf(speaker));
  return isReflected ? "it has been through this cluster" : undefined;
}

/** What a speaker makes of a route that it receives. */
export function receive(speaker: Speaker, session: Session, sent: Path): Candidate {
  const { config } = speaker.device;
  const { nlriIn, asPathIn, routeMapIn, weight } = session.neighbour;
  const rejected = (reason: string): Candidate => ({ path: sent, weight, session, status: "rejected", reason });
  const loop = loopIn(speaker, sent);
  if (loop) return rejected(loop);
  if (nlriIn !== null && !permits(config, nlriIn, sent.prefix)) return rejected(`access profile ${nlriIn} denies it`);
  if (!permitsAsPath(config, asPathIn, sent.asPath)) return rejected(`access profile ${asPathIn} denies its AS path`);
  const localPreference = sent.localPreference ?? speaker.settings.localPreference;
  const mapped = applyRouteMap(config, routeMapIn, { ...sent, localPreference, weight });
  if (!mapped) return rejected(`route map ${routeMapIn} denies it`);
  return { path: withMapped(sent, mapped), weight: mapped.weight, session, status: "standby", reason: "" };
}

function maySend({ path, session: from }: Candidate, to: Session): boolean {
  const { communities = [] } = path;
  if (from === to || hasCommunity(communities, "no-advertise")) return false;
  if (to.kind === "external" && hasCommunity(communities, "no-export")) return false;
  if (to.kind !== "internal") return !hasCommunity(communities, "no-export-subconfed");
  return from?.kind !== "internal" || from.neighbour.reflectorClient || to.neighbour.reflectorClient;
}

/** The update that a speaker sends a neighbour for its best route, if it sends one. */
export function advertise(speaker: Speaker, to: Session, best: Candidate): Path | undefined {
  if (!maySend(best, to)) return undefined;
  const { config } = speaker.device;
  const { neighbour, kind, localAddress } = to;
  const { session: from, way } = best;
  const held = kind === "external" ? { ...best.path, asPath: withoutSubAs(best.path.asPath) } : best.path;
  if (neighbour.nlriOut !== null && !permits(config, neighbour.nlriOut, held.prefix)) return undefined;
  if (!permitsAsPath(config, neighbour.asPathOut, held.asPath)) return undefined;
  const mapped = followRouteMap(config, neighbour.routeMapOut, { ...held, nextHopMetric: way?.cost ?? 0 });
  if (!mapped) return undefined;

  const changed = withMapped(held, mapped.route);
  const givesSelf = kind === "external" || neighbour.nextHopSelf || held.nextHop === "0.0.0.0";
  const path = {
    ...changed,
    nextHop: givesSelf && mapped.entries.every(({ nextHop }) => nextHop === null) ? localAddress : changed.nextHop,
    communities: neighbour.sendCommunity ? changed.communities : undefined,
  };
  if (kind === "internal") {
    if (from?.kind !== "internal") return path;
    const clusters = [clusterOf(speaker), ...(path.clusters ?? [])];
    return { ...path, originatorId: path.originatorId ?? from.far.routerId, clusters };
  }

  const leaving = { ...path, originatorId: undefined, clusters: undefined };
  const own = asNumberTowards(speaker, kind);
  if (kind === "confederation") {
    const asPath: AsPath = path.asPath[0] === "(" ? path.asPath.toSpliced(1, 0, own) : ["(", own, ")", ...path.asPath];
    return { ...leaving, asPath };
  }
  // A MED is for the next AS only, so one that came from another is not passed on unless a route map says so.
  const setsMed = mapped.entries.some(
    (entry) => (entry.med ?? entry.medSource ?? entry.addMed ?? entry.deleteMed) !== null,
  );
  const ownMed = (held.asPath.length === 0 ? held.med : undefined) ?? speaker.settings.med ?? undefined;
  const prepended = path.asPath.slice(0, path.asPath.length - held.asPath.length);
  const rest = held.asPath.filter((hop) => !neighbour.removePrivateAs || !isPrivate(hop));
  return {
    ...leaving,
    asPath: [own, ...prepended, ...rest],
    localPreference: undefined,
    med: setsMed ? path.med : ownMed,
  };
}
