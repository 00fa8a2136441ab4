import { describe, expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { SONET_CHASSIS } from ".";
import { overheadOf } from "./overhead";

const chassis = (script = "") => new BenchSwitch("blackdiamond6808", `${SONET_CHASSIS}\n${script}`);

describe("SONET settings", () => {
  it("belong to PoS and ATM ports, which is also what all means", () => {
    const sw = chassis();
    expect(sw.refusal("configure sonet framing sdh ports 3:1")).toContain("not a PoS or ATM port");
    expect(sw.planTo("configure sonet framing sdh ports all")).toEqual([
      "configure sonet framing sdh ports 1:1-1:4,2:1-2:4,4:1-4:2",
    ]);
  });

  it("keep to what each module can do", () => {
    const sw = chassis(`configure sonet loop line ports 4:1\nconfigure sonet trace path ${"p".repeat(64)} ports 1:1`);
    expect(sw.refusal("configure sonet loop line ports 1:1")).toContain("Only OC-12");
    expect(sw.refusal(`configure sonet trace path ${"p".repeat(63)} ports 2:1`)).toContain("62 characters");
    expect(sw.refusal("configure ports 1:1 auto on")).toContain("speed and duplex are fixed");
    expect(sw.refusal("show ports 1:1 collisions")).toContain("no collisions");
    expect(sw.findings().map(({ title }) => title)).toContain("Port 4:1 is in line loopback");
  });

  it("decide the overhead that a port sends", () => {
    const sw = chassis(`configure default ipaddress 10.0.0.1/24
      configure ppp pos scrambling off ports 1:3
      configure sonet framing sdh ports 1:3
      configure sonet trace section string east ports 1:3
      configure sonet trace path abcdefghijklmnopqrs ports 1:3`);
    expect(["1:1", "1:3", "2:1"].map((port) => overheadOf(sw.config, port))).toEqual([
      { sectionTrace: "1", pathTrace: "10.0.0.1", signalLabel: "16" },
      { sectionTrace: "east", pathTrace: "abcdefghijklmno", signalLabel: "CF" },
      { sectionTrace: "1", pathTrace: "", signalLabel: "13" },
    ]);
    expect(sw.run("show sonet 1:1")).toContain("LOS: nothing is plugged in");
  });
});

describe("QoS on PoS and ATM ports", () => {
  it("runs RED queue by queue", () => {
    const sw = chassis("enable red ports 2:1\ndisable red ports 2:1 queue 7\nconfigure red min-threshold 40 ports 2:1");
    const screen = sw.run("show ports 2:1 information detail");
    expect(screen).toMatch(/RED Queues: +0,1,2,3,4,5,6\n/);
    expect(screen).toContain("minimum 400 buffers, maximum 1000");
    expect(sw.planTo("enable red ports 2:1 queue 7").at(-1)).toBe("enable red ports 2:1");
    expect(sw.refusal("enable red ports 3:1 queue 1")).toContain("Leave out the queue");
  });

  it("lets a drop probability without ports replace each port's own", () => {
    const sw = chassis("configure red high-drop-probability 20 ports 1:1");
    expect(sw.run("show ports 1:1 information detail")).toContain("low 10%, high 20%");
    expect(sw.run("configure red drop-probability 30\nshow ports 1:1 information detail")).toContain(
      "low 30%, high 30%",
    );
  });

  it("maps a code point back on the way in, unless given a direction", () => {
    expect(chassis().planTo("configure diffserv dscp-mapping 10/12 ports 1:1").sort()).toEqual([
      "configure diffserv dscp-mapping 10/12 ports 1:1 egress congestion",
      "configure diffserv dscp-mapping 10/12 ports 1:1 egress no-congestion",
      "configure diffserv dscp-mapping 12/10 ports 1:1 ingress",
    ]);
  });

  it("filters flows in both directions, with hexadecimal masks", () => {
    const sw = chassis("configure flowstats filter 2 ports all egress dest-port 80/ffff");
    expect(sw.run("show flowstats 1:1")).toMatch(/1:1 +2 .* DS\n.*dest-port 80\/FFFF/);
    expect(sw.run("enable flowstats filter 2 ports 1:1 egress\nshow flowstats 1:1")).toMatch(/1:1 +2 .* ES\n/);
    expect(sw.refusal("configure flowstats filter 2 ports 3:1 ingress dest-port 80/FFFF")).toContain("mask length");
  });

  it("is passed over by an Ethernet setting for all ports", () => {
    const sw = new BenchSwitch("blackdiamond6808", `${SONET_CHASSIS}\ndisable learning ports all`);
    expect(sw.export()).toContain("disable learning ports 3:1-3:8\n");
    expect(sw.refusal("disable learning ports 1:1")).toContain("not an Ethernet port");
  });
});
