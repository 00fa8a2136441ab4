import { expect, it } from "vitest";
import { ipxNearestServers, ipxRoutes, ipxServices } from "@/lib/features/ipx/readings";
import { type BenchLab } from "../testing/bench-lab";
import { routers, sketch } from "../testing/sketches";

const LINKS = [
  [1, 2],
  [2, 3],
  [1, 3],
] as const;

/** Router n has network a<n>, and each link a network named after its ends. r1 knows a file server. */
function triangle() {
  const commands = (n: number) => [
    `configure lan xnetid a${n} enet_8022`,
    ...LINKS.filter((link) => link.some((end) => end === n)).map(
      ([a, b]) => `configure link${a}_${b} xnetid ${a}${b} enet_8022`,
    ),
    n === 1 ? "configure ipxservice add 4 ledger a1 02:00:00:00:00:01 451 1" : "",
  ];
  return sketch(routers(LINKS, (n) => commands(n).join("\n")));
}

const routeToA1 = (lab: BenchLab) => lab.read("r3", ipxRoutes).find(({ destination }) => destination === "000000a1");

it("learns routes and services, and goes round a failure", () => {
  const lab = triangle();
  expect(routeToA1(lab)).toMatchObject({ origin: "rip", vlan: "link1_3", hops: 1, ticks: 2 });
  lab.setCable("r1/13", false);
  expect(routeToA1(lab)).toMatchObject({ vlan: "link2_3", hops: 2, ticks: 3 });
  expect(lab.read("r3", ipxNearestServers)).toContainEqual({ vlan: "lan", type: "0004", name: "ledger", hops: 3 });
  expect(lab.run("r3", "disable ipxsap gns-reply lan\nshow ipxsap lan")).toMatch(/Nearest Servers: +None/);
});

it("stops advertising a VLAN that leaves RIP, which the preview foresees", () => {
  const lab = triangle();
  expect(lab.simulation.impact("r1", lab.draft("r1", "configure ipxrip delete vlan lan"))).toMatchObject([
    { title: "2 switches lose IPX routes or services", detail: "r2 loses network 000000a1 and service ledger." },
  ]);
});

it("obeys the filters", () => {
  const lab = triangle();
  lab.run(
    "r1",
    `create access-profile hidden type ipx-sap
    configure hidden mode deny
    configure hidden add ipx-sap 4 led*
    configure ipxsap vlan all export-filter hidden`,
  );
  expect(lab.read("r3", ipxServices)).toEqual([]);
  lab.run(
    "r3",
    `create access-profile barred type ipx-net
    configure barred mode deny
    configure barred add ipx-net a0 fffffff0
    configure ipxrip vlan link1_3 import-filter barred`,
  );
  expect(routeToA1(lab)?.vlan).toBe("link2_3");
});

it("needs both ends to agree, and a protocol filter that takes the frames", () => {
  const lab = triangle();
  lab.run("r3", "configure link1_3 protocol ipx_8022");
  expect(routeToA1(lab)?.vlan).toBe("link1_3");
  lab.run("r3", "configure link1_3 protocol ip");
  expect(routeToA1(lab)?.vlan).toBe("link2_3");
  lab.run("r3", "configure link2_3 xnetid 23 enet_snap");
  expect(routeToA1(lab)).toBeUndefined();
  expect(lab.findings()).toContain("r2 and r3 disagree on the IPX network of VLAN link2_3");
});

it("routes between an IPX VLAN that shares its ports with IP and another, as in the guide", () => {
  const lab = sketch({
    switches: {
      s: `configure Default delete ports 5-6
        create vlan office
        create vlan depot
        configure office protocol ipx_8022
        configure office add ports 4-5
        configure depot add ports 6
        configure office xnetid b1 enet_8022
        configure depot xnetid b2 enet_8022`,
    },
    hosts: { desk: "s/4 10.0.0.4/24", scanner: "s/6 10.0.1.6/24" },
  });
  const networks = () => lab.read("s", ipxRoutes).map(({ vlan, destination }) => `${vlan} ${destination}`);
  expect(networks()).toEqual(["depot 000000b2", "office 000000b1"]);
  lab.run("s", "disable ports 6");
  expect(networks()).toEqual(["office 000000b1"]);
});
