import { describe, expect, it } from "vitest";
import { igmpGroups, igmpRouterPorts, multicastCache } from "@/lib/features/igmp/readings";
import { pimRendezvousSet } from "@/lib/features/pim/readings";
import { topologyOf } from "../reports/topology";
import { BenchLab, networkOf } from "../testing/bench-lab";
import { chain, labFile, routers, type Sketch } from "../testing/sketches";

const GROUP = "239.1.1.1";

function feedLab(sketch: Sketch, members: string[], to = GROUP) {
  const file = labFile({ ...sketch, flows: [{ from: "h1", to, protocol: "udp", mbps: 4 }] });
  const hosts = file.hosts?.map((host) => (members.includes(host.name) ? { ...host, groups: [to] } : host));
  return new BenchLab({ ...file, hosts });
}

const exits = (lab: BenchLab, name: string) =>
  lab.read(name, multicastCache).flatMap(({ out }) => out.map(({ port }) => port).sort());

describe("snooping", () => {
  const campus = {
    switches: { a: "", b: "", c: "configure Default ipaddress 10.0.0.254/24" },
    cables: ["a/49 b/49", "a/50 c/49"],
    hosts: { h1: "a/1 10.0.0.1/24", h2: "b/1 10.0.0.2/24", h3: "b/2 10.0.0.3/24", h4: "b/3 10.0.0.4/24" },
  };

  it("sends one copy towards the members and the querier, and floods when it is off", () => {
    const lab = feedLab(campus, ["h2", "h3"]);
    expect([exits(lab, "a"), exits(lab, "b")]).toEqual([
      ["49", "50"],
      ["1", "2"],
    ]);
    expect(lab.read("a", igmpGroups)).toEqual([
      { vlan: "Default", group: GROUP, port: "49", members: ["10.0.0.2", "10.0.0.3"] },
    ]);
    expect(lab.read("a", igmpRouterPorts)).toEqual([{ vlan: "Default", port: "50", address: "10.0.0.254" }]);
    expect(lab.trace("h1", GROUP).reason).toBe("h2 and h3 receive it");
    lab.wait(20);
    expect(lab.traffic("b/1").counters.txPackets).toBeGreaterThan(14_000);
    expect(lab.traffic("a/49").counters.txPackets / lab.traffic("b/1").counters.txPackets).toBeCloseTo(1, 2);
    expect(lab.traffic("b/3").counters.txPackets).toBe(0);
    const { flows } = topologyOf(networkOf(lab), [], lab.now);
    expect(flows).toMatchObject([{ index: 0, outcome: "delivered", deliveredMbps: expect.closeTo(4) }]);

    lab.run("a", "enable igmp snooping forward-mcrouter-only");
    lab.run("b", "disable igmp snooping");
    expect([exits(lab, "a"), exits(lab, "b")]).toEqual([["49"], ["1", "2", "3"]]);
  });

  it("loses its members with the querier, which the preview foresees", () => {
    const lab = feedLab(campus, ["h2"]);
    expect(lab.simulation.impact("c", lab.draft("c", "disable igmp"))).toMatchObject([
      { kind: "flows-stop", detail: expect.stringContaining("no IGMP querier") },
    ]);
    lab.run("c", "disable igmp");
    expect(exits(lab, "a")).toEqual([]);
    expect(lab.findings()).toContain("VLAN Default of b has group members and no IGMP querier");
  });

  it("always floods the local groups, and obeys access lists", () => {
    expect(exits(feedLab(campus, [], "224.0.0.9"), "b")).toEqual(["1", "2", "3"]);
    const lab = feedLab(campus, ["h2"]);
    lab.run("b", "create access-list quiet ip destination 239.0.0.0/8 source any deny ports any");
    expect(lab.trace("h1", GROUP).reason).toBe(
      "h2 does not get it: access list quiet denies the packet at port 49 of b",
    );
  });

  it("refuses a lab with a bad group or a TCP feed", () => {
    const host = { name: "h1", at: "a/1", ip: "10.0.0.1/24" };
    const file = { ...labFile(campus), hosts: [host] };
    expect(() => new BenchLab({ ...file, hosts: [{ ...host, groups: ["10.0.0.9"] }] })).toThrow("not a multicast");
    expect(() => new BenchLab({ ...file, flows: [{ from: "h1", to: GROUP, protocol: "tcp", mbps: 1 }] })).toThrow(
      "UDP",
    );
  });
});

const TRIANGLE = [
  [1, 2],
  [2, 3],
  [1, 3],
] as const;
const OSPF = "configure ospf add vlan all\nenable ospf\nenable ipmcforwarding";
const pim = (mode: string) => `${OSPF}\nconfigure pim add vlan all ${mode}\nenable pim`;
const ALL_GROUPS = "create access-profile served type ipaddress\nconfigure served add ipaddress 224.0.0.0/4";
const CANDIDATE = `${ALL_GROUPS}\nconfigure pim crp lan served 30\nconfigure pim cbsr lan 30`;
const denying = (what: string) =>
  `create access-profile barred type ipaddress\nconfigure barred mode deny\nconfigure barred add ipaddress ${what}`;

