import { describe, expect, it } from "vitest";
import { apsStatus } from "@/lib/features/aps/status";
import { BenchLab } from "../testing/bench-lab";

const chassis = (name: string, script: string) => ({
  name,
  model: "blackdiamond6808" as const,
  config: `configure slot 6 module g8x\nconfigure slot 8 module p3c\n${script}`,
});

const BOTH_LINES = `create aps 1
  configure aps 1 add 8:1 working
  configure aps 1 add 8:2 protection 192.168.1.1
  configure default add ports 8:2
  enable aps`;

const host = (name: string, at: string, last: number) => ({ name, at, ip: `10.0.1.${last}/24` });
const selection = (lab: BenchLab, name: string) => lab.read(name, apsStatus).groups[0].selection;
const lineUsed = (lab: BenchLab) => lab.trace("pc2", "pc1").hops[0].out;

describe("APS with both lines on one module", () => {
  const build = () =>
    new BenchLab({
      switches: [chassis("a", BOTH_LINES), chassis("b", BOTH_LINES)],
      cables: [
        { from: "a/8:1", to: "b/8:1" },
        { from: "a/8:2", to: "b/8:2" },
      ],
      hosts: [host("pc1", "a/6:2", 10), host("pc2", "b/6:2", 20)],
    });

  it("moves to the protection line when the working line fails, and back only if revertive", () => {
    const lab = build();
    expect([lineUsed(lab), lab.link("a/8:2").state]).toEqual(["8:1", "ready"]);
    expect(lab.findings()).toEqual([]);
    lab.setCable("a/8:1", false);
    expect([lineUsed(lab), lab.path("pc1", "pc2")]).toEqual(["8:2", "a b delivered"]);
    expect(lab.log).toContain("a: Group 1 uses its protection line: signal fail on the working line");
    lab.setCable("a/8:1", true);
    expect(lineUsed(lab)).toBe("8:2");
    lab.run("a", "configure aps 1 revert 5");
    expect(lineUsed(lab)).toBe("8:1");
    expect(selection(lab, "a").counts).toMatchObject({ byWorking: 1, byProtection: 1 });
  });

  it("exchanges K bytes for a signal degrade that only one end sees", () => {
    const lab = build();
    lab.run("a", "configure sonet threshold signal degrade 9 ports 8:1");
    lab.edit({ cables: lab.lab.cables.map((cable, index) => ({ ...cable, errorRate: index === 0 ? 0.0001 : 0 })) });
    expect(selection(lab, "a")).toMatchObject({ sent: "10100001 00010101", received: "00100001 00010101" });
    expect(selection(lab, "b")).toMatchObject({ sent: "00100001 00010101", counts: { byFarEnd: 1 } });
  });

  it("ranks lockout, a failed protection line, force, a failed working line and manual in that order", () => {
    const lab = build();
    const after = (request: string) => {
      lab.run("a", `configure aps 1 ${request}`);
      return selection(lab, "b").active;
    };
    expect([after("manual protection"), after("manual working")]).toEqual(["protection", "working"]);
    lab.setCable("a/8:1", false);
    expect([after("manual working"), after("force working")]).toEqual(["protection", "working"]);
    lab.setCable("a/8:1", true);
    expect(["force protection", "lockout on", "lockout off"].map(after)).toEqual([
      "protection",
      "working",
      "protection",
    ]);
    lab.setCable("a/8:2", false);
    expect(lineUsed(lab)).toBe("8:1");
    expect(lab.findings()).toContain("The protection line of APS group 1 of a is down");
  });
});

describe("APS across two switches", () => {
  const half = (last: number, line: string) => `configure default delete ports 6:1
    create vlan control
    configure control add ports 6:1
    configure control ipaddress 192.168.1.${last}/30
    create aps 1
    configure aps 1 add 8:1 ${line}
    enable aps`;
  const build = () =>
    new BenchLab({
      switches: [
        chassis("w", half(1, "working")),
        chassis("p", half(2, "protection 192.168.1.1")),
        chassis("far", BOTH_LINES),
      ],
      cables: [
        { from: "w/8:1", to: "far/8:1" },
        { from: "p/8:1", to: "far/8:2" },
        { from: "w/6:1", to: "p/6:1" },
      ],
      hosts: [host("pc1", "p/6:2", 10), host("pc2", "far/6:2", 20)],
    });

  it("lets the protection switch take over from one that has lost power", () => {
    const lab = build();
    expect([lab.link("w/8:1").state, lab.link("p/8:1").state]).toEqual(["active", "ready"]);
    lab.edit({ poweredOff: ["w"] });
    expect(lab.path("pc1", "pc2")).toBe("p far delivered");
    expect(selection(lab, "p")).toMatchObject({ helloFault: "w is powered off", counts: { helloFailures: 1 } });
  });

  it("takes a wrong authentication string for a failed working switch", () => {
    const lab = build();
    lab.run("p", "configure aps 1 authenticate on abc");
    expect([lab.link("w/8:1").state, lab.link("p/8:1").state]).toEqual(["ready", "active"]);
    expect(lab.run("p", "show aps")).toMatch(/Authentication: +on, 1 failures/);
    expect(lab.findings()).toContain("APS group 1 of p gets no answer from its working switch");
  });
});
