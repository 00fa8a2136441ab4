import { describe, expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";

const tuned = () => new BenchSwitch("summit48si", "create stpd east\nconfigure s0 ports cost 9 1-2");

describe("membership edited in a form", () => {
  it("moves a whole VLAN out of its old domain", () => {
    const join = { op: "create", table: "stpVlans", values: { stpd: "east", vlan: "Default" } };
    expect(tuned().planEdit(join)).toEqual([
      'configure stpd "s0" delete vlan "Default"',
      'configure stpd "east" add vlan "Default"',
    ]);
  });

  it("does not put back the settings of ports that leave", () => {
    const keys = [{ stpd: "s0", vlan: "Default" }];
    expect(tuned().planEdit({ op: "set", table: "stpVlans", keys, values: { ports: "2-50" } })).toEqual([
      'configure stpd "s0" delete vlan "Default" ports 1',
    ]);
  });

  it("refuses ports that another domain covers", () => {
    const join = { op: "create", table: "stpVlans", values: { stpd: "east", vlan: "Default", ports: "1" } };
    expect(() => tuned().planEdit(join)).toThrow("Delete it from one first");
  });
});
