import { TriangleAlert } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import type { Shadow } from "@/lib/features/access-lists/shadowing";
import { series } from "@/lib/values/wording";
import { Verdict } from "../ui/Verdict";
import { piecesOf, VERBS, type Rule } from "./sentence";

export function shadowText({ cause, by }: Shadow): string {
  const names = series(by, "and");
  return `Never matches: ${cause === "covered" ? `shadowed by ${names}` : `it has no precedence and overlaps ${names}`}.`;
}

/** A rule as a sentence, and below it why it can never match. `children` offer a way out of that. */
export function RuleText({ rule, shadow, children }: { rule: Rule; shadow?: Shadow | null; children?: ReactNode }) {
  return (
    <div className="flex items-baseline gap-2">
      <Verdict action={rule.action === "permit-established" ? "partial" : rule.action}>{VERBS[rule.action]}</Verdict>
      <div className="min-w-0">
        <p className={shadow ? "text-muted" : undefined}>
          {piecesOf(rule).map((piece, index) => (
            <Fragment key={index}>
              {" "}
              {typeof piece === "string" ? (
                piece
              ) : (
                <code className="text-xs font-semibold whitespace-nowrap">{piece.code}</code>
              )}
            </Fragment>
          ))}
        </p>
        {shadow && (
          <p className="text-xs text-warn">
            <TriangleAlert size={13} aria-hidden className="mr-1 inline align-[-2px]" />
            {shadowText(shadow)} {children}
          </p>
        )}
      </div>
    </div>
  );
}
