import type { Queue } from "@/lib/features/qos/config";
import { describePorts, sortPorts } from "@/lib/values/ports";
import { count } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import type { Column } from "../ui/DataTable";

/** The reserved share of a port, dark, within the most that the queue may take. */
function Bandwidth({ minbw, maxbw }: Pick<Queue, "minbw" | "maxbw">) {
  return (
    <span className="inline-flex items-center gap-2 tabular-nums">
      <span className="relative h-2 w-20 overflow-hidden rounded-full bg-sunken">
        <span className="absolute h-full bg-accent/30" style={{ width: `${maxbw}%` }} />
        <span className="absolute h-full bg-accent" style={{ width: `${minbw}%` }} />
      </span>
      {minbw}–{maxbw}%
    </span>
  );
}

export const QUEUE_COLUMNS: Column<Queue>[] = [
  { header: "Priority", value: (queue) => queue.priority },
  {
    header: "Bandwidth",
    value: ({ minbw, maxbw }) => `${minbw}-${maxbw}%`,
    cell: ({ minbw, maxbw }) => <Bandwidth minbw={minbw} maxbw={maxbw} />,
  },
  { header: "Buffer", value: ({ minbuf, maxbuf }) => `${minbuf}%, up to ${maxbuf} KB` },
];

const MOST_NAMED = 3;

export function Profiles() {
  const profiles = useTable("qosProfiles").rows;
  const vlans = useTable("vlanQos").rows;
  const ports = useTable("portQos").rows;
  const dot1p = useTable("dot1pMap").rows;

  function usesOf(name: string): string {
    const having = <R extends { profile: string }>(rows: readonly R[]) => rows.filter((row) => row.profile === name);
    const priorities = having(dot1p).map(({ priority }) => priority);
    const byPriority = priorities.length > 0 && `802.1p ${priorities.join(", ")}`;
    if (name === profiles[0]?.name) return ["All other traffic", byPriority].filter(Boolean).join(" · ");
    const names = having(vlans).map(({ vlan }) => vlan);
    const sources = sortPorts(having(ports).map(({ port }) => port));
    const byVlan = names.length > MOST_NAMED ? count(names.length, "VLAN") : names.join(", ");
    return [byVlan, sources.length > 0 && describePorts(sources), byPriority].filter(Boolean).join(" · ");
  }

  const reserved = profiles.reduce((sum, { minbw }) => sum + minbw, 0);
  return (
    <OwnerSettingsCard
      table="qosProfiles"
      title="Profiles"
      note={`Each is one queue on every port. Together they reserve ${reserved}%; keep that under 90%.`}
      owners={profiles}
      empty=""
      columns={[
        "name",
        ...QUEUE_COLUMNS,
        { header: "VLANs, ports and priorities", kind: "prose", value: ({ name }) => usesOf(name) },
      ]}
    />
  );
}
