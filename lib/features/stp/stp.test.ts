import { describe, expect, it } from "vitest";
import { provide, supplyFrom } from "@/lib/config/view";
import { importConfig } from "@/lib/switch/import";
import { BenchSwitch, TEST_TIME } from "@/lib/switch/testing/bench-switch";
import { systemMac } from "../identity/config";
import { pluggedLinks } from "../ports/config";
import { bridgesOf, governingDomain } from "./bridge";
import { stpds } from "./config";
import { stpElections } from "./state";

const campus = (more = "") =>
  new BenchSwitch(
    "summit48si",
    `configure default delete ports all
     create vlan staff
     configure staff tag 10
     configure staff add ports 1-4 tagged
     create vlan north
     configure north tag 20
     configure north add ports 1-2 tagged
     create stpd ring1
     create stpd ring2
     ${more}`,
  );
const RING = "configure ring1 add north\nconfigure ring1 tag 20";
const bridge = (sw, name) => bridgesOf(sw.config, "00:04:96:0a:0b:0c").find((each) => each.name === name);
const titles = (sw) => sw.findings().map((finding) => finding.title);

describe("membership", () => {
  it("follows a whole VLAN's ports, and only loses those of a list", () => {
    const sw = campus("configure ring1 add north\nconfigure ring2 add staff ports 3-4");
    sw.run("configure north add ports 9 tagged\nconfigure staff add ports 8 tagged\nconfigure staff delete ports 3");
    expect(bridge(sw, "ring1").ports.map(({ port }) => port)).toEqual(["1", "2", "9"]);
    expect(bridge(sw, "ring2").ports.map(({ port }) => port)).toEqual(["4"]);
    expect(["4", "8"].map((port) => governingDomain(sw.config, "staff", port))).toEqual(["ring2", undefined]);
    sw.run("enable ignore-stp vlan staff");
    expect(governingDomain(sw.config, "staff", "4")).toBeUndefined();
  });

  it("refuses overlaps, untagged partitions and foreign ports", () => {
    const sw = campus("configure ring1 add staff ports 1-2\nconfigure staff add ports 7");
    expect(sw.refusal("configure ring2 add staff ports 2-3")).toContain("on port 2");
    expect(sw.refusal("configure ring2 add staff ports 7")).toContain("must be tagged");
    expect(sw.refusal("configure ring2 add staff ports 9")).toContain("lacks port 9");
    expect(sw.refusal("configure ring2 add staff")).toContain("STPD ring1");
    expect(sw.refusal("configure ring2 add mgmt")).toContain("joins no STPD");
  });

  it("moves the whole default VLAN out of s0, but never a part of it", () => {
    const sw = campus("configure default add ports 5-6");
    expect(sw.refusal("configure ring1 add default ports 5")).toContain("STPD s0");
    expect(sw.run("configure ring1 add default")).toContain("moved from STPD s0 to STPD ring1");
    expect(governingDomain(sw.config, "Default", "5")).toBe("ring1");
    expect(bridge(sw, "s0").vlans).toEqual([]);
    expect(sw.refusal("configure ring2 add default")).toContain("STPD ring1");
  });

  it("deletes a domain only once it is empty, and keeps its VLANs", () => {
    const sw = campus(RING);
    expect(sw.refusal("delete stpd ring1")).toContain("still used");
    expect(sw.refusal("delete stpd s0")).toContain("built in");
    sw.run("configure ring1 delete north\ndelete ring1");
    expect(sw.run("show vlan north")).toContain("STPD:\tNone");
  });
});

describe("IDs and port modes", () => {
  it("keeps the ID equal to a member's tag, and plans round a new tag", () => {
    const sw = campus(`${RING}\nconfigure ring1 ports mode emistp 1\nenable ring1`);
    expect(sw.refusal("configure north tag 21")).toContain("must be the tag of one of its VLANs");
    const steps = [
      'disable stpd "ring1"',
      'unconfigure stpd "ring1" tag',
      'configure vlan "north" tag 21',
      'configure stpd "ring1" tag 21',
      'enable stpd "ring1"',
    ];
    expect(sw.planTo(steps.join("\n"))).toEqual(steps);
  });

  it("will not run EMISTP without an ID", () => {
    expect(campus("configure ring1 add north emistp").refusal("enable ring1")).toContain("without an ID");
  });

  it("gives a port one 802.1D domain, s0 included", () => {
    const sw = campus("configure ring1 add north\nconfigure ring2 add staff\nconfigure default add ports 4");
    expect(bridge(sw, "ring2").ports.map((port) => port.encapsulation)).toEqual([
      "emistp",
      "emistp",
      "dot1d",
      "emistp",
    ]);
    expect(sw.refusal("configure ring2 ports mode dot1d 4")).toContain("STPD s0");
  });

  it("runs PVST+ for one VLAN, and keeps a mixed domain enabled", () => {
    const sw = campus(`${RING}\nconfigure ring1 ports mode pvst-plus 1-2\nenable ring1`);
    expect(sw.refusal("configure ring1 add staff ports 1-2 pvst-plus")).toContain("only for VLAN north");
    sw.run("configure ring1 add staff ports 3-4");
    expect(sw.refusal("disable ring1")).toContain("must stay enabled");
    sw.run("unconfigure stpd ring1");
    expect(stpds.get(sw.config, "ring1")).toMatchObject({ enabled: false, tag: null });
    expect(new BenchSwitch().refusal("configure s0 ports mode pvst-plus 1")).toContain("other than 1");
  });
});

