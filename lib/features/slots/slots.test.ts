import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { provide, supplyFrom } from "@/lib/config/view";
import { defaultVlan, vlans } from "../vlans/config";
import { insertedModules } from "./config";

const chassis = (script = "") => new BenchSwitch("blackdiamond6808", `config slot 2 module g4x\n${script}`);

it("starts empty, and puts Ethernet ports and one of each PoS pair in Default", () => {
  expect(new BenchSwitch("alpine3804").refusal("disable ports 1:1")).toContain("configure a module first");
  expect(defaultVlan(chassis("config slot 3 module p3c").config).untagged).toEqual([
    "2:1",
    "2:2",
    "2:3",
    "2:4",
    "3:1",
    "3:3",
  ]);
});

it("refuses a slot or a module that the model lacks", () => {
  expect(chassis().refusal("config slot 9 module g4x")).toContain("slots 1 to 8");
  expect(chassis().refusal("config slot 1 module fm32t")).toContain("does not fit");
  expect(new BenchSwitch().refusal("config slot 1 module g4x")).toContain("has no slots");
});

it("erases everything about a cleared slot's ports", () => {
  const sw = chassis(
    "disable ports 2:1\nenable sharing 2:1 grouping 2:1-2:2\nenable mirroring to port 2:4\nclear slot 2",
  );
  expect(sw.export()).toBe(new BenchSwitch("blackdiamond6808").export());
});

it("resets the ports for another module, but not for the same one", () => {
  const sw = chassis("create vlan red\nconfig red tag 2\nconfig red add ports 2:1 tagged\nconfig slot 2 module g4x");
  expect(vlans.get(sw.config, "red").tagged).toEqual(["2:1"]);
  sw.run("config slot 2 module g8x");
  expect(vlans.get(sw.config, "red").tagged).toEqual([]);
  expect(defaultVlan(sw.config).untagged).toHaveLength(8);
});

it("shows each slot's state", () => {
  const sw = chassis();
  expect(sw.run("show slot").match(/^Slot \d /gm)).toHaveLength(8);
  expect(sw.run("show slot 2")).toMatch(/State: +Operational[^]*Configured Type: +G4X[^]*2:1-2:4/);
  sw.supply = supplyFrom([provide(insertedModules, () => ({ 2: "f48t" }))]);
  expect(sw.run("show slot 2")).toMatch(/State: +Mismatch[^]*HW Module Type: +F48T/);
});
