import Link from "next/link";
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

/** A column that says whether the console lets this switch send to each row's target. None for a live switch. */
export function useAllowedColumn<Row>(service: Service, targetOf: (row: Row) => Target): Column<Row>[] {
  const allowed = useApi("GET /api/settings").data?.destinations;
  if (useSwitch().live || !allowed) return [];
  function verdictOn(row: Row) {
    const { address, port = STANDARD_PORTS[service] } = targetOf(row);
    const destination = destinationFor(allowed ?? [], service, address, port);
    if (!destination) return { tone: "warn", text: "Not allowed" } as const;
    return {
      tone: "good",
      text: destination.port === port ? "Allowed" : `Allowed, to port ${destination.port}`,
    } as const;
  }
  const cell = (row: Row) => (
    <span className="inline-flex items-center gap-2">
      <Badge tone={verdictOn(row).tone}>{verdictOn(row).text}</Badge>
      <SettingsLink />
    </span>
  );
  return [{ header: "Sending", value: (row) => verdictOn(row).text, cell }];
}
