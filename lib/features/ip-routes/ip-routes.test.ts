import { describe, expect, it } from "vitest";
import { provide, supplyFrom } from "@/lib/config/view";
import { compileDraft } from "@/lib/switch/draft";
import { importConfig } from "@/lib/switch/import";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { pluggedLinks } from "../ports/config";
import { vlans } from "../vlans/config";
import { staticRoutes } from "./config";
import { lookupRoutes } from "./lookup";
import { buildRouteTable, learnedRoutes, routeUse } from "./table";

const TWO_SUBNETS = `configure default delete ports 1-2
  create vlan east
  configure east ipaddress 10.1.9.1/24
  configure east add ports 1
  create vlan west
  configure west ipaddress 10.2.3.1/24
  configure west add ports 2`;

const router = (script = "") => new BenchSwitch("summit48si", `${TWO_SUBNETS}\n${script}`);
const portOneUp = provide(pluggedLinks, () => ({ 1: { state: "active" } }));
const titles = (sw) => sw.findings().flatMap((each) => (each.feature === "ip-routes" ? [each.title] : []));
const learned = (origin, gateway, metric = 1) => ({
  destination: "172.20.0.0/16",
  vlan: "east",
  origin,
  gateway,
  metric,
});

function nextHops(sw, ip, { up = ["east", "west"], routes = [], sharing = false } = {}) {
  return lookupRoutes(buildRouteTable(sw.config, up, routes), ip, sharing).map((route) => route.gateway);
}

describe("gateways", () => {
  it("must be local when a route is added, in a form too", () => {
    const sw = router();
    expect(sw.refusal("configure iproute add default 10.7.7.7")).toContain("10.7.7.7 is on no local subnet");
    const values = { destination: "default", gateway: "10.7.7.7" };
    const edit = { id: "a", operations: [{ op: "create", table: "staticRoutes", values }] };
    expect(compileDraft(sw.config, [edit], () => sw.config).errors).toMatchObject([{ field: "gateway" }]);
  });

  it("keep their routes when the VLAN goes, through an export too", () => {
    const sw = router("configure iproute add default 10.1.9.254 4\ndelete vlan east");
    const { config, errors } = importConfig(sw.export());
    expect(errors).toEqual([]);
    expect(staticRoutes.rows(config)).toMatchObject([{ gateway: "10.1.9.254", metric: 4 }]);
    expect(vlans.size(config)).toBe(vlans.size(sw.config));
    expect(titles(sw)).toEqual(["Gateway 10.1.9.254 of the default route is on no local subnet"]);
    sw.run(sw.findings().find((each) => each.feature === "ip-routes").fix[0]);
    expect(staticRoutes.size(sw.config)).toBe(0);
  });

  it("need no stand-in VLAN while the old one is still there", () => {
    expect(router().planTo("configure iproute add default 10.1.9.254\nunconfigure east ipaddress")).toEqual([
      "configure iproute add default 10.1.9.254",
      'unconfigure vlan "east" ipaddress',
    ]);
  });

  it("are flagged when they are the switch itself or a broadcast address", () => {
    expect(
      titles(router("configure iproute add default 10.1.9.1\nconfigure iproute add 9.0.0.0/8 10.1.9.255")),
    ).toEqual([
      "Gateway 10.1.9.1 of the default route is not another router",
      "Gateway 10.1.9.255 of the route to 9.0.0.0/8 is not another router",
    ]);
  });
});

