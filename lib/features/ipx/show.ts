import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import { maybe, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { group } from "@/lib/config/feature";
import type { View } from "@/lib/config/view";
import { upDown } from "@/lib/values/wording";
import { inVlan } from "../routing/in-vlan";
import { vlans } from "../vlans/config";
import { ipxByNetId, ipxInterfaces, ipxRip, ipxSap, ipxSettings, ipxStaticRoutes } from "./config";
import {
  ipxInterfaceStates,
  ipxNearestServers,
  ipxNeighbors,
  ipxRoutes,
  ipxServices,
  type IpxInterfaceState,
} from "./readings";

const args = { vlan: maybe(vlans.ref) };

/** A VLAN's line in `show vlan`. */
export function ipxLines(config: Config, vlan: string): string[] {
  const row = ipxInterfaces.find(config, vlan);
  return row ? [`     IPX:\tNetID ${row.netId}, ${row.encapsulation}`] : [];
}

/** What follows the table in the summary of `show vlan`, whose address column is for IP. */
export function ipxSummary(config: Config): string {
  const lines = ipxInterfaces
    .rows(config)
    .map((row) => `IPX: ${row.vlan} has NetID ${row.netId}, ${row.encapsulation}`);
  return lines.length > 0 ? `\n\n${lines.join("\n")}` : "";
}

function configScreen(view: View, { vlan }: { vlan?: string }): string {
  const { rip, sap } = ipxSettings.get(view.config);
  const settings = labelled([
    ["IPX Routing", enabledText(ipxInterfaces.size(view.config) > 0)],
    ["IPX RIP", enabledText(rip)],
    ["IPX SAP", enabledText(sap)],
    // No command turns these on: one route to each network, and one entry for each service, is used.
    ["IPX Route Sharing", enabledText(false)],
    ["IPX Service Sharing", enabledText(false)],
  ]);
  const rows = inVlan(view.read(ipxInterfaceStates), vlan).map((row) => [
    row.vlan,
    row.netId,
    row.encapsulation,
    upDown(row.up),
    ...[row.rip, row.sap, row.gnsReply].map(enabledText),
  ]);
  return `${settings}\n\n${textTable(["VLAN", "NetID", "Encapsulation", "State", "RIP", "SAP", "GNS Reply"], rows)}`;
}

/** The routes in use, then the networks that are down and the static routes that are not. */
function routeScreen(view: View, { vlan }: { vlan?: string }): string {
  const used = view.read(ipxRoutes);
  const down = view
    .read(ipxInterfaceStates)
    .filter(({ up }) => !up)
    .map((row) => ({ destination: row.netId, origin: "direct", vlan: row.vlan, nextNode: null, hops: 0, ticks: 1 }));
  const idle = ipxStaticRoutes
    .rows(view.config)
    .map((row) => ({ ...row, origin: "static", vlan: ipxByNetId.find(view.config, row.nextNet)[0]?.vlan ?? null }))
    .filter(
      (row) =>
        !used.some(
          (route) =>
            route.destination === row.destination && route.nextNode === row.nextNode && route.vlan === row.vlan,
        ),
    );
  const rows = [
    ...used.map((route) => ({ ...route, mark: "*" })),
    ...[...down, ...idle].map((route) => ({ ...route, mark: " " })),
  ];
  const table = textTable(
    [" Destination", "Next Hop", "Hops", "Ticks", "VLAN", "Origin"],
    inVlan(rows, vlan).map((row) => [
      row.mark + row.destination,
      row.nextNode ?? "-",
      row.hops,
      row.ticks,
      row.vlan ?? "-",
      row.origin,
    ]),
  );
  return `${table}\n\n(*) In use`;
}

function protocolLines(view: View, state: IpxInterfaceState, protocol: "rip" | "sap"): [string, string][] {
  const row = (protocol === "rip" ? ipxRip : ipxSap).get(view.config, state.vlan);
  const neighbours = inVlan(view.read(ipxNeighbors), state.vlan).filter((each) => each[protocol]);
  return [
    ["VLAN", `${state.vlan}, NetID ${state.netId}`],
    ["Admin Status", enabledText(state[protocol])],
    ["Oper Status", upDown(state[protocol] && state.up)],
    ["Update Interval", `${row.updateInterval} s, hold multiplier ${row.holdMultiplier}`],
    ["Import Filter", row.importFilter ?? "None"],
    ["Export Filter", row.exportFilter ?? "None"],
    ["Neighbors", neighbours.map(({ node }) => node).join(" ") || "None"],
  ];
}

function sapLines(view: View, state: IpxInterfaceState): [string, string][] {
  const nearest = inVlan(view.read(ipxNearestServers), state.vlan).map(({ type, name }) => `${name} (${type})`);
  return [
    ...protocolLines(view, state, "sap"),
    ["GNS Reply", enabledText(state.gnsReply)],
    ["Nearest Servers", nearest.join(", ") || "None"],
  ];
}

function perInterface(view: View, vlan: string | undefined, lines: (state: IpxInterfaceState) => [string, string][]) {
  const blocks = inVlan(view.read(ipxInterfaceStates), vlan).map((state) => labelled(lines(state)));
  return blocks.join("\n\n") || (vlan ? `VLAN ${vlan} has no IPX NetID.` : "No VLAN has an IPX NetID.");
}

export const ipxScreens = group(
  show("show ipxconfig {vlan <vlan>}", { help: "Shows the IPX settings and interfaces.", args, run: configScreen }),
  show("show ipxroute {vlan <vlan>}", { help: "Lists the IPX routes.", args, run: routeScreen }),
  show("show ipxrip {vlan <vlan>}", {
    help: "Shows each VLAN's IPX/RIP state, timers and neighbours.",
    args,
    run: (view, { vlan }) => perInterface(view, vlan, (state) => protocolLines(view, state, "rip")),
  }),
  show("show ipxsap {vlan <vlan>}", {
    help: "Shows each VLAN's IPX/SAP state, timers, neighbours and nearest servers.",
    args,
    run: (view, { vlan }) => perInterface(view, vlan, (state) => sapLines(view, state)),
  }),
  show("show ipxservice {vlan <vlan>}", {
    help: "Lists the IPX services.",
    args,
    run: (view, { vlan }) =>
      textTable(
        ["Type", "Name", "NetID", "Node", "Socket", "Hops", "Origin"],
        inVlan(view.read(ipxServices), vlan).map((row) => [
          row.type,
          row.name,
          row.netId,
          row.node,
          row.socket,
          row.hops,
          row.origin,
        ]),
      ),
  }),
);
