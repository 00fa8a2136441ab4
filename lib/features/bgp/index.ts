import { sameFields, type Config } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { feature } from "@/lib/config/feature";
import { members } from "@/lib/config/members";
import { setting, toggle } from "@/lib/config/setting";
import { refuse } from "@/lib/values/problem";
import { needsFullL3 } from "../license/full-l3";
import { redistribution } from "../routing/redistribution";
import { bgpChecks } from "./checks";
import { bgpAggregates, bgpExports, bgpNeighbours, bgpNetworks, bgpPeerGroups, bgpSettings } from "./config";
import { neighbours } from "./neighbours";
import { peerGroups } from "./peer-groups";
import { bgpFlaps, bgpRoutes, bgpSessions } from "./readings";
import { bgpScreens } from "./show";
import { routeScreens } from "./show-routes";

const TABLES = [bgpSettings, bgpPeerGroups, bgpNeighbours, bgpNetworks, bgpAggregates, bgpExports] as const;

/** What the open sessions were agreed on, and so can change only while BGP is disabled. */
const IDENTITY = {
  asNumber: "AS number",
  routerId: "router ID",
  confederationId: "confederation ID",
  clusterId: "cluster ID",
};

/** The command refuses and no rule does, so that a form can ask for the change and have it planned. */
function identity(keyword: string, name: keyof typeof IDENTITY, help: string) {
  return setting(bgpSettings, `configure bgp ${keyword} <${name}>`, {
    help: `${help} Disable BGP first.`,
    complete(wanted, config) {
      const now = bgpSettings.get(config);
      const hasStarted = now[name] !== null || (now.asNumber !== null && now.routerId !== null);
      if (now.enabled && hasStarted && now[name] !== wanted[name])
        refuse(`The ${IDENTITY[name]} cannot change while BGP is enabled. Run "disable bgp" first.`);
      return {};
    },
  });
}

const changesIdentity = (_: unknown, current: Config, target: Config) =>
  !sameFields(bgpSettings.get(current), bgpSettings.get(target), Object.keys(IDENTITY));

export const bgpFeature = feature({
  id: "bgp",
  title: "BGP",
  tables: TABLES,
  readings: [bgpSessions, bgpRoutes, bgpFlaps],
  examples: [
    {
      model: "summit48si",
      script: `create access-profile nets type ipaddress
        create access-profile paths type as-path
        create access-profile tags type bgp-community
        create route-map blue
        configure bgp AS-number 1
        configure bgp routerid 10.0.1.1
        configure bgp add confederation-peer sub-AS-number 2
        configure bgp add network 10.0.1.0/24
        configure bgp add aggregate-address 172.16.0.0/16
        create bgp peer-group green
        configure bgp peer-group green remote-AS-number 2
        create bgp neighbor 10.0.1.2 peer-group green
        create bgp neighbor 10.0.1.3 remote-AS-number 1
        enable bgp neighbor all
        enable bgp`,
    },
  ],
  parts: [
    needsFullL3("BGP", TABLES),
    identity("AS-number", "asNumber", "Sets the autonomous system that the switch is in."),
    identity("routerid", "routerId", "Sets the ID by which BGP neighbours know the switch."),
    identity("confederation-id", "confederationId", "Makes the AS a sub-AS of a confederation, or with 0 of none."),
    identity("cluster-id", "clusterId", "Names the cluster of a route reflector."),
    members(bgpSettings, "confederationPeers", {
      add: "configure bgp add confederation-peer sub-AS-number <confederationPeers>",
      remove: "configure bgp delete confederation-peer sub-AS-number <confederationPeers>",
      help: "Names another sub-AS of the confederation.",
    }),
    setting(bgpSettings, "configure bgp local-preference <localPreference>", {
      help: "Sets the local preference of routes that come without one.",
    }),
    setting(bgpSettings, "configure bgp med <med>", { help: "Sets the MED that is sent to external neighbours." }),
    toggle(bgpSettings, "synchronization", "bgp synchronization", {
      help: "Uses a route from an internal neighbour only if an interior protocol has it too.",
    }),
    toggle(bgpSettings, "aggregation", "bgp aggregation", { help: "Advertises the aggregate routes." }),
    entity(bgpAggregates, {
      create:
        "configure bgp add aggregate-address <prefix> {<paths>} {<summaryOnly>} {advertise-route-map <advertiseMap>} {attribute-route-map <attributeMap>}",
      remove: "configure bgp delete aggregate-address [<prefix> | all]",
      help: "Advertises one route for all those inside a prefix.",
    }),
    entity(bgpNetworks, {
      create: "configure bgp add network <prefix> {<routeMap>}",
      remove: "configure bgp delete network [<prefix> | all]",
      help: "Advertises a network while it is in the routing table.",
    }),
    redistribution(bgpExports, { protocol: "bgp", families: ["ospf", "isis"] }),
    peerGroups,
    neighbours,
    toggle(bgpSettings, "enabled", "bgp", {
      help: "Runs BGP with the neighbours that are enabled.",
      phase: "activate",
      suspendWhen: changesIdentity,
    }),
    bgpScreens,
    routeScreens,
    bgpChecks,
  ],
});
