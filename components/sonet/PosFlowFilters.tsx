import type { PosFlowFilter } from "@/lib/features/flowstats/pos-config";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { RowsCard } from "../forms/RowsCard";
import { POS, usePortsOfKind } from "./ports";

const CRITERIA = { sourceIp: "from", sourcePort: "from port", destIp: "to", destPort: "to port", protocol: "protocol" };

function matchText(row: PosFlowFilter): string {
  if (row.matchesNone) return "No flows";
  const names = Object.keys(CRITERIA) as (keyof typeof CRITERIA)[];
  // A mask of 0 matches anything.
  const given = names.filter((name) => !row[name].endsWith("/0"));
  return given.map((name) => `${CRITERIA[name]} ${row[name]}`).join(", ") || "All flows";
}

export function PosFlowFilters() {
  return (
    <>
      <RowsCard
        table="posFlowFilters"
        title="PoS flow filters"
        note="The lowest enabled filter that matches a flow decides."
        add="Add filter"
        empty="Filter 1 matches every flow in each direction. Add filters to record only some flows."
        columns={[
          "port",
          "direction",
          "filter",
          { header: "Matches", kind: "prose", value: matchText },
          "group",
          "aggregation",
        ]}
        fields={["port", "direction", "filter", "group", "aggregation", "matchesNone"]}
        onDemand={{ "Match on": ["destIp", "sourceIp", "destPort", "sourcePort", "protocol"] }}
      />
      <OwnerSettingsCard
        table="posFlowPorts"
        title="Enabled filters"
        owners={usePortsOfKind(POS)}
        empty="Put a PoS module in a slot first."
      />
    </>
  );
}
