import { expect, it } from "vitest";
import { provide, supplyFrom } from "@/lib/config/view";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { pluggedLinks } from "../ports/config";
import { ripExports, ripInterfaces } from "./config";
import { acceptsRoute, exportIntoRip, hears } from "./policy";

const bench = (script = "") =>
  new BenchSwitch(
    "summit48si",
    `configure default ipaddress 10.0.1.1/24
    create vlan bare
    configure rip add vlan all
    enable rip
    ${script}`,
  );

it("adds only the VLANs that have an address, and is up only with forwarding and a link", () => {
  const sw = bench();
  expect(ripInterfaces.rows(sw.config).map(({ vlan }) => vlan)).toEqual(["Default"]);
  sw.supply = supplyFrom([provide(pluggedLinks, () => ({ 1: { state: "active", speed: 100 } }))]);
  expect(sw.run("show rip")).toMatch(/Default +10.0.1.1\/24 +Down +v2only +any +1/);
  const finding = sw.findings().find(({ feature }) => feature === "rip");
  expect(finding.title).toBe("VLAN Default is in RIP but does not forward IP");
  sw.run(finding.fix.join("\n"));
  expect(sw.run("show rip")).toMatch(/10.0.1.1\/24 +Up/);
});

it("takes ospf for its four kinds of route", () => {
  const sw = bench("enable rip export ospf cost 3 tag 9\ndisable rip export ospf-inter\nenable rip export static");
  const sources = ripExports.rows(sw.config).map(({ source }) => source);
  expect(sources).toEqual(["ospf-extern1", "ospf-extern2", "ospf-intra", "static"]);
  const exported = (source) => exportIntoRip(sw.config, source, { prefix: "10.5.0.0/16", cost: 6 });
  expect(["ospf-intra", "static", "ospf-inter"].map(exported)).toEqual([
    { cost: 3, tag: 9 },
    { cost: 6, tag: 0 },
    undefined,
  ]);
});

it("filters by neighbour and by version", () => {
  const sw = bench(`create access-profile outsider ipaddress
    configure outsider mode deny
    configure outsider add 10.0.1.9/32
    configure rip vlan all trusted-gateway outsider`);
  const accepts = (gateway) => acceptsRoute(sw.config, "Default", gateway, "10.5.0.0/16");
  expect(["10.0.1.8", "10.0.1.9"].map(accepts)).toEqual([true, false]);
  const heard = ["v1only", "v1comp", "v2only", "none"].map((txMode) => hears({ rxMode: "v1only" }, { txMode }));
  expect(heard).toEqual([true, true, false, false]);
});

it("starts last, and unconfigures to the factory's state", () => {
  const sw = bench("enable rip originate-default always cost 2\nconfigure rip updatetime 60");
  expect(sw.export().match(/^\w+ rip.*/gm)).toEqual([
    'configure rip add vlan "Default"',
    "enable rip originate-default always cost 2",
    "configure rip updatetime 60",
    "enable rip",
  ]);
  sw.run("unconfigure rip");
  expect(sw.export()).not.toMatch(/ rip\b/);
});
