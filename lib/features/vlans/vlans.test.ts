import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { defaultVlan, vlans } from "./config";

const bench = (script = "") => new BenchSwitch("summit48si", `create vlan red\ncreate vlan blue\n${script}`);

it("starts with every port untagged in Default, and Mgmt only where there is such a port", () => {
  expect(defaultVlan(bench().config)).toMatchObject({ tag: 1, untagged: expect.objectContaining({ length: 50 }) });
  expect(vlans.get(bench().config, "mgmt").untagged).toEqual(["mgmt"]);
  expect(new BenchSwitch("summit24").run("create vlan mgmt")).toBe("");
});

it("lets a port be untagged in one VLAN and tagged in others", () => {
  const sw = bench(
    "config default delete port 1\nconfig red add port 1\nconfig blue tag 20\nconfig blue add port 1-2 tagged",
  );
  expect(sw.run("show vlan red")).toMatch(/Untagged \(Internal tag \d+\)[^]*Untag:\s+1 /);
  expect(sw.run("show vlan blue")).toMatch(/802\.1Q Tag 20[^]*Tagged:\s+1 +2 /);
});

it("lets a port be untagged once for each protocol", () => {
  const sw = bench("config red protocol ip\nconfig red add ports 1\nconfig blue protocol ip");
  expect(sw.refusal("config blue add ports 1")).toContain("untagged in VLAN red");
  expect(sw.refusal("config red protocol any")).toContain("untagged in VLAN Default");
});

it.each([
  ["config red add ports 1-2", "Ports 1-2 are already untagged in VLAN Default"],
  ["config red add ports 1 tagged", "needs a tag"],
  ["config red tag 1", "used by VLAN Default"],
  ["config red tag 4096", "1 to 4095"],
  ["config red ipaddress 10.0.1.1/24\nconfig blue ipaddress 10.0.1.2/24", "used by VLAN red"],
  ["config red add ports mgmt", "management port"],
  ["config mgmt add ports 1", "management port"],
  ["create vlan 2nd", "begin with a letter"],
  ['create vlan "a b"', "spaces"],
  ["create vlan RED", "red"],
  ["delete vlan default", "built in"],
  ["config mgmt name other", "cannot be renamed"],
  ["create vlan east,west", "only between quotes"],
  ["config red name r&d", 'Write "r&d"'],
  ["config default name base\nconfig base name default", "name Default"],
  ["config default name base\ncreate vlan default", "built-in"],
])("refuses %j", (script, reason) => expect(bench().refusal(script)).toContain(reason));

it("takes the mask of an address's class when none is given", () => {
  expect(vlans.get(bench("config red ipaddress 172.16.5.1").config, "red").address).toBe("172.16.5.1/16");
});

it("takes special characters in a quoted name", () => {
  expect(bench('create vlan "r&d,pat\'s"').export()).toContain('create vlan "r&d,pat\'s"');
});

it("carries references along in a rename", () => {
  const exported = bench("config mirroring add vlan red\nconfig red name pink").export();
  expect(exported).toContain('configure mirroring add vlan "pink"');
  expect(exported).not.toContain('"red"');
});

it("frees a deleted VLAN's tag, and does not return its ports to Default", () => {
  const sw = bench(
    "config default delete port 1\nconfig red tag 5\nconfig red add port 1\ndelete vlan red\nconfig blue tag 5",
  );
  expect(defaultVlan(sw.config).untagged).not.toContain("1");
  expect(sw.run("show vlan")).toMatch(/^blue +5 [^]*Total number of Vlan\(s\) : 4/m);
});

it("sets the EtherType for vMAN tunnels", () => {
  expect(bench().run("config dot1q ethertype 0x88A8\nshow switch")).toContain("EtherType is 88a8");
});

it("takes special characters in a new name between quotes, and hyphens and dots without", () => {
  const sw = bench('create vlan "east,west"\nconfig red name "r&d"\ncreate vlan floor-2.b_1\nconfig r&d tag 7');
  expect(sw.run("show vlan")).toMatch(/east,west[^]*floor-2\.b_1[^]*r&d +7/);
});

it("lets MacVlanDiscover be renamed until the next reboot", () => {
  const sw = bench("config default delete ports 1\nenable mac-vlan mac-group any ports 1");
  expect(sw.run("config MacVlanDiscover name lobby")).toContain("WARNING: The next reboot");
  expect(sw.run("show mac-vlan")).toContain("lobby");
  expect(sw.run("show vlan lobby")).toMatch(/Untag:\s+1 /);
  expect(sw.run("save\nreboot\nshow vlan")).toContain("MacVlanDiscover");
  expect(sw.export()).not.toContain("lobby");
});
