import type { Config, Row } from "@/lib/config/config";
import { Rows } from "@/lib/config/rows";
import { schema } from "@/lib/switch/features";
import type { Hardware } from "./texts";

const STATE_TABLES = schema.features.flatMap((feature) => feature.state ?? []);

/** The tables of state that is not configuration, as JSON. */
export function writeDevice(device: Config): string {
  return JSON.stringify(Object.fromEntries([...device.tables].map(([id, rows]) => [id, [...rows.values()]])));
}

/** Fields that a later release adds get their defaults. */
export function readDevice(hardware: Hardware, json: string): Config {
  const stored = JSON.parse(json) as Partial<Record<string, Row[]>>;
  const tables = STATE_TABLES.flatMap((table) => {
    const rows = stored[table.id]?.map((row) => [table.keyOf(row), table.make(row)] as const);
    return rows ? [[table.id, new Rows(rows)] as const] : [];
  });
  return { ...hardware, tables: new Map(tables) };
}
