import { entity } from "@/lib/config/entity";
import { check, feature, group, rule, type Part } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import { needsFullL3 } from "../license/full-l3";
import { slbFindings } from "./checks";
import { slbMembers, slbNodes, slbPools, slbProxyRanges, slbSettings, slbVips, slbVlans } from "./config";
import { failoverParts, slbEsrp, slbFailover } from "./failover";
import { gogoGroups, gogoParts } from "./gogo";
import { poolParts } from "./pools";
import { serviceCheckParts, slbServiceChecks, slbServiceDefaults } from "./service-checks";
import { slbScreens } from "./show";
import { gogoServers, slbAnswering, slbConnections, slbPartners, slbStatus } from "./status";
import { vipParts } from "./vips";

const TABLES = [
  slbSettings,
  slbVlans,
  slbPools,
  slbMembers,
  slbNodes,
  slbVips,
  slbServiceDefaults,
  slbServiceChecks,
  slbProxyRanges,
  slbFailover,
  slbEsrp,
  gogoGroups,
] as const;

function checkTiming(word: string, kind: "ping" | "port" | "service"): Part {
  const [frequency, timeout] = [`${kind}Frequency`, `${kind}Timeout`] as const;
  return group(
    setting(slbSettings, `configure slb global ${word} frequency <${frequency}> timeout <${timeout}>`, {
      help: `Sets how often the ${kind} check runs, and how long a node may fail it.`,
    }),
    rule(
      slbSettings,
      (row) =>
        row[timeout] <= row[frequency] &&
        `The timeout must be longer than the ${row[frequency]} seconds between checks.`,
      timeout,
    ),
  );
}

export const slbFeature = feature({
  id: "slb",
  title: "Server load balancing",
  tables: TABLES,
  readings: [slbStatus, slbConnections, slbAnswering, slbPartners, gogoServers],
  examples: [
    {
      model: "summit7i",
      script: `create slb pool farm lb-method ratio
        configure slb pool farm add 10.0.1.5:80 ratio 2
        configure slb pool farm add 10.0.2.5:0
        create slb vip shop pool farm mode translation 192.0.2.80:80
        create slb vip caches pool farm mode transparent 0.0.0.0:80
        configure slb esrp vlan Default add unit 1
        configure slb proxy-client-persistence add 10.0.1.0/24
        enable slb gogo-mode 1 grouping 1-2`,
    },
  ],
  parts: [
    setting(slbVlans, "configure vlan <vlan> slb-type <type>", {
      help: "Says whether a VLAN holds the clients of virtual servers, their nodes, or both.",
      appliesTo: ({ type }) => type !== "none",
    }),
    poolParts,
    vipParts,
    serviceCheckParts,
    checkTiming("ping-check", "ping"),
    checkTiming("tcp-port-check", "port"),
    checkTiming("service-check", "service"),
    setting(slbSettings, "configure slb global persistence-method <persistenceMethod>", {
      help: "Sets whether each packet starts the persistence timer again.",
    }),
    setting(slbSettings, "configure slb global persistence-level <persistenceLevel>", {
      help: "Sets which virtual servers share a persistence entry.",
    }),
    entity(slbProxyRanges, {
      create: "configure slb proxy-client-persistence add <range>",
      remove: "configure slb proxy-client-persistence delete <range>",
      help: "Adds a range of proxy servers, all of which count as one client.",
    }),
    toggle(slbSettings, "proxyPersistence", "slb proxy-client-persistence", {
      help: "Keeps the requests from all the proxy ranges on one server.",
    }),
    failoverParts,
    gogoParts,
    toggle(slbSettings, "iQuery", "slb 3dns iquery-client", { help: "Answers the health queries of 3DNS devices." }),
    toggle(slbSettings, "enabled", "slb", { help: "Shares requests among the nodes of each virtual server." }),
    needsFullL3("Server load balancing", TABLES),
    check(slbFindings),
    slbScreens,
  ],
});
