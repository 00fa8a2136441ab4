import type { TableRows } from "@/lib/switch/types";
import { useTable } from "../draft/tables";
import { RowsCard } from "../forms/RowsCard";
import { onOffColumn } from "../ip/columns";
import type { Column } from "../ui/DataTable";

type Peer = Omit<TableRows["bgpPeerGroups"], "name">;

const FILTERS = {
  in: ["nlriIn", "asPathIn", "routeMapIn"],
  out: ["nlriOut", "asPathOut", "routeMapOut"],
} as const;

const ON_DEMAND = {
  Filters: [...FILTERS.in, ...FILTERS.out],
  Routes: ["weight", "nextHopSelf", "sendCommunity", "reflectorClient", "removePrivateAs", "softInReset"],
  Session: ["sourceVlan", "password", "encrypted", "keepAlive", "holdTime"],
} as const;

function dampeningFields({ dampening, dampeningMap }: Peer) {
  if (!dampening) return ["dampening"] as const;
  const values = dampeningMap ? [] : (["halfLife", "reuse", "suppress", "maxSuppress"] as const);
  return ["dampening", "dampeningMap", ...values] as const;
}

const FILTER_COLUMNS = (["in", "out"] as const).map((direction): Column<Peer> => ({
  header: `Filters ${direction}`,
  value: (row) => FILTERS[direction].flatMap((name) => row[name] ?? []).join(", "),
  kind: "prose",
}));

export function BgpNeighbours() {
  return (
    <RowsCard
      table="bgpNeighbours"
      title="Neighbours"
      add="Add neighbour"
      empty="BGP exchanges routes only with the neighbours that you name. Add one here, and this switch at the other end."
      initial={{ enabled: true }}
      columns={[
        "address",
        "remoteAs",
        onOffColumn<TableRows["bgpNeighbours"]>("Enabled", (row) => row.enabled),
        "peerGroup",
        ...FILTER_COLUMNS,
      ]}
      fields={(row) => [
        "address",
        "peerGroup",
        ...(row.peerGroup ? [] : (["remoteAs"] as const)),
        "enabled",
        "multiHop",
        ...dampeningFields(row),
      ]}
      onDemand={ON_DEMAND}
      removalNote={() => <p>The session ends, and both sides lose the routes that it carried.</p>}
    />
  );
}

export function BgpPeerGroups() {
  const neighbours = useTable("bgpNeighbours").rows;
  const membersOf = (name: string) => neighbours.filter(({ peerGroup }) => peerGroup === name);
  return (
    <RowsCard
      table="bgpPeerGroups"
      title="Peer groups"
      note="A change to a group reaches all its neighbours."
      add="New peer group"
      empty="A peer group gives up to 128 neighbours the same AS and policies. Create one, then choose it on each neighbour."
      columns={[
        "name",
        "remoteAs",
        { header: "Neighbours", value: ({ name }) => membersOf(name).length, kind: "number" },
        ...FILTER_COLUMNS,
      ]}
      fields={(row) => ["name", "remoteAs", ...dampeningFields(row)]}
      onDemand={ON_DEMAND}
    />
  );
}
