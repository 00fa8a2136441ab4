import { flag } from "@/lib/cli/basic-types";
import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import { maybe, show } from "@/lib/config/command";
import { group } from "@/lib/config/feature";
import type { View } from "@/lib/config/view";
import { bgpAggregates, bgpExports, bgpNeighbours, bgpNetworks, bgpPeerGroups, bgpSettings, type Peer } from "./config";
import { membersOf } from "./peer-groups";
import { bgpRoutes, bgpSessions } from "./readings";

const KINDS = { internal: "IBGP", confederation: "EBGP (confederation)", external: "EBGP" };

const listed = (items: readonly (string | number)[]) => items.join(", ") || "None";
const withMap = (name: string, map: string | null) => (map === null ? name : `${name} (${map})`);
const inAndOut = (inward: string | null, outward: string | null) => `in ${inward ?? "none"}, out ${outward ?? "none"}`;

function summary(view: View): string {
  const { config } = view;
  const bgp = bgpSettings.get(config);
  const sessions = view.read(bgpSessions);
  const routes = view.read(bgpRoutes);
  const aggregates = bgpAggregates.rows(config).map(({ prefix, paths, summaryOnly, advertiseMap, attributeMap }) => {
    const maps = [advertiseMap && `advertise ${advertiseMap}`, attributeMap && `attributes ${attributeMap}`];
    return [prefix, paths, summaryOnly && "summary-only", ...maps].filter(Boolean).join(" ");
  });
  return labelled([
    ["BGP", enabledText(bgp.enabled)],
    ["AS Number", bgp.asNumber ?? "None"],
    ["Router ID", bgp.routerId ?? "None"],
    ["Confederation ID", bgp.confederationId ?? "None"],
    ["Confederation Peers", listed(bgp.confederationPeers)],
    ["Cluster ID", bgp.clusterId],
    ["Local Preference", bgp.localPreference],
    ["MED", bgp.med ?? "None"],
    ["IGP Synchronization", enabledText(bgp.synchronization)],
    ["Aggregation", enabledText(bgp.aggregation)],
    ["Aggregates", listed(aggregates)],
    ["Networks", listed(bgpNetworks.rows(config).map(({ prefix, routeMap }) => withMap(prefix, routeMap)))],
    ["Export", listed(bgpExports.rows(config).map(({ source, routeMap }) => withMap(source, routeMap)))],
    ["Neighbors", `${sessions.length}, ${sessions.filter(({ state }) => state === "established").length} established`],
    ["Routes", `${routes.length}, ${routes.filter(({ status }) => status === "best").length} best`],
  ]);
}

function dampeningText({ dampening, dampeningMap, halfLife, reuse, suppress, maxSuppress }: Peer): string {
  if (!dampening) return "Disabled";
  if (dampeningMap !== null) return `route map ${dampeningMap}`;
  return `half-life ${halfLife}, reuse ${reuse}, suppress ${suppress}, max-suppress ${maxSuppress}`;
}

function peerLines(peer: Peer): [string, string | number][] {
  return [
    ["Remote AS", peer.remoteAs ?? "None"],
    ["Source Interface", peer.sourceVlan ?? "Any"],
    ["Timers", `keep-alive ${peer.keepAlive}, hold-time ${peer.holdTime}`],
    ["Weight", peer.weight],
    ["Password", peer.password === null ? "None" : "Set"],
    ["Next Hop Self", enabledText(peer.nextHopSelf)],
    ["Send Community", enabledText(peer.sendCommunity)],
    ["Reflector Client", enabledText(peer.reflectorClient)],
    ["Remove Private AS", enabledText(peer.removePrivateAs)],
    ["Soft In Reset", enabledText(peer.softInReset)],
    ["NLRI Filter", inAndOut(peer.nlriIn, peer.nlriOut)],
    ["AS Path Filter", inAndOut(peer.asPathIn, peer.asPathOut)],
    ["Route Map", inAndOut(peer.routeMapIn, peer.routeMapOut)],
    ["Dampening", dampeningText(peer)],
  ];
}

function neighbourScreen(view: View, wanted: string | undefined, detail: boolean): string {
  const sessions = view.read(bgpSessions).filter(({ address }) => !wanted || address === wanted);
  if (!wanted && !detail) {
    return textTable(
      ["Neighbor", "AS", "Type", "State", "Received", "Accepted", "Sent"],
      sessions.map(({ address, remoteAs, kind, state, received, accepted, sent }) => [
        address,
        remoteAs ?? 0,
        KINDS[kind],
        state.toUpperCase(),
        received,
        accepted,
        sent,
      ]),
    );
  }
  const blocks = sessions.map((session) => {
    const neighbour = bgpNeighbours.get(view.config, session.address);
    const agreed = `router ID ${session.routerId}, from ${session.localAddress}, hold time ${session.holdTime}`;
    return labelled([
      ["Neighbor", `${session.address}, ${enabledText(neighbour.enabled)}`],
      ["Type", KINDS[session.kind] + (neighbour.multiHop ? ", multi-hop" : "")],
      ["State", `${session.state.toUpperCase()} (${session.fault ?? agreed})`],
      ["Routes", `${session.received} received, ${session.accepted} accepted, ${session.sent} sent`],
      ["Peer Group", session.peerGroup ?? "None"],
      ...peerLines(neighbour),
    ]);
  });
  return blocks.join("\n\n") || "There are no BGP neighbours.";
}

export const bgpScreens = group(
  show("show bgp", { help: "Shows the BGP settings, and counts neighbours and routes.", run: summary }),
  show("show bgp neighbor {<address> | <detail>}", {
    help: "Lists the BGP sessions, or shows one's settings and why it is down.",
    args: { address: maybe(bgpNeighbours.ref), detail: maybe(flag("detail")) },
    run: (view, { address, detail = false }) => neighbourScreen(view, address, detail),
  }),
  show("show bgp peer-group {<name>} {detail}", {
    help: "Shows the settings and members of one peer group, or of all.",
    args: { name: maybe(bgpPeerGroups.ref) },
    run({ config }, { name }) {
      const blocks = (name ? [bgpPeerGroups.get(config, name)] : bgpPeerGroups.rows(config)).map((each) => {
        const members = membersOf(config, each.name).map(({ address }) => address);
        return labelled([["Peer Group", each.name], ["Neighbors", listed(members)], ...peerLines(each)]);
      });
      return blocks.join("\n\n") || "There are no BGP peer groups.";
    },
  }),
);
