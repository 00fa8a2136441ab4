import type { SlotState } from "@/lib/features/slots/config";
import { Badge } from "../ui/Badge";

export function SlotBadge({ state, configured, inserted }: SlotState) {
  if (state === "operational") return <Badge tone="good">Operational</Badge>;
  if (state === "mismatch") return <Badge tone="bad">Mismatch: {inserted?.toUpperCase()} inserted</Badge>;
  if (state === "unconfigured") return <Badge tone="warn">{inserted?.toUpperCase()} inserted, not configured</Badge>;
  return configured ? <Badge tone="warn">Not inserted</Badge> : <span className="pl-2 text-xs text-muted">Empty</span>;
}
