import type { Config } from "@/lib/config/config";
import type { Finding } from "@/lib/config/feature";
import { portsOf, vlansOnPort } from "../vlans/config";
import { ipInterfaces } from "../ip/config";
import { hasSide, membersOf, nodesOf, slbNodes, slbSettings, slbVips, slbVlans, type Vip } from "./config";
import { slbFailover } from "./failover";
import { gogoGroups } from "./gogo";
import { nodeFault } from "./status";
import { portOf } from "./value-types";

const finding = (title: string, reason: string, ...fix: string[]): Finding => ({
  severity: "medium",
  title,
  reason,
  fix: fix.length > 0 ? fix : undefined,
});

function vipFindings(config: Config, vip: Vip): Finding[] {
  const members = membersOf(config, vip.pool);
  if (members.length === 0) {
    return [
      finding(`Virtual server ${vip.name} has no nodes`, `It drops every request. Add nodes to pool ${vip.pool}.`),
    ];
  }
  const port = portOf(vip.address);
  const stray = members.find(({ node }) => port !== 0 && ![0, port].includes(portOf(node)));
  if (!stray || vip.mode === "port-translation") return [];
  const title = `Virtual server ${vip.name} and node ${stray.node} have different ports`;
  return [finding(title, `Requests reach the node on port ${port}. Only port-translation mode changes the port.`)];
}

function nodeFindings(config: Config, node: string): Finding[] {
  const { enabled, pingCheck, portCheck } = slbNodes.get(config, node);
  const fault = enabled && nodeFault(config, node, true);
  if (fault)
    return [
      finding(`Node ${node} is ${fault}`, "It gets no requests. A node must be in a server VLAN of this switch."),
    ];
  const isChecked =
    pingCheck ||
    portCheck ||
    slbVips
      .rows(config)
      .some((vip) => vip.serviceCheck && membersOf(config, vip.pool).some((each) => each.node === node));
  if (!enabled || isChecked) return [];
  const reason = "It goes on getting its share of the requests when it is down.";
  return [finding(`Node ${node} has no health check`, reason, `enable slb node ${node} ping-check`)];
}

function setUpFindings(config: Config): Finding[] {
  const typed = slbVlans.rows(config);
  const { enabled, remote, gateway } = slbFailover.get(config);
  return [
    !typed.some(({ vlan }) => hasSide(config, vlan, "client")) &&
      finding("Load balancing has no client VLAN", "Only requests from a client VLAN reach a virtual server."),
    enabled && !remote && finding("SLB failover has no peer", "The switch serves both units. Give the peer's address."),
    gateway !== null &&
      gateway === remote &&
      finding("The SLB gateway ping check is aimed at the failover peer", "Aim it at a gateway out of the network."),
    ...typed
      .filter(({ vlan }) => !ipInterfaces.get(config, vlan).forwarding)
      .map(({ vlan }) => finding(`SLB VLAN ${vlan} does not forward IP`, "Requests are routed. Enable IP forwarding.")),
  ].filter((each) => each !== false);
}

function gogoFindings(config: Config): Finding[] {
  return gogoGroups.rows(config).flatMap(({ master, members }) => {
    const partial = vlansOnPort(config, master).find((vlan) => members.some((port) => !portsOf(vlan).includes(port)));
    const title = `Only some ports of GoGo group ${master} are in VLAN ${partial?.name}`;
    return partial ? [finding(title, "The lab uses only the servers on the VLAN's own ports. Add the others.")] : [];
  });
}

function balancingFindings(config: Config): Finding[] {
  if (slbVips.size(config) === 0) return [];
  if (!slbSettings.get(config).enabled) {
    return [finding("There are virtual servers, but load balancing is off", "They answer no request.", "enable slb")];
  }
  return [
    ...setUpFindings(config),
    ...slbVips.rows(config).flatMap((vip) => vipFindings(config, vip)),
    ...nodesOf(config).flatMap((node) => nodeFindings(config, node)),
  ];
}

export const slbFindings = (config: Config) => [...balancingFindings(config), ...gogoFindings(config)];
