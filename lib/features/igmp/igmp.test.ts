import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";

const VIDEO = "create vlan video\nconfigure video ipaddress 10.0.1.1/24\nenable loopback-mode video";

it("takes restated defaults on the Basic licence, and changes nothing", () => {
  const sw = new BenchSwitch("summit48si", VIDEO, "basic");
  expect(
    sw.planTo(`configure igmp 125 10 1
      configure igmp snooping flood-list "None"
      enable igmp snooping vlan "video"
      disable ipmcforwarding vlan "video"
      configure pim spt-threshold 0 0
      disable pim`),
  ).toEqual([]);
  expect(sw.refusal("enable pim")).toContain("Full L3");
  expect(sw.refusal("configure dvmrp add vlan video")).toContain("Full L3");
});

it("forwards multicast on the VLANs that have an address, and is their querier", () => {
  const sw = new BenchSwitch("summit48si", VIDEO);
  expect(sw.planTo("enable ipmcforwarding")).toEqual(['enable ipmcforwarding vlan "video"']);
  expect(sw.run("show igmp")).toMatch(/video +10.0.1.1\/24 +Enabled +Enabled +Disabled +10.0.1.1/);
  sw.run("enable ipmcforwarding\ndisable igmp\ndisable igmp snooping");
  expect(sw.run("show igmp")).toMatch(/Disabled +Disabled +Enabled +None/);
  expect(sw.findings().map(({ title }) => title)).toContain("VLAN video forwards multicast with IGMP off");
  expect(sw.planTo("unconfigure igmp")).toEqual(["enable igmp snooping", 'enable igmp vlan "video"']);
});
