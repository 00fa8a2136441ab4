import { describe, expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { MULTILINK_CHASSIS } from "../multilink";

const chassis = (script = "") =>
  new BenchSwitch(
    "alpine3808",
    `${MULTILINK_CHASSIS}
    create vlan bare
    create vlan red
    configure red tag 20
    configure red add multilink east
    ${script}`,
  );

describe("VLANs on WAN links", () => {
  it.each([
    ["configure red add ports 3:1", "always a tagged member"],
    ["configure red add ports 1:3 tagged", "one bridged link on a WAN module"],
    ["configure default add ports 1:1 tagged", "Put the group in the VLAN instead"],
    ["configure bare add multilink east", "needs a tag"],
  ])("refuse `%s`", (line, cause) => expect(chassis().refusal(line)).toContain(cause));

  it("take a bridged link on each module, but nothing beside a routed one", () => {
    const sw = chassis("configure red add ports 3:1 tagged");
    expect(sw.refusal("configure ppp ipcp on multilink east")).toContain("shares VLAN red with port 3:1");
  });

  it("count a group's ports as members", () => {
    const sw = chassis();
    expect(sw.run("show multilink east")).toMatch(/VLANs: +red/);
    expect(sw.run("show vlan red")).toMatch(/Multilink:\s+east/);
    expect(sw.findings().find(({ title }) => title.includes("in no VLAN")).title).toContain("Ports 1:3-1:4,");
  });
});

it("ends a vMAN only under BCP", () => {
  const sw = new BenchSwitch("alpine3808", "configure slot 1 module wm4t1\nenable vman termination ports 1:1");
  expect(sw.refusal("configure ppp ipcp on ports 1:1")).toContain("Use BCP");
});