describe("routing", () => {
  it("in dense mode follows OSPF, prunes the rest, and goes round a failure", () => {
    const lab = feedLab(
      routers(TRIANGLE, () => pim("dense")),
      ["h3"],
    );
    expect(lab.path("h1", GROUP)).toBe("r1 r3 delivered");
    expect([exits(lab, "r1"), exits(lab, "r2")]).toEqual([["13"], []]);
    lab.setCable("r1/13", false);
    expect(lab.path("h1", GROUP)).toBe("r1 r2 r3 delivered");
    expect(lab.run("r2", "show ipmc cache")).toMatch(/239.1.1.1 +10.0.1.10 +11 \(link1_2\) +13 \(link2_3\)/);
    lab.run("r3", `${denying("10.2.3.2/32")}\nconfigure pim vlan link2_3 trusted-gateway barred`);
    expect(lab.trace("h1", GROUP).reason).toContain("10.2.3.2, which is no PIM neighbour");
  });

  it("in sparse mode needs a rendezvous point, and leaves it at the threshold", () => {
    const lab = feedLab(
      routers(TRIANGLE, () => pim("sparse")),
      ["h3"],
    );
    expect(lab.trace("h1", GROUP).reason).toContain("r3 knows no rendezvous point");
    expect(lab.findings()).toContain("r3 runs PIM sparse mode and knows no rendezvous point");
    lab.run("r2", CANDIDATE);
    expect(lab.read("r3", pimRendezvousSet)).toMatchObject({
      bootstrap: "10.0.2.1",
      points: [{ address: "10.0.2.1" }],
    });
    expect(lab.path("h1", GROUP)).toBe("r1 r3 delivered");
    lab.run("r3", "configure pim spt-threshold 5000 8");
    expect(lab.path("h1", GROUP)).toBe("r1 r2 r3 delivered");
    lab.run("r3", `${ALL_GROUPS}\nconfigure pim crp static 10.0.3.1 served`);
    expect(lab.trace("h1", GROUP).reason).toContain("r1 does not take 10.0.3.1 for the rendezvous point");
  });

  it("keeps the guide's sparse backbone going round a failure, until it loses its rendezvous point", () => {
    const ring = [...chain(4), [1, 4]] as const;
    const backbone = (n: number) => `${pim("sparse")}\nconfigure pim spt-threshold 16 8\n${n === 3 ? CANDIDATE : ""}`;
    const lab = feedLab(routers(ring, backbone), ["h2"]);
    expect(lab.path("h1", GROUP)).toBe("r1 r2 delivered");
    lab.setCable("r1/12", false);
    expect(lab.path("h1", GROUP)).toBe("r1 r4 r3 r2 delivered");
    lab.setCable("r1/12", true);
    lab.edit({ poweredOff: ["r3"] });
    expect(lab.trace("h1", GROUP).reason).toContain("r2 knows no rendezvous point");
  });

  it("crosses from dense to sparse mode at a border router, and not on a wire", () => {
    const lab = feedLab(
      routers(chain(3), (n) => pim(n === 1 ? "dense" : "sparse")),
      ["h3"],
    );
    lab.run("r3", CANDIDATE);
    expect(lab.findings()).toContain("r1 and r2 route multicast differently on 10.1.2.0/24");
    expect(lab.trace("h1", GROUP).outcome).toBe("dropped");
    lab.run("r2", "configure pim add vlan link1_2 dense");
    expect(lab.path("h1", GROUP)).toBe("r1 r2 r3 delivered");
  });

  it("with DVMRP uses its own routes, costs and filters", () => {
    const dvmrp = "enable ipmcforwarding\nconfigure dvmrp add vlan all\nenable dvmrp";
    const lab = feedLab(
      routers(TRIANGLE, () => dvmrp),
      ["h3"],
    );
    expect(lab.path("h1", GROUP)).toBe("r1 r3 delivered");
    lab.run("r3", "configure dvmrp vlan link1_3 cost 5");
    expect(lab.run("r3", "show dvmrp route")).toMatch(/10.0.1.0\/24 +10.2.3.2 +3 +link2_3/);
    expect(lab.path("h1", GROUP)).toBe("r1 r2 r3 delivered");
    lab.run("r3", `${denying("10.0.1.0/24")}\nconfigure dvmrp vlan all import-filter barred`);
    expect(lab.trace("h1", GROUP).reason).toBe("h3 does not get it: r3 has no DVMRP route to 10.0.1.10");
  });
});
