import { describe, expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";

const subnet = (name, n) => `create vlan ${name}
  configure ${name} tag ${n}
  configure ${name} add ports 1 tagged
  configure ${name} ipaddress 10.0.${n}.1/24`;
const TWO = `${subnet("staff", 2)}\n${subnet("guests", 3)}\nenable esrp vlan staff`;

describe("ESRP", () => {
  it.each([
    ["configure default ipaddress 10.9.0.1/24\nenable esrp vlan default", "built-in"],
    ["create vlan bare\nenable esrp vlan bare", "needs an IP address"],
    ["configure staff add track-ping 10.0.2.9 2 2", "of ESRP VLAN staff"],
    ["enable esrp vlan guests\nconfigure staff add track-ping 10.0.3.9 2 2", "of ESRP VLAN guests"],
    ["configure guests add domain-member vlan staff", "cannot both run ESRP"],
    ["enable esrp vlan guests\nconfigure esrp port-mode host ports 1", "different groups"],
    ["configure esrp port-mode host ports 5\nenable sharing 5 grouping 5-6", "same ESRP port mode"],
    ["configure staff esrp timer 9 esrp-nbr-timeout 9", "longer than the hello time"],
  ])("refuses %s", (script, message) => {
    expect(new BenchSwitch("summit7i", TWO).refusal(script)).toContain(message);
  });

  it("takes restated defaults as no change, and gives a load-sharing group one port mode", () => {
    const sw = new BenchSwitch("summit7i", `${TWO}\nenable sharing 5 grouping 5-6`);
    expect(sw.planTo("configure guests esrp timer 2 esrp-nbr-timeout 6\nconfigure guests esrp group 0")).toEqual([]);
    expect(sw.planTo("configure esrp port-mode host ports 5")).toEqual(["configure esrp port-mode host ports 5-6"]);
    expect(sw.run("show esrp vlan staff")).toContain("Neutral (it has no active port)");
  });

  it("knows the limits of hardware without the i chipset", () => {
    const sw = new BenchSwitch("summit24", TWO);
    expect(sw.refusal("configure esrp port-mode host ports 1")).toContain('"i" chipset');
    const finding = sw.findings().find(({ title }) => title.includes("shares a block of ports"));
    expect(finding?.reason).toContain("ports 1-4,13-16");
  });

  it("takes an IPX NetID in place of an IP address", () => {
    const sw = new BenchSwitch("summit7i", "create vlan old\nconfigure old xnetid beef enet_ii\nenable esrp vlan old");
    expect(sw.run("show esrp")).toContain("0000beef");
  });

  it("warns of spanning tree on the same VLAN", () => {
    const sw = new BenchSwitch("summit7i", `${TWO}\nconfigure s0 add staff\nenable s0`);
    expect(sw.findings().map(({ title }) => title)).toContain("VLAN staff is under both ESRP and spanning tree");
  });
});
