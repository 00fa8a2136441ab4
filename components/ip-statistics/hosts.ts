import type { Column } from "../ui/DataTable";

export const HOST_COLUMNS: Column<{ ip: string; mac: string }>[] = [
  { header: "IP address", value: (row) => row.ip, kind: "code" },
  { header: "MAC address", value: (row) => row.mac, kind: "code" },
];

export const PORT_COLUMN: Column<{ port: string | null }> = { header: "Port", value: (row) => row.port, kind: "code" };
