import type { Link } from "@/lib/features/ports/config";
import { capitalise } from "@/lib/values/wording";
import { Badge } from "../ui/Badge";

export function LinkBadge({ state }: { state: Link["state"] }) {
  return state === "ready" ? (
    <span className="pl-2 text-xs text-muted">Ready</span>
  ) : (
    <Badge tone={state === "active" ? "good" : "bad"}>{capitalise(state)}</Badge>
  );
}
