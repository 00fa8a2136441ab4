import { describe, expect, it } from "vitest";
import { provide, supplyFrom } from "@/lib/config/view";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { accessLists } from "./config";
import { drops, matchingRule } from "./evaluate";
import { rulesWithShadows } from "./shadowing";
import { accessListHits } from "./show";

const ip = (name, destination, rest) => `create access-list ${name} ip destination ${destination} source any ${rest}`;
const bench = (...lines) => new BenchSwitch("summit7i", lines.join("\n"));
const shadows = (sw) => Object.fromEntries(rulesWithShadows(sw.config).map(({ name, shadow }) => [name, shadow]));
const findings = (sw) => sw.findings().filter(({ feature }) => feature === "access-lists");

function fate(sw, values, port = "1") {
  const packet = { protocol: "tcp", source: "10.2.0.9", destination: "10.1.0.5", routed: true, ...values };
  const rule = matchingRule(sw.config, port, packet);
  return rule ? `${rule.name} ${drops(rule, packet) ? "drops" : "forwards"}` : "no rule";
}

describe("entering rules", () => {
  it("reads abbreviations and writes each rule in full", () => {
    const sw = bench();
    expect(
      sw.planTo(
        "create access-list web tcp dest 10.1.0.5/24 ip range 80 88 source 0.0.0.0/0 ip any permit qp3 ports 3-4 pre 9 log",
      ),
    ).toEqual([
      'create access-list "web" tcp destination 10.1.0.0/24 ip-port range 80 88 source any ip-port any permit qosprofile QP3 ports 3-4 precedence 9',
      'enable access-list "web" log',
    ]);
  });

  it("refuses what the switch cannot hold", () => {
    const sw = bench(
      ip("rest", "any", "deny"),
      ip("wide", "10.1.0.0/16", "deny precedence 5"),
      ip("lab", "10.3.0.0/16", "deny"),
    );
    expect(sw.refusal(ip("x", "10.9.0.0/16", "deny precedence 5"))).toContain("wide already has precedence 5");
    expect(sw.refusal(ip("x", "10.1.2.0/24", "permit"))).toContain("x overlaps wide");
    expect(sw.refusal(ip("x", "10.3.0.1/32", "permit"))).toContain("x overlaps lab");
    expect(sw.refusal(ip("x", "any", "permit"))).toContain("rest is already the default rule");
    expect(sw.refusal(ip("x", "10.9.0.0/16", "deny qp2"))).toContain("takes no QoS profile");
    expect(sw.refusal(ip("default", "10.9.0.0/16", "deny"))).toContain("taken by VLAN Default");
    const ranged = (range) =>
      `create access-list x udp dest 10.9.0.1 ip-port range ${range} source any ip-port any deny`;
    expect(sw.refusal(ranged("5 9"))).toContain("needs a precedence");
    expect(sw.refusal(ranged("9 5"))).toContain("runs backwards");
  });

  it("holds 255 numbered rules in a Summit, and in each BlackDiamond module", () => {
    const many = (ports) =>
      Array.from({ length: 255 }, (_, n) => ip(`r${n}`, `10.0.${n}.0/24`, `deny ports ${ports} precedence ${n + 1}`));
    const summit = bench(...many("any"));
    expect(summit.refusal(ip("x", "10.9.0.0/16", "deny precedence 999"))).toContain("holds 255 rules");
    summit.run(ip("x", "10.9.0.0/16", "deny"));

    const chassis = new BenchSwitch("blackdiamond6808", "configure slot 1 module g8x\nconfigure slot 2 module g8x");
    chassis.run([...many("1:1"), ip("x", "10.9.0.0/16", "deny ports 2:1 precedence 998")].join("\n"));
    expect(chassis.refusal(ip("y", "10.8.0.0/16", "deny ports any precedence 999"))).toContain("module in slot 1");
    chassis.run("clear slot 1");
    expect(accessLists.rows(chassis.config).map(({ name }) => name)).toEqual(["x"]);
  });

  it("shares room for 5,120 rules with the flow filters", () => {
    const hosts = Array.from({ length: 5119 }, (_, n) => ip(`h${n}`, `10.0.${n >> 8}.${n & 255}`, "deny"));
    const sw = bench(...hosts, "configure flowstats filter 1 export 1 ports 1 ingress match-all-flows");
    expect(sw.refusal(ip("x", "10.9.0.1", "deny"))).toContain("share room for 5120 rules");
  });

  it("retypes a changed rule, and keeps its counter setting", () => {
    const sw = bench(ip("a", "10.1.0.0/16", "deny precedence 1"), "disable access-list a counter");
    const script = ["delete access-list all", ip("a", "10.1.0.0/16", "deny precedence 2"), "disable a counter"];
    expect(sw.planTo(script.join("\n"))).toEqual([
      'delete access-list "a"',
      'create access-list "a" ip destination 10.1.0.0/16 source any deny ports any precedence 2',
      'disable access-list "a" counter',
    ]);
  });
});

