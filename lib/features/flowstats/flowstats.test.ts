import { expect, it } from "vitest";
import { provide, supplyFrom } from "@/lib/config/view";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { recordingOf } from "./matching";
import { collectorPings } from "./status";

const WEB = "ingress dest-ip 10.1.0.0/16 source-ip 0.0.0.0/0 dest-port 80/32 source-port 0/0 protocol tcp";
const bench = (script) => new BenchSwitch("summit7i", `enable flowstats\nenable flowstats ports 1-2\n${script}`);

it("records a flow by the first enabled filter that matches", () => {
  const sw = bench(`configure flowstats filter 2 export 3 ports 1 ${WEB}
    configure flowstats filter 5 aggregation ports 1 ingress dest-port 64/27`);
  const flow = { sourceIp: "10.2.0.9", destIp: "10.1.0.9", sourcePort: 4000, destPort: 80, protocol: 6 };
  const recording = (port, changes) => recordingOf(sw.config, port, { ...flow, ...changes });
  expect(recording("1")).toEqual({ filter: 2, group: 3, aggregation: false });
  expect(recording("1", { protocol: 17 })).toEqual({ filter: 5, group: 1, aggregation: true });
  expect([63, 64, 95, 96].map((destPort) => recording("1", { destPort })?.filter)).toEqual([
    undefined,
    5,
    5,
    undefined,
  ]);
  expect(recording("2")).toEqual({ filter: null, group: 1, aggregation: false });
  expect(recording("2", { protocol: 1 })).toBeUndefined();
  expect(recording("3")).toBeUndefined();
  sw.run("disable flowstats filter 2 ports 1");
  expect(recording("1").filter).toBe(5);
});

it("writes all five criteria, and keeps a redefined filter disabled", () => {
  const sw = bench(`configure flowstats filter 1 ports 1-2 ingress match-all-flows
    disable flowstats filter 1 ports 1-2`);
  const script = `configure flowstats filter 1 ports 1-2 ingress dest-ip 10.1.2.3/16 dest-port 80 protocol 6/ff
    disable flowstats filter 1 ports 2`;
  expect(sw.planTo(script)).toEqual([
    `configure flowstats filter 1 ports 1-2 ${WEB}`,
    "disable flowstats filter 1 ports 2 ingress",
  ]);
});

it("refuses what an Ethernet port cannot do", () => {
  const sw = bench("");
  const refusal = (ending) => sw.refusal(`configure flowstats filter 1 ports 1 ${ending}`);
  expect(refusal("egress match-all-flows")).toContain("Use ingress");
  expect(refusal("ingress match-no-flows")).toContain("Disable the filter instead");
  expect(refusal("ingress")).toContain("Say which flows");
  expect(refusal("ingress dest-port 80/33")).toContain("mask length of up to 32");
  expect(sw.run("enable flowstats filter 1 ports 1")).toContain("WARNING: There is no flow filter 1");
});

it("holds 128 filters on each module", () => {
  const define = (filter, ports) => `configure flowstats filter ${filter} ports ${ports} ingress match-all-flows`;
  const sw = new BenchSwitch("blackdiamond6808", "configure slot 1 module f32t\nconfigure slot 2 module f32t");
  sw.run([1, 2, 3, 4].map((filter) => define(filter, "1:*")).join("\n"));
  expect(sw.refusal(define(5, "1:1"))).toContain("slot 1 holds 128 flow filters");
  expect(sw.planTo(define(5, "2:1"))).toEqual([define(5, "2:1")]);
});

it("resets a port's filters and timeout, and leaves it enabled", () => {
  const sw = bench(`configure flowstats timeout 30 ports 1\nconfigure flowstats filter 2 aggregation ports 1 ${WEB}`);
  expect(sw.run("show flowstats 1")).toMatch(/^1 +2 +tcp +30 +1 +N\/A +EIA\n +Dest\/Src Info: dest 10.1.0.0\/16/m);
  sw.run("unconfigure flowstats ports 1");
  expect(sw.run("show flowstats 1")).toMatch(/^1 +- +ip +5 +1 +N\/A +EI\n +Dest\/Src Info: match-all-flows/m);
});

it("shows a collector's state only where the ping check has found it", () => {
  const sw = bench("configure flowstats export add 192.0.2.5 2055");
  sw.supply = supplyFrom([provide(collectorPings, () => [{ host: "192.0.2.5", answers: false, outages: 2 }])]);
  expect(sw.run("show flowstats export")).toMatch(/192.0.2.5 +2055 +Not checked/);
  sw.run("enable flowstats ping-check");
  expect(sw.run("show flowstats export 1 detail")).toMatch(/192.0.2.5 +2055 +Down +2/);
});

it("points out records that go nowhere", () => {
  const sw = bench(`configure flowstats export 1 add 192.0.2.5 2055
    configure flowstats filter 1 export 4 ports 1 ${WEB}`);
  const titles = () => sw.findings().flatMap(({ title }) => (/flow/i.test(title) ? [title] : []));
  expect(titles()).toEqual(["Flow export group 4 has no collector"]);
  sw.run("disable flowstats");
  expect(titles()).toEqual(["Ports are set to collect flows, but flow statistics are off"]);
});

it("resets every port when none is named, and shows a group under either keyword", () => {
  const sw = new BenchSwitch("summit7i", "configure flowstats export 4 add 10.0.0.9 2055");
  const before = sw.export();
  sw.run("configure flowstats timeout 9 ports 2\nconfigure flowstats filter 1 ports 30 ingress match-all-flows");
  sw.run("unconfigure flowstats");
  expect(sw.export()).toBe(before);
  expect(sw.run("show flowstats group 4")).toContain("10.0.0.9");
});