describe("state", () => {
  it("works out IDs and costs", () => {
    const sw = campus(`${RING}
      configure north add ports 49 tagged
      configure ring1 priority 4096
      configure ring1 ports cost 7 1
      configure ring1 ports priority 2 2
      configure ports 2 auto off speed 10 duplex full`);
    const { id, ports } = bridge(sw, "ring1");
    expect(id).toBe("10:00:00:04:96:0a:0b:0c");
    expect(ports.map((port) => [port.id, port.cost])).toEqual([
      [0x8001, 7],
      [0x1002, 100],
      [0x8031, 4],
    ]);
  });

  it("is its own root when alone, and shows what the network elects", () => {
    const sw = campus(`${RING}\nenable ring1`);
    const plugged = provide(pluggedLinks, () => ({ 1: { state: "active", speed: 100 } }));
    sw.supply = supplyFrom([plugged]);
    expect(sw.run("show ring1")).toContain(`Designated root:\t80:00:${systemMac("bench")}\nRootPathCost: 0 \tRoot`);
    expect(sw.run("show stpd ring1 ports")).toMatch(
      /1 +on +EMISTP +FORWARDING +Designated +19.*\n2 +on +EMISTP +DISABLED/,
    );

    const id = "00:01:00:04:96:00:00:09";
    const ring1 = {
      root: { id, cost: 19, port: "2", timers: { helloTime: 1, forwardDelay: 9, maxAge: 12 } },
      ports: { 1: { role: "alternate", designatedBridge: id, designatedPort: 0x8005, designatedCost: 0 } },
      changes: { count: 3, lastAt: TEST_TIME - 60_000 },
    };
    sw.supply = supplyFrom([plugged, provide(stpElections, () => ({ ring1 }))]);
    expect(sw.run("show ring1")).toContain("RootPathCost: 19 \tRoot Port: 2\nMaxAge: 12s\t\tHelloTime: 1s");
    expect(sw.run("show ring1")).toContain("Changes: 3\nTime Since Last Topology Change: 60s");
    expect(sw.run("show ring1 ports 1 detail")).toMatch(/Port State: +BLOCKING\nPort Role: +Alternate/);
  });

  it("names a VLAN's domains", () => {
    const sw = campus(`${RING}\nconfigure ring1 add staff ports 1-2\nconfigure ring2 add staff ports 3\nenable ring1`);
    expect(sw.run("show north")).toContain("     STPD:\tring1(Enabled,Auto-bind) \n");
    expect(sw.run("show staff")).toContain("     STPD:\tring1(Enabled) ring2(Disabled) \n");
  });
});

it("finds the risks", () => {
  expect(titles(new BenchSwitch()).filter((title) => title.includes("STPD"))).toEqual([]);
  const sw = campus(`${RING}\nconfigure ring1 add staff\nconfigure ring1 forwarddelay 4`);
  expect(titles(sw)).toContain("STPD ring1 has ports but is disabled");
  sw.run("enable ring1");
  expect(titles(sw).filter((title) => title.includes("STPD"))).toEqual(
    expect.arrayContaining([
      "STPD ring1 sends no BPDUs on ports 3-4",
      "Not every VLAN of STPD ring1 is on tagged ports 3-4",
      "The timers of STPD ring1 do not fit together",
    ]),
  );
});

it("does not take an unknown feature for a missing domain", () => {
  const lines = ["enable newthing", "disable newthing ports 3", "unconfigure newthing"];
  const imported = importConfig(["# Summit48si Configuration generated today", ...lines].join("\n"));
  expect(imported.errors).toEqual([]);
  expect(imported.kept).toHaveLength(3);
});
