import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { provide, supplyFrom } from "@/lib/config/view";
import { runLines } from "@/lib/switch/execute";
import { pluggedLinks } from "../ports/config";
import { NO_COUNTS, NO_RATES, portTraffic, vlanTraffic } from "./counters";

const traffic = {
  counters: { ...NO_COUNTS, rxPackets: 10, rxBytes: 640, rxBroadcast: 3, rxMulticast: 2, txBytes: 2 ** 40, rxCrc: 4 },
  rates: { ...NO_RATES, rxBytes: 1_230_000, rxPackets: 1000 },
  peaks: NO_RATES,
};

function busy(script = "") {
  const sw = new BenchSwitch("summit48si", `create vlan red\n${script}`);
  sw.supply = supplyFrom([
    provide(pluggedLinks, () => ({ 1: { state: "active", speed: 100, duplex: "full" } })),
    provide(portTraffic, () => ({ 1: traffic })),
    provide(vlanTraffic, () => ({ red: { 1: traffic, 2: traffic } })),
  ]);
  return sw;
}

const rows = (screen) =>
  screen
    .split("\n")
    .slice(3)
    .map((row) => row.trim().split(/\s+/).join(" "));

it("shows each port's counts, and zeros where nothing has passed", () => {
  expect(rows(busy().run("show ports 1-2 stats"))).toEqual([
    "1 ACTIVE 0 1099511627776 10 640 3 2",
    "2 READY 0 0 0 0 0 0",
  ]);
  expect(rows(busy().run("show ports 1 rxerrors"))).toEqual(["1 ACTIVE 4 0 0 0 0 0 0"]);
  expect(rows(busy().run("show ports txerrors"))).toHaveLength(50);
});

it("counts the preamble and the gap towards utilization", () => {
  expect(rows(busy().run("show ports 1 utilization"))).toEqual(["1 ACTIVE 1000 0 1230000 0 10.00 0.00"]);
});

it.each(["vlan red default", "red default", "vlan red vlan default"])("sums each VLAN over its ports: %s", (names) => {
  expect(rows(busy().run(`show vlan stats ${names}`))).toEqual([
    "red 10 0 4 0 6 0 1280 2199023255552",
    "Default 0 0 0 0 0 0 0 0",
  ]);
});

it("shows a VLAN's share of a port while it is monitored", () => {
  const sw = busy("config ports 1 monitor vlan red");
  expect(rows(sw.run("show ports 1-2 vlan statistics"))).toEqual(["1 red 5 0 2 0 3 0 640 1099511627776"]);
  expect(rows(sw.run("unconfig ports 1 monitor vlan red\nshow ports 1 vlan statistics"))).toEqual([]);
});

it("monitors four VLANs on a port", () => {
  const sw = busy([1, 2, 3, 4].map((n) => `create vlan v${n}\nconfig ports 1 monitor vlan v${n}`).join("\n"));
  expect(sw.refusal("config ports 1 monitor vlan red")).toContain("already monitors 4");
});

it("asks the network to clear the counters", () => {
  const { state, user, now } = busy();
  expect(runLines(state, ["clear counters ports 1-2"], { user, now }).effects).toEqual([
    { kind: "clearCounters", ports: ["1", "2"] },
  ]);
});
