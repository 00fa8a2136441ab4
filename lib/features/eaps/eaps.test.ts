import { describe, expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";

const RING = `configure default delete ports 1-2
  create vlan beacon
  configure beacon tag 70
  configure beacon add ports 1-2 tagged
  create vlan data
  configure data tag 71
  configure data add ports 1-2 tagged
  create eaps metro
  configure metro mode master
  configure metro primary port 1
  configure metro secondary port 2
  configure metro add control vlan beacon
  enable metro
  enable eaps`;

describe("EAPS", () => {
  it.each([
    ["configure metro secondary port 1", "both the primary and the secondary"],
    ["configure metro hellotime 0", "1 second or more"],
    ["configure metro hellotime 3", "must be longer"],
    ["configure beacon ipaddress 10.0.0.1/24", "cannot both have an IP address"],
    ["configure metro add protect vlan beacon", "Use two VLANs"],
    ["configure metro add control vlan data", "already has control VLAN"],
    ["create eaps other\nconfigure other add control vlan beacon", "needs its own"],
    ["configure beacon add ports 3 tagged", "Disable that domain first"],
    ["configure beacon qosprofile qp2", "Disable that domain first"],
    ["configure beacon qosprofile qp8\nconfigure beacon qosprofile qp1", "Disable that domain first"],
    ["disable metro\nconfigure beacon add ports 3 tagged", "Keep port 3 out of beacon"],
    ["configure metro delete control vlan beacon", "is running"],
    ["delete eaps metro", "is running"],
    ["disable metro\nenable sharing 3 grouping 2-3", "load-sharing group"],
  ])("refuses %s", (script, message) => {
    expect(new BenchSwitch("summit7i", RING).refusal(script)).toContain(message);
  });

  it("needs the Full L3 licence", () => {
    expect(new BenchSwitch("summit7i", "disable eaps", "basic").refusal("create eaps metro")).toContain("Full L3");
  });

  it("warns of an untagged protected VLAN, and goes idle without a ring port", () => {
    const sw = new BenchSwitch("summit7i", RING);
    expect(sw.run("configure metro add protect vlan data")).toBe("");
    expect(sw.run("create vlan bare\nconfigure metro add protect vlan bare")).toContain("ports 1-2 need to be tagged");
    expect(sw.run("show eaps detail")).toMatch(/EAPSD-Bridge links: 3[^]*State: Failed[^]*"data"\s+0071/);
    expect(sw.run("unconfigure eaps metro primary port\nshow metro")).toMatch(/State: Idle[^]*Port status: Unknown/);
  });

  it("stops a domain only for a change to its control VLAN", () => {
    const sw = new BenchSwitch("summit7i", RING);
    expect(sw.planTo("configure metro add protect vlan data")).toHaveLength(1);
    expect(sw.planTo("disable metro\nconfigure beacon tag 80\nenable metro")).toEqual([
      'disable eaps "metro"',
      'configure vlan "beacon" tag 80',
      'enable eaps "metro"',
    ]);
  });

  it("finds an unprotected VLAN and a control VLAN without priority", () => {
    const titles = new BenchSwitch("summit7i", RING).findings().map(({ title }) => title);
    expect(titles).toContain("VLAN data is on both ring ports of metro, but is not protected");
    expect(titles).toContain("Control VLAN beacon does not use profile QP8");
  });

  it("holds the timers to each other only on a master", () => {
    const sw = new BenchSwitch("summit7i", `${RING}\nconfigure metro mode transit\nconfigure metro hellotime 9`);
    expect(sw.refusal("configure metro mode master")).toContain("must be longer");
    expect(sw.run("configure metro failtime 10\nconfigure metro mode master\nshow metro")).toContain("Master");
  });

  it("stops a domain to take QP8 from its control VLAN, but not to give it", () => {
    const sw = new BenchSwitch("summit7i", RING);
    expect(sw.planTo("configure beacon qosprofile qp8")).toHaveLength(1);
    sw.run("configure beacon qosprofile qp8");
    expect(sw.planTo("disable metro\nconfigure beacon qosprofile qp1\nenable metro")).toHaveLength(3);
  });
});
