import { Ban, Check, Reply } from "lucide-react";
import { capitalise } from "@/lib/values/wording";
import { Badge } from "./Badge";

const LOOKS = {
  permit: { tone: "good", Icon: Check },
  deny: { tone: "bad", Icon: Ban },
  partial: { tone: "info", Icon: Reply },
} as const;

/** Permit or deny, told apart by shape as well as colour. */
export function Verdict({ action, children }: { action: keyof typeof LOOKS; children?: string }) {
  const { tone, Icon } = LOOKS[action];
  return (
    <Badge tone={tone}>
      <span className="inline-block min-w-14">
        <Icon size={12} strokeWidth={2.75} aria-hidden className="mr-1 inline align-[-1.5px]" />
        {children ?? capitalise(action)}
      </span>
    </Badge>
  );
}
