import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";

const ROUTER = `create vlan video
  configure video ipaddress 10.0.1.1/24
  enable loopback-mode video
  enable ipforwarding
  enable ipmcforwarding
  create access-profile feeds type ipaddress
  configure feeds add ipaddress 239.1.0.0/16`;

it("runs one mode on a VLAN, dense unless told", () => {
  const sw = new BenchSwitch("summit48si", ROUTER);
  expect(sw.planTo("configure pim add vlan all")).toEqual(['configure pim add vlan "video" dense']);
  sw.run("configure pim add video dense");
  expect(sw.planTo("configure pim add video sparse")).toEqual(['configure pim add vlan "video" sparse']);
  expect(sw.planTo("configure pim delete vlan all")).toEqual(['configure pim delete vlan "video"']);
});

it("knows its own candidate once there is a bootstrap router", () => {
  const sw = new BenchSwitch("summit48si", `${ROUTER}\nconfigure pim add video sparse\nenable pim`);
  expect(sw.run("configure pim crp video feeds 30\nshow pim rp-set")).not.toContain("10.0.1.1");
  expect(sw.run("configure pim csbr video 30\nshow pim rp-set")).toMatch(/10.0.1.1 +bootstrap +30 +239.1.0.0\/16/);
  expect(sw.export()).toContain('configure pim cbsr vlan "video" 30');
  expect(sw.refusal("delete access-profile feeds")).toContain("candidate rendezvous point");
  expect(sw.refusal("configure pim crp static 10.0.9.9 feeds 255")).toContain("0 to 254");
});

it("takes none for a rendezvous point that it does not have", () => {
  const sw = new BenchSwitch("summit48si", ROUTER);
  expect(sw.planTo("configure pim crp static 10.0.9.9 none\nconfigure pim crp video none")).toEqual([]);
});
