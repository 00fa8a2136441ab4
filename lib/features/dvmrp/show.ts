import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import { maybe, show } from "@/lib/config/command";
import { group } from "@/lib/config/feature";
import type { View } from "@/lib/config/view";
import { inVlan } from "../routing/in-vlan";
import { vlans } from "../vlans/config";
import { dvmrpSettings } from "./config";
import { dvmrpInterfaceStates, dvmrpNeighbors, dvmrpRoutes, type DvmrpInterfaceState } from "./readings";

function interfaceDetail(view: View, row: DvmrpInterfaceState): string {
  const neighbours = inVlan(view.read(dvmrpNeighbors), row.vlan).map(({ address }) => address);
  return labelled([
    ["VLAN", `${row.vlan}, ${row.address ?? "no address"}, ${row.up ? "up" : "down"}`],
    ["Cost", row.cost],
    ["TxMode / RxMode", `${enabledText(row.txmode)} / ${enabledText(row.rxmode)}`],
    ["Probe / Timeout", `${row.probeInterval} / ${row.neighborTimeout}`],
    ["Trusted Gateway", row.trustedGateway ?? "None"],
    ["Import Filter", row.importFilter ?? "None"],
    ["Export Filter", row.exportFilter ?? "None"],
    ["Neighbors", neighbours.join(" ") || "None"],
  ]);
}

export const dvmrpScreens = group(
  show("show dvmrp {vlan <vlan>} {detail}", {
    help: "Shows the DVMRP settings, interfaces and neighbours.",
    args: { vlan: maybe(vlans.ref) },
    run(view, { vlan }) {
      const dvmrp = dvmrpSettings.get(view.config);
      const settings = labelled([
        ["DVMRP", enabledText(dvmrp.enabled)],
        ["Route Report Interval", dvmrp.reportInterval],
        ["Route Replacement Time", dvmrp.replacementTime],
      ]);
      const details = inVlan(view.read(dvmrpInterfaceStates), vlan).map((row) => interfaceDetail(view, row));
      return [settings, ...details].join("\n\n");
    },
  }),
  show("show dvmrp route {detail}", {
    help: "Lists the way back to each subnet that DVMRP knows.",
    run: (view) =>
      textTable(
        ["Source", "Gateway", "Metric", "VLAN"],
        view.read(dvmrpRoutes).map(({ prefix, gateway, metric, vlan }) => [prefix, gateway ?? "Direct", metric, vlan]),
      ),
  }),
);
