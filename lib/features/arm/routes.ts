import { ipAddress } from "@/lib/cli/address-types";
import { flag, oneOf } from "@/lib/cli/basic-types";
import { textTable } from "@/lib/cli/screen";
import { maybe, show } from "@/lib/config/command";
import { reading, type View } from "@/lib/config/view";
import { contains, lengthOf, type Ip, type Prefix } from "@/lib/values/ip";
import type { Mac } from "@/lib/values/mac";
import { refuse } from "@/lib/values/problem";
import { arpTable } from "../arp/table";
import { systemMac } from "../identity/config";
import { ORIGINS, type RouteOrigin } from "../ip-routes/config";
import { isOfProtocol } from "../ip-routes/maps";
import { ipRoutes, LOOPBACK_ROUTE } from "../ip-routes/table";
import { ipInterfaces } from "../ip/config";
import { lpmVlans } from "../ip/lpm";
import { slotNumber } from "../slots/config";
import { routingModules } from "./modules";

const MOST_PATHS = 4;

const KINDS = { ...ORIGINS, host: { name: "Host", code: "ho" } };

export interface ModuleRoute {
  readonly origin: RouteOrigin | "host";
  readonly destination: Prefix;
  readonly gateway: Ip;
  /** Null until ARP has found it. */
  readonly mac: Mac | null;
  readonly vlan: string | null;
  readonly bin: number;
  readonly lpm: boolean;
}

/** What every module holds: the routes in use, and a host route for each neighbour that ARP has found. */
export const moduleRoutes = reading("moduleRoutes", (view): ModuleRoute[] => {
  if (view.read(routingModules).length === 0) return [];
  const neighbours = view.read(arpTable);
  const macs = new Map(neighbours.map(({ ip, mac }) => [ip, mac]));
  const paths = new Map<Prefix, number>();
  const routes = view.read(ipRoutes).flatMap((route): ModuleRoute[] => {
    const { origin, destination, gateway, vlan, accountingBin: bin, lpm } = route;
    const before = paths.get(destination) ?? 0;
    if (!route.preferred || !route.up || !route.unicast || destination === LOOPBACK_ROUTE) return [];
    if (before === MOST_PATHS) return [];
    paths.set(destination, before + 1);
    const mac = origin === "direct" ? systemMac(view.name) : (macs.get(gateway) ?? null);
    return [{ origin, destination, gateway, mac, vlan, bin, lpm }];
  });
  const subnets = new Map(routes.filter(({ origin }) => origin === "direct").map((route) => [route.vlan, route]));
  const hosts = neighbours.flatMap(({ ip, mac, vlan }): ModuleRoute[] => {
    const subnet = subnets.get(vlan);
    return subnet ? [{ ...subnet, origin: "host", destination: `${ip}/32`, gateway: ip, mac }] : [];
  });
  return [...routes, ...hosts];
});

const marks = (...flags: (string | false)[]) => flags.map((each) => each || "_").join("");

function routeTable({ config }: View, routes: readonly ModuleRoute[]): string {
  const rows = routes.map(({ origin, destination, gateway, mac, vlan, bin }) => {
    const forwards = vlan !== null && ipInterfaces.get(config, vlan).forwarding && "f";
    return [
      KINDS[origin].code,
      destination,
      gateway,
      mac?.replaceAll(":", "").toLowerCase() ?? "-",
      marks(mac !== null && "m", forwards, origin === "blackhole" && "d", origin === "direct" && "L"),
      vlan ?? "-",
      bin,
      marks(forwards, vlan !== null && lpmVlans.get(config, vlan).enabled && "I"),
    ];
  });
  return [
    textTable(["OR", "Destination", "Gateway", "Gateway MAC", "Flags", "VLAN", "Acct", "VLAN Flags"], rows),
    "",
    "Flags: d - Discard, f - IP Forwarding, m - MAC Address Valid, L - Local Route",
    "Vlan Flags: f - IP Forwarding, I - IP Forwarding lpm-routing",
  ].join("\n");
}

function summary(routes: readonly ModuleRoute[]): string {
  const tally = (texts: readonly string[]) =>
    [...new Set(texts)].map(
      (text) => `${`${texts.filter((each) => each === text).length}`.padStart(5)} routes ${text}`,
    );
  const lengths = routes.map(({ destination }) => lengthOf(destination)).sort((a, b) => a - b);
  return [
    `Total number of routes = ${routes.length}.`,
    "",
    "Mask distribution:",
    ...tally(lengths.map((length) => `at length ${length}`)),
    "",
    "Route origin distribution:",
    ...tally(routes.map(({ origin }) => `from ${KINDS[origin].name} (${KINDS[origin].code})`)),
  ].join("\n");
}

function longestMatch(routes: readonly ModuleRoute[], ip: Ip): ModuleRoute[] {
  const matching = routes.filter(({ destination }) => contains(destination, ip));
  const longest = Math.max(...matching.map(({ destination }) => lengthOf(destination)));
  return matching.filter(({ destination }) => lengthOf(destination) === longest);
}

const originWord = oneOf(
  "bgp",
  "blackhole",
  "direct",
  "e-bgp",
  "best-route",
  "i-bgp",
  "ospf-extern1",
  "ospf-extern2",
  "ospf-inter",
  "ospf-intra",
  "rip",
  "static",
);

export const showModuleRoutes = show("show diagnostics slot <slot> iproute {origin <origin> | <brief> | <ip>}", {
  help: "Shows the routing table that an ARM or MPLS module holds.",
  args: { slot: slotNumber, origin: maybe(originWord), brief: maybe(flag("summary")), ip: maybe(ipAddress) },
  run(view, { slot, origin = "best-route", brief, ip }) {
    if (!view.read(routingModules).some((each) => each.slot === slot))
      refuse(`Slot ${slot} holds no working ARM or MPLS module. "show slot" lists the modules.`);
    const isWanted = (route: ModuleRoute) =>
      origin === "best-route" ||
      route.origin === origin ||
      (route.origin !== "host" && isOfProtocol(route.origin, origin));
    const all = view.read(moduleRoutes);
    const routes = ip ? longestMatch(all, ip) : all.filter(isWanted);
    return brief ? summary(routes) : `${routeTable(view, routes)}\n\n${summary(routes)}`;
  },
});
