import type { TableRows } from "@/lib/switch/types";
import { useTable } from "../draft/tables";
import { RowsCard } from "../forms/RowsCard";
import { SettingsCard } from "../forms/Settings";
import type { Column } from "../ui/DataTable";
import { Notice } from "../ui/Notice";
import { AuthenticationCard } from "./IsisAuthentication";

type Export = TableRows["isisLevel2Exports"];

const GENERAL = ["addresses", "metricSize", "overload"] as const;

const defaultFields = (isOn: boolean) =>
  ["originateDefault", ...(isOn ? (["always", "defaultCost", "defaultType"] as const) : [])] as const;

const COST: Column<Export> = {
  header: "Cost",
  value: ({ routeMap, cost, type }) => (routeMap ? "From the route map" : `${cost || "Its own"}, ${type}`),
};

const EXPORTS = {
  title: "Exported routes",
  add: "Export routes",
  empty: "IS-IS advertises only its own VLANs and what it learns. Export static, direct or other routes to add them.",
  columns: ["source", COST, "routeMap"],
  fields: ({ routeMap }: Export) => ["source", "routeMap", ...(routeMap ? [] : (["cost", "type"] as const))] as const,
} as const;

export function IsisArea() {
  return (
    <RowsCard
      table="isisAreas"
      title="Level 1 area"
      add="New area"
      empty="Create the area, with its address, to run level 1. A backbone-only switch needs an address under Level 2 instead."
      columns={["name", "addresses", "metricSize", "overload"]}
      fields={["name", ...GENERAL]}
      removalNote={() => <p>Its summaries and exports go with it.</p>}
    />
  );
}

export function Level1() {
  const [area] = useTable("isisAreas").rows;
  if (!area) return <Notice kind="information">Create the level 1 area under Interfaces first.</Notice>;
  const keys = [{ name: area.name }];
  return (
    <>
      <RowsCard
        table="isisSummaries"
        title="Summaries for level 2"
        add="Add summary"
        empty="A summary tells level 2 of one range in place of the area's routes in it, or hides them."
        initial={{ area: area.name }}
        columns={["prefix", "advertise", "cost"]}
        fields={["prefix", "advertise", "cost"]}
      />
      <RowsCard table="isisAreaExports" initial={{ area: area.name }} {...EXPORTS} />
      <SettingsCard table="isisAreas" keys={keys} title="Filters" fields={["domainFilter", "externalFilter"]} />
      <SettingsCard table="isisAreas" keys={keys} title="Default route" fields={defaultFields(area.originateDefault)} />
      <AuthenticationCard table="isisAreas" rowKey={{ name: area.name }} />
    </>
  );
}

export function Level2() {
  const { originateDefault } = useTable("isisLevel2").get();
  return (
    <>
      <SettingsCard table="isisLevel2" title="Subdomain" fields={[...GENERAL, "externalFilter"]} />
      <RowsCard table="isisLevel2Exports" {...EXPORTS} />
      <SettingsCard table="isisLevel2" title="Default route" fields={defaultFields(originateDefault)} />
      <AuthenticationCard table="isisLevel2" rowKey={{}} />
    </>
  );
}
