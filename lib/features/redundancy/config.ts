import { onOffField, required } from "@/lib/config/field";
import { entries, settings } from "@/lib/config/table";
import { ethernetPort } from "../slots/port-types";

export const redundantPorts = entries("redundantPorts", {
  noun: "redundant pair for port",
  key: { primary: required(ethernetPort, "Primary port") },
  fields: { backup: required(ethernetPort, "Redundant port", { hint: "Held down until the primary's link fails." }) },
});

export const smartRedundancy = settings("smartRedundancy", {
  noun: "smart redundancy on port",
  key: { port: required(ethernetPort, "Port") },
  fields: {
    enabled: onOffField("Smart redundancy", true, {
      hint: "Returns to the primary port as soon as it has a link again.",
    }),
  },
});

export const pairsByBackup = redundantPorts.index(({ backup }) => [backup]);
