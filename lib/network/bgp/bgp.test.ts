import { describe, expect, it } from "vitest";
import { bgpFlaps, bgpRoutes, bgpSessions } from "@/lib/features/bgp/readings";
import { ipRoutes } from "@/lib/features/ip-routes/table";
import { routedLab } from "../testing/routed-lab";

/** Router number n advertises its own LAN. */
function speaker(n, asNumber, neighbours, more = "") {
  const created = Object.entries(neighbours).map(([ip, as]) => `create bgp neighbor ${ip} remote-AS-number ${as}`);
  return `configure bgp as-number ${asNumber}
    configure bgp routerid 10.9.9.${n}
    configure bgp add network 172.16.${n}.0/24
    ${created.join("\n")}
    ${more}
    enable bgp neighbor all
    enable bgp`;
}

const lan = (n) => `172.16.${n}.0/24`;
const routesTo = (lab, name, prefix) => lab.read(name, bgpRoutes).filter((route) => route.prefix === prefix);
const best = (lab, name, prefix) => routesTo(lab, name, prefix).find(({ status }) => status === "best");
const setting = (neighbour, direction, statement) => `create route-map policy
  configure policy add 10 permit
  configure policy 10 add set ${statement}
  configure bgp neighbor ${neighbour} route-map-filter ${direction} policy`;

/** Four autonomous systems in a square: d hears of a through both b and c. */
const square = () =>
  routedLab(["a-b", "a-c", "b-d", "c-d"], {
    a: speaker(1, 65001, { "10.0.1.2": 200, "10.0.2.2": 300 }),
    b: speaker(2, 200, { "10.0.1.1": 65001, "10.0.3.2": 400 }),
    c: speaker(3, 300, { "10.0.2.1": 65001, "10.0.4.2": 400 }),
    d: speaker(4, 400, { "10.0.3.1": 200, "10.0.4.1": 300 }),
  });

