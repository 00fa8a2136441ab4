"use client";

import { Eraser } from "lucide-react";
import { useState } from "react";
import type { BinCount } from "@/lib/features/arm/accounting";
import type { ModuleRoute } from "@/lib/features/arm/routes";
import { useIsAdmin } from "../api/queries";
import { useTable } from "../draft/tables";
import { Page } from "../frames/Page";
import { useCommands, useReading } from "../switch/context";
import { Button } from "../ui/Button";
import type { Column } from "../ui/DataTable";
import { Dialog } from "../ui/Dialog";
import { TableCard } from "../ui/TableCard";

const BIN_COLUMNS: Column<BinCount & { vlan: string; id: number }>[] = [
  { header: "From VLAN", value: (row) => row.vlan },
  { header: "VLAN ID", kind: "code", value: (row) => row.id },
  { header: "Bin", kind: "code", value: (row) => row.bin },
  { header: "Packets", kind: "number", value: (row) => row.packets },
  { header: "Octets", kind: "number", value: (row) => row.octets },
];

const ROUTE_COLUMNS: Column<ModuleRoute>[] = [
  { header: "Destination", kind: "code", value: (row) => row.destination },
  { header: "Origin", value: (row) => row.origin },
  { header: "Gateway", kind: "code", value: (row) => row.gateway },
  { header: "Gateway MAC", kind: "code", value: (row) => row.mac },
  { header: "VLAN", value: (row) => row.vlan },
  { header: "Bin", kind: "code", value: (row) => row.bin },
  { header: "Marked for", value: (row) => (row.lpm ? "LPM" : "IP FDB") },
];

function ClearBins() {
  const [open, setOpen] = useState(false);
  const clear = useCommands({ inForm: true, onDone: () => setOpen(false) });
  if (!useIsAdmin()) return null;
  return (
    <>
      <Button icon={Eraser} onPress={() => setOpen(true)}>
        Clear bins
      </Button>
      {open && (
        <Dialog
          title="Set every bin to zero?"
          confirm="Clear"
          danger
          error={clear.error?.message}
          onConfirm={() => clear.mutate(["clear accounting counters"])}
          onClose={() => setOpen(false)}
        >
          <p>The counts cannot be brought back. Download them as CSV first if they have not been billed.</p>
        </Dialog>
      )}
    </>
  );
}

export function AccountingPage() {
  const vlans = useReading("accountingBins", { live: true });
  const routes = useReading("moduleRoutes", { live: true });
  const { accounting } = useTable("moduleRouting", "running").get();
  if (!vlans || !routes) return null;
  const used = vlans.flatMap(({ vlan, id, bins }) =>
    bins.filter(({ packets }) => packets > 0).map((bin) => ({ vlan, id, ...bin })),
  );
  return (
    <Page>
      <TableCard
        title="Accounting bins"
        note="Routed IP packets, by the VLAN that they came from and the bin of their route. Empty bins are left out."
        csv="accounting-bins"
        tools={<ClearBins />}
        rows={used}
        columns={BIN_COLUMNS}
        rowKey={(row) => `${row.vlan} ${row.bin}`}
        empty={
          accounting
            ? "Nothing has been counted. Bins fill when this switch routes a flow in the lab."
            : "Accounting is off. Switch it on under Configuration, Accounting and LPM."
        }
      />
      <TableCard
        title="Routes on the module"
        csv="module-routes"
        rows={routes}
        columns={ROUTE_COLUMNS}
        rowKey={(row) => `${row.destination} ${row.gateway} ${row.origin}`}
        empty="The module holds routes while it is in its slot and a router interface is up."
      />
    </Page>
  );
}
