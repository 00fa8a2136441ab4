import { describe, expect, it } from "vitest";
import { spanningTrees } from "@/lib/features/stp/state";
import { NO_DEFAULT, sketch, vlan } from "../testing/sketches";

const priority = (value, name = "s0") => `configure stpd ${name} priority ${value}`;
const s0 = (value, ...more) => [priority(value), "enable stpd s0", ...more];

/** Each blocking port, as `switch/port domain`. */
function blocking(lab) {
  return [...lab.switches.keys()].flatMap((name) =>
    lab
      .read(name, spanningTrees)
      .flatMap((tree) =>
        tree.ports.filter(({ state }) => state === "blocking").map(({ port }) => `${name}/${port} ${tree.name}`),
      ),
  );
}

describe("802.1D", () => {
  const triangle = (c = s0(3)) =>
    sketch({
      switches: { a: s0(1), b: s0(2), c },
      cables: ["a/11 b/10", "a/12 c/10", "b/12 c/11"],
      hosts: { pb: "b/1 10.0.0.2/24", pc: "c/1 10.0.0.3/24" },
    });

  it("blocks the worse bridge's end of the link opposite the root, until another fails", () => {
    const lab = triangle();
    expect([blocking(lab), lab.path("pb", "pc")]).toEqual([["c/11 s0"], "b a c delivered"]);
    lab.setCable("a/12", false);
    expect([blocking(lab), lab.path("pb", "pc")]).toEqual([[], "b c delivered"]);
    expect(lab.read("c", spanningTrees)[0]).toMatchObject({ root: { port: "11", cost: 38 }, topologyChanges: 1 });
  });

  it("adds the cost of the port that a BPDU comes in by", () => {
    expect(blocking(triangle(s0(3, "configure stpd s0 ports cost 39 10")))).toEqual(["c/10 s0"]);
    expect(blocking(triangle(s0(3, "configure stpd s0 ports cost 38 10")))).toEqual(["c/11 s0"]);
  });

  it("breaks a tie by the sender's port, not the receiver's", () => {
    const lab = sketch({ switches: { a: s0(1), b: s0(2) }, cables: ["a/10 b/11", "a/11 b/10"] });
    expect(blocking(lab)).toEqual(["b/10 s0"]);
    lab.run("a", "configure stpd s0 ports priority 1 11");
    expect(blocking(lab)).toEqual(["b/11 s0"]);
  });

  it("works through a switch that does not run it, but not through a port where it is off", () => {
    expect(blocking(triangle([]))).toEqual(["b/12 s0"]);
    expect(triangle(s0(3, "disable stpd s0 ports 11")).path("pb", "pc")).toMatch(/loop$/);
  });

  it("blocks one end of a cable between two of a switch's own ports", () => {
    expect(blocking(sketch({ switches: { a: s0(1) }, cables: ["a/10 a/11"] }))).toEqual(["a/11 s0"]);
  });

  it("takes a load-sharing group as one port, even without its master", () => {
    const group = "enable sharing 10 grouping 10-12";
    const lab = sketch({
      switches: { a: s0(1, group), b: s0(2, group) },
      cables: ["a/10 b/10", "a/11 b/11", "a/12 b/12"],
    });
    lab.setCable("a/10", false);
    expect(lab.read("b", spanningTrees)[0].ports.find(({ port }) => port === "10")).toMatchObject({
      state: "forwarding",
      election: { role: "root" },
    });
    expect(lab.findings()).toEqual([]);
  });

  it("logs a new root, and warns of it beforehand", () => {
    const lab = triangle();
    expect(lab.simulation.impact("c", lab.draft("c", priority(0)))).toMatchObject([
      { title: "The root bridge of s0 moves from a to c" },
    ]);
    lab.run("c", priority(0));
    expect(lab.log).toContainEqual(expect.stringMatching(/^a: s0: New root bridge 00:00:00:04:96:.* \(c\)$/));
  });
});

