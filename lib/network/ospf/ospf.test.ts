import { describe, expect, it } from "vitest";
import { ospfLsdb, ospfNeighbours, ospfRoutes } from "@/lib/features/ospf/readings";
import { chain, NO_DEFAULT, routers, sketch, vlan } from "../testing/sketches";

const OSPF = "configure ospf add vlan all area 0.0.0.0\nenable ospf";
const SQUARE = [
  [1, 2],
  [2, 4],
  [1, 3],
  [3, 4],
] as const;
const routesTo = (lab, name, prefix) => lab.read(name, ospfRoutes).filter((route) => route.prefix === prefix);
const prefixes = (lab, name) => [...new Set(lab.read(name, ospfRoutes).map((route) => route.prefix))].sort();

/** Router n's commands for putting each VLAN in an area. */
function inAreas(n, areas, ...more) {
  const created = [...new Set(Object.values(areas))].filter(Boolean).map((area) => `create ospf area 0.0.0.${area}`);
  const added = Object.entries(areas).map(([name, area]) => `configure ospf add vlan ${name} area 0.0.0.${area}`);
  return [`configure ospf routerid ${n}.${n}.${n}.${n}`, ...created, ...added, ...more, "enable ospf"].join("\n");
}

describe("one area", () => {
  it("follows the cost of each outgoing interface", () => {
    const lab = sketch(
      routers(
        [
          [1, 2],
          [2, 3],
          [1, 3],
        ],
        () => OSPF,
      ),
    );
    expect(routesTo(lab, "r1", "10.0.3.0/24")).toMatchObject([{ gateway: "10.1.3.3", cost: 10, origin: "ospf-intra" }]);
    lab.run("r1", "configure ospf vlan link1_3 cost 11");
    expect([lab.path("h1", "h3"), lab.path("h3", "h1")]).toEqual(["r1 r2 r3 delivered", "r3 r1 delivered"]);
  });

  it("uses both equal paths only with route sharing", () => {
    const lab = sketch(routers(SQUARE, () => OSPF));
    const firstHops = () =>
      new Set([...Array(20).keys()].map((n) => lab.trace("h1", `10.0.4.${n + 20}`).hops[1].switch)).size;
    expect([routesTo(lab, "r1", "10.0.4.0/24").length, firstHops()]).toEqual([2, 1]);
    lab.run("r1", "enable iproute sharing");
    expect(firstHops()).toBe(2);
  });

  it.each([
    ["configure ospf vlan link1_2 timer 5 1 5 40", "hello intervals differ"],
    ["configure ospf vlan link1_2 authentication simple-password hush", "authentication differs"],
    ["create ospf area 0.0.0.1\nconfigure ospf vlan link1_2 area 0.0.0.1", "areas differ"],
    ["configure link1_2 ipaddress 10.1.2.1/25", "subnets differ"],
  ])("forms no neighbour after %j", (script, fault) => {
    const lab = sketch(routers(chain(2), () => OSPF));
    expect(lab.read("r1", ospfNeighbours)).toMatchObject([{ address: "10.1.2.2", state: "full", role: "dr" }]);
    lab.run("r1", script);
    expect([lab.read("r1", ospfNeighbours), lab.path("h1", "h2")]).toEqual([[], "r1 dropped"]);
    expect(lab.simulation.findings()).toMatchObject([{ severity: "high", reason: expect.stringContaining(fault) }]);
    expect(lab.log).toContain("r1: Neighbor 10.1.2.2 (10.1.2.2) is down");
  });

  it("gives way to a static route, and to RIP once the priorities say so", () => {
    const lab = sketch(
      routers(
        [
          [1, 2],
          [2, 3],
          [1, 3],
        ],
        () => `${OSPF}\nconfigure rip add vlan all\nenable rip`,
      ),
    );
    lab.run("r1", "configure ospf vlan link1_3 cost 100");
    expect(lab.path("h1", "h3")).toBe("r1 r2 r3 delivered");
    lab.run("r1", "configure iproute priority rip 2000");
    expect(lab.path("h1", "h3")).toBe("r1 r3 delivered");
    lab.run("r1", "configure iproute add 10.0.3.0/24 10.1.2.2");
    expect(lab.path("h1", "h3")).toBe("r1 r2 r3 delivered");
  });
});