describe("external BGP", () => {
  it("carries traffic, and goes round a failure", () => {
    const lab = square();
    expect(lab.path("pc-d", "pc-a")).toBe("d b a delivered");
    expect(best(lab, "d", lan(1))).toMatchObject({ asPath: [200, 65001], nextHop: "10.0.3.1", origin: "igp" });
    expect(lab.run("d", "show bgp neighbor")).toMatch(/10.0.3.1 +200 +EBGP +ESTABLISHED/);
    lab.setCable("a/1", false);
    expect(lab.path("pc-d", "pc-a")).toBe("d c a delivered");
    expect(lab.log).toContain("b: Neighbor 10.0.1.1 (AS 65001) is down");
  });

  it.each([
    ["weight", "d", "configure bgp neighbor 10.0.4.1 weight 5"],
    ["local preference", "d", setting("10.0.4.1", "in", "local-preference 200")],
    ["AS path length", "b", setting("10.0.3.2", "out", "as-path 200")],
    ["origin", "b", setting("10.0.3.2", "out", "origin incomplete")],
    ["MED", "b", "configure bgp med 50"],
    ["router ID", "c", "disable bgp\nconfigure bgp routerid 1.1.1.1\nenable bgp"],
  ])("chooses by %s", (step, name, script) => {
    const lab = square();
    lab.run(name, script);
    expect(lab.path("pc-d", "pc-a")).toBe("d c a delivered");
    expect(routesTo(lab, "d", lan(1)).find(({ status }) => status === "standby").reason).toBe(`loses on: ${step}`);
  });

  it("filters by prefix and by AS path", () => {
    const lab = square();
    lab.run(
      "b",
      `create access-profile own type as-path
      configure own add as-path "^$"
      configure bgp neighbor all as-path-filter out own`,
    );
    expect(lab.run("b", "show bgp neighbor 10.0.3.2 transmitted-routes all")).toMatch(
      /172.16.2.0\/24[^]*Total: 1 route$/,
    );
    lab.run(
      "d",
      `create access-profile nets type ipaddress
      configure nets mode deny
      configure nets add ipaddress 172.16.1.0/24
      configure bgp neighbor all nlri-filter in nets`,
    );
    expect(routesTo(lab, "d", lan(1))).toMatchObject([{ status: "rejected", reason: "access profile nets denies it" }]);
  });

  it("strips private AS numbers", () => {
    const lab = square();
    lab.run("b", "enable bgp neighbor 10.0.3.2 remove-private-as-numbers");
    expect(best(lab, "d", lan(1)).asPath).toEqual([200]);
  });

  it("keeps a no-export route in the next AS, if communities are sent", () => {
    const lab = square();
    lab.run("a", setting("all", "out", "community no-export"));
    expect(best(lab, "d", lan(1))).toBeDefined();
    lab.run("a", "configure bgp neighbor all send-community");
    expect(routesTo(lab, "d", lan(1))).toEqual([]);
  });

  it("aggregates for as long as there is a route inside", () => {
    const lab = square();
    lab.run("b", "enable bgp aggregation\nconfigure bgp add aggregate-address 172.16.0.0/23 as-set summary-only");
    expect(best(lab, "d", "172.16.0.0/23").asPath).toEqual([200, "{", 65001, "}"]);
    expect(routesTo(lab, "d", lan(1)).map(({ neighbour }) => neighbour)).toEqual(["10.0.4.1"]);
    lab.run("a", "disable bgp");
    expect(routesTo(lab, "d", "172.16.0.0/23")).toEqual([]);
  });

  it("exports routes as incomplete, and lets table maps match a community", () => {
    const lab = square();
    lab.run(
      "a",
      `configure iproute add 192.0.2.0/24 172.16.1.9
      enable bgp export static
      enable bgp export direct
      configure bgp neighbor all send-community
      ${setting("all", "out", "community 1111:1")}`,
    );
    expect([best(lab, "b", "192.0.2.0/24").origin, best(lab, "b", lan(1)).origin]).toEqual(["incomplete", "igp"]);
    lab.run(
      "b",
      `create route-map bins
      configure bins add 10 permit
      configure bins 10 add match community 1111:1
      configure bins 10 add set accounting-index 1 value 3
      configure iproute route-map e-bgp bins`,
    );
    const binOf = (prefix) => lab.read("b", ipRoutes).find(({ destination }) => destination === prefix).accountingBin;
    expect([binOf(lan(1)), binOf(lan(4))]).toEqual([3, 0]);
  });

  it.each([
    ["configure bgp neighbor all password S3CRET", "the passwords differ"],
    ["disable bgp\nconfigure bgp as-number 7\nenable bgp", "b expects AS 65001, but a says 7"],
    ["delete bgp neighbor 10.0.1.2", "a has no neighbour 10.0.1.2"],
  ])("says why a session fails after %j", (script, fault) => {
    const lab = square();
    lab.run("a", script);
    expect(lab.read("b", bgpSessions)[0]).toMatchObject({ state: "active", fault });
    expect(lab.findings()).toContain("BGP does not form between a and b");
  });

  it("shows in the impact of a change", () => {
    const lab = square();
    lab.edit({ flows: [{ from: "pc-d", to: "pc-a", protocol: "udp", mbps: 1 }] });
    expect(lab.simulation.impact("a", lab.draft("a", "disable bgp")).map(({ title }) => title)).toContain(
      "1 flow stops",
    );
  });

  it("gives up on policies that never settle", () => {
    const prefers = (neighbour, via) => `create access-profile short type as-path
      configure short add as-path "^${via} 100$"
      create route-map policy
      configure policy add 10 permit
      configure policy 10 add match as-path access-profile short
      configure policy 10 add set weight 9
      configure bgp neighbor ${neighbour} route-map-filter in policy`;
    const lab = routedLab(["a-b", "a-c", "a-d", "b-c", "c-d", "d-b"], {
      a: speaker(1, 100, { "10.0.1.2": 200, "10.0.2.2": 300, "10.0.3.2": 400 }),
      b: speaker(2, 200, { "10.0.1.1": 100, "10.0.4.2": 300, "10.0.6.1": 400 }, prefers("10.0.4.2", 300)),
      c: speaker(3, 300, { "10.0.2.1": 100, "10.0.5.2": 400, "10.0.4.1": 200 }, prefers("10.0.5.2", 400)),
      d: speaker(4, 400, { "10.0.3.1": 100, "10.0.6.2": 200, "10.0.5.1": 300 }, prefers("10.0.6.2", 200)),
    });
    expect(lab.findings()).toContain("BGP never settles");
  });
});

