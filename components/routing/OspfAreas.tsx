import type { TableRows } from "@/lib/switch/types";
import { useTable } from "../draft/tables";
import { RowsCard } from "../forms/RowsCard";
import type { FieldName } from "../forms/Settings";
import { methodLabel } from "./OspfAuthentication";

type Area = TableRows["ospfAreas"];

const BACKBONE = "0.0.0.0";
const FILTERS = ["interareaFilter", "externalFilter"] as const;

export const AREA_TYPES: Record<Area["type"], string> = { normal: "Normal", stub: "Stub", nssa: "NSSA" };

function describeType({ area, type, summary, defaultCost }: Area): string {
  if (type === "normal") return area === BACKBONE ? "Backbone" : AREA_TYPES.normal;
  return `${AREA_TYPES[type]}, default cost ${defaultCost}${summary ? "" : ", no summaries"}`;
}

function areaFields({ type }: Area): FieldName<"ospfAreas">[] {
  const stub = type === "normal" ? [] : (["summary", "defaultCost"] as const);
  return ["area", "type", ...stub, ...(type === "nssa" ? (["translate"] as const) : []), ...FILTERS];
}

export function OspfAreas() {
  const running = useTable("ospfInterfaces").rows.filter(({ enabled }) => enabled);
  const vlansIn = ({ area }: Area) => running.filter((row) => row.area === area).map(({ vlan }) => vlan);
  return (
    <>
      <RowsCard
        table="ospfAreas"
        title="Areas"
        note="Up to seven besides the backbone."
        add="New area"
        empty=""
        columns={[
          "area",
          { header: "Type", value: describeType },
          { header: "VLANs", value: (row) => vlansIn(row).join(", "), kind: "prose" },
          { header: "Filters", value: (row) => FILTERS.flatMap((name) => row[name] ?? []).join(", ") },
        ]}
        fields={areaFields}
      />
      <RowsCard
        table="ospfRanges"
        title="Ranges"
        add="Add range"
        empty="On a border router, a range tells other areas of one route in place of all the subnets in it."
      />
      <RowsCard
        table="ospfVirtualLinks"
        title="Virtual links"
        note="Secrets and timers are under Authentication and timers."
        add="Add virtual link"
        empty="An area that does not touch the backbone reaches it by a virtual link. Add it on both border routers."
        columns={[
          "routerId",
          "area",
          { header: "Authentication", value: methodLabel },
          "helloInterval",
          "deadInterval",
        ]}
        fields={["routerId", "area"]}
        removalNote={() => <p>An area that reaches the backbone only by this link is cut off from the others.</p>}
      />
    </>
  );
}