describe("areas", () => {
  const row = (...configs) => sketch(routers(chain(configs.length), (n) => inAreas(n, ...configs[n - 1])));
  const exporting = ["configure iproute add blackhole 172.16.0.0/16", "enable ospf export static cost 20 ase-type-1"];

  it("need a virtual link where they do not touch the backbone", () => {
    const lab = row(
      [{ lan: 0, link1_2: 1 }],
      [{ lan: 1, link1_2: 1, link2_3: 1 }],
      [{ link2_3: 1, link3_4: 2 }],
      [{ lan: 2, link3_4: 2 }],
    );
    lab.run("r1", "configure ospf add virtual-link 3.3.3.3 0.0.0.1");
    expect([lab.path("h1", "h4"), lab.path("h4", "h1")]).toEqual(["r1 dropped", "r4 dropped"]);
    lab.run("r3", "configure ospf add virtual-link 1.1.1.1 0.0.0.1");
    expect([lab.path("h1", "h4"), lab.path("h4", "h1")]).toEqual(["r1 r2 r3 r4 delivered", "r4 r3 r2 r1 delivered"]);
    expect(routesTo(lab, "r1", "10.0.4.0/24")).toMatchObject([{ origin: "ospf-inter", cost: 20 }]);
  });

  it("are summarised by their ranges", () => {
    const lab = row(
      [{ link1_2: 0 }],
      [{ link1_2: 0, lan: 1, link2_3: 1 }, "configure ospf area 0.0.0.1 add range 10.0.0.0/16 advertise"],
      [{ lan: 1, link2_3: 1 }],
    );
    expect(prefixes(lab, "r1")).toEqual(["10.0.0.0/16", "10.2.3.0/24"]);
  });

  it("get external routes unless they are stubs", () => {
    const lab = row([{ link1_2: 0 }, ...exporting], [{ link1_2: 0, link2_3: 1 }], [{ link2_3: 1 }]);
    expect(routesTo(lab, "r3", "172.16.0.0/16")).toMatchObject([{ origin: "ospf-extern1", cost: 30 }]);
    for (const name of ["r2", "r3"]) lab.run(name, "configure ospf area 0.0.0.1 stub summary stub-default-cost 10");
    expect(prefixes(lab, "r3")).toEqual(["0.0.0.0/0", "10.1.2.0/24"]);
  });

  it("pass an NSSA's external routes on to the backbone", () => {
    const nssa = "configure ospf area 0.0.0.1 nssa summary stub-default-cost 10";
    const lab = row([{ link1_2: 0 }], [{ link1_2: 0, link2_3: 1 }, nssa], [{ link2_3: 1 }, nssa, ...exporting]);
    expect(routesTo(lab, "r1", "172.16.0.0/16")).toMatchObject([{ gateway: "10.1.2.2", cost: 30 }]);
    expect(
      lab
        .read("r2", ospfLsdb)
        .filter(({ id }) => id === "172.16.0.0")
        .map(({ type }) => type),
    ).toEqual(["external-type7", "as-external"]);
  });
});

describe("redistribution", () => {
  it("joins an OSPF and a RIP network only in the directions that are exported", () => {
    const configs = [
      OSPF,
      "configure ospf add vlan link1_2 area 0.0.0.0\nenable ospf\nconfigure rip add vlan link2_3\nenable rip",
      "configure rip add vlan all\nenable rip",
    ];
    const lab = sketch(routers(chain(3), (n) => configs[n - 1]));
    const both = () => [lab.trace("h1", "h3").outcome, lab.trace("h3", "h1").outcome];
    expect(both()).toEqual(["dropped", "dropped"]);
    lab.run("r2", "enable ospf export rip cost 7 ase-type-2");
    expect([both(), routesTo(lab, "r1", "10.0.3.0/24")]).toMatchObject([
      ["delivered", "dropped"],
      [{ origin: "ospf-extern2", cost: 7 }],
    ]);
    lab.run("r2", "enable rip export ospf cost 1 tag 0");
    expect(both()).toEqual(["delivered", "delivered"]);
  });
});

describe("headquarters, Chicago and a stub in Los Angeles (figure 68)", () => {
  const stub = "configure ospf area 0.0.0.6 stub nosummary stub-default-cost 10";
  const router = (n, interfaces, ...more) => [
    NO_DEFAULT,
    ...Object.entries(interfaces).map(([name, [address]], index) =>
      vlan(name, index + 10, `${index + 1}`, `${address}/24`),
    ),
    inAreas(n, Object.fromEntries(Object.entries(interfaces).map(([name, [, area]]) => [name, area])), ...more),
  ];
  const build = () =>
    sketch({
      switches: {
        IR1: router(1, { hq1: ["10.0.1.2", 0], hq2: ["10.0.2.2", 0], lan: ["10.0.9.1", 0] }),
        IR2: router(2, { hq1: ["10.0.1.1", 0], hq3: ["10.0.3.2", 0] }),
        ABR1: router(
          3,
          { hq2: ["10.0.2.1", 0], chi: ["160.26.25.1", 5], la: ["161.48.2.2", 6] },
          stub,
          "configure ospf add virtual-link 4.4.4.4 0.0.0.5",
        ),
        ABR2: router(
          4,
          { hq3: ["10.0.3.1", 0], chi: ["160.26.26.1", 5] },
          "configure ospf add virtual-link 3.3.3.3 0.0.0.5",
        ),
        Chicago: router(5, { chi25: ["160.26.25.2", 5], chi26: ["160.26.26.2", 5], lan: ["160.26.9.1", 5] }),
        LA: router(6, { la: ["161.48.2.1", 6], lan: ["161.48.9.1", 6] }, stub),
      },
      cables: ["IR1/1 IR2/1", "IR1/2 ABR1/1", "IR2/2 ABR2/1", "ABR1/2 Chicago/1", "ABR2/2 Chicago/2", "ABR1/3 LA/1"],
      hosts: {
        hq: "IR1/3 10.0.9.9/24 10.0.9.1",
        chicago: "Chicago/3 160.26.9.9/24 160.26.9.1",
        la: "LA/2 161.48.9.9/24 161.48.9.1",
      },
    });

  it("routes between all three, the stub by its default route alone", () => {
    const lab = build();
    expect(lab.read("LA", ospfRoutes)).toMatchObject([{ prefix: "0.0.0.0/0", gateway: "161.48.2.2", cost: 15 }]);
    expect([lab.path("la", "hq"), lab.path("chicago", "la")]).toEqual([
      "LA ABR1 IR1 delivered",
      "Chicago ABR1 LA delivered",
    ]);
  });

  it("keeps Los Angeles joined through the virtual link when ABR1 loses the backbone", () => {
    const lab = build();
    lab.setCable("ABR1/1", false);
    expect(lab.path("hq", "la")).toBe("IR1 IR2 ABR2 Chicago ABR1 LA delivered");
    expect(lab.path("la", "hq")).toBe("LA ABR1 Chicago ABR2 IR2 IR1 delivered");
  });
});
