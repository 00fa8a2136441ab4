import type { Track } from "@/lib/features/failover/tracking";
import { capitalise, count } from "@/lib/values/wording";
import { Badge } from "../ui/Badge";
import type { Tone } from "../ui/classes";
import type { Column } from "../ui/DataTable";
import { TableCard } from "../ui/TableCard";

const TONES: Partial<Record<string, Tone>> = {
  Complete: "good",
  "Links-Up": "good",
  Master: "good",
  OK: "good",
  Slave: "info",
  Backup: "info",
  Failed: "bad",
  "Links-Down": "bad",
  Idle: "warn",
  Neutral: "warn",
  Init: "warn",
};

export function stateColumn<T>(stateOf: (row: T) => string): Column<T> {
  return { header: "State", value: stateOf, cell: (row) => <Badge tone={TONES[stateOf(row)]}>{stateOf(row)}</Badge> };
}

function trackText({ kind, target, score }: Track): string {
  if (kind === "vlan") return `VLAN ${target}: ${count(score, "active port")}`;
  if (kind !== "failover") return `${capitalise(kind)} ${target}`;
  return ["diagnostic", "environment"].includes(target) ? capitalise(target) : `${target.toUpperCase()} routes`;
}

export function TrackingCard({ byVlan }: { readonly byVlan: ReadonlyMap<string, readonly Track[]> }) {
  return (
    <TableCard<Track & { vlan: string }>
      title="Tracking"
      csv="tracking"
      rows={[...byVlan].flatMap(([vlan, tracks]) => tracks.map((track) => ({ ...track, vlan })))}
      rowKey={({ vlan, kind, target }) => `${vlan} ${kind} ${target}`}
      empty="Nothing is tracked. Tracked VLANs, routes and responders appear here."
      columns={[
        { header: "VLAN", value: ({ vlan }) => vlan },
        { header: "Tracks", value: trackText },
        stateColumn(({ score }) => (score > 0 ? "OK" : "Failed")),
      ]}
    />
  );
}

export const HISTORY: Column<{ readonly transitions: { readonly toMaster: number }; readonly unfit: string | null }>[] =
  [
    { header: "Times master", kind: "number", value: ({ transitions }) => transitions.toMaster },
    { header: "Problem", kind: "prose", value: ({ unfit }) => unfit },
  ];
