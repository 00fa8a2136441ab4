import { oneOf } from "@/lib/cli/basic-types";
import { sameTable, tablesApart, type Config } from "@/lib/config/config";
import { field, optional } from "@/lib/config/field";
import type { Schema } from "@/lib/config/schema";
import { settings } from "@/lib/config/table";
import { AREAS, reading, type Area, type SavedAreas } from "@/lib/config/view";
import { instant } from "../clock/config";

export const area = oneOf(...AREAS);

export const boot = settings("boot", {
  noun: "boot selection",
  nonvolatile: true,
  fields: {
    configuration: field(area, "Configuration to boot from", "primary"),
    image: field(area, "Image to boot from", "primary"),
  },
});

export const uptime = settings("uptime", {
  noun: "boot record",
  fields: {
    bootedAt: field(instant, "Boot time", 0),
    configuration: field(area, "Configuration booted", "primary"),
    image: field(area, "Image booted", "primary"),
    lastArea: field(area, "Area last saved to or booted from", "primary"),
    modifiedAt: optional(instant, "Last change"),
    rebootAt: optional(instant, "Scheduled reboot"),
  },
});

/** What an area holds. An empty one boots the factory defaults. */
export function configIn(schema: Schema, running: Config, saved: SavedAreas, which: Area): Config {
  return saved[which]?.config ?? schema.factory(running.model, running.license);
}

/** True if the running configuration differs from the area last saved to or booted from: the prompt's asterisk. */
export function isUnsaved(
  schema: Schema,
  { config, device, saved }: { config: Config; device: Config; saved: SavedAreas },
): boolean {
  const stored = configIn(schema, config, saved, uptime.get(device).lastArea);
  return tablesApart(config, stored).some((id) => {
    const { nonvolatile, volatile } = schema.table(id).options;
    return !nonvolatile && !volatile && !sameTable(config, stored, id);
  });
}

export const bootStatus = reading("bootStatus", ({ config, device, saved }) => ({
  ...uptime.get(device),
  selected: boot.get(config),
  areas: AREAS.map((name) => ({ name, savedAt: saved[name]?.savedAt ?? null, bytes: saved[name]?.bytes ?? 0 })),
}));
