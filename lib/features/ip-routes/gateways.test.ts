import { describe, expect, it } from "vitest";
import { compileDraft } from "@/lib/switch/draft";
import { importConfig, importFragment } from "@/lib/switch/import";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { staticRoutes } from "./config";

const { config: factory } = new BenchSwitch("summit48si");
const ROUTES = "configure iproute add default 10.4.0.254\nconfigure iproute add 172.20.0.0/16 10.4.0.9 3";
const SUBNET = "create vlan uplink\nconfigure uplink ipaddress 10.4.0.1/24";

describe.each([
  ["a file", (text) => importConfig(text, { model: "summit48si" })],
  ["a fragment", (text) => importFragment(factory, text)],
])("%s with routes", (_, read) => {
  it("before their VLAN's address is offered in the order that works", () => {
    const { errors, reordered } = read(`${ROUTES}\n${SUBNET}`);
    expect(errors.map(({ line }) => line)).toEqual([1, 2]);
    expect(reordered.message).toBe("These commands work in another order: put lines 1 and 2 after line 4.");
    const again = read(reordered.text);
    expect(again.errors).toEqual([]);
    expect(staticRoutes.size(again.config)).toBe(2);
  });

  it.each([
    ["never there", ROUTES],
    ["deleted above them", `${SUBNET}\ndelete vlan uplink\n${ROUTES}`],
  ])("whose VLAN is %s is told the ways out", (_, text) => {
    const { errors, reordered } = read(text);
    expect(reordered).toBeUndefined();
    expect(errors).toHaveLength(2);
    expect(errors[0].message).toMatch(/^Gateway 10\.4\.0\.254 is on no local subnet.*If that VLAN is gone, leave/);
  });
});

describe("a draft with a route", () => {
  const key = { destination: "0.0.0.0/0", gateway: "10.4.0.254" };
  const route = { id: "route", operations: [{ op: "create", table: "staticRoutes", values: key }] };
  const address = (value) => ({
    id: "address",
    operations: [{ op: "set", table: "vlans", keys: [{ name: "Default" }], values: { address: value } }],
  });
  const compile = (...edits) => compileDraft(factory, edits, () => factory);

  it("may give the address afterwards", () => {
    const { errors, plan } = compile(route, address("10.4.0.1/24"));
    expect(errors).toEqual([]);
    expect(plan.steps.map(({ text }) => text)).toEqual([
      'configure vlan "Default" ipaddress 10.4.0.1 255.255.255.0',
      "configure iproute add default 10.4.0.254",
    ]);
  });

  it("is refused at the gateway if the address is another subnet's", () => {
    const { errors, config } = compile(route, address("10.5.0.1/24"));
    expect(errors).toMatchObject([{ edit: "route", field: "gateway" }]);
    expect(staticRoutes.size(config)).toBe(0);
  });

  it("has no fault once the route is deleted again", () => {
    const removal = { id: "removal", operations: [{ op: "remove", table: "staticRoutes", key }] };
    expect(compile(route, removal).errors).toEqual([]);
  });
});
