import { sameValue } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { feature, rule } from "@/lib/config/feature";
import { members } from "@/lib/config/members";
import { isPredefined, PREDEFINED, protocols } from "./config";

export const protocolsFeature = feature({
  id: "protocols",
  title: "Protocol filters",
  tables: [protocols],
  examples: [{ model: "summit7i", script: "create protocol red\nconfigure red add etype 0800" }],
  parts: [
    entity(protocols, {
      create: "create protocol <name>",
      remove: "delete protocol <name>",
      help: "Creates a filter that sorts untagged frames into VLANs by their protocol.",
    }),
    members(protocols, "entries", {
      add: "configure protocol <name> add <entries>",
      remove: "configure protocol <name> delete <entries>",
      help: "Adds an EtherType, LLC or SNAP type to a filter.",
      max: 6,
    }),
    rule(
      protocols,
      (row) =>
        isPredefined(row) &&
        !sameValue(row.entries, PREDEFINED[row.name]) &&
        `The filter ${row.name} is predefined. Create one of your own instead.`,
      "entries",
    ),
  ],
});
