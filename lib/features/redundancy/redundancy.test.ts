import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";

const bench = (script = "") => new BenchSwitch("summit48si", `config ports 1-2 redundant 5-6\n${script}`);

it("pairs two lists in order, with smart redundancy on by default", () => {
  expect(bench("disable smartredundancy 2").run("show ports redundant")).toMatch(
    /1 +5 +none +Enabled\n2 +6 +none +Disabled/,
  );
});

it("dissolves a pair by either port", () => {
  expect(bench("unconfig ports 1,6 redundant").export()).toBe(new BenchSwitch().export());
});

it.each([
  ["config ports 1 redundant 7", "already has the redundant port 5"],
  ["config ports 7 redundant 5", "another redundant pair"],
  ["config ports 5 redundant 7", "another redundant pair"],
  ["config ports 7 redundant 7", "itself"],
  ["config ports 7 redundant 49", "different speeds"],
  ["config ports 7-8 redundant 9", "one redundant port for each"],
  ["config ports 5 auto off speed 100 duplex full", "must autonegotiate"],
])("refuses %s", (command, reason) => expect(bench().refusal(command)).toContain(reason));

it("refuses ports that are redundant in hardware", () => {
  expect(new BenchSwitch("summit48i").refusal("config ports 49 redundant 50")).toContain("in hardware");
});

it("does not ask 10 gigabit ports to autonegotiate", () => {
  const sw = new BenchSwitch("summit400-48t", "config ports 49-50 auto off duplex full\nconfig ports 49 redundant 50");
  expect(sw.export()).toContain("configure ports 49 redundant 50");
});
