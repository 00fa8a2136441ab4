"use client";

import { Eraser } from "lucide-react";
import { useState } from "react";
import type { FdbEntry } from "@/lib/features/fdb/table";
import type { SecuredPort } from "@/lib/features/mac-security/config";
import { formatPorts } from "@/lib/values/ports";
import { capitalise } from "@/lib/values/wording";
import { useIsAdmin } from "../api/queries";
import { useTable } from "../draft/tables";
import { Page } from "../frames/Page";
import { useReading, useSwitch } from "../switch/context";
import { Badge } from "../ui/Badge";
import { Button, IconButton } from "../ui/Button";
import type { Column } from "../ui/DataTable";
import { Figures } from "../ui/Facts";
import { formatNumber } from "../ui/format";
import { TableCard } from "../ui/TableCard";
import { useUrlState } from "../ui/Tabs";
import { ClearFdbDialog } from "./ClearFdbDialog";
import { RESTRICTION_COLUMNS } from "./MacSecurity";

const TONES = { dynamic: "neutral", static: "accent", locked: "warn", blackhole: "bad" } as const;
const KINDS = Object.keys(TONES) as FdbEntry["kind"][];

const kindText = ({ kind, permanent }: FdbEntry) => `${capitalise(kind)}${permanent ? ", permanent" : ""}`;

function profilesText({ egressProfile, ingressProfile }: FdbEntry): string {
  return [egressProfile && `to: ${egressProfile}`, ingressProfile && `from: ${ingressProfile}`]
    .filter(Boolean)
    .join(", ");
}

const SECURED_COLUMNS: Column<SecuredPort>[] = [
  ...RESTRICTION_COLUMNS,
  ...(["learned", "locked", "blackholed"] as const).map((kind): Column<SecuredPort> => ({
    header: capitalise(kind),
    kind: "number",
    value: (row) => row.addresses[kind],
  })),
];

export function FdbStatisticsPage() {
  const { name } = useSwitch();
  const isAdmin = useIsAdmin();
  const entries = useReading("fdb", { live: true });
  const secured = useReading("securedPorts", { live: true }) ?? [];
  const ports = useTable("ports", "running");
  const { agingTime } = useTable("fdbSettings", "running").get();
  const [filter] = useUrlState("filter");
  const [clearing, setClearing] = useState<{ mac?: string }>();

  const columns: Column<FdbEntry>[] = [
    { header: "MAC Address", kind: "code", value: (row) => row.mac },
    { header: "VLAN", value: (row) => row.vlan },
    { header: "Tag", kind: "code", value: (row) => row.tag },
    { header: "Ports", kind: "code", value: (row) => formatPorts(row.ports) },
    {
      header: "Port Description",
      value: (row) => (row.ports.length === 1 ? ports.get({ port: row.ports[0] }).displayString : null),
    },
    { header: "Type", value: kindText, cell: (row) => <Badge tone={TONES[row.kind]}>{kindText(row)}</Badge> },
    { header: "QoS", value: profilesText },
    { header: "Age (s)", kind: "number", value: (row) => (row.kind === "dynamic" ? row.age : null) },
    { header: "Use", kind: "number", value: (row) => row.uses },
  ];
  const forgetButton = ({ mac, permanent, kind }: FdbEntry) =>
    (!permanent || kind === "dynamic") && (
      <IconButton label={`Forget ${mac}`} icon={Eraser} onPress={() => setClearing({ mac })} />
    );
  const clearButton = isAdmin && (
    <Button icon={Eraser} onPress={() => setClearing({})}>
      Clear FDB
    </Button>
  );

  return (
    <Page refreshes actions={clearButton}>
      {entries && (
        <>
          <Figures
            figures={KINDS.map((kind) => [
              capitalise(kind),
              formatNumber(entries.filter((entry) => entry.kind === kind).length),
            ])}
          />
          <TableCard
            key={filter}
            title="Addresses"
            note={agingTime > 0 ? `A silent address is forgotten after ${formatNumber(agingTime)} s.` : "Aging is off."}
            initialFilter={filter}
            csv={`${name}-fdb`}
            rows={entries}
            columns={columns}
            rowKey={(row) => `${row.vlan} ${row.mac}`}
            actions={isAdmin ? forgetButton : undefined}
            empty="Nothing is learned yet. An address appears once a host in the lab sends traffic through this switch."
          />
        </>
      )}
      {secured.length > 0 && (
        <TableCard
          title="MAC address security"
          csv={`${name}-mac-security`}
          rows={secured}
          columns={SECURED_COLUMNS}
          rowKey={(row) => `${row.vlan} ${row.port}`}
          empty=""
        />
      )}
      {clearing && <ClearFdbDialog mac={clearing.mac} onClose={() => setClearing(undefined)} />}
    </Page>
  );
}
