import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";

it("takes rows up to an empty one, and is cleared by an empty one first", () => {
  const sw = new BenchSwitch("summit48si", "config banner\n# Keep out\ncreate vlan red\n");
  expect(sw.run("show banner")).toBe("# Keep out\ncreate vlan red");
  expect(sw.run("show vlan")).not.toMatch(/^red/m);
  expect(sw.run("config banner\n\nshow banner")).toBe("");
});

it("holds 24 rows of 79 columns", () => {
  const rows = (count, width) => `config banner\n${`${"x".repeat(width)}\n`.repeat(count)}`;
  const sw = new BenchSwitch("summit48si", rows(24, 79));
  expect(sw.refusal(rows(25, 1))).toContain("24 rows");
  expect(sw.refusal(rows(1, 80))).toContain("79 characters");
  expect(sw.run("show banner").split("\n")).toHaveLength(24);
});

it("keeps a separate network login banner of 1024 characters", () => {
  const sw = new BenchSwitch("summit48si", "config banner netlogin\nSign in\n");
  expect([sw.run("show banner netlogin"), sw.run("show banner")]).toEqual(["Sign in", ""]);
  expect(sw.refusal(`config banner netlogin\n${`${"x".repeat(102)}\n`.repeat(10)}`)).toContain("1024");
});
