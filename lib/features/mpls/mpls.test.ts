import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";

const CORE = `configure slot 1 module mpls
create vlan core
create vlan plain
configure core ipaddress 10.4.0.1/24
enable ipforwarding
configure mpls add vlan all
enable mpls`;

const chassis = () => new BenchSwitch("blackdiamond6808", CORE);

it("runs only on VLANs that route", () => {
  const sw = chassis();
  expect(sw.run("show mpls interface")).toMatch(/core +10\.4\.0\.1\/24 +Down +Yes +Yes +1496 +0$/);
  expect(sw.refusal("configure mpls add vlan plain")).toContain("needs an IP address and IP forwarding");
  expect(sw.refusal("disable ipforwarding core")).toContain("leave it out of MPLS");
  expect(sw.refusal("disable igmp snooping")).toContain("MPLS needs IGMP snooping");
  expect(sw.refusal("enable slb")).toContain("SLB and MPLS cannot both be on");
  expect(sw.planTo("configure mpls delete core rsvp-te")).toEqual(['configure mpls delete vlan "core" rsvp-te']);
});

it("changes PHP only while MPLS is off, and plans round that", () => {
  const sw = chassis();
  expect(sw.refusal("configure mpls php enabled")).toContain("disable mpls");
  expect(sw.planEdit({ op: "set", table: "mpls", keys: [{}], values: { php: true } })).toEqual([
    "disable mpls",
    "configure mpls php enabled",
    "enable mpls",
  ]);
});

it("maps priorities, and restores every parameter but the VLANs", () => {
  const sw = chassis();
  const before = sw.export();
  sw.run(`configure mpls qos-mapping exp-to-dot1p all/5
    configure mpls qos-mapping dot1p-to-exp 2/6
    configure mpls vlan all ip-mtu 1400
    configure mpls vlan core ldp propagate none
    configure mpls ldp advertise rip all
    configure mpls propagate-ip-ttl disabled`);
  expect(sw.run("show mpls qos-mapping")).toMatch(/^ +2 +6 +5$/m);
  expect(sw.run("show mpls vlan core")).toMatch(/IP MTU: +1400\nLDP propagate: +none/);
  expect(sw.refusal("configure mpls qos-mapping exp-to-dot1p 8/1")).toContain("each from 0 to 7");
  sw.run("unconfigure mpls");
  expect(sw.export()).toBe(before);
});

it("gives each TLS tunnel its own label from the TLS partition", () => {
  const sw = chassis();
  const add = (name, label) => `configure mpls add tls-tunnel ${name} 10.4.0.2 plain tls-labels ${label} 8c001`;
  sw.run(add("east", "8c002"));
  expect(sw.run("show mpls tls-tunnel")).toMatch(/east +10\.4\.0\.2 +plain +8C002 +8C001/);
  expect(sw.run("show mpls label summary")).toMatch(/TLS LER .* 1$/m);
  expect(sw.refusal(add("west", "8C002"))).toContain("cannot share ingress label");
  expect(sw.refusal(add("west", "100"))).toContain("between 8C000 and 8FFFF");
});
