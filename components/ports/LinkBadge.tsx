import type { Link } from "@/lib/features/ports/config";
import { capitalise } from "@/lib/values/wording";
import { Badge } from "../ui/Badge";

/** Null is the link of a live switch that is not being polled. */
export function LinkBadge({ state }: { state: Link["state"] | null }) {
  return state === "ready" || state === null ? (
    <span className="pl-2 text-xs text-muted">{state ? "Ready" : "Unknown"}</span>
  ) : (
    <Badge tone={state === "active" ? "good" : "bad"}>{capitalise(state)}</Badge>
  );
}
