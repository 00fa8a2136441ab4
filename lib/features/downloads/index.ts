import { entity } from "@/lib/config/entity";
import { feature } from "@/lib/config/feature";
import { setting } from "@/lib/config/setting";
import { downloadServers, timedDownload } from "./config";
import { transferCommands } from "./transfers";

export const downloadsFeature = feature({
  id: "downloads",
  title: "TFTP transfers",
  tables: [downloadServers, timedDownload],
  parts: [
    transferCommands,
    entity(downloadServers, {
      create: "configure download server <role> <host> <file>",
      remove: "unconfigure download server <role>",
      help: "Names the TFTP server and file for timed downloads. The secondary is tried when the primary fails.",
    }),
    setting(timedDownload, "download configuration every <time>", {
      help: "Schedules an incremental download for each day, and after each reboot.",
      unset: "download configuration cancel",
    }),
  ],
});
