import { entity } from "@/lib/config/entity";
import { feature } from "@/lib/config/feature";
import { setting } from "@/lib/config/setting";
import { downloadServers, timedDownload } from "./config";

export const downloadsFeature = feature({
  id: "downloads",
  title: "Timed downloads",
  tables: [downloadServers, timedDownload],
  parts: [
    entity(downloadServers, {
      create: "configure download server <role> <host> <file>",
      remove: "unconfigure download server <role>",
      help: "Names the TFTP server and file for timed downloads. The emulator stores this and contacts no server.",
    }),
    setting(timedDownload, "download configuration every <time>", {
      help: "Schedules a daily incremental download.",
      unset: "download configuration cancel",
    }),
  ],
});
