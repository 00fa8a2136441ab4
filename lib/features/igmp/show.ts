import { ipAddress } from "@/lib/cli/address-types";
import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import { maybe, show } from "@/lib/config/command";
import { group } from "@/lib/config/feature";
import type { View } from "@/lib/config/view";
import { inVlan } from "../routing/in-vlan";
import { vlans } from "../vlans/config";
import { igmpSettings, snoops } from "./config";
import { igmpGroups, igmpInterfaceStates, igmpRouterPorts, multicastCache, type Membership } from "./readings";

const args = { vlan: maybe(vlans.ref) };

const place = ({ port, vlan }: { port: string; vlan: string }) => `${port} (${vlan})`;

function groupTable(rows: readonly Membership[]): string {
  return textTable(
    ["Group", "VLAN", "Port", "Members"],
    rows.map((row) => [row.group, row.vlan, row.port, row.members.join(" ")]),
  );
}

function igmpScreen(view: View, { vlan }: { vlan?: string }): string {
  const igmp = igmpSettings.get(view.config);
  const timers = labelled([
    ["Query Interval", `${igmp.queryInterval} s`],
    ["Max Response Time", `${igmp.responseInterval} s`],
    ["Last Member Query", `${igmp.lastMemberInterval} s`],
  ]);
  const rows = inVlan(view.read(igmpInterfaceStates), vlan).map((row) => [
    row.vlan,
    row.address,
    ...[row.igmp, row.snooping, row.forwarding].map(enabledText),
    row.querier ?? "None",
  ]);
  return `${timers}\n\n${textTable(["VLAN", "IP Address", "IGMP", "Snooping", "IPmc Fwd", "Querier"], rows)}`;
}

function snoopingScreen(view: View, { vlan }: { vlan?: string }): string {
  const igmp = igmpSettings.get(view.config);
  const settings = labelled([
    ["IGMP Snooping", enabledText(vlan ? snoops(view.config, vlan) : igmp.snooping)],
    ["Forward Mcrouter Only", enabledText(igmp.routersOnly)],
    ["Proxy", enabledText(igmp.proxy)],
    ["Flood List", igmp.floodList ?? "None"],
    ["Router Timeout", `${igmp.routerTimeout} s`],
    ["Host Timeout", `${igmp.hostTimeout} s`],
    ["Leave Timeout", `${igmp.leaveTimeout} ms`],
  ]);
  const routers = inVlan(view.read(igmpRouterPorts), vlan).map((row) => [row.address, row.vlan, row.port]);
  const snooped = inVlan(view.read(igmpGroups), vlan).filter((row) => snoops(view.config, row.vlan));
  return [settings, textTable(["Router", "VLAN", "Port"], routers), groupTable(snooped)].join("\n\n");
}

export const igmpScreens = group(
  show("show igmp {vlan <vlan>}", { help: "Shows the IGMP timers and each VLAN's querier.", args, run: igmpScreen }),
  show("show igmp snooping {vlan <vlan>} {detail}", {
    help: "Shows the snooping settings, and the ports with routers and members.",
    args,
    run: snoopingScreen,
  }),
  show("show igmp group {vlan <vlan>}", {
    help: "Lists the groups that hosts have joined.",
    args,
    run: (view, { vlan }) => groupTable(inVlan(view.read(igmpGroups), vlan)),
  }),
  show(["show ipmc cache {detail} {<address>}", "show ipmc fdb {<address>}"], {
    help: "Lists the multicast traffic that passes, and the ports that it leaves by.",
    args: { address: maybe(ipAddress) },
    run(view, { address }) {
      const entries = view.read(multicastCache).filter((entry) => !address || entry.group === address);
      return textTable(
        ["Group", "Source", "In", "Out"],
        entries.map((entry) => [entry.group, entry.source, place(entry), entry.out.map(place).join(", ") || "None"]),
      );
    },
  }),
);
