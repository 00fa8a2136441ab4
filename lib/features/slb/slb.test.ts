import { expect, test } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { slbNodes, slbVips, unitOf } from "./config";

const FARM = `create vlan front
  create vlan back
  configure front ipaddress 10.1.0.1/24
  configure back ipaddress 10.2.0.1/24
  create slb pool farm lb-method least
  configure slb farm add 10.2.0.11:http
  create slb vip shop pool farm mode translation 10.1.0.80:80`;

const farm = (more = "") => new BenchSwitch("summit48si", `${FARM}\n${more}`);

test("a virtual server stays off VLAN addresses and its nodes' VLAN, whichever changes", () => {
  const sw = farm();
  const create = "create slb vip other pool farm mode translation";
  expect(sw.refusal(`${create} 10.1.0.1:80`)).toContain("cannot both have address 10.1.0.1");
  expect(sw.refusal("configure front ipaddress 10.1.0.80/24")).toContain("cannot both have address 10.1.0.80");
  expect(sw.refusal(`${create} 10.2.0.80:80`)).toContain("cannot both be in VLAN back");
  expect(sw.refusal("configure slb farm add 10.1.0.11:80")).toContain("cannot both be in VLAN front");
  expect(sw.refusal(`${create} 10.1.0.80:80`)).toContain("shop already has");
  expect(sw.refusal("delete slb pool farm")).toContain("still used by virtual server shop");
});

test("virtual servers with one address share a unit", () => {
  const sw = farm("create slb vip secure pool farm mode port-translation 10.1.0.80:443\nconfigure slb vip shop unit 2");
  expect(unitOf(sw.config, slbVips.get(sw.config, "secure"))).toBe(2);
  expect(sw.refusal("configure slb vip secure unit 1")).toContain("is on unit 2");
});

test("a node's settings go with its last pool", () => {
  const sw = farm("disable slb node 10.2.0.11 ping-check");
  expect(slbNodes.get(sw.config, "10.2.0.11:80").pingCheck).toBe(false);
  sw.run("configure slb pool farm delete 10.2.0.11:80");
  expect(slbNodes.size(sw.config)).toBe(0);
  expect(sw.refusal("disable slb node 10.2.0.11:80")).toContain("No pool has node");
});

test("a change of method is one command, and leaves the virtual server alone", () => {
  const edit = { op: "set", table: "slbPools", keys: [{ name: "farm" }], values: { method: "ratio" } };
  expect(farm().planEdit(edit)).toEqual(['configure slb pool "farm" lb-method ratio']);
});

test("persistence takes a mask, and sticky persistence needs a wildcard", () => {
  const sw = farm("enable slb vip shop client-persistence mask /24");
  expect(sw.export()).toContain('enable slb vip "shop" client-persistence netmask 255.255.255.0');
  expect(sw.refusal("enable slb vip shop sticky-persistence")).toContain("only for a wildcard");
});

test("a service check replaces the one before, and its password is never shown", () => {
  const sw = farm('configure slb vip shop service-check http url "/ok"');
  sw.run("configure slb vip shop service-check ftp user probe password hunter2");
  expect(sw.export()).toContain('service-check ftp user "probe" password "hunter2"');
  expect(sw.export()).not.toContain("/ok");
  expect(sw.run("show slb vip detail")).not.toContain("hunter2");
});

test("a GoGo group holds its master, and shares no port", () => {
  const sw = farm("enable slb gogo 5 grouping 5-8");
  expect(sw.refusal("enable slb gogo 1 grouping 2-3")).toContain("must be one of");
  expect(sw.refusal("enable slb gogo 9 grouping 8-9")).toContain("Port 8 can be in only one");
  expect(sw.refusal("enable sharing 7 grouping 7-8")).toContain("only one GoGo or load-sharing group");
});

test("checks and screens say what keeps a virtual server from working", () => {
  const sw = farm("enable slb");
  expect(sw.findings().map(({ title }) => title)).toEqual(
    expect.arrayContaining(["Load balancing has no client VLAN", "Node 10.2.0.11:80 is not in a server VLAN"]),
  );
  sw.run("configure back slb server");
  expect(sw.run("show slb vip shop")).toMatch(/farm +1 +0 +Down[^]*Down: failing its ping check/);
});

test("a GoGo group can be given again", () => {
  const sw = farm("enable slb gogo 7 grouping 7-8\nenable slb gogo 7 grouping 7-8");
  expect(sw.export().match(/gogo-mode .*/g)).toEqual(["gogo-mode 7 grouping 7-8"]);
});
