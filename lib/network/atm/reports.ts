import { pvcs } from "@/lib/features/atm/config";
import { cellCounts, pvcFaults } from "@/lib/features/atm/status";
import { vlans } from "@/lib/features/vlans/config";
import { tagsLeaving, UNTAGGED } from "../bridging/tagging";
import { peerOf } from "../links/wire";
import { source, wholeCounts } from "../readings/source";
import { meterId } from "../traffic/meters";
import { classifyFromPvc } from "./circuits";

export const atmSources = [
  source(cellCounts, (scene) =>
    Object.fromEntries(
      Array.from(wholeCounts(scene, "cells"), ([key, { rx = 0, tx = 0 }]) => [meterId(key).port, { rx, tx }]),
    ),
  ),
  source(pvcFaults, ({ device }) => {
    const faults: Record<string, string> = {};
    for (const pvc of pvcs.rows(device.config)) {
      const here = device.ends.get(pvc.port);
      const there = here && peerOf(here);
      if (!here || !there?.device) continue;
      const tags = tagsLeaving(here, vlans.get(device.config, pvc.vlan), UNTAGGED);
      const outcome = here.wire.fault ?? classifyFromPvc(there, tags, pvc);
      if (typeof outcome === "string") faults[pvcs.keyOf(pvc)] = outcome;
    }
    return faults;
  }),
];
