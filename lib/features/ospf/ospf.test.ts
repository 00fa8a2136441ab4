import { expect, it } from "vitest";
import { provide, supplyFrom } from "@/lib/config/view";
import { compileDraft } from "@/lib/switch/draft";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { pluggedLinks } from "../ports/config";
import { ospfInterfaces } from "./config";
import { adjacencyFault, entersArea, exportIntoOspf } from "./policy";
import { ospfLsdb } from "./readings";

const bench = (script = "") =>
  new BenchSwitch(
    "summit48si",
    `configure default ipaddress 10.0.1.1/24
    create vlan east
    configure east ipaddress 10.0.2.1/24
    enable ipforwarding
    create ospf area 0.0.0.5
    configure ospf add vlan east area 0.0.0.5
    configure ospf add vlan all area 0.0.0.0
    enable ospf
    ${script}`,
  );
const column = (sw, name) => ospfInterfaces.rows(sw.config).map((row) => row[name]);
const titles = (sw) => sw.findings().flatMap(({ feature, title }) => (feature === "ospf" ? [title] : []));

it("leaves a VLAN in its area when all are added", () => {
  const sw = bench();
  expect(column(sw, "area")).toEqual(["0.0.0.0", "0.0.0.5"]);
  expect(sw.run("show ospf")).toMatch(/Router ID: +10.0.2.1 \(automatic\)\nABR: +Yes/);
  expect(sw.run("show vlan")).toMatch(/east .* f-o /);
  expect(sw.refusal("delete ospf area 0.0.0.5")).toContain("still used by OSPF interface east");
  sw.run("configure ospf delete vlan east\ndelete ospf area 0.0.0.5");
});

it("holds the rules of areas and virtual links", () => {
  const sw = bench("configure ospf add virtual-link 10.9.9.9 0.0.0.5");
  const stub = "stub summary stub-default-cost 1";
  expect(sw.refusal("delete ospf area 0.0.0.0")).toContain("built in");
  expect(sw.refusal(`configure ospf area 0.0.0.0 ${stub}`)).toContain("backbone cannot");
  expect(sw.refusal(`configure ospf area 0.0.0.5 ${stub}`)).toContain("virtual link to 10.9.9.9");
  for (let area = 11; area <= 16; area++) sw.run(`create ospf area 0.0.0.${area}`);
  expect(sw.refusal("create ospf area 0.0.0.17")).toContain("7 areas at most");
  expect(sw.refusal(`configure ospf area 0.0.0.11 ${stub} translate`)).toContain("Only an NSSA");
});

it("lets a form make an NSSA normal in one edit", () => {
  const { config } = bench("configure ospf area 0.0.0.5 nssa nosummary stub-default-cost 9 translate");
  expect(entersArea(config, "0.0.0.5", "inter-area", "10.0.1.0/24")).toBe(false);
  const operations = [{ op: "set", table: "ospfAreas", keys: [{ area: "0.0.0.5" }], values: { type: "normal" } }];
  const { plan } = compileDraft(config, [{ id: "e", operations }], () => config);
  expect(plan.steps.map(({ text }) => text)).toEqual(["configure ospf area 0.0.0.5 normal"]);
});

it("gives an area's timers to the VLANs that are in it at the time", () => {
  const sw = bench("configure ospf area 0.0.0.5 timer 5 1 20 20\nconfigure ospf vlan default area 0.0.0.5");
  expect(column(sw, "helloInterval")).toEqual([10, 20]);
  expect(sw.run("configure ospf area 0.0.0.0 cost 3")).toContain("no VLAN yet");
  expect(titles(sw)).toEqual([
    "OSPF neighbours on VLAN east time out between hellos",
    "The OSPF router ID is automatic",
  ]);
});

