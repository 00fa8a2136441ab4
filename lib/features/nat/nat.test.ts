import { expect, test } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { modeOf, orderedRules } from "./config";
import { firstMatch } from "./evaluate";

const SIDES = `create vlan lan
  create vlan wan
  configure lan ipaddress 10.0.0.1/24
  configure wan ipaddress 192.0.2.1/24
  enable ipforwarding
  configure nat vlan lan inside
  configure nat vlan wan outside
  enable nat`;

const add = (rule) => `configure nat add vlan "wan" map source ${rule}`;
const remove = (rule) => add(rule).replace("add", "delete");
const RULES = [
  "10.0.0.5/32 to 192.0.2.5/32",
  "10.0.0.0/24 to 192.0.2.9/32 both portmap",
  "any to 192.0.2.20 - 192.0.2.29",
];
const withRules = (rules = RULES) => new BenchSwitch("summit48si", [SIDES, ...rules.map(add)].join("\n"));
const titles = (sw) => sw.findings().flatMap(({ title }) => (title.includes("NAT") ? [title] : []));

test("rules keep the order that they were added in, and close up when one goes", () => {
  const sw = withRules();
  expect(orderedRules(sw.config).map(modeOf)).toEqual(["static", "portmap", "dynamic"]);
  expect(sw.export()).toContain(RULES.map(add).join("\n"));
  sw.run(remove(RULES[0]));
  expect(sw.run("show nat rules vlan wan")).toMatch(/wan +1 +portmap.*\nwan +2 +dynamic +source any/);
  expect(sw.refusal(remove(RULES[0]))).toContain("no such NAT rule");
  sw.run(add(RULES[1]));
  expect(orderedRules(sw.config).map(modeOf)).toEqual(["portmap", "dynamic"]);
});

test("moving a rule up in a form adds again only those that must follow it", () => {
  const sw = withRules();
  const { position, ...key } = orderedRules(sw.config)[2];
  expect(sw.planEdit({ op: "set", table: "natRules", keys: [key], values: { position: position - 1 } })).toEqual([
    remove(RULES[1]),
    add(RULES[1]),
  ]);
});

test("the first rule that fits the addresses, the protocol and the ports is used", () => {
  const sw = withRules(["10.0.0.0/24 destination 198.51.100.0/24 l4-port 20-21 to 192.0.2.8/32 tcp portmap", ...RULES]);
  const packet = { source: "10.0.0.7", destination: "198.51.100.1", sourcePort: 5000, destinationPort: 21 };
  const position = (changes) => firstMatch(sw.config, "wan", { ...packet, protocol: "tcp", ...changes })?.position;
  expect(
    [{}, { source: "10.0.0.5", destinationPort: 22 }, { protocol: "udp" }, { protocol: "icmp" }].map(position),
  ).toEqual([1, 2, 3, 4]);
});

test("bad rules are refused with their cause", () => {
  const sw = withRules([]);
  expect(sw.refusal(add("any to 192.0.2.9 - 192.0.2.1"))).toContain("runs backwards");
  expect(sw.refusal(add("any to 192.0.2.9/32 tcp portmap 0 - 80"))).toContain("from 1 to 65535");
  expect(sw.refusal(add("any to 224.0.0.1/32"))).toContain("multicast");
  const values = { vlan: "wan", to: "192.0.2.9", mapping: "portmap" };
  expect(() => sw.planEdit({ op: "create", table: "natRules", values })).toThrow("needs a protocol");
});

test("a Basic switch takes the defaults, and nothing else", () => {
  const sw = new BenchSwitch("summit48si", "configure nat icmp-timeout 3\ndisable nat", "basic");
  expect(sw.refusal("enable nat")).toContain("Full L3");
});

test("checks find hidden rules, untranslated pings and addresses off the subnet", () => {
  expect(titles(withRules())).toEqual([]);
  expect(titles(withRules([RULES[2], RULES[0]]))).toEqual(["NAT rule 2 of VLAN wan never matches"]);
  expect(titles(withRules(["any to 203.0.113.1/32 tcp portmap"]))).toEqual([
    "NAT rule 1 of VLAN wan translates to addresses outside 192.0.2.0/24",
    "NAT rule 1 of VLAN wan does not translate ICMP",
  ]);
});

test("a second outside address is a mask if it can be, and otherwise ends a range", () => {
  const sw = withRules(["any to 192.0.2.16 255.255.255.240", "any to 192.0.2.40 192.0.2.44"]);
  expect(orderedRules(sw.config).map(({ to }) => to)).toEqual(["192.0.2.16/28", "192.0.2.40-192.0.2.44"]);
  expect(sw.refusal(add("any to 192.0.2.16 255.0.255.0"))).toContain("mask");
});
