import { describe, expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";

const ROUTER = `create vlan staff
  configure staff ipaddress 10.0.2.2/24
  configure vrrp add vlan staff
  configure vrrp vlan staff add backup vrid 9 10.0.2.1
  enable vrrp`;

describe("VRRP", () => {
  it.each([
    ["configure vrrp vlan staff add master vrid 9 10.0.2.2", "already has VRID 9"],
    ["configure vrrp vlan staff add backup vrid 8 10.0.2.1", "already belongs to VRID 9"],
    ["enable esrp vlan staff", "both VRRP and ESRP"],
    ["configure default delete ports 3\nconfigure staff add ports 3 loopback-vid 99", "rate shaping"],
    ["configure vrrp vlan staff delete vrid 8", "There is no virtual router"],
  ])("refuses %s", (script, message) => {
    expect(new BenchSwitch("summit7i", ROUTER, "basic").refusal(script)).toContain(message);
  });

  it("shows several addresses, the virtual MAC address and the master down interval", () => {
    const sw = new BenchSwitch("summit7i", `${ROUTER}\nconfigure vrrp vlan staff add backup vrid 9 10.0.2.254`);
    expect(sw.run("show vrrp detail")).toMatch(/Init[^]*10.0.2.1 10.0.2.254[^]*00:00:5e:00:01:09[^]*3.61 sec/);
  });

  it("finds a gateway that would not forward, or that hosts cannot use", () => {
    const sw = new BenchSwitch(
      "summit7i",
      `${ROUTER}\nconfigure vrrp vlan staff add backup vrid 8 10.7.0.1\ndisable igmp snooping`,
    );
    expect(sw.findings().map(({ title }) => title)).toEqual(
      expect.arrayContaining([
        "IGMP snooping is off in VRRP VLAN staff",
        "VRRP VLAN staff does not forward IP",
        "Virtual router 8 of VLAN staff has 10.7.0.1, outside its subnet",
      ]),
    );
  });
});