describe.each(["emistp", "pvst-plus"])("%s", (mode) => {
  it("gives each domain on a pair of trunks its own tree", () => {
    const domain = (name, tag, ports, rank) => [
      vlan(name, tag, `${ports} 49-50t`),
      `create stpd s${name}\nconfigure stpd s${name} add vlan ${name}\nconfigure stpd s${name} tag ${tag}`,
      `configure stpd s${name} ports mode ${mode} 49-50\n${priority(rank, `s${name}`)}\nenable stpd s${name}`,
    ];
    const config = (rank) => [NO_DEFAULT, ...domain("red", 10, "1", rank), ...domain("blue", 20, "2", rank)];
    const lab = sketch({
      switches: { a: config(1), b: [...config(2), "configure stpd sblue ports cost 100 49"] },
      cables: ["a/49 b/49", "a/50 b/50"],
    });
    expect(blocking(lab)).toEqual(["b/49 sblue", "b/50 sred"]);
    expect(lab.findings()).toEqual([]);
  });
});

describe("two domains that meet at one switch (figure 40)", () => {
  const side = (name, trunks, vlans, hostPort = "") => [
    ...Object.entries(vlans).map(([each, tag]) => vlan(each, tag, `${trunks}t`)),
    `create stpd ${name}`,
    ...Object.keys(vlans).map((each) => `configure stpd ${name} add vlan ${each}`),
    `configure stpd ${name} tag ${Object.values(vlans)[0]}`,
    `configure stpd ${name} add vlan Marketing ports ${trunks} emistp`,
    `enable stpd ${name}`,
    hostPort,
  ];
  const [left, right] = [
    { Sales: 10, Personnel: 20 },
    { Manufacturing: 30, Engineering: 40 },
  ];
  const edge = (name, vlans, rank) => [
    NO_DEFAULT,
    vlan("Marketing", 50, "1 11-12t"),
    ...side(name, "11-12", vlans, priority(rank, name)),
  ];

  it("blocks A to B and Y to Z, and Marketing spans all five", () => {
    const lab = sketch({
      switches: {
        A: edge("stpd1", left, 2),
        B: edge("stpd1", left, 3),
        Y: edge("stpd2", right, 2),
        Z: edge("stpd2", right, 3),
        M: [
          NO_DEFAULT,
          vlan("Marketing", 50, "11-14t"),
          ...side("stpd1", "11-12", left, priority(1, "stpd1")),
          ...side("stpd2", "13-14", right, priority(1, "stpd2")),
        ],
      },
      cables: ["A/11 M/11", "B/11 M/12", "A/12 B/12", "Y/11 M/13", "Z/11 M/14", "Y/12 Z/12"],
      hosts: { a: "A/1 10.0.0.1/24", b: "B/1 10.0.0.2/24", z: "Z/1 10.0.0.3/24" },
    });
    expect(blocking(lab)).toEqual(["B/12 stpd1", "Z/12 stpd2"]);
    expect([lab.path("a", "b"), lab.path("a", "z")]).toEqual(["A M B delivered", "A M Z delivered"]);
    expect(lab.findings()).toEqual([]);
  });
});

describe("one domain whose VLANs are not on every trunk (figure 41)", () => {
  const config = (rank, vlans) => [
    NO_DEFAULT,
    ...Object.entries(vlans).flatMap(([name, [tag, ports]]) => [
      vlan(name, tag, ports),
      `configure stpd s0 add vlan ${name}`,
    ]),
    ...s0(rank),
  ];

  it("cuts Marketing off when it blocks the trunk from 1 to 3", () => {
    const lab = sketch({
      switches: {
        one: config(2, { Marketing: [10, "1 13t"], Sales: [20, "2 12-13t"] }),
        two: config(1, { Sales: [20, "11,13t"], Engineering: [30, "13t"] }),
        three: config(3, { Marketing: [10, "1 11t"], Sales: [20, "2 11-12t"], Engineering: [30, "12t"] }),
      },
      cables: ["one/12 two/11", "two/13 three/12", "one/13 three/11"],
      hosts: { m1: "one/1 10.0.1.1/24", m3: "three/1 10.0.1.3/24", s1: "one/2 10.0.2.1/24", s3: "three/2 10.0.2.3/24" },
    });
    expect(lab.path("s1", "s3")).toBe("one two three delivered");
    expect(lab.trace("m1", "m3")).toMatchObject({
      outcome: "dropped",
      reason: "port 11 of three is blocked by spanning tree domain s0",
    });
    expect(lab.findings()).toEqual(["VLAN Marketing is cut in two between port 13 of one and port 11 of three"]);
    lab.run("one", priority(0));
    expect(lab.path("m1", "m3")).toBe("one three delivered");
  });
});
