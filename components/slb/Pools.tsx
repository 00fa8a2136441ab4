import type { TableRows } from "@/lib/switch/types";
import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { RowsCard } from "../forms/RowsCard";

type Pool = TableRows["slbPools"];

export function Pools() {
  const [pools, members, vips] = [useTable("slbPools").rows, useTable("slbMembers").rows, useTable("slbVips").rows];
  const sizeOf = ({ name }: Pool) => members.filter(({ pool }) => pool === name).length;
  const usersOf = ({ name }: Pool) => vips.flatMap((vip) => (vip.pool === name ? vip.name : [])).join(", ");
  const nodes = [...new Set(members.map(({ node }) => node))];
  return (
    <>
      <RowsCard
        table="slbPools"
        title="Pools"
        add="New pool"
        empty="A pool is a group of servers with the same content. Make one, then add its members."
        columns={[
          "name",
          "method",
          { header: "Members", value: sizeOf },
          { header: "Virtual servers", value: usersOf },
        ]}
      />
      {pools.length > 0 && (
        <RowsCard
          table="slbMembers"
          title="Members"
          add="Add member"
          empty="Add each server's address and port to a pool."
          initial={{ pool: pools[0]?.name }}
        />
      )}
      {nodes.length > 0 && (
        <OwnerSettingsCard
          table="slbNodes"
          title="Nodes"
          note="These hold in every pool that a node is in."
          owners={nodes.map((node) => ({ node }))}
          empty=""
        />
      )}
    </>
  );
}
