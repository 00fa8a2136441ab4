import { describe, expect, it } from "vitest";
import { provide, supplyFrom } from "@/lib/config/view";
import { BenchSwitch, TEST_TIME } from "@/lib/switch/testing/bench-switch";
import { permanentEntries } from "./config";
import { deliversUnicast, fixedPorts, macProfile, sourceVerdict } from "./forwarding";
import { learnedAddresses } from "./table";

const [A, B, C] = ["02:00:00:00:00:0a", "02:00:00:00:00:0b", "02:00:00:00:00:0c"];

/** The entry rows of a screen, with single spaces. */
const rows = (screen) =>
  screen
    .split("\n")
    .filter((line) => /\(\d{4}\)/.test(line))
    .map((line) => line.replaceAll(/ +/g, " "));
const addresses = (sw, selection = "") => rows(sw.run(`show fdb ${selection}`)).map((row) => row.split(" ")[1]);

/** A switch that heard these addresses 20 seconds ago. */
function hearing(script, ...sightings) {
  const sw = new BenchSwitch("summit48si", script);
  const usual = { vlan: "Default", port: "1", kind: "dynamic", lastSeenAt: TEST_TIME + 1000, uses: 0 };
  sw.supply = supplyFrom([provide(learnedAddresses, () => sightings.map((each) => ({ ...usual, ...each })))]);
  sw.now += 21_000;
  return sw;
}

describe("permanent entries", () => {
  it("lists a dynamic one only as permanent until it is learned", () => {
    const sw = new BenchSwitch(
      "summit48si",
      `create fdbentry ${A} vlan default ports 4-5 ingress-qosprofile qp4 qosprofile qp2
       create fdbentry ${B} vlan default blackhole
       create fdbentry ${C} vlan default dynamic qp3`,
    );
    expect(rows(sw.run("show fdb"))).toEqual([
      `0001 ${A} Default(0001) 0000 0000 spm 4-5`,
      `0002 ${B} Default(0001) 0000 0000 spmB`,
    ]);
    expect(rows(sw.run("show fdb permanent"))).toEqual([
      `${A} Default(0001) spm QP2 QP4 4-5`,
      `${B} Default(0001) spmB none none blackhole`,
      `${C} Default(0001) dpm QP3 none dynamic`,
    ]);
  });

  it("replaces an entry in one command", () => {
    const sw = new BenchSwitch("summit48si", `create fdbentry ${A} vlan default port 4 qosprofile qp2`);
    const replacement = `create fdbentry ${A} vlan "Default" blackhole`;
    expect(sw.planTo(replacement)).toEqual([replacement]);
    expect(sw.planTo("delete fdbentry all")).toEqual([`delete fdbentry ${A} vlan "Default"`]);
  });

  it("refuses entries that mean nothing", () => {
    const sw = new BenchSwitch();
    expect(sw.refusal("create fdbentry any-mac vlan default port 1")).toContain("needs one address");
    expect(sw.refusal(`create fdbentry ${A} vlan default dynamic`)).toContain("egress or an ingress profile");
    expect(sw.refusal(`delete fdbentry ${A} vlan default`)).toContain("There is no permanent FDB entry");
  });

  it.each([
    ["summit48si", 64],
    ["alpine3804", 254],
  ])("a %s holds %i", (model, max) => {
    const create = (n) => `create fdbentry 02:00:00:00:01:${n.toString(16)} vlan default blackhole`;
    const sw = new BenchSwitch(model, Array.from({ length: max }, (_, n) => create(n)).join("\n"));
    expect(sw.refusal(create(max))).toContain(`holds ${max} permanent FDB entries`);
  });

  it("go with their VLAN, or with the module of their last port", () => {
    const sw = new BenchSwitch(
      "blackdiamond6808",
      `configure slot 1 module g8x
       configure slot 2 module g8x
       create vlan lab
       create fdbentry ${A} vlan default ports 1:1
       create fdbentry ${B} vlan default ports 1:1,2:1
       create fdbentry ${C} vlan lab blackhole
       unconfigure slot 1
       delete vlan lab`,
    );
    expect(permanentEntries.rows(sw.config)).toMatchObject([{ mac: B, ports: ["2:1"] }]);
  });
});

