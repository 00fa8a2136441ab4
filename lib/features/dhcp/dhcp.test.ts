import { expect, it } from "vitest";
import { provide, supplyFrom } from "@/lib/config/view";
import { BenchSwitch, TEST_TIME } from "@/lib/switch/testing/bench-switch";
import { dhcpLeases } from "./config";

const bench = () =>
  new BenchSwitch(
    "summit48si",
    `create vlan lobby
     configure default delete ports 5-7
     configure lobby add ports 5-7
     configure lobby ipaddress 10.4.0.1/24
     configure lobby dhcp-address-range 10.4.0.50-10.4.0.90
     configure lobby netlogin-lease-timer 45
     enable dhcp ports 5-7 vlan lobby`,
  );
const reasons = (sw) => sw.findings().flatMap(({ feature, reason }) => (feature === "dhcp" ? [reason] : []));

it("shows its settings, which follow the VLAN's name and ports", () => {
  const sw = bench();
  sw.run("configure lobby name foyer\nconfigure foyer delete ports 7");
  expect(sw.run("show vlan foyer dhcp-config").split("\n")).toEqual([
    "VLAN:                 foyer",
    "DHCP Address Range:   10.4.0.50 - 10.4.0.90",
    "DHCP Lease Timer:     Default",
    "Netlogin Lease Timer: 45 seconds",
    "Ports DHCP Enabled:   5-6",
  ]);
  sw.run("delete vlan foyer");
  expect(sw.export()).not.toContain("dhcp");
});

it("refuses a backward range, and a port outside the VLAN", () => {
  const sw = bench();
  expect(sw.refusal("configure lobby dhcp-address-range 10.4.0.9 - 10.4.0.2")).toContain("runs backwards");
  expect(sw.refusal("enable dhcp ports 8 vlan lobby")).toContain("Port 8 is not in VLAN lobby");
});

it.each([
  ["configure lobby dhcp-address-range 10.4.0.50 - 10.4.0.255", "beyond the host addresses of 10.4.0.0/24"],
  ["configure lobby dhcp-address-range 10.4.0.1 - 10.4.0.9", "the switch's own address"],
  ["unconfigure lobby dhcp-address-range", "no address range"],
  ["unconfigure lobby ipaddress", "no IP address"],
])("warns after %s", (command, reason) => {
  const sw = bench();
  expect(reasons(sw)).toEqual([]);
  sw.run(command);
  expect(reasons(sw)).toEqual([expect.stringContaining(reason)]);
});

it("lists the leases that the network supplies", () => {
  const sw = bench();
  const lease = { vlan: "lobby", port: "5", address: "10.4.0.50", mac: "02:00:00:00:00:05", assignedAt: TEST_TIME };
  sw.supply = supplyFrom([provide(dhcpLeases, () => [lease])]);
  expect(sw.run("show vlan lobby dhcp-address-allocation")).toMatch(/10.4.0.50 +02:00:00:00:00:05 +5 .*15 Jan 2030/);
  expect(sw.run("show vlan default dhcp-address-allocation")).not.toContain("10.4.0.50");
});
