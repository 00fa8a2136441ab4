import { integer, text } from "@/lib/cli/basic-types";
import { field, optional, required } from "@/lib/config/field";
import { settings } from "@/lib/config/table";
import { AREAS, reading } from "@/lib/config/view";
import { instant } from "../clock/config";
import { SOFTWARE } from "../identity/config";
import { area, boot, uptime } from "./config";

/** What each image area holds. Both start with the emulator's own release, which it runs whichever is booted. */
export const images = settings("images", {
  noun: "software image",
  key: { area: required(area, "Area") },
  fields: {
    version: field(text(64, 1), "Version", SOFTWARE.version),
    file: optional(text(128, 1), "Downloaded from file"),
    bytes: optional(integer(0, Number.MAX_SAFE_INTEGER, "bytes"), "Size"),
    installedAt: optional(instant, "Downloaded at"),
  },
});

export const softwareImages = reading("softwareImages", ({ config, device }) =>
  AREAS.map((name) => ({
    ...images.get(device, name),
    selected: boot.get(config).image === name,
    booted: uptime.get(device).image === name,
  })),
);
