import { reading } from "@/lib/config/view";
import { own } from "@/lib/values/own";
import type { Port } from "@/lib/values/ports";
import { NO_COUNTS, portTraffic, vlanTraffic } from "../counters/counters";
import { lineOf } from "../ports/alarms";
import { linkOf } from "../ports/config";
import { numberedVlans } from "../vlans/numbering";
import { atmCells, atmPorts, pvcs, pvcsByPort } from "./config";

/** Cells received and transmitted by each port that has carried any. */
export const cellCounts = reading("cellCounts", (): Partial<Record<Port, { rx: number; tx: number }>> => ({}));

/** Why the far end does not take a PVC's traffic, by the key of its row. */
export const pvcFaults = reading("pvcFaults", (): Partial<Record<string, string>> => ({}));

export const atmStatus = reading("atmStatus", (view) =>
  atmPorts.of(view.config).map((port) => {
    const counters = view.read(portTraffic)[port]?.counters ?? NO_COUNTS;
    const cells = view.read(cellCounts)[port];
    return {
      ...atmCells.get(view.config, port),
      state: linkOf(view, port).state,
      circuits: new Set(pvcsByPort.find(view.config, port).map(({ circuit }) => circuit)).size,
      alarms: lineOf(view, port).alarms,
      rxCells: cells?.rx ?? 0,
      txCells: cells?.tx ?? 0,
      rxPdus: counters.rxPackets,
      txPdus: counters.txPackets,
      damaged: counters.rxCrc + counters.rxAlignment,
      oversized: counters.rxOversize,
      lost: counters.rxLost,
    };
  }),
);

export const pvcStatus = reading("pvcStatus", (view) => {
  const ids = new Map(numberedVlans(view.config).map(({ vlan, id }) => [vlan.name, id]));
  return pvcs.rows(view.config).map((pvc) => {
    const traffic = own(view.read(vlanTraffic), pvc.vlan.toLowerCase())?.[pvc.port];
    const { rxBytes, rxPackets, txBytes, txPackets } = traffic?.counters ?? NO_COUNTS;
    const isLinked = linkOf(view, pvc.port).state === "active";
    const fault = view.read(pvcFaults)[pvcs.keyOf(pvc)] ?? (isLinked ? null : `port ${pvc.port} has no link`);
    return { ...pvc, vlanId: ids.get(pvc.vlan) ?? 0, fault, rxBytes, rxPackets, txBytes, txPackets };
  });
});

export type AtmStatus = ReturnType<typeof atmStatus.compute>[number];
export type PvcStatus = ReturnType<typeof pvcStatus.compute>[number];