describe("learned entries", () => {
  it("shows their age, and lets permanent entries override them", () => {
    const sw = hearing(
      `create fdbentry ${B} vlan default dynamic qosprofile qp2\ncreate fdbentry ${C} vlan default port 9`,
      { mac: A, uses: 2 },
      { mac: B, port: "2" },
      { mac: C },
    );
    expect(rows(sw.run("show fdb"))).toEqual([
      `0001 ${A} Default(0001) 0020 0002 d m 1`,
      `0002 ${B} Default(0001) 0020 0000 dpm 2`,
      `0003 ${C} Default(0001) 0000 0000 spm 9`,
    ]);
    expect(sw.run("show fdb")).toContain("Total: 3 Static: 1 Perm: 2 Dyn: 2");
    expect(addresses(sw, "ports 2-9")).toEqual([B, C]);
    expect(addresses(sw, A)).toEqual([A]);
    expect(addresses(sw, "vlan mgmt")).toEqual([]);
  });

  it("age out, unless locked or aging is off", () => {
    const sw = hearing("configure fdb agingtime 15", { mac: A }, { mac: B, kind: "locked" });
    expect(addresses(sw)).toEqual([B]);
    sw.run("configure fdb agingtime 0");
    expect(rows(sw.run("show fdb"))).toEqual([
      `0001 ${A} Default(0001) 0000 0000 s m 1`,
      `0002 ${B} Default(0001) 0000 0000 s ml 1`,
    ]);
  });

  it.each([
    ["clear fdb", [C]],
    ["clear fdb ports 2", [A, C]],
    ["clear fdb vlan mgmt", [A, B, C]],
    [`clear fdb ${C}`, [A, B]],
    ["clear fdb locked-mac", [A, B]],
    ["clear fdb blackhole", [A, B, C]],
    ["reboot", [C]],
  ])("%s leaves %j", (command, left) => {
    const sw = hearing("", { mac: A }, { mac: B, port: "2" }, { mac: C, kind: "locked" });
    sw.run(command);
    expect(addresses(sw)).toEqual(left);
  });

  it("come back when heard after a clearing", () => {
    const sw = hearing("clear fdb", { mac: A });
    expect(addresses(sw)).toEqual([A]);
  });
});

it("decides what happens to a frame", () => {
  const { config } = new BenchSwitch(
    "summit48si",
    `create fdbentry ${A} vlan default port 7 ingress-qosprofile qp6
     create fdbentry ${B} vlan default blackhole
     create fdbentry any-mac vlan default dynamic ingress-qosprofile qp2
     disable learning ports 7
     disable learning flood-list ports 8-9`,
  );
  const verdicts = (port) => [A, B, C].map((mac) => sourceVerdict(config, "Default", port, mac));
  expect(verdicts("7")).toEqual(["forward", "discard", "forward"]);
  expect(verdicts("1")).toEqual(["discard", "discard", "learn"]);
  expect([A, B, C].map((mac) => fixedPorts(config, "Default", mac))).toEqual([["7"], [], undefined]);
  expect(["1", "7", "8"].map((port) => deliversUnicast(config, "Default", port, C))).toEqual([true, false, true]);
  expect(deliversUnicast(config, "Default", "7", A)).toBe(true);
  expect([A, C].map((mac) => macProfile(config, "Default", mac, "ingressProfile"))).toEqual(["QP6", "QP2"]);
  expect(macProfile(config, "Default", A, "egressProfile")).toBeNull();
});

it("stops flooding when learning is turned on", () => {
  const sw = new BenchSwitch("summit48si", "disable learning flood-list ports 1-4");
  expect(sw.export()).toContain("disable learning flood-list ports 1-4");
  sw.run("enable learning ports 1-4");
  expect(sw.export()).not.toContain("learning");
});

it("points out entries and ports that pass nothing", () => {
  const sw = new BenchSwitch(
    "summit48si",
    `create vlan lab
     create fdbentry ${A} vlan lab port 3
     disable learning ports 3-5
     disable learning flood-list ports 9`,
  );
  expect(sw.findings().map(({ title }) => title)).toEqual(
    expect.arrayContaining([
      `The FDB entry for ${A} names port 3, outside VLAN lab`,
      "Learning is off on ports 4-5, with no permanent address",
      "Port 9 is the only port that floods",
    ]),
  );
});

it("shows learning and flooding in a port's details", () => {
  const sw = new BenchSwitch("summit7i", "disable learning flood-list ports 2");
  expect(sw.run("show ports 1 info detail")).toMatch(/Learning: +Enabled\s+Flooding: +Disabled/);
  expect(sw.run("show ports 2 info detail")).toMatch(/Learning: +Disabled\s+Flooding: +Enabled/);
});
