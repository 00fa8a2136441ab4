import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";

it("is off until enabled", () => {
  const sw = new BenchSwitch();
  expect(sw.planTo("disable rmon")).toEqual([]);
  expect(sw.planTo("enable rmon")).toEqual(["enable rmon"]);
});
