import { expect, test } from "vitest";
import { natConnections, natTraffic } from "@/lib/features/nat/readings";
import { NO_DEFAULT, sketch, vlan } from "../testing/sketches";

const flow = (from, protocol = "tcp", to = "far") => ({ from, to, protocol, port: 80, mbps: 1 });

/** The provider's router has no route to the inside network, so only translated traffic is answered. */
function office(rules, flows = []) {
  return sketch({
    switches: {
      edge: [
        NO_DEFAULT,
        vlan("lan", 2, "1-3", "10.0.0.1/24"),
        vlan("wan", 3, "49", "192.0.2.1/24"),
        "configure iproute add default 192.0.2.254",
        "configure nat vlan lan inside",
        "configure nat vlan wan outside",
        ...rules.map((rule) => `configure nat add wan map source ${rule}`),
        "enable nat",
      ],
      isp: [NO_DEFAULT, vlan("wan", 3, "49", "192.0.2.254/24"), vlan("world", 4, "1", "198.51.100.1/24")],
    },
    cables: ["edge/49 isp/49"],
    hosts: {
      a: "edge/1 10.0.0.2/24 10.0.0.1",
      b: "edge/2 10.0.0.3/24 10.0.0.1",
      c: "edge/3 10.0.0.4/24 10.0.0.1",
      far: "isp/1 198.51.100.9/24 198.51.100.1",
    },
    flows,
  });
}

const outside = (lab) => lab.read("edge", natConnections).map((each) => each.outside);

test("the first matching rule translates, the reply comes back, and without NAT it does not", () => {
  const lab = office(["10.0.0.2/32 to 192.0.2.50/32", "10.0.0.0/24 to 192.0.2.1/32 both portmap"]);
  const traced = lab.trace("a", "far");
  expect(traced.hops[0].note).toContain("from 10.0.0.2 to 192.0.2.50 by static NAT rule 1");
  expect(traced.reply.outcome).toBe("delivered");
  expect(lab.trace("b", "far", "tcp").hops[0].note).toContain("to 192.0.2.1:1024 by portmap NAT rule 2");
  expect(lab.trace("b", "far", "tcp").reply.reason).toBe("b receives it");
  expect(lab.trace("b", "far").reply.reason).toBe("isp has no route to 10.0.0.3");
  lab.run("edge", "disable nat");
  expect(lab.trace("a", "far").reply.outcome).toBe("dropped");
});

test("dynamic addresses go to the first who ask, and the rest are counted as missed", () => {
  const lab = office(["10.0.0.0/24 to 192.0.2.0 - 192.0.2.3"], [flow("b"), flow("a"), flow("b", "icmp"), flow("c")]);
  expect(outside(lab)).toEqual(["192.0.2.2:49232", "192.0.2.3:49232", "192.0.2.2"]);
  expect(lab.trace("c", "far").reason).toBe("dynamic NAT rule 1 of edge has no free outside address");
  lab.wait(30);
  const { lan, wan } = lab.read("edge", natTraffic);
  expect(lan.missed).toBeGreaterThan(5);
  expect(wan.translated).toBeGreaterThan(0);
  expect(lan.translated).toBeGreaterThan(wan.translated);
  expect(lab.run("edge", "show nat connections")).toMatch(/tcp +10.0.0.3:49232 +192.0.2.2:49232 +198.51.100.9:80/);
});

test("port mapping fills one address before the next, and auto-constrain gives each host its own share", () => {
  const flows = ["a", "b", "c"].map((host) => flow(host));
  expect(outside(office(["any to 192.0.2.8 - 192.0.2.9 tcp portmap 2000 - 2001"], flows))).toEqual([
    "192.0.2.8:2000",
    "192.0.2.8:2001",
    "192.0.2.9:2000",
  ]);
  // 64,512 ports among 256 hosts are 252 each.
  expect(outside(office(["10.0.0.0/24 to 192.0.2.8/32 both auto-constrain"], flows))).toEqual([
    "192.0.2.8:1528",
    "192.0.2.8:1780",
    "192.0.2.8:2032",
  ]);
});

test("nothing opens a connection from outside, and a trace leaves no entry", () => {
  const lab = office(["10.0.0.2/32 to 192.0.2.50/32"], [flow("far", "tcp", "192.0.2.50")]);
  expect(lab.trace("far", "192.0.2.50").reason).toContain("only connections opened from inside");
  lab.trace("a", "far");
  expect(outside(lab)).toEqual([]);
});
