import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";

const bench = (script = "") =>
  new BenchSwitch("summit7i", `create vlan red\nconfig red tag 2\nconfig red add ports 1-2 tagged\n${script}`);
const RAISE = "enable jumbo-frame ports 1-2\nconfig ip-mtu 9194 vlan red";

it("runs from 1500 to 9194", () => {
  for (const mtu of [1499, 9195]) expect(bench().refusal(`config ip-mtu ${mtu} vlan red`)).toContain("1500 to 9194");
});

it("needs jumbo frames on every port of the VLAN, whichever changes", () => {
  expect(bench("enable jumbo-frame ports 1").refusal("config ip-mtu 9194 vlan red")).toContain("on port 2");
  expect(bench(RAISE).refusal("disable jumbo-frame ports 1")).toContain("on port 1");
  expect(bench(RAISE).refusal("config red add ports 3 tagged")).toContain("on port 3");
});

it("is lowered before jumbo frames go", () => {
  expect(bench(RAISE).planTo("config ip-mtu 1500 vlan red\ndisable jumbo-frame ports 1-2")).toEqual([
    'configure ip-mtu 1500 vlan "red"',
    "disable jumbo-frame ports 1-2",
  ]);
});

it("warns once when jumbo frames reach VLANs that keep the standard MTU", () => {
  const sw = bench();
  expect(sw.run("enable jumbo-frame ports 3-4")).toMatch(/^WARNING: The ip-mtu of VLAN Default is 1500[^\n]*$/);
  expect(sw.run("enable jumbo-frame ports 1")).toContain("VLAN Default and 1 more");
  expect(sw.run("enable jumbo-frame ports 1\ndisable edp ports 1\ndisable jumbo-frame ports 1")).toBe("");
  expect(sw.run("config default delete ports 9\nenable jumbo-frame ports 9")).toBe("");
});

it("is shown with its VLAN once raised", () => {
  expect(bench(RAISE).run("show vlan red")).toMatch(/IP MTU:\s+9194/);
  expect(bench().run("show vlan red")).not.toContain("MTU");
});
