import type { LabEdit } from "@/lib/server/lab/edits";
import { useAction } from "../api/actions";
import { api, type Answer } from "../api/client";
import type { Tone } from "../ui/classes";

export type LiveLab = Answer<"GET /api/lab/topology">;
export type LiveSwitch = LiveLab["switches"][number];
export type LiveCable = LiveLab["cables"][number];
export type LiveHost = LiveLab["hosts"][number];
export type LiveFlow = LiveLab["flows"][number];
export type End = LiveCable["from"];

/** One thing in the lab. A cable's `id` is its first end, and a flow's is its place in the list. */
export interface Selection {
  readonly kind: "switch" | "cable" | "host" | "flow";
  readonly id: string;
}

export function placeOf(end: End): string {
  return `${end.switch}/${end.port}`;
}

export function describeCable({ from, to }: LiveCable): string {
  return `${placeOf(from)} to ${placeOf(to)}`;
}

/** The lab changes at once, for everyone. The drawing shows that it has, so there is no status message. */
export function useLabEdit(options?: Parameters<typeof useAction>[1]) {
  return useAction((edit: LabEdit) => api("PATCH /api/lab", { body: { edits: [edit] } }), {
    success: null,
    ...options,
  });
}

export interface Condition {
  readonly label: string;
  readonly tone: Tone;
  readonly reason: string | null;
}

/** The one thing to know about a link, the worst first. */
export function conditionOf(link: LiveCable | LiveHost): Condition {
  const { state, reason, storm, errorRate, duplexMismatch, entry } = link;
  if (state === "down") return { label: entry.up === false ? "Pulled" : "Down", tone: "bad", reason };
  if (state === "standby") return { label: "Standby", tone: "neutral", reason };
  if (state === "blocked") return { label: "Blocked", tone: "info", reason };
  if (storm) return { label: "Storm", tone: "bad", reason: "a loop fills it with broadcasts" };
  if (errorRate > 0) {
    const percent = Number((errorRate * 100).toPrecision(6));
    return { label: "Faulty", tone: "warn", reason: `the cable damages ${percent}% of frames` };
  }
  if (duplexMismatch)
    return { label: "Duplex mismatch", tone: "warn", reason: "one end is at full duplex and the other at half" };
  const blocked = "at" in link ? link.at.blocked : (link.from.blocked ?? link.to.blocked);
  return { label: "Up", tone: "good", reason: blocked };
}

/** Of the busier direction, in percent. */
export function loadOf(link: LiveCable | LiveHost): number {
  const [one, other] = "at" in link ? [link.sends, link.receives] : [link.forward, link.backward];
  return Math.max(one.percent, other.percent);
}

/** Each switch's neighbours, whether or not the cable between them works. */
export function neighboursIn({ switches, cables }: LiveLab): Map<string, Set<string>> {
  const neighbours = new Map(switches.map(({ name }) => [name, new Set<string>()]));
  for (const { from, to } of cables) {
    if (from.switch === to.switch) continue;
    neighbours.get(from.switch)?.add(to.switch);
    neighbours.get(to.switch)?.add(from.switch);
  }
  return neighbours;
}

/** The switches that cables lead to from one, in rings by their distance from it. */
export function ringsRound(start: string, neighbours: ReadonlyMap<string, ReadonlySet<string>>): string[][] {
  const seen = new Set([start]);
  const rings: string[][] = [];
  for (let ring = [start]; ring.length > 0;) {
    rings.push(ring);
    ring = [...new Set(ring.flatMap((name) => [...(neighbours.get(name) ?? [])]))].filter((name) => !seen.has(name));
    for (const name of ring) seen.add(name);
  }
  return rings;
}

/** The part of the lab that is cabled to one switch. */
export function labRound(lab: LiveLab, name: string): LiveLab {
  const near = new Set(ringsRound(name, neighboursIn(lab)).flat());
  const hosts = lab.hosts.filter((host) => near.has(host.at.switch));
  const hostNames = new Set(hosts.map((host) => host.name));
  const switches = lab.switches.filter((each) => near.has(each.name));
  return {
    switches,
    cables: lab.cables.filter((cable) => near.has(cable.from.switch)),
    hosts,
    flows: lab.flows.filter(({ from, to }) => hostNames.has(from) || hostNames.has(to)),
    storms: switches.some((each) => each.storm) ? lab.storms : [],
  };
}
