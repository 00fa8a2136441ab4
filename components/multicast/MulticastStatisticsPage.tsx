"use client";

import { Page } from "../frames/Page";
import { ReadingCard } from "../ip-statistics/ReadingCard";
import { ADDRESS_COLUMN, onOffColumn, UP_COLUMN, VLAN_COLUMN } from "../ip/columns";
import { useReading } from "../switch/context";
import type { Column } from "../ui/DataTable";
import { Tabs } from "../ui/Tabs";

const LIVE = { live: true };
const GROUP_COLUMN: Column<{ group: string }> = { header: "Group", value: (row) => row.group, kind: "code" };
const PORT_COLUMN: Column<{ port: string }> = { header: "Port", value: (row) => row.port };

const place = ({ port, vlan }: { port: string; vlan: string }) => `${port} (${vlan})`;

function neighbourColumn(neighbours: readonly { vlan: string; address: string }[] = []): Column<{ vlan: string }> {
  const addresses = (name: string) => neighbours.flatMap(({ vlan, address }) => (vlan === name ? address : []));
  return { header: "Neighbours", value: (row) => addresses(row.vlan).join(", "), kind: "code" };
}

function Groups() {
  return (
    <>
      <ReadingCard
        title="Multicast traffic"
        rows={useReading("multicastCache", LIVE)}
        empty="A flow in the lab that is sent to a group appears here, with the ports that it leaves by."
        columns={[
          GROUP_COLUMN,
          { header: "Source", value: (row) => row.source, kind: "code" },
          { header: "Comes in on", value: place },
          { header: "Leaves by", value: (row) => row.out.map(place).join(", ") || "Pruned" },
        ]}
      />
      <ReadingCard
        title="Group members"
        rows={useReading("igmpGroups", LIVE)}
        empty="Give a host in the lab a multicast group. It appears here while its VLAN has a querier."
        columns={[
          GROUP_COLUMN,
          VLAN_COLUMN,
          PORT_COLUMN,
          { header: "Members", value: (row) => row.members.join(", "), kind: "code" },
        ]}
      />
      <ReadingCard
        title="Router ports"
        rows={useReading("igmpRouterPorts", LIVE)}
        empty="A port that leads to a querier or a multicast router gets every group, and appears here."
        columns={[VLAN_COLUMN, PORT_COLUMN, ADDRESS_COLUMN]}
      />
      <ReadingCard
        title="IGMP interfaces"
        rows={useReading("igmpInterfaceStates", LIVE)}
        empty="No VLAN has an IP address."
        columns={[
          VLAN_COLUMN,
          ADDRESS_COLUMN,
          onOffColumn<{ igmp: boolean }>("IGMP", (row) => row.igmp),
          onOffColumn<{ snooping: boolean }>("Snooping", (row) => row.snooping),
          { header: "Querier", value: (row) => row.querier, kind: "code" },
        ]}
      />
    </>
  );
}

function Pim() {
  const set = useReading("pimRendezvousSet", LIVE);
  return (
    <>
      <ReadingCard
        title="PIM interfaces"
        rows={useReading("pimInterfaceStates", LIVE)}
        empty="No VLAN has been added to PIM."
        columns={[
          VLAN_COLUMN,
          ADDRESS_COLUMN,
          UP_COLUMN,
          { header: "Mode", value: (row) => row.mode },
          neighbourColumn(useReading("pimNeighbors", LIVE)),
        ]}
      />
      <ReadingCard
        title="Rendezvous points"
        note={set?.bootstrap ? `The bootstrap router is ${set.bootstrap}.` : "There is no bootstrap router."}
        rows={set?.points}
        empty="Static rendezvous points appear here, and the candidates that a bootstrap router announces."
        columns={[
          ADDRESS_COLUMN,
          { header: "Origin", value: (row) => row.origin },
          { header: "Groups", value: (row) => row.groups.join(", "), kind: "code" },
          { header: "Priority", value: (row) => row.priority, kind: "number" },
        ]}
      />
    </>
  );
}

function Dvmrp() {
  return (
    <>
      <ReadingCard
        title="DVMRP interfaces"
        rows={useReading("dvmrpInterfaceStates", LIVE)}
        empty="No VLAN has been added to DVMRP."
        columns={[VLAN_COLUMN, ADDRESS_COLUMN, UP_COLUMN, neighbourColumn(useReading("dvmrpNeighbors", LIVE))]}
      />
      <ReadingCard
        title="DVMRP routes"
        rows={useReading("dvmrpRoutes", LIVE)}
        empty="The way back to each sender's subnet appears here once DVMRP runs."
        columns={[
          { header: "Source", value: (row) => row.prefix, kind: "code" },
          { header: "Gateway", value: (row) => row.gateway ?? "Direct", kind: "code" },
          VLAN_COLUMN,
          { header: "Metric", value: (row) => row.metric, kind: "number" },
        ]}
      />
    </>
  );
}

export function MulticastStatisticsPage() {
  return (
    <Page refreshes>
      <Tabs tabs={{ Groups: <Groups />, PIM: <Pim />, DVMRP: <Dvmrp /> }} />
    </Page>
  );
}
