import { describe, expect, it } from "vitest";
import { hasUnsavedChanges } from "@/lib/switch/state";
import { BenchSwitch, commandsBetween } from "@/lib/switch/testing/bench-switch";
import { SONET_CHASSIS } from "../sonet";

const paired = (group: number, more = "") =>
  new BenchSwitch(
    "blackdiamond6808",
    `${SONET_CHASSIS}
    create aps ${group}
    configure aps ${group} add 1:1 working
    configure aps ${group} add 1:2 protection 10.0.0.1
    configure default add ports 1:2
    ${more}`,
  );

describe("APS groups", () => {
  it("take one PoS line of each role, which no other group has", () => {
    const sw = paired(1, "create aps 2");
    expect(sw.refusal("configure aps 1 add 1:3 working")).toContain("already has port 1:1");
    expect(sw.refusal("configure aps 2 add 1:1 working")).toContain("already in APS group 1");
    expect(sw.refusal("configure aps 2 add 2:1 working")).toContain("not a PoS port");
    expect(sw.findings().map(({ title }) => title)).toContain("There are APS groups, but APS is disabled");
  });

  it("lose their requests at a reboot, saved or not", () => {
    const sw = paired(1, "save\nconfigure aps 1 lockout on");
    expect(hasUnsavedChanges(sw.state)).toBe(false);
    expect(sw.run("save\nshow aps")).toMatch(/Lockout: +on/);
    sw.run("reboot");
    expect(sw.run("show aps 1")).toMatch(/Lockout: +off/);
  });

  it("keep their lines when unconfigured", () => {
    const sw = paired(1, "configure aps 1 revert 3\nconfigure aps 1 force working\nunconfigure aps 1");
    expect(sw.export()).toBe(paired(1).export());
  });

  it("can be renumbered although their lines share a VLAN only as a pair", () => {
    const sw = paired(1);
    expect(sw.refusal("delete aps 1")).toContain("1:1 and 1:2 are a pair");
    sw.run(commandsBetween(sw.config, paired(2).config).join("\n"));
    expect(sw.export()).toBe(paired(2).export());
  });

  it("are renumbered with only the protection line stepping out, and only of the VLAN that it shares", () => {
    const own = (port) =>
      `create vlan v${port}\nconfigure v${port} tag 1${port}\nconfigure v${port} add ports 1:${port} tagged`;
    const more = `${own(1)}\n${own(2)}`;
    const commands = commandsBetween(paired(1, more).config, paired(2, more).config);
    expect(commands.filter((line) => line.includes("delete ports"))).toEqual([
      'configure vlan "Default" delete ports 1:2',
    ]);
  });
});
