import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { ports } from "../ports/config";
import { vlans, vlansOnPort } from "../vlans/config";

const bench = (script = "") =>
  new BenchSwitch("summit48si", `create vlan red\nconfig red tag 2\nenable sharing 9 grouping 9,11-12\n${script}`);

it("is port-based unless told otherwise", () => {
  const sw = bench("enable sharing 1 grouping 1-2 dynamic\nenable sharing 3 grouping 3-4 algorithm round-robin");
  expect(sw.run("show ports sharing")).toMatch(/1 +dynamic +1-2 .*\n3 +round-robin +3-4 .*\n9 +port-based +9,11-12/);
  expect(sw.run("show ports 11 configuration")).toMatch(/^11 .* 9$/m);
});

it("takes all but the master out of their VLANs, for good", () => {
  const { config } = bench("disable sharing 9");
  expect(["9", "11"].map((port) => vlansOnPort(config, port).length)).toEqual([1, 0]);
});

it("is named in a VLAN by its master", () => {
  expect(bench().refusal("config red add ports 11 tagged")).toContain("Use its master, port 9");
  expect(vlans.get(bench("config red add ports 9-12 tagged").config, "red").tagged).toEqual(["9", "10"]);
});

it("gives every member the master's speed", () => {
  expect(ports.get(bench("config ports 9 auto off speed 10 duplex full").config, "12").speed).toBe(10);
});

it.each([
  ["enable sharing 1 grouping 2-3", "include its master"],
  ["enable sharing 20 grouping 20-28", "8 ports at most"],
  ["enable sharing 12 grouping 12-13", "already in load-sharing group 9"],
  ["enable sharing 48 grouping 48-49", "different speeds"],
  ["config ports 11 auto off speed 10 duplex full", "speed and duplex of port 9"],
  ["disable sharing 11", "no load-sharing group"],
  ["config backplane-ls-policy round-robin", "Only a chassis"],
])("refuses %s", (command, reason) => expect(bench().refusal(command)).toContain(reason));

it("spans modules on an Alpine but not on a BlackDiamond", () => {
  const span = (module) =>
    `config slot 1 module ${module}\nconfig slot 2 module ${module}\nenable sharing 1:1 grouping 1:1,2:1`;
  expect(new BenchSwitch("alpine3804").run(span("gm4x"))).toBe("");
  expect(new BenchSwitch("blackdiamond6808").refusal(span("g8x"))).toContain("on one module");
});

it("shows what address-based sharing looks at", () => {
  expect(bench().run("config sharing address-based l2_l3\nshow sharing address-based")).toMatch(/L2_L3$/);
});
