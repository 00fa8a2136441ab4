import { describe, expect, it } from "vitest";
import { findRisks } from "@/lib/switch/checks";
import { demoLab } from "../demo";
import { BenchLab } from "../testing/bench-lab";
import { sketch } from "../testing/sketches";

const campus = new BenchLab(demoLab());
const impactOf = (name, script) => campus.simulation.impact(name, campus.draft(name, script));

describe("the impact preview", () => {
  it.each([
    ["floor2", "create vlan lab\nconfigure default delete ports 43-48\nconfigure lab add ports 43-48", []],
    ["floor2", "disable ports 49", []],
    ["floor2", "disable ports 2", ["1 flow stops", "1 host loses its gateway"]],
    ["floor2", "configure voice delete ports 49", ["6 flows stop", "3 hosts lose their gateway"]],
    ["floor2", "configure default delete ports 41", ["1 flow stops", "1 host is cut off"]],
    ["floor2", "configure netmgmt delete ports 49-50", ["The management address of floor2 is cut off"]],
    ["floor2", "unconfigure netmgmt ipaddress", ["The management address of floor2 is cut off"]],
    ["core", "delete access-list guest-fence", ["1 flow starts"]],
    ["floor2", "configure stpd campus delete vlan guest", ["A loop forms in VLAN guest", "2 flows stop"]],
  ])("of %s: %j", (name, script, titles) => {
    expect(impactOf(name, script).map((impact) => impact.title)).toEqual(titles);
  });

  it("links to a trace that shows the fault, and leaves the network alone", () => {
    const replace = { name: "floor2", config: campus.draft("floor2", "configure voice delete ports 49") };
    for (const { trace, detail } of campus.simulation.impact(replace.name, replace.config)) {
      const { reason } = campus.simulation.trace(trace, replace);
      expect([reason, detail]).toEqual([
        "port 49 of floor2 does not carry tag 30 (VLAN voice)",
        expect.stringContaining(reason),
      ]);
      expect(campus.simulation.trace(trace).outcome).toBe("delivered");
    }
    expect(campus.simulation.findings(replace)[0].title).toBe(
      "Tag 30 is on port 1:3 of core but not on port 49 of floor2",
    );
  });
});

describe("a trace", () => {
  it("names what it cannot find", () => {
    expect(() => campus.trace("nobody", "pc-1")).toThrow('no host or switch "nobody"');
    expect(() => campus.trace("pc-1", "nobody")).toThrow('no host "nobody"');
  });
});

describe("the checks", () => {
  it("find a duplicate address only within one broadcast domain", () => {
    const lab = sketch({
      switches: { a: "configure default ipaddress 10.0.0.1/24", b: "" },
      cables: ["a/49 b/49"],
      hosts: { pc: "b/1 10.0.0.1/24" },
    });
    expect(lab.findings()).toEqual(["Duplicate address 10.0.0.1: pc and a in VLAN Default"]);
    lab.setCable("a/49", false);
    expect(lab.findings()).toEqual([]);
  });
});

describe("the demo", () => {
  const { switches, cables, flows } = campus.simulation.topology(campus.now);

  it("has one fault across its cables, the duplex mismatch, and no switch that cannot forward as meant", () => {
    expect(campus.simulation.findings()).toMatchObject([
      { severity: "medium", title: expect.stringContaining("Duplex mismatch") },
    ]);
    const risks = [...campus.switches.values()].flatMap(({ config }) => findRisks(config));
    expect(risks.filter(({ feature }) => ["stp", "ip", "ip-routes", "access-lists", "qos"].includes(feature))).toEqual(
      [],
    );
  });

  it("blocks the spare uplinks, and stops only the guest's flow to the servers", () => {
    expect(switches.filter(({ rootOf }) => rootOf.length > 0)).toMatchObject([{ name: "core", rootOf: ["campus"] }]);
    expect(cables.map(({ state }) => state)).toEqual(["up", "blocked", "up", "blocked", "up", "up"]);
    expect(cables[2].forward.mbps).toBeGreaterThan(30);
    expect(flows.filter(({ reason }) => reason)).toMatchObject([
      { from: "visitor-1", reason: expect.stringContaining("guest-fence") },
    ]);
  });
});
