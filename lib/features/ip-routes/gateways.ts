import type { Config } from "@/lib/config/config";
import { check, group, reaction, type Finding } from "@/lib/config/feature";
import { planner, type Planning } from "@/lib/config/planning";
import { RowSyntax } from "@/lib/config/row-syntax";
import {
  addressOf,
  interfaceAddressFault,
  ipToNumber,
  lengthOf,
  numberToIp,
  subnetOf,
  type Ip,
  type Prefix,
} from "@/lib/values/ip";
import { interfaceFacing } from "../ip/config";
import { vlans } from "../vlans/config";
import { DEFAULT_ROUTE, staticRoutes, type StaticRoute } from "./config";

export const ADD_ROUTE = "configure iproute add <destination> <gateway> {<metric>} {<only>}";
export const DELETE_ROUTE = "configure iproute delete <destination> <gateway>";

const addRoute = new RowSyntax(staticRoutes, ADD_ROUTE);
const deleteRoute = new RowSyntax(staticRoutes, DELETE_ROUTE);

/** Another address in the smallest subnet that has the gateway as a host. */
function addressBeside(gateway: Ip): Prefix {
  const length = [30, 29, 28, 27, 26, 25, 24].find((each) => !interfaceAddressFault(`${gateway}/${each}`)) ?? 30;
  const first = ipToNumber(addressOf(subnetOf(`${gateway}/${length}`))) + 1;
  return `${numberToIp(first === ipToNumber(gateway) ? first + 1 : first)}/${length}`;
}

/** The switch takes a route only while its gateway is local, so a VLAN stands in for the one that is gone. */
function addStranded(plan: Planning, gateway: Ip, routes: readonly StaticRoute[]): void {
  if (interfaceFacing(plan.current, gateway)) return addRoute.plan(plan, routes);
  for (let attempt = 1; attempt <= vlans.size(plan.current); attempt++) {
    const name = `"temp_gateway${attempt}"`;
    if (!plan.run(`create vlan ${name}`)) continue;
    plan.run(`configure vlan ${name} ipaddress ${addressBeside(gateway)}`);
    addRoute.plan(plan, routes);
    plan.run(`delete vlan ${name}`);
    return;
  }
}

function gatewayRisks(config: Config): Finding[] {
  return staticRoutes.rows(config).flatMap((route): Finding[] => {
    const { destination, gateway } = route;
    const isDefault = destination === DEFAULT_ROUTE;
    const name = isDefault ? "the default route" : `the route to ${destination}`;
    const severity = isDefault ? "high" : "medium";
    const facing = interfaceFacing(config, gateway);
    if (!facing) {
      const title = `Gateway ${gateway} of ${name} is on no local subnet`;
      const reason =
        "A route stays when its VLAN or address goes, but carries nothing. Delete it, or give a VLAN that subnet.";
      return [{ severity, title, reason, fix: [deleteRoute.write(route) ?? ""] }];
    }
    const reason =
      gateway === addressOf(facing.address)
        ? `It is this switch's own address in VLAN ${facing.name}. Name the next router instead.`
        : interfaceAddressFault(`${gateway}/${lengthOf(facing.address)}`);
    return reason ? [{ severity, title: `Gateway ${gateway} of ${name} is not another router`, reason }] : [];
  });
}

function gatewayFault(config: Config, route: StaticRoute): string | false {
  if (interfaceFacing(config, route.gateway) || !staticRoutes.find(config, route)) return false;
  return `Gateway ${route.gateway} is on no local subnet. Give a VLAN an address in its subnet first, or choose another gateway. If that VLAN is gone, leave the route out: it carries nothing.`;
}

/** A gateway must be local when its route is added, yet the route outlives the subnet. So this cannot be a rule. */
export const localGateways = group(
  reaction(staticRoutes, (tx, before, after) => {
    if (after && !before) tx.require((config) => gatewayFault(config, after), "gateway");
  }),
  planner(staticRoutes, {
    // Before addresses are taken away, while the gateway may still be local.
    prepare(plan, changes) {
      const stranded = new Map<Ip, StaticRoute[]>();
      for (const { from, to } of changes) {
        if (from || !to || interfaceFacing(plan.target, to.gateway)) continue;
        const routes = stranded.get(to.gateway) ?? [];
        routes.push(to);
        stranded.set(to.gateway, routes);
      }
      for (const [gateway, routes] of stranded) addStranded(plan, gateway, routes);
    },
  }),
  check(gatewayRisks),
);
