import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { admits, sshServer, telnetServer } from "./config";

const PROFILE = "create access-profile noc type ipaddress\nconfigure access-profile noc add ipaddress 10.0.1.0/24";

it("keeps an option that is left out, also while the service is off", () => {
  const sw = new BenchSwitch("summit7i", `${PROFILE}\nenable telnet access-profile noc\nenable telnet port 2323`);
  expect(sw.run("disable telnet\nshow management")).toMatch(
    /Telnet access: +Disabled \(TCP port 2323, access profile noc/,
  );
  expect(sw.export()).toContain('enable telnet access-profile "noc" port 2323\ndisable telnet\n');
  expect(sw.planTo("enable telnet")).toEqual(["enable telnet"]);
  expect(sw.refusal("delete access-profile noc")).toContain("Telnet server");
});

it("admits only what the profile permits", () => {
  const { config } = new BenchSwitch("summit7i", `${PROFILE}\nenable telnet access-profile noc`);
  expect(admits(config, telnetServer, "10.0.1.9")).toBe(true);
  expect(admits(config, telnetServer, "10.0.2.9")).toBe(false);
  expect(admits(config, sshServer, "10.0.1.9")).toBe(false);
});

it("swaps one profile for another without opening the service to all", () => {
  const sw = new BenchSwitch("summit7i", `${PROFILE}\nenable ssh2 access-profile noc`);
  const commands = sw.planTo(
    "create access-profile lab type ipaddress\nenable ssh2 access-profile lab\ndelete access-profile noc",
  );
  expect(commands.filter((command) => command.includes("ssh2"))).toEqual(['enable ssh2 access-profile "lab"']);
});

it("switches HTTP and HTTPS off singly or together", () => {
  const sw = new BenchSwitch("summit7i", 'enable web http port 8080\nenable web https access-profile "none" port 443');
  expect(sw.planTo("disable web http")).toEqual(["disable web http"]);
  expect(sw.run("disable web\nshow management")).toMatch(
    /\(HTTP\): +Disabled \(TCP port 8080.*\n.*\(HTTPS\): +Disabled/,
  );
});

it("has BOOTP on for VLAN Default only, at first", () => {
  const sw = new BenchSwitch("summit24", "create vlan staff");
  expect(sw.run("show management")).toMatch(/BOOTP VLANs: +Default\n/);
  expect(sw.planTo("disable bootp vlan all\nenable bootp vlan staff")).toEqual([
    'disable bootp vlan "Default"',
    'enable bootp vlan "staff"',
  ]);
});

it("offers to switch Telnet off only once SSH2 is on", () => {
  const sw = new BenchSwitch();
  const found = () => sw.findings().filter(({ feature }) => feature === "management");
  expect(found()).toMatchObject([{ title: "Telnet is on", fix: undefined }]);
  sw.run("enable ssh2 port 23");
  expect(found()).toMatchObject([{ title: "Telnet and SSH2 both use TCP port 23" }, { fix: ["disable telnet"] }]);
  sw.run("disable telnet");
  expect(found()).toEqual([]);
});