describe("looking up", () => {
  it("takes the longest mask, then the priority, then the metric, among routes that are up", () => {
    const sw = router(`configure iproute add default 10.1.9.9 5
      configure iproute add default 10.2.3.9 2
      configure iproute add 172.20.0.0 255.255.0.0 10.2.3.7 9
      configure iproute add blackhole 172.20.5.0/24
      configure iproute add 8.0.0.0/8 10.1.9.8 multicast-only`);
    const routes = [learned("rip", "10.1.9.2")];
    expect(nextHops(sw, "8.1.1.1")).toEqual(["10.2.3.9"]);
    expect(nextHops(sw, "8.1.1.1", { up: ["east"] })).toEqual(["10.1.9.9"]);
    expect(nextHops(sw, "8.1.1.1", { up: [] })).toEqual([]);
    expect(nextHops(sw, "172.20.5.1")).toEqual(["0.0.0.0"]);
    expect(nextHops(sw, "172.20.6.1", { routes })).toEqual(["10.2.3.7"]);
    sw.run("configure iproute priority rip 900");
    expect(nextHops(sw, "172.20.6.1", { routes })).toEqual(["10.1.9.2"]);
    expect(titles(sw)).toEqual(["RIP routes have priority 900, not 2400"]);
  });

  it("shares any number of static routes, twelve from OSPF and one from RIP", () => {
    const gateways = Array.from({ length: 14 }, (_, index) => `10.1.9.${index + 2}`);
    const sw = router(gateways.map((gateway) => `configure iproute add default ${gateway}`).join("\n"));
    const from = (origin) => ({ sharing: true, routes: gateways.map((gateway) => learned(origin, gateway)) });
    expect(nextHops(sw, "8.1.1.1")).toHaveLength(1);
    expect(nextHops(sw, "8.1.1.1", { sharing: true })).toEqual(gateways);
    expect(nextHops(sw, "172.20.0.1", from("ospf-intra"))).toHaveLength(12);
    expect(nextHops(sw, "172.20.0.1", from("rip"))).toHaveLength(1);
  });
});

describe("show iproute", () => {
  it("lists routes in the switch's order, up or down by their links", () => {
    const sw = router("configure iproute add default 10.1.9.254");
    sw.supply = supplyFrom([portOneUp, provide(learnedRoutes, () => [learned("rip", "10.1.9.2", 3)])]);
    const rows = sw.run("show iproute").split("\n").slice(2, 7);
    expect(rows.map((row) => row.trim().split(/ {2,}/).slice(0, 6).join(" "))).toEqual([
      "d 10.2.3.0/24 10.2.3.1 1 -------u--- west",
      "*d 10.1.9.0/24 10.1.9.1 1 U------u--- east",
      "*r 172.20.0.0/16 10.1.9.2 3 UG-----um-- east",
      "*d 127.0.0.1/8 127.0.0.1 0 U-H----um-- Default",
      "*s Default Route 10.1.9.254 1 UG---S-um-- east",
    ]);
    expect(sw.run("show iproute origin rip")).toContain("Total number of routes = 1.");
    expect(sw.run("show iproute 10.0.0.0/8")).toContain("Total number of routes = 2.");
    expect(sw.run("rtlookup 10.2.3.4")).toContain("Default Route");
  });

  it("keeps the columns of the detailed screen", () => {
    const sw = router();
    sw.supply = supplyFrom([
      portOneUp,
      provide(routeUse, () => ({ "10.1.9.0/24 10.1.9.1 direct": { use: 42, multicastUse: 0 } })),
    ]);
    sw.now += 90_065_000;
    const screen = sw.run("show iproute detail");
    expect(screen).toContain(
      [
        "Destination: 10.1.9.0/24       ",
        "Gateway: 10.1.9.1         Metric: 1            Origin: *Direct",
        "Flags: U------u---        Acct-1: 0            Duration: 1d:1h:01m:05s",
        "Use: 42      M-Use: 0     VLAN: east",
        " ",
      ].join("\n"),
    );
    expect(screen).toContain("    1 routes at length  8\t    2 routes at length 24\t\n");
  });

  it("shows what a route map sets, and keeps routes that it does not match", () => {
    const sw = router(`configure iproute add 9.0.0.0/8 10.1.9.2
      configure iproute add 11.0.0.0/8 10.1.9.3
      create route-map bins
      configure bins add 10 permit
      configure bins 10 add match next-hop 10.1.9.2
      configure bins 10 add set accounting-index 1 value 6
      configure iproute route-map static bins
      configure iproute route-map bgp bins
      configure iproute route-map i-bgp none`);
    expect(sw.run("show iproute permanent detail").match(/Acct-1: \d/g)).toEqual(["Acct-1: 6", "Acct-1: 0"]);
    expect(sw.run("show iproute route-map").split("\n").slice(2)).toEqual(["Static        bins", "EBGP          bins"]);
    expect(sw.refusal("delete route-map bins")).toContain("still used");
  });
});