it("takes an automatic cost from the fastest link", () => {
  const sw = bench("configure ospf vlan east cost 70");
  expect(sw.run("show ospf interfaces")).toMatch(/Default .* Down +auto/);
  const plugged = { 1: { state: "active", speed: 100 }, 49: { state: "active", speed: 1000 } };
  sw.supply = supplyFrom([provide(pluggedLinks, () => plugged)]);
  expect(sw.run("show ospf interfaces")).toMatch(/Default .* Up +4 .*\neast .* Down +70/);
});

it("keeps a key from user-level operators, and tells why neighbours do not form", () => {
  const sw = bench("configure ospf vlan east authentication md5 3 hushhush");
  const fault = (script) =>
    adjacencyFault({ config: sw.config, vlan: "east" }, { config: bench(script).config, vlan: "east" });
  expect(fault("")).toBe("both have the same router ID");
  expect(fault("configure ospf routerid 1.1.1.1")).toBe("authentication differs");
  expect(
    fault("configure ospf routerid 1.1.1.1\nconfigure ospf vlan all authentication md5 3 hushhush"),
  ).toBeUndefined();
  sw.user = { name: "user", level: "user" };
  const screen = sw.run("show ospf interfaces detail");
  expect(screen).toMatch(/Authentication: +md5/);
  expect(screen).not.toContain("hushhush");
});

it("exports through filters and route maps", () => {
  const { config } = bench(`create access-profile ten ipaddress
    configure ten add 10.0.0.0/8
    configure ospf asbr-filter ten
    create route-map dear
    configure dear add 10 permit
    configure dear 10 add set cost 500
    enable ospf export static dear
    enable ospf export direct cost 0 ase-type-2 tag 4`);
  const exported = (source, prefix) => exportIntoOspf(config, source, { prefix, cost: 2 });
  expect(exported("static", "10.7.0.0/16")).toEqual({ cost: 500, type: "ase-type-1", tag: 0 });
  expect(exported("static", "172.16.0.0/16")).toBeUndefined();
  expect(exported("direct", "172.16.0.0/16")).toEqual({ cost: 2, type: "ase-type-2", tag: 4 });
});

it("filters the database that the network supplies", () => {
  const sw = bench();
  expect(sw.run("show ospf lsdb stats")).toBe("0 matching LSAs");
  const lsa = (area, type, id) => ({ area, type, id, routerId: "10.0.2.1", links: [] });
  const lsas = [
    lsa("0.0.0.0", "router", "10.0.2.1"),
    lsa("0.0.0.5", "router", "10.0.2.1"),
    lsa("0.0.0.5", "network", "10.0.3.1"),
  ];
  sw.supply = supplyFrom([provide(ospfLsdb, () => lsas)]);
  expect(sw.run("show ospf lsdb area 0.0.0.5 lstype all stats")).toBe("2 matching LSAs");
  expect(sw.run("show ospf lsdb area all lsid 10.0.3.0/24 vlan")).toMatch(
    /network +10.0.3.1 +10.0.2.1 +east\n1 matching/,
  );
});

it("takes hello intervals up to 655191, and flags those that no packet holds", () => {
  const sw = bench("configure ospf add vlan default area 0.0.0.0\nenable ospf");
  const flagged = () => sw.findings().some(({ title }) => title.includes("does not fit a hello packet"));
  sw.run("configure ospf vlan default timer 7200 7200 65535 262140");
  expect(flagged()).toBe(false);
  sw.run("configure ospf vlan default timer 5 1 655191 2620764");
  expect(flagged()).toBe(true);
  expect(sw.refusal("configure ospf vlan default timer 5 1 655192 2620768")).toContain("to 655191");
});

it("changes the link type of a VLAN only once it runs OSPF", () => {
  const retype = "configure ospf vlan default link-type point-to-point";
  const sw = bench("configure ospf delete vlan all");
  expect(sw.refusal(retype)).toContain("Only a VLAN that runs OSPF");
  sw.run(`configure ospf add vlan default area 0.0.0.0\n${retype}`);
  expect(ospfInterfaces.get(sw.config, "Default").linkType).toBe("point-to-point");
});
