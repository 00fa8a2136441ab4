import { textTable } from "@/lib/cli/screen";
import { show } from "@/lib/config/command";
import { entity } from "@/lib/config/entity";
import { adjustment, feature, watchedRule } from "@/lib/config/feature";
import { count } from "@/lib/values/wording";
import { monitorPorts } from "../mirroring/config";
import { groupOf, sharingGroups } from "../sharing/config";
import { discoveryVlan, vlans, vlansOnPort } from "../vlans/config";
import { leaveAllVlans } from "../vlans/membership";
import { macGroup, macVlanAssignments, macVlanEntries, macVlanPorts } from "./config";

export const macVlansFeature = feature({
  id: "mac-vlans",
  title: "MAC-based VLANs",
  tables: [macVlanPorts, macVlanEntries],
  readings: [macVlanAssignments],
  examples: [{ model: "summit7i", script: "configure default delete ports 1-4\nenable mac-vlan mac-group 1 ports 1" }],
  parts: [
    entity(macVlanPorts, {
      create: "enable mac-vlan mac-group <group> ports <port>",
      remove: "disable mac-vlan ports <port>",
      help: "Lets ports join the VLAN that their station's MAC address is mapped to.",
    }),
    entity(macVlanEntries, {
      create: "configure mac-vlan add mac-address <mac> mac-group <group> vlan <vlan>",
      remove: "configure mac-vlan delete [mac-address <mac> | {mac-address} all]",
      help: "Maps a MAC address to a VLAN. The latest mapping of an address wins.",
    }),
    watchedRule(macVlanPorts, [vlans, monitorPorts, sharingGroups], ({ port }, config) => {
      const [vlan] = vlansOnPort(config, port);
      if (vlan)
        return `Port ${port} cannot both be a MAC VLAN port and be in VLAN ${vlan.name}. Take it out of one first.`;
      if (groupOf(config, port)) return `Port ${port} cannot both be a MAC VLAN port and share a load.`;
      return monitorPorts.find(config, port) && `Port ${port} cannot both be a MAC VLAN port and the monitor port.`;
    }),
    adjustment(macVlanPorts, (tx, _before, after) => {
      if (after) leaveAllVlans(tx, [after.port]);
    }),
    show("show mac-vlan {configuration | database}", {
      help: "Lists the MAC VLAN ports and the mapped addresses.",
      run(view) {
        const assigned = view.read(macVlanAssignments);
        const ports = macVlanPorts
          .rows(view.config)
          .map(({ port, group }) => [
            port,
            assigned[port] ?? discoveryVlan(view.config).name,
            macGroup.format(group),
            assigned[port] ? "Assigned" : "Discover",
          ]);
        const mapped = macVlanEntries
          .rows(view.config)
          .map(({ mac, vlan, group }) => [mac, vlan, macGroup.format(group)]);
        return [
          textTable(["Port", "Vlan", "Group", "State"], ports),
          `\nTotal Entries in Database:${mapped.length}`,
          textTable(["Mac", "Vlan", "Group"], mapped),
          count(mapped.length, "matching entry", "matching entries"),
        ].join("\n");
      },
    }),
  ],
});
