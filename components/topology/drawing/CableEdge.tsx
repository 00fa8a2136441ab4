import { EdgeLabelRenderer, type Edge, type EdgeProps } from "@xyflow/react";
import { Ban } from "lucide-react";
import type { ReactNode } from "react";
import { classes, TONES, type Tone } from "../../ui/classes";
import { formatPercent } from "../../ui/format";
import type { Highlight } from "../highlight";
import { conditionOf, loadOf, type End, type LiveCable } from "../lab";
import type { Point, Route } from "../layout";

export type CableEdgeType = Edge<
  { cable: LiveCable; ends: [End, End]; route: Route; highlight?: Highlight; isSelected: boolean },
  "cable"
>;

const STROKES: Record<Tone, string> = {
  neutral: "stroke-muted",
  accent: "stroke-accent",
  good: "stroke-good",
  warn: "stroke-warn",
  bad: "stroke-bad",
  info: "stroke-info",
};

/** From this percentage on, a link is drawn as nearly full. */
const BUSY = 80;

function Label({ at, className, children }: { at: Point; className: string; children: ReactNode }) {
  return (
    <div
      style={{ transform: `translate(-50%, -50%) translate(${at.x}px, ${at.y}px)` }}
      className={classes("absolute flex items-center gap-1 px-1.5 text-xs whitespace-nowrap", className)}
    >
      {children}
    </div>
  );
}

function lookOf(cable: LiveCable, highlight: Highlight | undefined): { tone: Tone; text: string; isCut: boolean } {
  const { label, tone } = conditionOf(cable);
  const emphasis = highlight?.cable(cable);
  if (cable.state !== "up") return { tone, text: label, isCut: true };
  if (emphasis === "half") return { tone: "warn", text: "One end only", isCut: true };
  if ([cable.from, cable.to].some((end) => highlight?.isBlocked(end)))
    return { tone: "info", text: "Blocked", isCut: true };
  const load = loadOf(cable);
  if (tone !== "good") return { tone, text: `${label} · ${formatPercent(load)}`, isCut: false };
  const calm = emphasis === "on" ? "accent" : "good";
  return { tone: load >= BUSY ? "warn" : calm, text: formatPercent(load), isCut: false };
}

export function CableEdge({ data }: EdgeProps<CableEdgeType>) {
  if (!data) return null;
  const { cable, ends, route, highlight, isSelected } = data;
  const { tone, text, isCut } = lookOf(cable, highlight);
  const isFaded = highlight?.cable(cable) === "off";

  function endLabel(end: End, at: Point) {
    const isBlocked = cable.state !== "down" && (highlight ? highlight.isBlocked(end) : end.blocked !== null);
    return (
      <Label at={at} className={classes("rounded border font-mono", isBlocked ? TONES.info : "bg-surface")}>
        {isBlocked && <Ban size={12} role="img" aria-label="Blocked" />}
        {end.port}
      </Label>
    );
  }

  return (
    <>
      <g fill="none" className="cursor-pointer">
        <path d={route.path} strokeWidth={22} className={isSelected ? "stroke-accent/25" : "stroke-transparent"} />
        <path
          d={route.path}
          strokeWidth={isCut || isFaded ? 2 : 2 + Math.sqrt(loadOf(cable)) / 2}
          strokeDasharray={isCut ? "7 5" : undefined}
          className={isFaded ? "stroke-edge" : STROKES[tone]}
        />
      </g>
      {!isFaded && (
        <EdgeLabelRenderer>
          {endLabel(ends[0], route.from)}
          {endLabel(ends[1], route.to)}
          <Label
            at={route.middle}
            className={classes("rounded-full border border-current/30 font-semibold tabular-nums", TONES[tone])}
          >
            {text}
          </Label>
        </EdgeLabelRenderer>
      )}
    </>
  );
}
