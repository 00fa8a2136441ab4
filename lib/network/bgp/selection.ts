import type { AsPath } from "@/lib/features/access-profiles/as-path";
import type { BgpRoute, Path } from "@/lib/features/bgp/readings";
import { ipToNumber, type Ip } from "@/lib/values/ip";
import type { Session } from "./sessions";

/** A route that a speaker has received or originates. */
export interface Candidate {
  readonly path: Path;
  readonly weight: number;
  /** Absent where the speaker originates it. */
  readonly session?: Session;
  /** The interior route to its next hop. */
  readonly way?: { readonly gateway: Ip; readonly vlan: string; readonly cost: number };
  status: BgpRoute["status"];
  reason: string;
}

/** A set counts as one AS, and the sub-ASs of a confederation as none. */
export function pathLength(path: AsPath): number {
  let [length, isInside] = [0, false];
  for (const hop of path) {
    if (hop === "{" || (typeof hop === "number" && !isInside)) length++;
    if (typeof hop !== "number") isInside = hop === "{" || hop === "(";
  }
  return length;
}

export const ORIGIN_ORDER = ["igp", "egp", "incomplete"] as const;

/** The steps of route selection, each with a figure of which the lowest wins. */
const STEPS: readonly (readonly [string, (candidate: Candidate) => number])[] = [
  ["this switch originates it", ({ session }) => (session ? 1 : 0)],
  ["weight", ({ weight }) => -weight],
  ["local preference", ({ path }) => -(path.localPreference ?? 0)],
  ["AS path length", ({ path }) => pathLength(path.asPath)],
  ["origin", ({ path }) => ORIGIN_ORDER.indexOf(path.origin)],
  ["MED", ({ path }) => path.med ?? 0],
  ["external before internal", ({ session }) => (session?.kind === "external" ? 0 : 1)],
  ["cost to the next hop", ({ way }) => way?.cost ?? 0],
  ["router ID", ({ path, session }) => ipToNumber(path.originatorId ?? session?.far.routerId ?? "0.0.0.0")],
  ["cluster list length", ({ path }) => path.clusters?.length ?? 0],
  ["neighbour address", ({ session }) => ipToNumber(session?.neighbour.address ?? "0.0.0.0")],
];

const decidingStep = (a: Candidate, b: Candidate) => STEPS.find(([, figure]) => figure(a) !== figure(b));

/** Marks the best of the usable routes to one prefix, and tells each of the others where it lost. */
export function select(rivals: readonly Candidate[]): Candidate | undefined {
  const [best, ...rest] = rivals
    .filter(({ status }) => status === "standby")
    .sort((a, b) => {
      const figure = decidingStep(a, b)?.[1];
      return figure ? figure(a) - figure(b) : 0;
    });
  if (!best) return undefined;
  best.status = "best";
  for (const other of rest) other.reason = `loses on: ${decidingStep(best, other)?.[0] ?? "order"}`;
  return best;
}
