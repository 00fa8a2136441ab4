import { textTable, wrapWords } from "@/lib/cli/screen";
import { lengthOf } from "@/lib/values/ip";
import { DEFAULT_ROUTE, ORIGINS } from "./config";
import { LOOPBACK_ROUTE, type ListedRoute } from "./table";

const LEGEND = [
  "Origin(OR): (b) BlackHole, (bo) BOOTP, (ct) CBT, (d) Direct, (df) DownIF",
  "            (dv) DVMRP, (h) Hardcoded, (i) ICMP, (mo) MOSPF, (o) OSPF",
  "            (o1) OSPFExt1, (o2) OSPFExt2, (oa) OSPFIntra, (oe) OSPFAsExt",
  "            (or) OSPFInter, (pd) PIM-DM, (ps) PIM-SM, (r) RIP, (ra) RtAdvrt",
  "            (s) Static, (*) Preferred route",
  "",
  "Flags: (B) BlackHole, (D) Dynamic, (G) Gateway, (H) Host Route",
  "       (L) Direct LDP LSP, (l) Indirect LDP LSP, (m) Multicast",
  "       (P) LPM-routing, (R) Modified, (S) Static, (T) Direct RSVP-TE LSP",
  "       (t) Indirect RSVP-TE LSP, (u) Unicast, (U) Up",
];

/** BGP and IS-IS are explained only where they have routes. */
function legendFor(routes: readonly ListedRoute[]): string[] {
  const used = new Set(routes.map(({ origin }) => origin).filter((origin) => /bgp|isis/.test(origin)));
  const words = [...used].sort().map((origin) => `(${ORIGINS[origin].code}) ${ORIGINS[origin].name},`);
  return words.length > 0 ? LEGEND.toSpliced(1, 0, wrapWords(words, " ".repeat(12), " ")) : LEGEND;
}

function flagsOf({ up, origin, destination, unicast, multicast, lpm, labelled }: ListedRoute): string {
  const flags = [
    up && "U",
    origin !== "direct" && origin !== "blackhole" && "G",
    (lengthOf(destination) === 32 || destination === LOOPBACK_ROUTE) && "H",
    origin === "icmp" && "D",
    false,
    (origin === "static" || origin === "blackhole") && "S",
    origin === "blackhole" && "B",
    unicast && "u",
    multicast && "m",
    lpm && "P",
    labelled && "L",
  ];
  return flags
    .map((flag) => flag || "-")
    .join("")
    .padEnd(11, "-");
}

function durationOf({ since }: ListedRoute, now: number): string {
  const elapsed = Math.max(0, now - since);
  const [hours, minutes, seconds] = new Date(elapsed).toISOString().slice(11, 19).split(":");
  return `${Math.floor(elapsed / 86_400_000)}d:${Number(hours)}h:${minutes}m:${seconds}s`;
}

const destinationOf = ({ destination }: ListedRoute) => (destination === DEFAULT_ROUTE ? "Default Route" : destination);
const markOf = ({ preferred }: ListedRoute) => (preferred ? "*" : " ");
const pad = (value: string | number, width: number) => `${value}`.padEnd(width - 1) + " ";

/** How many routes have each value, two to a line. */
function distribution<T>(values: readonly T[], order: readonly T[], describe: (value: T) => string): string[] {
  const cells = order.flatMap((value) => {
    const total = values.filter((each) => each === value).length;
    return total === 0 ? [] : [`${`${total}`.padStart(5)} ${describe(value)}\t`];
  });
  return cells.flatMap((cell, index) => (index % 2 === 0 ? [cell + (cells[index + 1] ?? "")] : []));
}

export function routeSummary(routes: readonly ListedRoute[]): string {
  return [
    "Mask distribution:",
    ...distribution(
      routes.map(({ destination }) => lengthOf(destination)),
      Array.from({ length: 33 }, (_, length) => length),
      (length) => (length === 0 ? "default routes     " : `routes at length ${`${length}`.padStart(2)}`),
    ),
    "",
    "Route origin distribution:",
    ...distribution(
      routes.map(({ origin }) => ORIGINS[origin].name),
      Object.values(ORIGINS).map(({ name }) => name),
      (name) => `routes from ${name.padEnd(12)}`,
    ),
    "",
    `Total number of routes = ${routes.length}.`,
    "",
  ].join("\n");
}

export function routeRows(routes: readonly ListedRoute[], now: number): string {
  const rows = routes.map((route) => [
    markOf(route) + ORIGINS[route.origin].code,
    destinationOf(route),
    route.gateway,
    route.metric,
    flagsOf(route),
    route.vlan ?? "-",
    durationOf(route, now),
  ]);
  return textTable(["Ori", "Destination", "Gateway", "Mtr", "Flags", "VLAN", "Duration"], rows);
}

export function routeScreen(routes: readonly ListedRoute[], now: number): string {
  return [routeRows(routes, now), "", ...legendFor(routes), "", routeSummary(routes)].join("\n");
}

export function routeDetailScreen(routes: readonly ListedRoute[], now: number): string {
  const blocks = routes.flatMap((route) => [
    `Destination: ${destinationOf(route).padEnd(18)}`,
    `Gateway: ${pad(route.gateway, 17)}Metric: ${pad(route.metric, 13)}Origin: ${markOf(route)}${ORIGINS[route.origin].name}`,
    `Flags: ${pad(flagsOf(route), 19)}Acct-1: ${pad(route.accountingBin, 13)}Duration: ${durationOf(route, now)}`,
    `Use: ${pad(route.use, 8)}M-Use: ${pad(route.multicastUse, 6)}VLAN: ${route.vlan ?? "-"}`,
    " ",
  ]);
  return ["", "", ...blocks, ...legendFor(routes), "", routeSummary(routes)].join("\n");
}
