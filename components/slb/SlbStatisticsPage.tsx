"use client";

import type { ReadingValues } from "@/lib/switch/types";
import { capitalise, series } from "@/lib/values/wording";
import { Page } from "../frames/Page";
import { ReadingCard } from "../ip-statistics/ReadingCard";
import { stateColumn } from "../ip/columns";
import { useReading } from "../switch/context";

type Status = ReadingValues["slbStatus"];

const TONES = { Up: "good", Down: "bad", Standby: "neutral", Disabled: undefined } as const;

function summaryOf({ enabled, units }: Status): string {
  if (!enabled) return "Load balancing is off";
  return units.length === 0
    ? "In standby"
    : `Serving ${units.length > 1 ? "units" : "unit"} ${series(units.map(String), "and")}`;
}

export function SlbStatisticsPage() {
  const status = useReading("slbStatus", { live: true });
  const connections = useReading("slbConnections", { live: true });
  return (
    <Page refreshes>
      <ReadingCard
        title="Virtual servers"
        note={status && summaryOf(status)}
        rows={status?.vips}
        columns={[
          { header: "Name", value: (row) => row.name },
          { header: "Address", kind: "code", value: (row) => row.address },
          stateColumn<Status["vips"][number]>("State", ({ state }) => [state, TONES[state]]),
          { header: "Pool", value: (row) => row.pool },
          { header: "Mode", value: (row) => row.mode },
          { header: "Unit", value: (row) => row.unit },
          { header: "Advertised by", value: (row) => row.advertisedBy },
          { header: "Connections", kind: "number", value: (row) => row.connections },
        ]}
        empty="There are none. Add them under Configuration, Load Balancing."
      />
      <ReadingCard
        title="Nodes"
        rows={status?.pools.flatMap(({ method, nodes }) => nodes.map((node) => ({ ...node, method })))}
        columns={[
          { header: "Node", kind: "code", value: (row) => row.node },
          stateColumn<{ fault: string | null }>("State", ({ fault }) =>
            fault ? [capitalise(fault), "warn"] : ["Up", "good"],
          ),
          { header: "Pool", value: (row) => row.pool },
          { header: "Method", value: (row) => row.method },
          { header: "Connections", kind: "number", value: (row) => row.connections },
        ]}
        empty="No pool has a member."
      />
      <ReadingCard
        title="Connections"
        rows={connections}
        columns={[
          { header: "Client", kind: "code", value: (row) => row.client },
          { header: "Virtual server", value: (row) => row.vip },
          { header: "Node", kind: "code", value: (row) => row.node },
          { header: "Protocol", value: (row) => row.protocol.toUpperCase() },
          { header: "Persistence", value: (row) => row.persistsFor },
        ]}
        empty="Each flow in the lab to a virtual server's address holds one connection."
      />
      {status && status.gogo.length > 0 && (
        <ReadingCard
          title="GoGo servers"
          rows={status.gogo}
          columns={[
            { header: "Port", kind: "code", value: (row) => row.port },
            { header: "Master port", kind: "code", value: (row) => row.master },
            { header: "Server", kind: "code", value: (row) => row.server },
          ]}
          empty=""
        />
      )}
    </Page>
  );
}
