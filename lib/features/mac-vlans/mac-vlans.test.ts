import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { vlanForStation } from "./config";

const [DESK, ROAMER] = ["02:00:00:00:00:01", "02:00:00:00:00:02"];
const bench = (script = "") =>
  new BenchSwitch(
    "summit48si",
    `create vlan red
    create vlan blue
    config default delete ports 1-3
    enable mac-vlan mac-group any ports 1
    enable mac-vlan mac-group 7 ports 2
    enable mac-vlan mac-group 8 ports 3
    config mac-vlan add mac-address ${DESK} mac-group 7 red
    config mac-vlan add mac-address ${ROAMER} mac-group 0 vlan blue
    ${script}`,
  );
const vlansFor = ({ config }, mac) => ["1", "2", "3", "4"].map((port) => vlanForStation(config, port, mac));

it("admits a station where the groups match, or either is any", () => {
  expect(vlansFor(bench(), DESK)).toEqual(["red", "red", undefined, undefined]);
  expect(vlansFor(bench(), ROAMER)).toEqual(["blue", "blue", "blue", undefined]);
});

it("keeps only the latest mapping of an address", () => {
  const sw = bench(`config mac-vlan add mac-address ${DESK} mac-group 8 blue`);
  expect(vlansFor(sw, DESK)).toEqual(["blue", undefined, "blue", undefined]);
});

it("needs ports in no VLAN, and a VLAN that exists", () => {
  expect(bench().refusal("enable mac-vlan mac-group any ports 4")).toContain("VLAN Default");
  expect(bench().refusal("config red add ports 1")).toContain("MAC VLAN port");
  expect(bench().refusal(`config mac-vlan add mac-address ${DESK} mac-group 1 vlan green`)).toContain("no VLAN");
});

it("lists its ports and addresses", () => {
  expect(bench().run("show mac-vlan")).toMatch(
    /2 +MacVlanDiscover +7 +Discover[^]*Database:2[^]*:02 +blue +any\n2 matching/,
  );
  expect(bench().run("show vlan MacVlanDiscover")).toMatch(/Untag:\s+1 +2 +3/);
});

it("forgets addresses with their VLAN, or all at once", () => {
  expect(bench("delete vlan red").run("show mac-vlan")).toContain("Database:1");
  expect(bench("config mac-vlan delete all").run("show mac-vlan")).toContain("Database:0");
});
