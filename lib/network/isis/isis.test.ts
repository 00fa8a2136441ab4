import { describe, expect, it } from "vitest";
import { isisAdjacencies, isisRoutes } from "@/lib/features/isis/readings";
import { routedLab } from "../testing/routed-lab";

const router = (area, backbone = []) => `create isis area home
  configure isis area home add ${area}
  configure isis add vlan all level-1 area home
  ${backbone.map((vlan) => `configure isis add vlan ${vlan} level-2-only`).join("\n")}
  enable isis`;

/** Area 1 is a, b and e, and area 2 is c and d. Level 2 joins b to c and, at a higher cost from a, e to c. */
function twoAreas() {
  const lab = routedLab(["a-b", "b-c", "c-d", "a-e", "e-c"], {
    a: router("49.0001"),
    b: router("49.0001", ["bc"]),
    c: router("49.0002", ["bc", "ec"]),
    d: router("49.0002"),
    e: router("49.0001", ["ec"]),
  });
  lab.run("a", "configure isis vlan ae level-1 cost 20");
  lab.run("e", "configure isis vlan ae level-1 cost 20");
  return lab;
}

const routeTo = (lab, name, prefix) => lab.read(name, isisRoutes).find(({ destination }) => destination === prefix);
const DEFAULT = "0.0.0.0/0";

describe("IS-IS", () => {
  it("leaves an area by the nearest attached switch, and by another when that is cut off", () => {
    const lab = twoAreas();
    expect(lab.path("pc-a", "pc-d")).toBe("a b c d delivered");
    expect(routeTo(lab, "a", "172.16.4.0/24")).toBeUndefined();
    expect(routeTo(lab, "a", DEFAULT)).toMatchObject({ origin: "isis-level-1-external", metric: 2047 });
    expect(routeTo(lab, "b", "172.16.4.0/24")).toMatchObject({ origin: "isis-level-2", metric: 30 });
    expect(lab.run("a", "show iproute")).toMatch(/\*i1 +172.16.2.0\/24 +10.0.1.2 +20[^]*\(i1\) ISISL1/);
    lab.setCable("b/2", false);
    expect(lab.path("pc-a", "pc-d")).toBe("a e c d delivered");
    lab.setCable("e/5", false);
    expect(routeTo(lab, "a", DEFAULT)).toBeUndefined();
  });

  it("ignores the attached bit when told to, and prefers an originated default", () => {
    const lab = twoAreas();
    lab.run("a", "configure isis area home metric-size wide");
    expect(routeTo(lab, "a", DEFAULT)).toMatchObject({ origin: "isis-level-1", metric: 4_261_412_864 });
    lab.run("e", "enable isis area home originate-default always cost 5 type internal");
    expect(routeTo(lab, "a", DEFAULT)).toMatchObject({ gateway: "10.0.4.2", metric: 25 });
    lab.run("d", "enable isis ignore-attached-bit");
    expect(routeTo(lab, "d", DEFAULT)).toBeUndefined();
  });

  it("sends nothing through an overloaded switch", () => {
    const lab = twoAreas();
    lab.run("a", "enable isis area home overload");
    expect(routeTo(lab, "b", "172.16.1.0/24").origin).toBe("isis-level-1");
    expect(lab.path("pc-b", "pc-e")).toBe("b c e delivered");
  });

  it("summarises and filters what level 2 is told", () => {
    const lab = twoAreas();
    lab.run("c", "configure isis area home add domain-summary 172.16.4.0/22 advertise cost 7");
    expect(routeTo(lab, "b", "172.16.4.0/22").metric).toBe(17);
    expect(routeTo(lab, "b", "172.16.4.0/24")).toBeUndefined();
    lab.run(
      "c",
      `create access-profile hidden type ipaddress
      configure hidden mode deny
      configure hidden add ipaddress 172.16.3.0/24
      configure isis area home domain-filter hidden`,
    );
    expect(lab.path("pc-b", "pc-c")).toBe("b dropped");
  });

  it("takes in routes from other sources, and hands its own to them", () => {
    const lab = twoAreas();
    lab.run("d", "configure iproute add 192.0.2.0/24 172.16.4.9\nenable isis area home export static cost 5 internal");
    expect(routeTo(lab, "c", "192.0.2.0/24")).toMatchObject({ origin: "isis-level-1-external", metric: 15 });
    expect(routeTo(lab, "b", "192.0.2.0/24")).toMatchObject({ origin: "isis-level-2-external", metric: 25 });
    for (const name of ["a", "b"]) lab.run(name, "configure rip add vlan ab\nenable rip");
    lab.run("b", "enable rip export isis cost 2 tag 0");
    expect(lab.run("a", "show rip routes")).toMatch(/192.0.2.0\/24 +10.0.1.2 +3/);
  });

  it.each([
    ["configure isis vlan cd level-1 authentication hmac-md5 S3CRET", 0],
    ["configure isis area home add 49.0003\nconfigure isis area home delete 49.0002", 0],
    ["configure isis area home authentication simple-password S3CRET", 1],
  ])("learns nothing after %j", (script, adjacencies) => {
    const lab = twoAreas();
    lab.run("d", script);
    expect(lab.read("d", isisAdjacencies)).toHaveLength(adjacencies);
    expect(lab.read("d", isisRoutes)).toEqual([]);
    expect(lab.findings()).toContain("IS-IS level 1 does not work between c and d in VLAN cd");
  });
});
