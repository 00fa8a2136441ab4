import type { ReadingValues } from "@/lib/switch/types";
import { onOff } from "@/lib/values/wording";
import { useReading } from "../switch/context";
import { Badge } from "../ui/Badge";
import type { Column } from "../ui/DataTable";
import { formatMoment } from "../ui/format";
import { TableCard } from "../ui/TableCard";

type Status = ReadingValues["netloginStatus"][number];
type Lease = ReadingValues["dhcpLeases"][number];

const STATES = { "Logged in": "good", "Not logged in": "warn", "No client": "neutral" } as const;
const stateOf = ({ client }: Status) => (client ? (client.user ? "Logged in" : "Not logged in") : "No client");

const CLIENT_COLUMNS: Column<Status>[] = [
  { header: "Port", kind: "code", value: (row) => row.port },
  { header: "VLAN", value: (row) => row.client?.movedTo ?? row.vlan },
  { header: "State", value: stateOf, cell: (row) => <Badge tone={STATES[stateOf(row)]}>{stateOf(row)}</Badge> },
  { header: "User", value: (row) => row.client?.user ?? null },
  { header: "MAC address", kind: "code", value: (row) => row.client?.mac ?? null },
  { header: "Temporary address", kind: "code", value: (row) => row.client?.temporaryIp ?? null },
  { header: "DHCP", value: (row) => onOff(row.dhcp) },
];

const LEASE_COLUMNS: Column<Lease>[] = [
  { header: "Address", kind: "code", value: (row) => row.address },
  { header: "MAC address", kind: "code", value: (row) => row.mac },
  { header: "VLAN", value: (row) => row.vlan },
  { header: "Port", kind: "code", value: (row) => row.port },
  {
    header: "Assigned",
    value: (row) => new Date(row.assignedAt).toISOString(),
    cell: (row) => formatMoment(row.assignedAt),
  },
];

export function Clients() {
  const ports = useReading("netloginStatus", { live: true });
  const leases = useReading("dhcpLeases", { live: true });
  if (!ports || !leases) return null;
  return (
    <>
      <TableCard
        title="Clients"
        note="On the running switch. Simulated from the lab's hosts."
        csv="network-login-clients"
        rows={ports}
        columns={CLIENT_COLUMNS}
        rowKey={(row) => `${row.vlan} ${row.port}`}
        empty="No port requires a login. Choose some under Ports, and submit."
      />
      <TableCard
        title="DHCP leases"
        csv="dhcp-leases"
        rows={leases}
        columns={LEASE_COLUMNS}
        rowKey={(row) => `${row.vlan} ${row.address}`}
        empty="A lease needs a host that asks for one on a DHCP port. Under Topology, give a host the address dhcp."
      />
    </>
  );
}
