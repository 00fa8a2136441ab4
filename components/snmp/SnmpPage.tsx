"use client";

import { Eye, EyeOff } from "lucide-react";
import { useState } from "react";
import type { TableRows } from "@/lib/switch/types";
import { useTable } from "../draft/tables";
import { PortSettingsCard } from "../forms/PortSettingsCard";
import { RowsCard } from "../forms/RowsCard";
import { SettingFields, SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";
import { useAllowance } from "../settings/allowance";
import { useSwitch } from "../switch/context";
import { Badge } from "../ui/Badge";
import { Button } from "../ui/Button";
import type { Column } from "../ui/DataTable";
import { Tabs } from "../ui/Tabs";

type Community = TableRows["snmpCommunities"];
type Holder = Pick<Community, "community" | "encrypted">;

const WELL_KNOWN = ["public", "private"];

/** A column of community strings, masked until its button is pressed. */
function useCommunityColumn(warningFor: (row: Holder) => string | false) {
  const [shown, setShown] = useState(false);
  const text = (row: Holder) => (shown ? row.community : "••••••");
  const column: Column<Holder> = {
    header: "Community string",
    kind: "code",
    value: text,
    cell: (row) => (
      <span className="inline-flex items-center gap-2">
        {text(row)}
        {row.encrypted && <Badge>encrypted</Badge>}
        {warningFor(row) && <Badge tone="warn">{warningFor(row)}</Badge>}
      </span>
    ),
  };
  const button = (
    <Button variant="quiet" icon={shown ? EyeOff : Eye} onPress={() => setShown(!shown)}>
      {shown ? "Hide strings" : "Show strings"}
    </Button>
  );
  return { column, button };
}

function Communities() {
  const receivers = useTable("trapReceivers").rows;
  const { column, button } = useCommunityColumn(
    ({ community, encrypted }) => !encrypted && WELL_KNOWN.includes(community) && "easy to guess",
  );
  function removalNote({ community }: Community) {
    const users = receivers.filter((receiver) => receiver.community === community).map(({ address }) => address);
    return users.length > 0 && <p>Traps to {users.join(", ")} use this string, and stop without it.</p>;
  }
  return (
    <RowsCard
      table="snmpCommunities"
      title="Communities"
      add="New community"
      empty="Without a community, no station can ask the switch anything. Add a read-only one for monitoring."
      initial={{ access: "readonly" }}
      columns={[
        { header: "Access", value: ({ access }) => (access === "readonly" ? "Read-only" : "Read-write") },
        column,
        { header: "Default", value: ({ isDefault }) => (isDefault ? "Yes" : null) },
      ]}
      tools={button}
      removalNote={removalNote}
    />
  );
}

function TrapReceivers() {
  const communities = useTable("snmpCommunities").rows;
  const { live } = useSwitch();
  // A clear string cannot be compared with an encrypted one.
  const { column, button } = useCommunityColumn(({ community, encrypted }) =>
    communities.every((known) => known.encrypted === encrypted && known.community !== community)
      ? "unknown: no traps"
      : encrypted && !live && "no traps",
  );
  const allowed = useAllowance("trap", ({ address, udpPort }: TableRows["trapReceivers"]) => ({
    address,
    port: udpPort,
  }));
  return (
    <RowsCard
      table="trapReceivers"
      title="Trap receivers"
      note={allowed.note}
      add="New trap receiver"
      empty="Nobody is told when a link fails. Add your monitoring station as a trap receiver."
      fields={["address", "community", "udpPort", "source", "mode", "encrypted"]}
      columns={["address", "udpPort", column, "source", "mode", ...allowed.columns]}
      tools={button}
    />
  );
}

function LinkTraps() {
  const linkTraps = useTable("linkTraps");
  return (
    <PortSettingsCard
      title="Link traps"
      note="Solid ports send a trap when their link goes up or down."
      lookOf={(port) =>
        linkTraps.get({ port }).enabled ? { fill: "solid", text: "sends link traps" } : { text: "no link traps" }
      }
    >
      {(keys) => <SettingFields table="linkTraps" keys={keys} />}
    </PortSettingsCard>
  );
}

export function SnmpPage() {
  return (
    <Page>
      <Tabs
        tabs={{
          Access: (
            <>
              <SettingsCard table="snmp" title="Agent" fields={["access", "readProfile", "writeProfile", "fdbTable"]} />
              <Communities />
            </>
          ),
          Traps: (
            <>
              <SettingsCard table="snmp" title="Traps" fields={["traps", "macSecurityTraps"]} />
              <TrapReceivers />
              <LinkTraps />
            </>
          ),
        }}
      />
    </Page>
  );
}
