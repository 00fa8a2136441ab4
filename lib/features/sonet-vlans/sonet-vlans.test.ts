import { describe, expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { SONET_CHASSIS } from "../sonet";
import { defaultVlan } from "../vlans/config";
import { retag } from "./retag";

const chassis = (script = "") => new BenchSwitch("blackdiamond6808", `${SONET_CHASSIS}\ncreate vlan far\n${script}`);

describe("PoS and ATM ports in VLANs", () => {
  it("start in Default, one of each pair", () => {
    const { untagged } = defaultVlan(chassis().config);
    expect(untagged.filter((port) => !port.startsWith("3:"))).toEqual(["1:1", "1:3", "2:1", "2:3", "4:1", "4:2"]);
    expect(chassis().refusal("configure default add ports 2:4")).toContain("2:3 and 2:4 are a pair");
  });

  it("stay out of protocol VLANs", () => {
    expect(chassis("configure far protocol ip").refusal("configure far add ports 2:2")).toContain("protocol-based");
  });

  it("have one VLAN to themselves under IPCP", () => {
    const sw = chassis("configure far add ports 1:2\nconfigure ppp bcp off ports 1:2\nconfigure ppp ipcp on ports 1:2");
    expect(sw.refusal("configure far add ports 1:4")).toContain("VLAN of its own");
    expect(sw.refusal("create vlan b\nconfigure b tag 9\nconfigure b add ports 1:2 tagged")).toContain("two VLANs");
  });

  it("need no tag under IPCP, and carry no IPX", () => {
    const sw = chassis("configure ppp bcp off ports 1:2\nconfigure ppp ipcp on ports 1:2");
    sw.run("configure far add ports 1:2 tagged");
    expect(sw.export()).toContain('configure vlan "far" add ports 1:2 untagged');
    expect(sw.refusal("configure far xnetid beef enet_ii")).toContain("carries only IP");
  });

  it("keep nobroadcast until added again without it", () => {
    const sw = chassis("configure far add ports 1:2 nobroadcast");
    expect(sw.export()).toContain('configure vlan "far" add ports 1:2 untagged nobroadcast');
    expect(sw.run("show vlan far")).toContain("1:2B");
    expect(sw.planTo("configure far add ports 1:2")).toEqual(['configure vlan "far" add ports 1:2 untagged']);
  });
});

describe("tag mapping and nesting", () => {
  it("maps before a push and after a pop", () => {
    const { config } = chassis(
      "configure dot1q tagmapping 10/20 ports 2:1\nconfigure dot1q tagnesting 10 push 99 ports 2:1",
    );
    expect(retag(config, "2:1", "egress", [10])).toEqual([99, 20]);
    expect(retag(config, "2:1", "ingress", [99, 20])).toEqual([10]);
    expect(retag(config, "2:1", "egress", [11])).toEqual([11]);
  });

  it("cuts a tag out of a range, and drops the pop with the last push", () => {
    const sw = chassis(
      "configure dot1q tagnesting 10-19 push 99 ports 1:1\nconfigure dot1q tagnesting 15 off ports 1:1",
    );
    expect(sw.export().match(/tagnesting .*/g)).toEqual([
      "tagnesting 10-14 push 99 ports 1:1 egress",
      "tagnesting 16-19 push 99 ports 1:1 egress",
      "tagnesting 99 pop ports 1:1 ingress",
    ]);
    sw.run("configure dot1q tagnesting 10-19 off ports 1:1");
    expect(sw.export()).not.toContain("tagnesting");
  });
});

it("keeps ESRP and VRRP off SONET ports, and IPX off IPCP", () => {
  const sw = chassis("configure far add ports 1:2\nconfigure far ipaddress 10.6.0.1/24");
  expect(sw.refusal("enable esrp far")).toContain("SONET port 1:2");
  expect(sw.refusal("configure vrrp add vlan far\nconfigure vrrp vlan far add master vrid 1 10.6.0.1")).toContain(
    "SONET port 1:2",
  );
  sw.run("configure ppp bcp off ports 1:2\nconfigure ppp ipcp on ports 1:2");
  expect(sw.refusal("configure far xnetid 4F1A enet_ii")).toContain("carries only IP");
});

it("takes the PoS forms of the QoS and flow commands", () => {
  const sw = new BenchSwitch("blackdiamond6808", "configure slot 1 module p12c");
  expect(sw.planTo("configure qosprofile qp2 maxbw 40 ingress")).toEqual(
    sw.planTo("configure qosprofile qp2 maxbw 40 1:1-1:2 ingress"),
  );
  expect(sw.planTo("configure dot1p type dot1p_priority 2 qosprofile qp6").join()).toMatch(/type 2 qosprofile "?qp6/i);
  expect(sw.run("configure flowstats source ipaddress 10.6.0.1\nshow flowstats")).toContain("10.6.0.1");
});