describe("matching a packet", () => {
  const sw = bench(
    ip("rest", "any", "deny"),
    "create access-list inward tcp dest 10.1.0.0/24 ip any source 10.2.0.0/24 ip any permit precedence 20",
    "create access-list replies tcp dest 10.1.0.5 ip 22 source any ip any permit-established precedence 10",
    "create access-list voice udp dest any ip range 5000 5010 source any ip any permit ports 2 precedence 30",
    "create access-list echo icmp dest any source any type 8 code 0 deny",
  );

  it("goes by precedence, then to the default rule", () => {
    expect(fate(sw, { destinationPort: 80, opensSession: true })).toBe("inward forwards");
    expect(fate(sw, { destinationPort: 22, opensSession: true })).toBe("replies drops");
    expect(fate(sw, { destinationPort: 22 })).toBe("replies forwards");
    expect(fate(sw, { protocol: "other" })).toBe("rest drops");
  });

  it("heeds ranges and ingress ports", () => {
    expect(fate(sw, { protocol: "udp", destinationPort: 5010 }, "2")).toBe("voice forwards");
    expect(fate(sw, { protocol: "udp", destinationPort: 5011 }, "2")).toBe("rest drops");
    expect(fate(sw, { protocol: "udp", destinationPort: 5010 }, "1")).toBe("rest drops");
  });

  it("filters ICMP only by ICMP rules, and only when it is routed", () => {
    expect(fate(sw, { protocol: "icmp", icmpType: 8 })).toBe("echo drops");
    expect(fate(sw, { protocol: "icmp", icmpType: 0 })).toBe("no rule");
    expect(fate(sw, { protocol: "icmp", icmpType: 8, routed: false })).toBe("no rule");
  });

  it("shares rules between the paired ports of an OC-3 module", () => {
    const chassis = new BenchSwitch(
      "blackdiamond6808",
      `configure slot 1 module p3c\n${ip("a", "any", "deny ports 1:2")}`,
    );
    expect(["1:1", "1:2", "1:3"].map((port) => fate(chassis, {}, port))).toEqual(["a drops", "a drops", "no rule"]);
  });
});

describe("rules that never match", () => {
  it("names the rule, or the rules together, that shadow one", () => {
    const sw = bench(
      ip("low", "10.1.0.0/25", "deny precedence 1"),
      ip("high", "10.1.0.128/25", "deny ports 1-2 precedence 2"),
      ip("host", "10.1.0.5", "deny precedence 3"),
      ip("both", "10.1.0.0/24", "permit ports 2 precedence 4"),
      ip("elsewhere", "10.1.0.0/24", "permit ports 2-3 precedence 5"),
    );
    expect(shadows(sw)).toEqual({
      low: null,
      high: null,
      host: { cause: "covered", by: ["low"] },
      both: { cause: "covered", by: ["low", "high"] },
      elsewhere: null,
    });
    expect(findings(sw)).toMatchObject([
      { severity: "high", title: "Access list both never matches: shadowed by low and high" },
      { severity: "low", fix: ['delete access-list "host"'] },
    ]);
  });

  it("ignores a rule without a precedence once a numbered one overlaps it", () => {
    const sw = bench(ip("old", "10.1.0.0/16", "deny"));
    expect(fate(sw, {})).toBe("old drops");
    sw.run(`${ip("newer", "10.1.9.0/24", "permit precedence 7")}\nenable access-list old log`);
    expect(fate(sw, {})).toBe("no rule");
    expect(shadows(sw).old).toEqual({ cause: "ignored", by: ["newer"] });
    expect(sw.export()).toMatch(/create access-list "old".*\ncreate access-list "newer"/);
  });

  it("warns of a default denial with nothing permitted", () => {
    const sw = bench(ip("rest", "any", "deny"));
    expect(findings(sw)[0].title).toContain("denies all IP traffic");
    sw.run(ip("lab", "10.1.0.0/16", "permit"));
    expect(findings(sw)).toEqual([]);
  });
});

it("shows the rules of a port, with the hits that the network supplies", () => {
  const sw = bench(
    ip("a", "10.1.0.0/16", "deny ports 1 precedence 2"),
    ip("b", "10.2.0.0/16", "permit qp4 ports 2 precedence 1"),
  );
  expect(sw.run("show access-list a")).toMatch(/Hits: +0$/);
  sw.supply = supplyFrom([provide(accessListHits, () => ({ b: 41 }))]);
  expect(sw.run("show access-list port 2")).toMatch(/=\nb +1 +ip +10.2.0.0\/16 +any +permit QP4 +2 +41\n1 rule$/);
  sw.run("disable access-list a counter");
  expect(sw.run("show access-list-monitor")).toMatch(/b +ip +permit +41\na +ip +deny +off/);
});