const TRANSIT_OSPF = "configure ospf add vlan all area 0.0.0.0\nconfigure ospf delete vlan lan\nenable ospf";
const INTERIOR = `${TRANSIT_OSPF}\ndisable bgp synchronization`;

describe("internal BGP", () => {
  const chain = (more) =>
    routedLab(["a-b", "b-c"], {
      a: speaker(1, 100, { "10.0.1.2": 100 }, more),
      b: speaker(2, 100, { "10.0.1.1": 100, "10.0.2.2": 100 }, more),
      c: speaker(3, 100, { "10.0.2.1": 100 }, more),
    });

  it("waits for the interior protocol while synchronization is on", () => {
    const lab = chain(TRANSIT_OSPF);
    expect(routesTo(lab, "b", lan(1))[0].status).toBe("unusable");
    expect(lab.findings()).toContain("b cannot use some of its BGP routes");
    lab.run("a", "enable ospf export direct cost 1 ase-type-1");
    expect(best(lab, "b", lan(1)).neighbour).toBe("10.0.1.1");
  });

  it("passes a route on only through a reflector", () => {
    const lab = chain(INTERIOR);
    expect(routesTo(lab, "c", lan(1))).toEqual([]);
    lab.run("b", "configure bgp neighbor 10.0.1.1 route-reflector-client");
    expect(best(lab, "c", lan(1))).toMatchObject({ originatorId: "10.9.9.1", nextHop: "10.0.1.1" });
    expect(lab.path("pc-c", "pc-a")).toBe("c b a delivered");
  });

  it("prefers an external route, and then the nearest exit", () => {
    const border = `${INTERIOR}\nconfigure bgp neighbor all next-hop-self`;
    const lab = routedLab(["a-b", "a-c", "b-c", "b-x", "c-x"], {
      a: speaker(1, 100, { "10.0.1.2": 100, "10.0.2.2": 100 }, INTERIOR),
      b: speaker(2, 100, { "10.0.1.1": 100, "10.0.3.2": 100, "10.0.4.2": 900 }, border),
      c: speaker(3, 100, { "10.0.2.1": 100, "10.0.3.1": 100, "10.0.5.2": 900 }, border),
      x: speaker(4, 900, { "10.0.4.1": 100, "10.0.5.1": 100 }),
    });
    const whyNot = (name) => routesTo(lab, name, lan(4)).find(({ status }) => status === "standby").reason;
    expect(whyNot("c")).toBe("loses on: external before internal");
    lab.run("b", "configure bgp neighbor all no-next-hop-self");
    expect(whyNot("a")).toBe("loses on: cost to the next hop");
    expect(lab.path("pc-a", "pc-x")).toBe("a c x delivered");
  });

  it("keeps a multihop session between loopbacks when a link fails", () => {
    const loopback = (n, far) => `create vlan self
      configure self ipaddress 10.9.9.${n}/32
      enable loopback-mode vlan self
      enable ipforwarding
      ${TRANSIT_OSPF}
      create bgp neighbor 10.9.9.${far} remote-AS-number ${far}00 multi-hop
      configure bgp neighbor all source-interface vlan self`;
    const lab = routedLab(["a-b", "a-c", "c-b"], {
      a: speaker(1, 100, {}, loopback(1, 2)),
      b: speaker(2, 200, {}, loopback(2, 1)),
      c: TRANSIT_OSPF,
    });
    lab.setCable("a/1", false);
    expect(lab.read("a", bgpSessions)).toMatchObject([{ state: "established", localAddress: "10.9.9.1" }]);
    expect(lab.run("a", "show iproute origin bgp")).toMatch(/\*be +172.16.2.0\/24 +10.0.2.2/);
  });

  it("looks like one AS from outside a confederation", () => {
    const member = (peer) => `${INTERIOR}
      configure bgp confederation-id 200
      configure bgp add confederation-peer sub-AS-number ${peer}`;
    const lab = routedLab(["a-b", "a-c", "b-c", "b-d", "d-e", "e-x"], {
      a: speaker(1, 65001, { "10.0.1.2": 65001, "10.0.2.2": 65001 }, member(65002)),
      b: speaker(2, 65001, { "10.0.1.1": 65001, "10.0.3.2": 65001, "10.0.4.2": 65002 }, member(65002)),
      c: speaker(3, 65001, { "10.0.2.1": 65001, "10.0.3.1": 65001 }, member(65002)),
      d: speaker(4, 65002, { "10.0.4.1": 65001, "10.0.5.2": 65002 }, member(65001)),
      e: speaker(5, 65002, { "10.0.5.1": 65002, "10.0.6.2": 900 }, member(65001)),
      x: speaker(6, 900, { "10.0.6.1": 200 }),
    });
    expect(best(lab, "e", lan(1)).asPath).toEqual(["(", 65001, ")"]);
    expect(best(lab, "x", lan(1)).asPath).toEqual([200]);
    expect(best(lab, "a", lan(6)).asPath).toEqual(["(", 65002, ")", 900]);
    expect(lab.path("pc-a", "pc-x")).toBe("a b d e x delivered");
    lab.setCable("b/4", false);
    expect(lab.path("pc-a", "pc-x")).toBe("a dropped");
    expect(lab.path("pc-a", "pc-c")).toBe("a c delivered");
  });
});

