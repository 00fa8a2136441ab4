import { describe, expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { MULTILINK_CHASSIS } from ".";
import { pppOf } from "../ppp/config";
import { t1Lines } from "../wan/config";

const chassis = (script = "") => new BenchSwitch("alpine3808", `${MULTILINK_CHASSIS}\n${script}`);

describe("a multilink group", () => {
  it("takes a change to one port as a change to all, and passes it on to a newcomer", () => {
    const sw = chassis("configure ports 1:2 t1 linecoding ami\nconfigure ppp mru 1600 1:1\nconfigure east ports 1:4");
    const settings = (port: string) => [t1Lines.get(sw.config, port).lineCoding, pppOf(sw.config, port).mru];
    expect(["1:1", "1:3", "1:4"].map(settings)).toEqual([
      ["ami", 1600],
      ["b8zs", null],
      ["ami", 1600],
    ]);
  });

  it("inherits from its first port, and is planned by its own name", () => {
    expect(chassis().planTo("configure ppp authentication pap ports 1:3\nconfigure west add ports 1:3-1:4")).toEqual([
      'configure multilink "west" add ports 1:3-1:4 tag',
      'configure ppp authentication pap multilink "west"',
    ]);
  });

  it.each([
    ["configure west add ports 1:2 tag", "is in multilink group east"],
    ["configure west add ports 1:3 untagged", "always tagged"],
    ["configure east add ports 2:1 tag", "all T1 or all E1"],
    ["configure west add ports 3:1 tag", "not a T1 or E1 port"],
  ])("refuses `%s`", (line, cause) => expect(chassis().refusal(line)).toContain(cause));
});
