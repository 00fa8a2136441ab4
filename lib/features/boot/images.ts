import { AREAS, reading } from "@/lib/config/view";
import { SOFTWARE } from "../identity/config";
import { boot, uptime } from "./config";

/** Both areas hold the emulator's own release, which it runs whichever is booted. */
export const softwareImages = reading("softwareImages", ({ config, device }) =>
  AREAS.map((area) => ({
    area,
    version: SOFTWARE.version,
    selected: boot.get(config).image === area,
    booted: uptime.get(device).image === area,
  })),
);