describe("dampening", () => {
  function flapped(times, script = "configure bgp neighbor all dampening 1 750 2000 10") {
    const lab = routedLab(["a-b"], {
      a: speaker(1, 100, { "10.0.1.2": 200 }),
      b: speaker(2, 200, { "10.0.1.1": 100 }, script),
    });
    for (let flap = 0; flap < times; flap++) for (const verb of ["disable", "enable"]) lab.run("a", `${verb} ports 48`);
    return lab;
  }

  it("remembers a flap, and forgets it at half the reuse limit", () => {
    const lab = flapped(1);
    expect(lab.path("pc-b", "pc-a")).toBe("b a delivered");
    lab.wait(60);
    expect(lab.read("b", bgpFlaps)).toMatchObject([{ prefix: lan(1), flaps: 1, penalty: 500, suppressed: false }]);
    lab.wait(60);
    expect(lab.read("b", bgpFlaps)).toEqual([]);
  });

  it("suppresses a route until its penalty has decayed", () => {
    const lab = flapped(3);
    expect(lab.run("b", "show bgp neighbor 10.0.1.1 suppressed-routes as-path ^100")).toMatch(
      /suppressed +3 +3000 +120 s/,
    );
    expect(lab.run("b", "show bgp neighbor 10.0.1.1 suppressed-routes net 172.16.0.0/16 exact")).toContain("0 routes");
    lab.wait(118);
    expect(lab.path("pc-b", "pc-a")).toBe("b dropped");
    lab.wait(2);
    expect(lab.path("pc-b", "pc-a")).toBe("b a delivered");
  });

  it("takes its values from a route map, and ends when cleared", () => {
    const lab = flapped(
      2,
      `create route-map strict
      configure strict add 10 permit
      configure strict 10 add set dampening 5 500 1500 20
      configure bgp neighbor all dampening route-map strict`,
    );
    expect(lab.path("pc-b", "pc-a")).toBe("b dropped");
    lab.run("b", "clear bgp neighbor 10.0.1.1 flap-statistics all");
    expect(lab.path("pc-b", "pc-a")).toBe("b a delivered");
  });
});
