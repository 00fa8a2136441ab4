"use client";

import type { IncomingLabel, LdpPeer, OutgoingLabel } from "@/lib/features/mpls/readings";
import { formatLabel } from "@/lib/values/label";
import { Page } from "../frames/Page";
import { useReading } from "../switch/context";
import { Badge } from "../ui/Badge";
import type { Column } from "../ui/DataTable";
import { Notice } from "../ui/Notice";
import { TableCard } from "../ui/TableCard";
import { Tabs } from "../ui/Tabs";

const PEER_COLUMNS: Column<LdpPeer>[] = [
  { header: "LSR ID", kind: "code", value: (row) => row.lsrId },
  { header: "Address", kind: "code", value: (row) => row.address },
  { header: "VLAN", value: (row) => row.vlan },
  { header: "Our role", value: (row) => row.role },
  { header: "Hold time (s)", kind: "number", value: (row) => row.holdTime },
  { header: "Labels sent", kind: "number", value: (row) => row.labelsSent },
  { header: "Labels received", kind: "number", value: (row) => row.labelsReceived },
];

const stateOf = ({ active }: OutgoingLabel) => (active ? "In use" : "In reserve");

const OUTGOING_COLUMNS: Column<OutgoingLabel>[] = [
  { header: "Network", kind: "code", value: (row) => row.fec },
  {
    header: "State",
    value: stateOf,
    cell: (row) => <Badge tone={row.active ? "good" : "neutral"}>{stateOf(row)}</Badge>,
  },
  { header: "Label", kind: "code", value: (row) => formatLabel(row.label) },
  { header: "Next hop", kind: "code", value: (row) => row.nextHop },
  { header: "VLAN", value: (row) => row.vlan },
  { header: "Port", kind: "code", value: (row) => row.port },
  { header: "Packets", kind: "number", value: (row) => row.sent.packets },
  { header: "Bytes", kind: "number", value: (row) => row.sent.bytes },
];

const INCOMING_COLUMNS: Column<IncomingLabel>[] = [
  { header: "Network", kind: "code", value: (row) => row.fec },
  { header: "Label", kind: "code", value: (row) => formatLabel(row.label) },
  { header: "Role", value: (row) => (row.out ? "Transit" : "Egress") },
  { header: "Becomes", kind: "code", value: ({ out }) => out && formatLabel(out.label) },
  { header: "Next hop", kind: "code", value: (row) => row.out?.nextHop ?? null },
  { header: "Packets", kind: "number", value: (row) => row.received.packets },
  { header: "Bytes", kind: "number", value: (row) => row.received.bytes },
];

export function MplsStatisticsPage() {
  const status = useReading("mplsStatus", { live: true });
  const peers = useReading("ldpPeers", { live: true });
  const outgoing = useReading("outgoingLabels", { live: true });
  const incoming = useReading("incomingLabels", { live: true });
  if (!status || !peers || !outgoing || !incoming) return null;
  return (
    <Page>
      {!status.enabled && <Notice kind="information">MPLS is off. Switch it on under Configuration, MPLS.</Notice>}
      {status.enabled && !status.hasModule && <Notice kind="warning">No MPLS module is in its slot.</Notice>}
      <TableCard
        title="LDP peers"
        note={status.lsrId && `This switch is ${status.lsrId}.`}
        csv="ldp-peers"
        rows={peers}
        columns={PEER_COLUMNS}
        rowKey={(row) => `${row.vlan} ${row.address}`}
        empty="A peer appears when another switch in the lab runs LDP on the same subnet."
      />
      <Tabs
        tabs={{
          Outgoing: (
            <TableCard
              title="Labels from peers"
              csv="mpls-forwarding"
              rows={outgoing}
              columns={OUTGOING_COLUMNS}
              rowKey={(row) => `${row.fec} ${row.vlan} ${row.nextHop}`}
              empty="Peers send labels for their own networks, and for those that they have a labelled path to."
            />
          ),
          Incoming: (
            <TableCard
              title="Labels bound here"
              csv="mpls-labels"
              rows={incoming}
              columns={INCOMING_COLUMNS}
              rowKey={(row) => row.fec}
              empty="Labels are bound while MPLS is on and a router interface is up."
            />
          ),
        }}
      />
    </Page>
  );
}
