"use client";

import type { ReadingValues } from "@/lib/switch/types";
import { onOff } from "@/lib/values/wording";
import { FullL3Only } from "../frames/FullL3Only";
import { Page } from "../frames/Page";
import { ADDRESS_COLUMN, GATEWAY_COLUMN, stateColumn, UP_COLUMN, VLAN_COLUMN } from "../ip/columns";
import { ORIGIN_NAMES } from "../ip/origins";
import { AREA_TYPES } from "../routing/OspfAreas";
import { linkTypeOf } from "../routing/OspfPage";
import { useReading } from "../switch/context";
import type { Column } from "../ui/DataTable";
import { Figures } from "../ui/Facts";
import { NONE } from "../ui/format";
import { Tabs } from "../ui/Tabs";
import { ReadingCard } from "./ReadingCard";

type Neighbour = ReadingValues["ospfNeighbours"][number];

const ROLES = { dr: "Designated", bdr: "Backup", other: null };
const AREA: Column<{ area: string | null }> = { header: "Area", value: (row) => row.area, kind: "code" };
const ROUTER: Column<{ routerId: string }> = { header: "Router ID", value: (row) => row.routerId, kind: "code" };
const COST: Column<{ cost: number | null }> = { header: "Cost", value: (row) => row.cost, kind: "number" };
const PRIORITY: Column<{ priority: number }> = { header: "Priority", value: (row) => row.priority, kind: "number" };

const LINK: Column<{ helloInterval: number; deadInterval: number; authentication: string }>[] = [
  { header: "Hello / dead", value: (row) => `${row.helloInterval} / ${row.deadInterval} s` },
  { header: "Authentication", value: (row) => row.authentication },
];

function Summary() {
  const router = useReading("ospfRouter", { live: true });
  const neighbours = useReading("ospfNeighbours", { live: true });
  if (!router) return null;
  const roles = [router.areaBorder && "ABR", router.asBoundary && "ASBR"].filter(Boolean);
  return (
    <Figures
      figures={[
        ["OSPF", onOff(router.enabled)],
        [router.automaticId ? "Router ID (automatic)" : "Router ID", router.routerId ?? NONE],
        ["Role", roles.join(", ") || (router.enabled ? "Internal" : NONE)],
        ["Neighbours", neighbours?.length],
      ]}
    />
  );
}

function Neighbours() {
  const links = useReading("ospfVirtualLinkStates", { live: true });
  return (
    <>
      <ReadingCard
        title="OSPF neighbours"
        rows={useReading("ospfNeighbours", { live: true })}
        empty="A neighbour appears when another switch in the lab runs OSPF on a shared subnet, with the same area, timers and secret."
        columns={[
          ROUTER,
          ADDRESS_COLUMN,
          { ...VLAN_COLUMN, value: (row) => row.vlan ?? "virtual link" },
          AREA,
          stateColumn<Neighbour>("State", ({ state }) => (state === "full" ? ["Full", "good"] : ["2-way", "neutral"])),
          { header: "Role", value: (row) => ROLES[row.role] },
          PRIORITY,
        ]}
      />
      <ReadingCard
        title="OSPF interfaces"
        rows={useReading("ospfInterfaceStates", { live: true })}
        empty="No VLAN has been added to OSPF."
        columns={[
          VLAN_COLUMN,
          ADDRESS_COLUMN,
          AREA,
          UP_COLUMN,
          { header: "Link", value: linkTypeOf },
          ...LINK,
          COST,
          PRIORITY,
        ]}
      />
      {links && links.length > 0 && (
        <ReadingCard
          title="Virtual links"
          rows={links}
          empty=""
          columns={[ROUTER, { ...AREA, header: "Transit area" }, UP_COLUMN, ...LINK]}
        />
      )}
    </>
  );
}

function Database() {
  return (
    <>
      <ReadingCard
        title="OSPF areas"
        rows={useReading("ospfAreaStates", { live: true })}
        empty=""
        columns={[
          AREA,
          { header: "Type", value: (row) => AREA_TYPES[row.type] },
          { header: "Interfaces up", value: (row) => `${row.interfacesUp} of ${row.vlans.length}` },
          { header: "Neighbours", value: (row) => row.neighbours, kind: "number" },
          { header: "LSAs", value: (row) => row.lsas, kind: "number" },
        ]}
      />
      <ReadingCard
        title="Link-state database"
        rows={useReading("ospfLsdb", { live: true })}
        empty="It fills once OSPF is on and one of its interfaces is up."
        columns={[
          AREA,
          { header: "Type", value: (row) => row.type },
          { header: "Link-state ID", value: (row) => row.id, kind: "code" },
          ROUTER,
          {
            header: "Links (metric)",
            value: (row) => row.links.map(({ to, metric }) => `${to} (${metric})`).join(", "),
            kind: "prose",
          },
        ]}
      />
    </>
  );
}

function Routes() {
  return (
    <ReadingCard
      title="OSPF routes"
      rows={useReading("ospfRoutes", { live: true })}
      empty="The routes that neighbours advertise appear here."
      columns={[
        { header: "Destination", value: (row) => row.prefix, kind: "code" },
        GATEWAY_COLUMN,
        VLAN_COLUMN,
        { header: "Origin", value: (row) => ORIGIN_NAMES[row.origin] },
        COST,
        { header: "Tag", value: (row) => row.tag, kind: "number" },
      ]}
    />
  );
}

export function OspfStatisticsPage() {
  return (
    <Page refreshes>
      <FullL3Only what="OSPF">
        <Summary />
        <Tabs tabs={{ Neighbours: <Neighbours />, "Areas and database": <Database />, Routes: <Routes /> }} />
      </FullL3Only>
    </Page>
  );
}
