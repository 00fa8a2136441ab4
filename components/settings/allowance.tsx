import Link from "next/link";
import type { ReactNode } from "react";
import { destinationFor, STANDARD_PORTS, type Service } from "@/lib/values/destinations";
import { useApi } from "../api/queries";
import { useSwitch } from "../switch/context";
import { Badge } from "../ui/Badge";
import type { Column } from "../ui/DataTable";

interface Target {
  readonly address: string;
  readonly port?: number;
}

export function SettingsLink() {
  return (
    <Link href="/settings?tab=destinations" prefetch={false} className="link">
      Settings
    </Link>
  );
}

/** For a table of targets: a column that says whether the console lets this switch send to each, and a note on it. */
export function useAllowance<Row>(
  service: Service,
  targetOf: (row: Row) => Target,
): { columns: Column<Row>[]; note?: ReactNode } {
  const allowed = useApi("GET /api/settings").data?.destinations;
  // A live switch sends for itself.
  if (useSwitch().live || !allowed) return { columns: [] };
  function verdictOn(row: Row) {
    const { address, port = STANDARD_PORTS[service] } = targetOf(row);
    const destination = destinationFor(allowed ?? [], service, address, port);
    if (!destination) return { tone: "warn", text: "Not allowed" } as const;
    return { tone: "good", text: destination.port === port ? "Allowed" : `To port ${destination.port}` } as const;
  }
  const cell = (row: Row) => <Badge tone={verdictOn(row).tone}>{verdictOn(row).text}</Badge>;
  return {
    columns: [{ header: "Sending", value: (row) => verdictOn(row).text, cell }],
    note: (
      <>
        Only those allowed in <SettingsLink /> are sent to.
      </>
    ),
  };
}
