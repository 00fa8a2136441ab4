"use client";

import type { ReadingValues } from "@/lib/switch/types";
import { capitalise } from "@/lib/values/wording";
import { useIsAdmin } from "../api/queries";
import { FullL3Only } from "../frames/FullL3Only";
import { Page } from "../frames/Page";
import { ReadingCard } from "../ip-statistics/ReadingCard";
import { ADDRESS_COLUMN, stateColumn } from "../ip/columns";
import { useCommands, useReading } from "../switch/context";
import { Button } from "../ui/Button";
import type { Column } from "../ui/DataTable";
import { Tabs } from "../ui/Tabs";

type Session = ReadingValues["bgpSessions"][number];
type Route = ReadingValues["bgpRoutes"][number];
type Flap = ReadingValues["bgpFlaps"][number];

const SESSION_TONES = { established: "good", active: "warn", idle: undefined } as const;
const ROUTE_TONES = {
  best: "good",
  standby: "neutral",
  unusable: "warn",
  suppressed: "warn",
  rejected: undefined,
} as const;

const PREFIX: Column<Route | Flap> = { header: "Destination", value: (row) => row.prefix, kind: "code" };
const FROM: Column<Route | Flap> = { header: "From", value: (row) => row.neighbour ?? "this switch", kind: "code" };
const PATH: Column<Route | Flap> = { header: "AS path", value: (row) => row.asPath.join(" "), kind: "code" };

function Sessions() {
  return (
    <ReadingCard
      title="BGP sessions"
      rows={useReading("bgpSessions", { live: true })}
      empty="No neighbour is configured. A session comes up when two switches in the lab name each other."
      columns={[
        ADDRESS_COLUMN,
        { header: "AS", value: (row) => row.remoteAs, kind: "code" },
        { header: "Type", value: (row) => capitalise(row.kind) },
        stateColumn<Session>("State", ({ state }) => [capitalise(state), SESSION_TONES[state]]),
        { header: "Received", value: (row) => row.received, kind: "number" },
        { header: "Accepted", value: (row) => row.accepted, kind: "number" },
        { header: "Sent", value: (row) => row.sent, kind: "number" },
        { header: "Detail", value: (row) => capitalise(row.fault ?? `router ID ${row.routerId}`), kind: "prose" },
      ]}
    />
  );
}

function Routes() {
  return (
    <ReadingCard
      title="BGP routes"
      rows={useReading("bgpRoutes", { live: true })}
      empty="The routes that this switch originates, and those that neighbours send, appear here."
      columns={[
        PREFIX,
        stateColumn<Route>("Status", ({ status }) => [capitalise(status), ROUTE_TONES[status]]),
        FROM,
        { header: "Next hop", value: (row) => (row.neighbour ? row.nextHop : null), kind: "code" },
        PATH,
        { header: "Weight", value: (row) => row.weight, kind: "number" },
        { header: "Preference", value: (row) => row.localPreference ?? null, kind: "number" },
        { header: "MED", value: (row) => row.med ?? null, kind: "number" },
        { header: "Communities", value: (row) => row.communities?.join(", ") ?? null, kind: "code" },
        { header: "Why", value: (row) => capitalise(row.reason), kind: "prose" },
      ]}
    />
  );
}

function Flaps() {
  const commands = useCommands();
  const clear = ({ neighbour, prefix }: Flap) => (
    <Button
      aria-label={`Clear ${prefix} from ${neighbour}`}
      onPress={() => commands.mutate([`clear bgp neighbor ${neighbour} flap-statistics net ${prefix} exact`])}
    >
      Clear
    </Button>
  );
  return (
    <ReadingCard
      title="Flapping routes"
      rows={useReading("bgpFlaps", { live: true })}
      empty="A route appears here when a neighbour that has dampening withdraws it."
      actions={useIsAdmin() ? clear : undefined}
      columns={[
        PREFIX,
        stateColumn<Flap>("State", ({ suppressed }) => (suppressed ? ["Suppressed", "warn"] : ["History"])),
        FROM,
        PATH,
        { header: "Flaps", value: (row) => row.flaps, kind: "number" },
        { header: "Penalty", value: (row) => row.penalty, kind: "number" },
        { header: "Seconds to reuse", value: (row) => row.secondsToReuse, kind: "number" },
      ]}
    />
  );
}

export function BgpStatisticsPage() {
  return (
    <Page refreshes>
      <FullL3Only what="BGP">
        <Tabs tabs={{ Sessions: <Sessions />, Routes: <Routes />, Dampening: <Flaps /> }} />
      </FullL3Only>
    </Page>
  );
}
