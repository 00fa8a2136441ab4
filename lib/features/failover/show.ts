import type { Config } from "@/lib/config/config";
import { formatPorts } from "@/lib/values/ports";
import { count } from "@/lib/values/wording";
import { portRestart, trackersOf, vlansTrackedBy } from "./config";
import type { Track } from "./tracking";

function trackText({ kind, target, score, failoverPriority }: Track): string {
  if (kind === "vlan") return `VLAN ${target}: ${count(score, "active port")}`;
  const subject = kind === "failover" ? `${target} (failover priority ${failoverPriority})` : `${kind} ${target}`;
  return `${subject}: ${score > 0 ? "OK" : "Failed"}`;
}

/** Rows for `labelled`. */
export function trackRows(tracks: readonly Track[]): [string, string][] {
  return tracks.map((track, index) => [index === 0 ? "Tracking" : "", trackText(track)]);
}

/** What `show vlan` says of tracking and port restart. */
export function failoverLines(config: Config, vlan: string): string[] {
  const facts = {
    Tracking: vlansTrackedBy.find(config, vlan).map((row) => row.tracked),
    "Tracked by": trackersOf.find(config, vlan).map((row) => row.vlan),
    Restart: [formatPorts(portRestart.get(config, vlan).ports)].filter(Boolean),
  };
  return Object.entries(facts).flatMap(([label, names]) =>
    names.length > 0 ? [`     ${label}:\t${names.sort().join(" ")}`] : [],
  );
}
