import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { RowsCard } from "../forms/RowsCard";
import { POS, usePortsOfKind } from "./ports";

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
          {
            header: "Matches",
            kind: "code",
            value: (row) =>
              row.matchesNone
                ? "nothing"
                : `${row.sourceIp} port ${row.sourcePort} to ${row.destIp} port ${row.destPort}, protocol ${row.protocol}`,
          },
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
