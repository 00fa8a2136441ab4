import { describe, expect, it } from "vitest";
import { provide, supplyFrom } from "@/lib/config/view";
import { BenchSwitch, TEST_TIME } from "@/lib/switch/testing/bench-switch";
import { classify, marksOnExit } from "./classify";
import { enforcedShares, queueOf, shapingPort } from "./queues";
import { queueTraffic, winsAnnouncements } from "./state";

const bench = (script = "") => new BenchSwitch("summit48si", script);

describe("profiles", () => {
  it("changes only what is named, in any spelling", () => {
    const sw = bench("configure qp3 min 12% max 45 %\nconfigure qosprofile qp3 buffer 5 maxbuf 1M");
    const queue = queueOf(sw.config, "QP3", "1");
    expect(queue).toEqual({ minbw: 12, maxbw: 45, priority: "normal", minbuf: 5, maxbuf: 1024 });
    expect(enforcedShares(queue)).toEqual({ min: 18.7, max: 50 });
    expect(sw.export()).toContain("configure qosprofile QP3 minbw 12 maxbw 45 priority normal minbuf 5 maxbuf 1024 K");
    expect(sw.refusal("configure qp3 minbw 46")).toContain("above the maximum");
    expect(sw.refusal("create vlan qp3")).toContain("taken by QoS profile QP3");
  });

  it("lets ports depart from a profile", () => {
    const sw = bench("configure qp2 maxbw 30 4-5");
    expect(["4", "6"].map((port) => queueOf(sw.config, "QP2", port).maxbw)).toEqual([30, 100]);
    expect(sw.run("show qosprofile qp2")).toContain("4-5 egress: MinBw 0%, MaxBw 30%, Priority LowHi");
    expect(sw.refusal("configure qp2 maxbw 30 4 ingress")).toContain("no ingress queues");
  });
});

describe("classification", () => {
  it("follows the groupings' precedence", () => {
    const sw = bench("configure ports 1 qosprofile qp2");
    const of = (more = {}) => classify(sw.config, { port: "1", vlan: "Default", codePoint: 46, ...more });
    expect(of()).toEqual({ profile: "QP2", by: "port" });
    sw.run("configure default qosprofile qp3\nconfigure dot1p type 1 qosprofile qp4");
    expect(of()).toEqual({ profile: "QP3", by: "vlan" });
    expect(of({ dot1p: 1 })).toEqual({ profile: "QP4", by: "dot1p" });
    sw.run("enable diffserv examination ports 1");
    expect(of({ dot1p: 1 })).toEqual({ profile: "QP6", by: "diffserv" });
    const macs = { sourceMac: "QP5", destMac: "QP7" };
    expect(of(macs).profile).toBe("QP7");
    sw.run("configure qostype priority source-mac 9");
    expect(of(macs).profile).toBe("QP5");
    expect(of({ ...macs, accessList: "QP1" })).toEqual({ profile: "QP1", by: "access-list" });
  });

  it("replaces code points only with 802.1p replacement on", () => {
    const sw = bench("enable diffserv replacement\nconfigure diffserv replacement priority 2 code_point 18 ports 2");
    const marks = (port) => marksOnExit(sw.config, port, "QP3", { dot1p: 6, codePoint: 1 });
    expect(marks("1")).toEqual({ dot1p: 6, codePoint: 1 });
    expect(sw.findings().map(({ title }) => title)).toContain("DiffServ replacement does nothing on ports 1-50");
    sw.run("enable dot1p replacement");
    expect([marks("1"), marks("2")]).toEqual([
      { dot1p: 2, codePoint: 16 },
      { dot1p: 2, codePoint: 18 },
    ]);
  });

  it("shows a port's map, and plans the way back to the standard one", () => {
    const sw = bench("configure diffserv examination code-point 46 qosprofile qp8 ports 1-3");
    expect(sw.run("show ports 2 info detail")).toMatch(/QP6: 40-45,47\n.*\n +QP8: 46,56-63/);
    expect(sw.planTo("unconfigure diffserv examination ports 1-2")).toEqual([
      "configure diffserv examination code-point 46 qosprofile QP6 ports 1-2",
    ]);
  });
});

it("shapes a VLAN's ports through its loopback port", () => {
  const sw = bench("configure default delete ports 1-4\ncreate vlan tenant");
  expect(sw.refusal("configure tenant add ports 2 soft-rate-limit")).toContain("no loopback port");
  sw.run("configure tenant add ports 1 loopback-vid 900\nconfigure tenant add ports 2 soft-rate-limit");
  sw.run("configure tenant add ports 3\nconfigure qp1 maxbw 10 1");
  expect(["2", "3"].map((port) => shapingPort(sw.config, "tenant", port))).toEqual(["1", undefined]);
  expect(sw.run("show tenant")).toMatch(/RateShape:\tEnable[^]*Untag:\t 1L +2R +3 /);
  expect(sw.refusal("configure tenant delete ports 1")).toContain("Delete the rate-shaped port 2");
  expect(sw.refusal("configure tenant tag 900")).toContain("a tag of its own");
  expect(sw.refusal("enable sharing 2 grouping 2,4")).toContain("share a load");
  expect(sw.refusal("configure tenant tag 5\nconfigure tenant add ports 2 tagged")).toContain("untagged");
  sw.run("configure qp1 maxbw 100");
  expect(queueOf(sw.config, "QP1", "1").maxbw).toBe(100);
  sw.run("configure tenant delete ports 2\nconfigure tenant delete ports 1");
  expect(sw.export()).not.toContain("loopback-vid");
});

it("warns when too much is reserved", () => {
  const sw = bench("configure qp1 minbw 50 minbuf 60\nconfigure qp2 minbw 50 minbuf 60");
  expect(sw.findings().map(({ title }) => title)).toEqual(
    expect.arrayContaining(["QoS profiles reserve 100% of each port", "QoS profiles reserve 120% of the buffer"]),
  );
});

it("shows the queues and stations that the network reports", () => {
  const sw = bench("enable dlcs ports 1");
  const heard = { station: "DESK7", user: null, address: "10.0.0.7", mac: "02:00:00:00:00:07", port: "1" };
  sw.supply = supplyFrom([
    provide(queueTraffic, () => ({ 1: { QP2: { packets: 900, packetsPerSecond: 30, overflows: 0 } } })),
    provide(winsAnnouncements, () => [{ ...heard, heardAt: TEST_TIME - 1 }]),
  ]);
  expect(sw.run("show ports 1 qosmonitor")).toMatch(/\n1 +0 +900 +0[^]*\n1 +0 +30 +0/);
  expect(sw.run("show dlcs")).not.toContain("DESK7");
  expect(sw.run("enable dlcs\nshow dlcs")).toContain("DESK7");
  expect(sw.run("clear dlcs\nshow dlcs")).not.toContain("DESK7");
});

describe("rate shaping set up in a form", () => {
  it("moves its ports into the VLAN", () => {
    const values = { vlan: "guest", loopback: "1", tag: "900", shaped: "2-3" };
    expect(bench("create vlan guest").planEdit({ op: "create", table: "rateShapers", values })).toEqual([
      'configure vlan "Default" delete ports 1-3',
      'configure vlan "guest" add ports 1-3 untagged',
      'configure vlan "guest" add ports 1 loopback-vid 900',
      'configure vlan "guest" add ports 2-3 soft-rate-limit',
    ]);
  });
});
