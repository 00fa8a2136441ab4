import { oneOf } from "@/lib/cli/basic-types";
import { labelled, textTable } from "@/lib/cli/screen";
import { action, show, type ArgsOf } from "@/lib/config/command";
import { group } from "@/lib/config/feature";
import type { View } from "@/lib/config/view";
import { count } from "@/lib/values/wording";
import { bgpNeighbours } from "./config";
import { bgpContacts, bgpFlaps, bgpRoutes, type BgpRoute, type Flap, type Path } from "./readings";
import { FILTER_ARGS, FILTERS, passes } from "./route-filter";

type Shown = Path & Partial<BgpRoute>;

const ORIGIN_CODES = { igp: "i", egp: "e", incomplete: "?" };

const pathText = ({ asPath, origin }: Path) => [...asPath, ORIGIN_CODES[origin]].join(" ");

function detailOf(route: Shown, more: readonly (readonly [string, string | number])[] = []): string {
  const lines = [
    ["Route", route.prefix],
    ["Status", route.status && [route.status, route.reason].filter(Boolean).join(": ")],
    ["Neighbor", route.neighbour],
    ["Next Hop", route.nextHop],
    ["AS Path", route.asPath.join(" ") || "Empty"],
    ["Origin", route.origin],
    ["Weight", route.weight],
    ["Local Preference", route.localPreference],
    ["MED", route.med],
    ["Communities", route.communities?.join(", ")],
    ["Originator ID", route.originatorId],
    ["Cluster List", route.clusters?.join(" ")],
    ["Aggregator", route.aggregator],
    ["Atomic Aggregate", route.atomicAggregate ? "Yes" : undefined],
  ] as const;
  const known = lines.flatMap(([label, value]) =>
    value === undefined || value === null ? [] : [[label, value] as const],
  );
  return labelled([...known, ...more]);
}

const withTotal = (blocks: readonly string[], total: number) =>
  [...blocks, `Total: ${count(total, "route")}`].join("\n\n");

function routeScreen(routes: readonly Shown[], detail = false): string {
  if (detail)
    return withTotal(
      routes.map((route) => detailOf(route)),
      routes.length,
    );
  const rows = routes.map((route) => [
    route.status ?? "sent",
    route.prefix,
    route.nextHop,
    route.weight ?? "-",
    route.localPreference ?? "-",
    route.med ?? "-",
    pathText(route),
  ]);
  return withTotal(
    [textTable(["Status", "Destination", "Next Hop", "Weight", "LPref", "MED", "AS Path"], rows)],
    rows.length,
  );
}

function flapScreen(flaps: readonly Flap[], detail = false): string {
  const headings = ["State", "Flaps", "Penalty", "Reuse In"];
  const cells = (flap: Flap) => [
    flap.suppressed ? "suppressed" : "history",
    flap.flaps,
    flap.penalty,
    flap.secondsToReuse === null ? "-" : `${flap.secondsToReuse} s`,
  ];
  const details = () =>
    flaps.map((flap) =>
      detailOf(
        flap,
        cells(flap).map((cell, at) => [headings[at] ?? "", cell]),
      ),
    );
  const rows = flaps.map((flap) => [flap.prefix, ...cells(flap), pathText(flap)]);
  return withTotal(detail ? details() : [textTable(["Destination", ...headings, "AS Path"], rows)], flaps.length);
}

const lists = oneOf("received-routes", "accepted-routes", "rejected-routes", "transmitted-routes");
const PICK = `{<detail>} [${FILTERS}]`;
const ARGS = { ...FILTER_ARGS, address: bgpNeighbours.ref };

function flapsOf(view: View, args: ArgsOf<typeof ARGS>): Flap[] {
  return view.read(bgpFlaps).filter((flap) => flap.neighbour === args.address && passes(view.config, args, flap));
}

export const routeScreens = group(
  show(`show bgp routes {<detail>} {${FILTERS}}`, {
    help: "Lists the routes that BGP has accepted or originates, and which it has chosen.",
    args: FILTER_ARGS,
    run(view, args) {
      const routes = view
        .read(bgpRoutes)
        .filter((route) => route.status !== "rejected" && passes(view.config, args, route));
      return routeScreen(routes, args.detail);
    },
  }),
  show(`show bgp neighbor <address> <list> ${PICK}`, {
    help: "Lists the routes exchanged with a neighbour.",
    args: { ...ARGS, list: lists },
    run(view, { address, list, ...filter }) {
      const isListed = ({ neighbour, status }: BgpRoute) =>
        neighbour === address &&
        (list === "received-routes" || (status === "rejected") === (list === "rejected-routes"));
      const routes: readonly Shown[] =
        list === "transmitted-routes"
          ? (view.read(bgpContacts)[address]?.sent ?? [])
          : view.read(bgpRoutes).filter(isListed);
      return routeScreen(
        routes.filter((route) => passes(view.config, filter, route)),
        filter.detail,
      );
    },
  }),
  show(`show bgp neighbor <address> flap-statistics ${PICK}`, {
    help: "Lists a neighbour's routes that have flapped, with their penalties.",
    args: ARGS,
    run: (view, args) => flapScreen(flapsOf(view, args), args.detail),
  }),
  show(`show bgp neighbor <address> suppressed-routes ${PICK}`, {
    help: "Lists a neighbour's routes that dampening has set aside.",
    args: ARGS,
    run(view, args) {
      const flaps = flapsOf(view, args).filter((flap) => flap.suppressed);
      return flapScreen(flaps, args.detail);
    },
  }),
  action(`clear bgp neighbor <address> flap-statistics ${PICK}`, {
    help: "Forgets the flaps of a neighbour's routes, which ends their suppression.",
    args: ARGS,
    run(context, args) {
      const flaps = flapsOf(context, args);
      context.effect({ kind: "clearFlaps", neighbour: args.address, prefixes: flaps.map(({ prefix }) => prefix) });
    },
  }),
);
