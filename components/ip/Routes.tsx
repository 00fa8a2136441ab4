import type { TableRows } from "@/lib/switch/types";
import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { RowsCard } from "../forms/RowsCard";
import { SettingsCard } from "../forms/Settings";
import { Badge } from "../ui/Badge";
import type { Column } from "../ui/DataTable";
import { DESTINATION_COLUMN } from "./columns";
import { useInterfaces } from "./interfaces";
import { ORIGIN_NAMES } from "./origins";

type MappedOrigin = TableRows["routeTableMaps"]["origin"];

const USED_FOR: Column<{ only: string | null }> = { header: "Used for", value: ({ only }) => only ?? "all traffic" };

export function StaticRoutes() {
  const { facing } = useInterfaces();
  const via: Column<TableRows["staticRoutes"]> = {
    header: "Through VLAN",
    value: ({ gateway }) => facing(gateway) ?? null,
    cell: ({ gateway }) => facing(gateway) ?? <Badge tone="bad">On no local subnet</Badge>,
  };
  return (
    <>
      <RowsCard
        table="staticRoutes"
        title="Static and default routes"
        add="Add route"
        empty="Add a route with the destination “default” to send whatever has no other route to the next router."
        columns={[DESTINATION_COLUMN, "gateway", via, "metric", USED_FOR]}
        removalNote={({ gateway }) => (
          <p>Traffic that goes through {gateway} takes the next best route, or is dropped if there is none.</p>
        )}
      />
      <RowsCard
        table="blackholeRoutes"
        title="Blackhole routes"
        add="Add blackhole"
        empty="Add one to drop the traffic to a network silently."
        columns={[DESTINATION_COLUMN, USED_FOR]}
        removalNote={() => <p>The traffic that it drops will be routed again.</p>}
      />
    </>
  );
}

export function RouteSelection() {
  const type = useTable("routeTableMaps").spec.fields.origin?.type;
  const origins = type?.kind === "choice" ? type.options.map(({ value }) => value as MappedOrigin) : [];
  return (
    <>
      <SettingsCard table="routeSharing" title="Equal-cost routes" />
      <SettingsCard
        table="routePriorities"
        title="Priorities"
        note="Between routes to the same network, the lowest wins. Direct routes have 10, and blackholes 50."
      />
      <OwnerSettingsCard
        table="routeTableMaps"
        title="Route maps"
        note="A map changes the routes of one source as they enter the table."
        owners={origins.map((origin) => ({ origin }))}
        empty=""
        columns={[{ header: "Origin", value: ({ origin }) => ORIGIN_NAMES[origin] }, "map"]}
      />
    </>
  );
}
