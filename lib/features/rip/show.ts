import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import { maybe, show } from "@/lib/config/command";
import { flag } from "@/lib/cli/basic-types";
import { group } from "@/lib/config/feature";
import type { View } from "@/lib/config/view";
import { upDown } from "@/lib/values/wording";
import { inVlan } from "../routing/in-vlan";
import { vlans } from "../vlans/config";
import { ripDefaultRoute, ripExports, ripInterfaces, ripSettings } from "./config";
import { ripInterfaceStates, ripPeers, ripRoutes } from "./readings";

function summary(view: View): string {
  const rip = ripSettings.get(view.config);
  const origin = ripDefaultRoute.find(view.config);
  const exports = ripExports
    .rows(view.config)
    .map(({ source, routeMap, cost, tag }) => `${source} (${routeMap ?? `cost ${cost}, tag ${tag}`})`);
  const interfaces = view
    .read(ripInterfaceStates)
    .map(({ vlan, address, up, txMode, rxMode, cost }) => [vlan, address ?? "-", upDown(up), txMode, rxMode, cost]);
  const settings = labelled([
    ["RIP Routing", enabledText(rip.enabled)],
    ["Split Horizon", enabledText(rip.splitHorizon)],
    ["Poison Reverse", enabledText(rip.poisonReverse)],
    ["Triggered Updates", enabledText(rip.triggerUpdate)],
    ["Aggregation", enabledText(rip.aggregation)],
    ["Update Interval", rip.updateTime],
    ["Route Timeout", rip.routeTimeout],
    ["Garbage Timeout", rip.garbageTime],
    [
      "Originate Default",
      origin ? `${origin.always ? "always, " : ""}cost ${origin.cost}, tag ${origin.tag}` : "Disabled",
    ],
    ["Export", exports.join(", ") || "None"],
  ]);
  return `${settings}\n\n${textTable(["VLAN", "IP Address", "State", "TxMode", "RxMode", "Cost"], interfaces)}`;
}

function interfaceDetail(view: View, vlan: string): string {
  const row = ripInterfaces.get(view.config, vlan);
  const isUp = view.read(ripInterfaceStates).some((each) => each.vlan === vlan && each.up);
  return labelled([
    ["VLAN", vlan],
    ["IP Address", vlans.get(view.config, vlan).address ?? "None"],
    ["RIP", `${enabledText(row.enabled)}, ${isUp ? "up" : "down"}`],
    ["TxMode", row.txMode],
    ["RxMode", row.rxMode],
    ["Cost", row.cost],
    ["Trusted Gateway", row.trustedGateway ?? "None"],
    ["Import Filter", row.importFilter ?? "None"],
    ["Export Filter", row.exportFilter ?? "None"],
  ]);
}

export const ripScreens = group(
  show("show rip {<detail> | vlan <vlan>}", {
    help: "Shows the RIP settings and interfaces.",
    args: { detail: maybe(flag("detail")), vlan: maybe(vlans.ref) },
    run(view, { detail, vlan }) {
      if (vlan) return interfaceDetail(view, vlan);
      const details = detail ? view.read(ripInterfaceStates).map((each) => interfaceDetail(view, each.vlan)) : [];
      return [summary(view), ...details].join("\n\n");
    },
  }),
  show("show rip stats {detail | vlan <vlan>}", {
    help: "Lists each RIP interface's neighbours, and counts the routes learned there.",
    args: { vlan: maybe(vlans.ref) },
    run(view, args) {
      const names = args.vlan ? [args.vlan] : view.read(ripInterfaceStates).map(({ vlan }) => vlan);
      const rows = names.map((vlan) => {
        const peers = inVlan(view.read(ripPeers), vlan);
        const routes = inVlan(view.read(ripRoutes), vlan);
        return [vlan, routes.length, peers.map(({ address, version }) => `${address} (v${version})`).join(" ")];
      });
      return textTable(["VLAN", "Routes", "Peers"], rows);
    },
  }),
  show("show rip routes", {
    help: "Lists the routes that RIP has learned.",
    run: (view) =>
      textTable(
        ["Destination", "Gateway", "Metric", "Tag", "VLAN"],
        view.read(ripRoutes).map(({ prefix, gateway, metric, tag, vlan }) => [prefix, gateway, metric, tag, vlan]),
      ),
  }),
);
