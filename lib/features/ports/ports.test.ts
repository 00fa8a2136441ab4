import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { ports } from "./config";

it("disables lists of ports; all leaves the management port alone", () => {
  const sw = new BenchSwitch("summit48si", "disable ports all\nenable ports 3,12-15");
  expect(sw.export()).toContain("disable ports 1-2,4-11,16-50\n");
  expect(sw.planTo("disable ports mgmt")).toEqual(["disable ports mgmt"]);
});

it("fixes speed and duplex, and goes back to autonegotiation", () => {
  const sw = new BenchSwitch(
    "summit48si",
    "config ports 1 auto off speed 10 duplex half\nconfig ports 49 auto off duplex full",
  );
  expect(sw.run("show ports 1,49 configuration")).toMatch(
    /1 +ENABLED +READY +OFF +10 +HALF\n49 +ENABLED +READY +OFF +1000 +FULL/,
  );
  sw.run("config ports 1,49 auto on");
  expect(sw.export()).toBe(new BenchSwitch().export());
});

it.each([
  ["summit48si", "config ports 1 auto off speed 1000 duplex full", "10 or 100"],
  ["summit48si", "config ports 49 auto off speed 100 duplex full", "only at 1000"],
  ["summit48si", "config ports 49 auto off duplex half", "full duplex"],
  ["alpine3804", "config slot 1 module gm4t\nconfig ports 1:1 auto off duplex full", "cannot be set by hand"],
  ["summit48si", "config jumbo-frame size 1522", "1523 to 9216"],
  ["summit48si", "config ports 49 interpacket-gap 20", "not a 10 gigabit port"],
  ["summit400-48t", "config ports 49 interpacket-gap 1024", "12 to 1023"],
])("on a %s refuses %j", (model, script, reason) => expect(new BenchSwitch(model).refusal(script)).toContain(reason));

it("changes no port of a list when one is refused", () => {
  const sw = new BenchSwitch();
  sw.refusal("config ports 48-49 auto off speed 100 duplex full");
  expect(ports.get(sw.config, "48").speed).toBeNull();
});

it("shows descriptions, jumbo frames and EDP", () => {
  const sw = new BenchSwitch(
    "summit48si",
    'config port 2 display-string "To core"\nenable jumbo-frame ports 2\nconfig jumbo-frame size 1530\ndisable edp ports 2',
  );
  expect(sw.run("show ports 2 info")).toMatch(/2 +E-j-+ +ready +1530 .*To core +Default/);
  expect(sw.run("show edp")).toContain("1,3-50");
});

it("forgets the retry timeout with loopback detection", () => {
  const sw = new BenchSwitch("summit48si", "enable lbdetect port 1 retry-timeout 30");
  expect(ports.get(sw.config, "1")).toMatchObject({ loopbackDetection: true, retryTimeout: 30 });
  sw.run("disable lbdetect port 1");
  expect(ports.get(sw.config, "1")).toMatchObject({ loopbackDetection: false, retryTimeout: null });
});
