import { expect, it } from "vitest";
import { provide, supplyFrom } from "@/lib/config/view";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { needsLogin, netloginClients } from "./config";

const bench = () =>
  new BenchSwitch(
    "summit48si",
    `create vlan lobby
     configure lobby tag 40
     configure lobby add ports 5-6 tagged
     enable netlogin ports 5 vlan lobby`,
  );
const findings = (sw) => sw.findings().filter(({ feature }) => feature === "netlogin");

it("guards a port in one VLAN, while it is on for the switch", () => {
  const sw = bench();
  expect([needsLogin(sw.config, "5", "lobby"), needsLogin(sw.config, "5", "Default")]).toEqual([true, false]);
  expect(findings(sw).map(({ title }) => title)).toEqual([
    "VLAN lobby has network login, but no IP address",
    "Network login has no RADIUS server",
  ]);
  sw.run("disable netlogin");
  expect(needsLogin(sw.config, "5", "lobby")).toBe(false);
  expect(findings(sw)).toMatchObject([{ severity: "high", fix: ["enable netlogin"] }]);
});

it("must be off before its VLAN or port goes", () => {
  const sw = bench();
  expect(sw.refusal("enable netlogin ports 7 vlan lobby")).toContain("Port 7 is not in VLAN lobby");
  expect(sw.refusal("delete vlan lobby")).toContain("network login");
  expect(sw.refusal("configure lobby delete ports 5-6")).toContain("network login on port 5");
  expect(sw.planTo("disable netlogin ports 5 vlan lobby\ndelete vlan lobby")).toEqual([
    'disable netlogin ports 5 vlan "lobby"',
    'delete vlan "lobby"',
  ]);
});

it("keeps the refresh interval while refresh is off", () => {
  const sw = bench();
  expect(sw.planTo("disable netlogin Session-Refresh 3\nenable netlogin dot1x")).toEqual([]);
  sw.run("enable netlogin session-refresh 20\ndisable netlogin session-refresh");
  expect(sw.run("show netlogin")).toContain("Disabled; 20 minutes");
  expect(sw.export()).toContain("disable netlogin session-refresh 20");
});

it("shows a port as authenticated once the network supplies its user", () => {
  const sw = bench();
  expect(sw.run("show netlogin info")).toContain("Port 5: VLAN: lobby\nPort State: Not Authenticated");
  const client = { port: "5", vlan: "lobby", mac: "02:00:00:00:00:05", temporaryIp: null, user: "guest" };
  sw.supply = supplyFrom([provide(netloginClients, () => [client])]);
  expect(sw.run("show netlogin info ports 5 vlan lobby")).toMatch(/State: Authenticated[^]*User: guest/);
  expect(sw.run("show netlogin info ports 6")).toBe("Network login is not enabled on these ports.");
});

it("warns when a BlackDiamond ages addresses out before sessions refresh", () => {
  const sw = new BenchSwitch("blackdiamond6808", "enable netlogin session-refresh 5");
  expect(findings(sw)[0].title).toContain("age out before");
  sw.run("configure fdb agingtime 301");
  expect(findings(sw)).toEqual([]);
});
