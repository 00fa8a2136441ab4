import { flag } from "@/lib/cli/basic-types";
import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import { maybe, show } from "@/lib/config/command";
import { group } from "@/lib/config/feature";
import type { View } from "@/lib/config/view";
import { nodesOf, slbNodes, slbPools, slbProxyRanges, slbSettings, slbVips, slbVlans } from "./config";
import { slbEsrp, slbFailover } from "./failover";
import { slbConnections, slbStatus } from "./status";
import { endpoint } from "./value-types";

type NodeStatus = ReturnType<typeof slbStatus.compute>["pools"][number]["nodes"][number];

const stateText = (fault: string | null | undefined) => (fault ? `Down: ${fault}` : "Up");
const timing = (frequency: number, timeout: number) => `every ${frequency} s, timeout ${timeout} s`;

function nodeTable(nodes: readonly NodeStatus[]): string {
  return textTable(
    ["Node", "Ratio", "Priority", "Conns", "State"],
    nodes.map((each) => [each.node, each.ratio, each.priority, each.connections, stateText(each.fault)]),
  );
}

function globalScreen({ config }: View): string {
  const all = slbSettings.get(config);
  const ranges = slbProxyRanges.rows(config).map(({ range }) => range);
  const types = slbVlans.rows(config).map(({ vlan, type }) => [vlan, type]);
  const summary = labelled([
    ["SLB", enabledText(all.enabled)],
    ["Persistence", `${all.persistenceMethod}, ${all.persistenceLevel}`],
    ["Proxy client persistence", [enabledText(all.proxyPersistence), ...ranges].join(" ")],
    ["Ping check", timing(all.pingFrequency, all.pingTimeout)],
    ["TCP port check", timing(all.portFrequency, all.portTimeout)],
    ["Service check", timing(all.serviceFrequency, all.serviceTimeout)],
    ["3DNS iQuery", enabledText(all.iQuery)],
  ]);
  return `${summary}\n\n${textTable(["VLAN", "Traffic type"], types)}`;
}

function vipScreen(view: View, name: string | undefined, detail: boolean): string {
  const vips = view.read(slbStatus).vips.filter((vip) => name === undefined || vip.name === name);
  const table = textTable(
    ["Name", "Address", "Mode", "Pool", "Unit", "Conns", "State"],
    vips.map((vip) => [vip.name, vip.address, vip.mode, vip.pool, vip.unit, vip.connections, vip.state]),
  );
  const details = vips.map((vip) => {
    const facts = labelled([
      ["Virtual server", vip.name],
      ["Advertised by", vip.advertisedBy],
      ["Service check", enabledText(vip.serviceCheck)],
      ["Client persistence", vip.clientMask === null ? "Disabled" : `/${vip.clientMask}, ${vip.clientTimeout} s`],
      ["Sticky persistence", vip.stickyMask === null ? "Disabled" : `/${vip.stickyMask}, ${vip.stickyTimeout} s`],
    ]);
    return `${facts}\n${nodeTable(vip.nodes)}`;
  });
  return [table, ...(detail ? details : [])].join("\n\n");
}

function poolScreen(view: View, name: string | undefined): string {
  const pools = view.read(slbStatus).pools.filter((pool) => name === undefined || pool.name === name);
  const blocks = pools.map((pool) => `Pool ${pool.name}, ${pool.method}\n${nodeTable(pool.nodes)}`);
  return blocks.join("\n\n") || "There are no pools.";
}

function nodeScreen(view: View, only: string | undefined): string {
  const members = view.read(slbStatus).pools.flatMap(({ nodes }) => nodes);
  const rows = nodesOf(view.config)
    .filter((node) => only === undefined || node === only)
    .map((node) => {
      const { pingCheck, portCheck } = slbNodes.get(view.config, node);
      const own = members.filter((member) => member.node === node);
      const connections = own.reduce((sum, member) => sum + member.connections, 0);
      return [node, enabledText(pingCheck), enabledText(portCheck), connections, stateText(own[0]?.fault)];
    });
  return textTable(["Node", "Ping check", "Port check", "Conns", "State"], rows);
}

function failoverScreen(view: View): string {
  const all = slbFailover.get(view.config);
  const { units, partners } = view.read(slbStatus);
  const gateway = `${all.gateway}, ${partners.gatewayAnswers ? "answers" : "silent"}`;
  return labelled([
    ["Failover", enabledText(all.enabled)],
    ["Local unit", all.unit],
    ["Local address", all.local ?? "none"],
    ["Remote address", all.remote ? `${all.remote}, ${partners.peerServes ? "serving" : "not serving"}` : "none"],
    ["Keep-alive", timing(all.aliveFrequency, all.timeout)],
    ["Ping check", all.pingCheck && all.gateway ? gateway : "Disabled"],
    ["Fail-back", all.manualFailback ? "Manual" : "Automatic"],
    ["Active units", units.join(", ") || "none"],
  ]);
}

const detail = maybe(flag("detail"));

export const slbScreens = group(
  show("show slb {global}", { help: "Shows the settings of load balancing, and each VLAN's part.", run: globalScreen }),
  show("show slb vip {<name>} {<detail>}", {
    help: "Shows the virtual servers. With a name or detail, also the state of each node as they see it.",
    args: { name: maybe(slbVips.ref), detail },
    run: (view, args) => vipScreen(view, args.name, args.detail ?? args.name !== undefined),
  }),
  show("show slb pool {<name>}", {
    help: "Shows each pool's method and nodes.",
    args: { name: maybe(slbPools.ref) },
    run: (view, { name }) => poolScreen(view, name),
  }),
  show("show slb node {<node>}", {
    help: "Shows the nodes and their health.",
    args: { node: maybe(endpoint) },
    run: (view, { node }) => nodeScreen(view, node),
  }),
  show("show slb connections", {
    help: "Shows the node that each connection was given to.",
    run: (view) =>
      textTable(
        ["Proto", "Client", "Virtual server", "Node"],
        view.read(slbConnections).map((each) => [each.protocol, each.client, each.vip, each.node]),
      ),
  }),
  show("show slb persistence", {
    help: "Shows the clients and destinations that are kept on one node.",
    run(view) {
      const kept = view.read(slbConnections).filter(({ persistsFor }) => persistsFor !== null);
      const rows = kept.map(({ persistsFor, vip, node }) => [persistsFor ?? "", vip, node]);
      return textTable(
        ["Addresses", "Virtual server", "Node"],
        [...new Map(rows.map((row) => [row.join(), row])).values()],
      );
    },
  }),
  show("show slb failover", {
    help: "Shows the failover peer, and the units that are served here.",
    run: failoverScreen,
  }),
  show("show slb esrp", {
    help: "Shows the units that follow an ESRP VLAN.",
    run(view) {
      const { units } = view.read(slbStatus);
      const rows = slbEsrp
        .rows(view.config)
        .map(({ vlan, unit }) => [vlan, unit, units.includes(unit) ? "Active" : "Standby"]);
      return textTable(["VLAN", "Unit", "State"], rows);
    },
  }),
  show("show slb gogo-mode", {
    help: "Shows the server on each port of each GoGo group.",
    run: (view) =>
      textTable(
        ["Master", "Port", "Server"],
        view.read(slbStatus).gogo.map(({ master, port, server }) => [master, port, server ?? "none"]),
      ),
  }),
  show("show slb 3dns members", {
    help: "Shows the 3DNS devices that query the switch. The lab has none.",
    run: ({ config }) =>
      `3DNS iQuery: ${enabledText(slbSettings.get(config).iQuery)}\nNo 3DNS device has queried the switch.`,
  }),
);
