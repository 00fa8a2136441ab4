import { count, series } from "@/lib/values/wording";
import type { Network } from "../network";
import type { Impact } from "../reports/impact";
import { lsrsIn } from "./sessions";

/** Each pair of peers, as `a with b`. */
function sessionsIn(network: Network): Set<string> {
  const pairs = [...lsrsIn(network).values()].flatMap(({ device, adjacencies }) =>
    adjacencies.map(({ peer }) => [device.name, peer.device.name].sort().join(" with ")),
  );
  return new Set(pairs);
}

export function ldpImpacts(before: Network, after: Network): Impact[] {
  const kept = sessionsIn(after);
  const lost = [...sessionsIn(before)].filter((session) => !kept.has(session));
  if (lost.length === 0) return [];
  const title = count(lost.length, "LDP session ends", "LDP sessions end");
  const detail = `No labels will be exchanged by ${series(lost, "or")}. Paths between them are torn down.`;
  return [{ kind: "labels", severity: "medium", title, detail }];
}
