"use client";

import type { DomainStatus, RingPort } from "@/lib/features/eaps/state";
import { Page } from "../frames/Page";
import { useReading } from "../switch/context";
import { TableCard } from "../ui/TableCard";
import { stateColumn } from "./status";

const portText = ({ port, status }: RingPort) => port && `${port} · ${status.toLowerCase()}`;

export function EapsStatusPage() {
  const domains = useReading("eapsStatus", { live: true });
  return (
    <Page>
      {domains && (
        <TableCard<DomainStatus>
          title="Domains"
          csv="eaps"
          rows={domains}
          rowKey={({ name }) => name}
          empty="No domains. Create one under Configuration, EAPS."
          columns={[
            { header: "Domain", value: ({ name }) => name },
            stateColumn(({ state }) => state),
            { header: "Mode", value: ({ mode }) => mode },
            { header: "Primary port", value: ({ primary }) => portText(primary) },
            { header: "Secondary port", value: ({ secondary }) => portText(secondary) },
            { header: "Master heard", kind: "code", value: ({ master }) => master },
            { header: "Control VLAN", value: ({ control }) => control?.name ?? null },
            {
              header: "Protected VLANs",
              kind: "prose",
              value: (row) => row.protectedVlans.map(({ name }) => name).join(", "),
            },
          ]}
        />
      )}
    </Page>
  );
}
