import type { Config } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { feature, group, reaction, rule } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import { needsFullL3 } from "../license/full-l3";
import { unconfigureProtocol } from "../routing/unconfigure";
import { vlans } from "../vlans/config";
import { ipxChecks } from "./checks";
import {
  ipxByNetId,
  ipxInterfaces,
  ipxRip,
  ipxSap,
  ipxSettings,
  ipxStaticRoutes,
  ipxStaticServices,
  type IpxInterface,
} from "./config";
import { ipxInterfaceStates, ipxNearestServers, ipxNeighbors, ipxRoutes, ipxServices } from "./readings";
import { ipxScreens } from "./show";

const TABLES = [ipxInterfaces, ipxSettings, ipxRip, ipxSap, ipxStaticRoutes, ipxStaticServices] as const;

type Advertising = typeof ipxRip | typeof ipxSap;

const within =
  (table: Advertising) =>
  ({ vlan }: { vlan: string }, config: Config) =>
    ipxInterfaces.find(config, vlan) !== undefined || table.find(config, vlan) !== undefined;

/** The commands that RIP and SAP have alike. */
function advertising(either: Advertising, word: string, title: string) {
  const table = either as typeof ipxRip;
  const appliesTo = within(table);
  const perVlan = (text: string, help: string) =>
    setting(table, `configure ${word} vlan [<vlan> | all] ${text}`, { help, appliesTo });
  return group(
    setting(table, `configure ${word} delete {vlan [<vlan> | all] | all}`, {
      help: `Stops ${title} on a VLAN, or on all that have a NetID.`,
      also: { enabled: false },
      unset: `configure ${word} add {vlan [<vlan> | all] | all}`,
      appliesTo,
    }),
    perVlan("import-filter <importFilter>", `Limits what ${title} accepts on a VLAN.`),
    perVlan("export-filter <exportFilter>", `Limits what ${title} advertises on a VLAN.`),
    perVlan("update-interval <updateInterval> {hold-multiplier <holdMultiplier>}", `Sets the ${title} timers.`),
    unconfigureProtocol(word, title, table, [table]),
  );
}

function interfaceFault({ vlan, netId }: IpxInterface, config: Config): string | undefined {
  if (vlans.get(config, vlan).builtIn === "mgmt") return "The management port never routes. Choose another VLAN.";
  const other = ipxByNetId.find(config, netId).find((row) => row.vlan !== vlan);
  return other && `VLAN ${other.vlan} already has NetID ${netId}. Give each VLAN its own.`;
}

export const ipxFeature = feature({
  id: "ipx",
  title: "IPX",
  tables: TABLES,
  readings: [ipxInterfaceStates, ipxNeighbors, ipxRoutes, ipxServices, ipxNearestServers],
  examples: [
    {
      model: "summit48si",
      script: `create vlan red
        configure red xnetid 2516 enet_8022
        configure Default xnetid a2b5 enet_ii
        create access-profile green type ipx-net
        create access-profile blue type ipx-sap
        configure ipxroute add beef 2516 00:04:96:0a:0b:0c 2 3
        configure ipxservice add 4 alpha 2516 00:04:96:0a:0b:0c 451 1`,
    },
  ],
  parts: [
    entity(ipxInterfaces, {
      create: "configure vlan <vlan> xnetid <netId> <encapsulation>",
      remove: "unconfigure vlan <vlan> xnetid",
      help: "Gives a VLAN an IPX network number, which starts IPX routing, RIP and SAP on it.",
      // Two VLANs can trade NetIDs only if they let go of them first.
      rebuildWhen: (from, to, _current, target) =>
        from.netId !== to.netId && ipxByNetId.find(target, from.netId).length > 0,
    }),
    rule(ipxInterfaces, interfaceFault, "netId"),
    reaction(ipxInterfaces, (tx, before, after) => {
      if (before || !after) return;
      tx.update(ipxRip, after.vlan, { enabled: true });
      tx.update(ipxSap, after.vlan, { enabled: true, gnsReply: true });
    }),
    advertising(ipxRip, "ipxrip", "IPX/RIP"),
    advertising(ipxSap, "ipxsap", "IPX/SAP"),
    toggle(ipxSap, "gnsReply", "ipxsap gns-reply {vlan <vlan>}", {
      help: "Answers Get Nearest Server requests on a VLAN, or on all that have a NetID.",
      appliesTo: within(ipxSap),
    }),
    toggle(ipxSettings, "rip", "ipxrip", { help: "Exchanges IPX routes with other routers." }),
    toggle(ipxSettings, "sap", "ipxsap", { help: "Exchanges IPX services with other routers." }),
    entity(ipxStaticRoutes, {
      create: "configure ipxroute add <destination> <nextNet> <nextNode> <hops> <ticks>",
      remove: "configure ipxroute delete <destination> <nextNet> <nextNode>",
      help: "Adds a static IPX route, which RIP then advertises.",
    }),
    entity(ipxStaticServices, {
      create: "configure ipxservice add <type> <name> <netId> <node> <socket> <hops>",
      remove: "configure ipxservice delete <type> <name> <netId> <node> <socket>",
      help: "Adds a static IPX service, which SAP then advertises.",
    }),
    needsFullL3("IPX routing", TABLES),
    ipxScreens,
    ipxChecks,
  ],
});
