import { ipAddress, prefix } from "@/lib/cli/address-types";
import { flag, oneOf } from "@/lib/cli/basic-types";
import { textTable } from "@/lib/cli/screen";
import { maybe, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { check, feature, type Finding } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import { covers } from "@/lib/values/ip";
import { compareNatural } from "@/lib/values/names";
import { vlans } from "../vlans/config";
import {
  blackholeRoutes,
  ORIGINS,
  prioritiesOf,
  routePriorities,
  routeSharing,
  staticRoutes,
  type RouteOrigin,
} from "./config";
import { ADD_ROUTE, DELETE_ROUTE, localGateways } from "./gateways";
import { lookupRoutes } from "./lookup";
import { isOfProtocol, routeMapCommands, routeTableMaps } from "./maps";
import { routeDetailScreen, routeRows, routeScreen, routeSummary } from "./show";
import { ipRoutes, learnedRoutes, routeUse } from "./table";

const ALL_ORIGINS = Object.keys(ORIGINS) as RouteOrigin[];
const ADJUSTABLE = ALL_ORIGINS.filter((origin) => origin in routePriorities.fields);

function changedPriorities(config: Config): Finding[] {
  const priorities = prioritiesOf(config);
  const usual = (origin: RouteOrigin) => routePriorities.field(origin).default;
  return ADJUSTABLE.filter((origin) => priorities[origin] !== usual(origin)).map((origin) => ({
    severity: "low",
    title: `${ORIGINS[origin].name} routes have priority ${priorities[origin]}, not ${usual(origin)}`,
    reason:
      "Routers that rank the sources of routes differently can send packets round in a loop. Make sure that it is meant.",
    fix: [`configure iproute priority ${origin} ${usual(origin)}`],
  }));
}

export const ipRoutesFeature = feature({
  id: "ip-routes",
  title: "IP routes",
  tables: [staticRoutes, blackholeRoutes, routeSharing, routePriorities, routeTableMaps],
  readings: [ipRoutes, learnedRoutes, routeUse],
  examples: [
    {
      model: "summit7i",
      script: `configure default ipaddress 10.0.1.1/24
        create route-map green
        create vlan red
        configure red ipaddress 10.0.2.1/24
        configure iproute add default 10.0.2.254`,
    },
    {
      model: "summit7i",
      script: `configure default ipaddress 10.0.1.1/24
        configure iproute add default 10.0.1.254
        configure iproute add 172.16.0.0/16 10.0.1.3
        configure default ipaddress 10.0.2.1/24`,
    },
  ],
  parts: [
    entity(staticRoutes, {
      create: ADD_ROUTE,
      remove: DELETE_ROUTE,
      help: "Adds a static or default route. The gateway must be on the subnet of a VLAN.",
    }),
    localGateways,
    entity(blackholeRoutes, {
      create: "configure iproute add blackhole <destination> {<only>}",
      remove: "configure iproute delete blackhole <destination>",
      help: "Silently drops the traffic to a destination.",
    }),
    toggle(routeSharing, "enabled", "iproute sharing", {
      help: "Spreads traffic over static routes, or up to 12 OSPF routes, of equal cost.",
    }),
    ...ADJUSTABLE.map((origin) =>
      setting(routePriorities, `configure iproute priority ${origin} <${origin}>`, {
        help: `Ranks ${ORIGINS[origin].name} routes against those from other sources. The lower number wins.`,
        types: { [origin]: { ...routePriorities.field(origin).type, label: "priority" } },
      }),
    ),
    routeMapCommands,
    show("show iproute {<range> | vlan <vlan> | origin <origin> | <permanent>} {<sorted>} {<detail>}", {
      help: "Lists the routing table, or the routes within a network, through a VLAN or from one source.",
      args: {
        range: maybe(prefix({ missingMask: "host" })),
        vlan: maybe(vlans.ref),
        origin: maybe(oneOf(...ALL_ORIGINS, "ospf", "bgp", "isis")),
        permanent: maybe(flag("permanent")),
        sorted: maybe(flag("sorted")),
        detail: maybe(flag("detail")),
      },
      run(view, { range, vlan, origin, permanent, sorted, detail }) {
        const routes = view
          .read(ipRoutes)
          .filter(({ destination }) => !range || covers(range, destination))
          .filter((route) => !vlan || route.vlan === vlan)
          .filter((route) => !origin || route.origin === origin || isOfProtocol(route.origin, origin))
          .filter((route) => !permanent || route.origin === "static" || route.origin === "blackhole");
        if (sorted) routes.sort((a, b) => compareNatural(a.destination, b.destination));
        return (detail ? routeDetailScreen : routeScreen)(routes, view.now);
      },
    }),
    show("show iproute summary", {
      help: "Counts the routes by mask length and by source.",
      run: (view) => routeSummary(view.read(ipRoutes)),
    }),
    show("show iproute priority", {
      help: "Lists the sources of routes, the most trusted first.",
      run({ config }) {
        const priorities = prioritiesOf(config);
        const ranked = ALL_ORIGINS.filter((origin) => origin !== "vip").toSorted(
          (a, b) => priorities[a] - priorities[b],
        );
        return textTable(
          ["Route Origin", "Priority"],
          ranked.map((origin) => [ORIGINS[origin].name, priorities[origin]]),
        );
      },
    }),
    show("rtlookup <ip>", {
      help: "Shows the routes that packets to an address would take.",
      args: { ip: ipAddress },
      run(view, { ip }) {
        const routes = lookupRoutes(view.read(ipRoutes), ip, routeSharing.get(view.config).enabled);
        return routes.length > 0 ? routeRows(routes, view.now) : `No route to ${ip} is up.`;
      },
    }),
    check(changedPriorities),
  ],
});
