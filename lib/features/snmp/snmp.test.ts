import { describe, expect, it } from "vitest";
import { exportJson } from "@/lib/switch/json";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { grantedAccess, trapTargets } from "./agent";

const risks = (sw) => sw.findings().filter(({ feature }) => feature === "snmp");

describe("communities", () => {
  it("replaces the default and leaves the added ones", () => {
    const sw = new BenchSwitch("summit7i", "configure snmp add community readonly extra");
    sw.run("configure snmp community read-only one\nconfigure snmp community readonly two");
    expect(sw.run("show management")).toMatch(/read-only communities: +extra\n +two\nSNMP read-write/);
    expect(sw.export()).not.toContain("public");
  });

  it("allows sixteen of each kind", () => {
    const sw = new BenchSwitch();
    for (let n = 2; n <= 16; n++) sw.run(`configure snmp add community readonly c${n}`);
    expect(sw.refusal("configure snmp add community readonly more")).toContain("16 readonly communities at most");
    expect(sw.planTo("configure snmp community readonly new")).toEqual(['configure snmp community readonly "new"']);
  });

  it("exports an encrypted string unchanged, and never matches it", () => {
    const line = 'configure snmp add community readwrite encrypted "x~`|y"';
    const sw = new BenchSwitch("summit7i", `configure snmp delete community readwrite all\n${line}`);
    expect(sw.export()).toContain(line);
    expect(grantedAccess(sw.config, "x~`|y", "10.0.0.1")).toBeUndefined();
    expect(grantedAccess(sw.config, "private", "10.0.0.1")).toBeUndefined();
  });

  it("grants access by community and profile", () => {
    const sw = new BenchSwitch(
      "summit7i",
      `create access-profile noc type ipaddress
      configure access-profile noc add ipaddress 10.0.1.0/24
      configure snmp access-profile readwrite noc`,
    );
    expect(grantedAccess(sw.config, "private", "10.0.1.9")).toBe("readwrite");
    expect(grantedAccess(sw.config, "private", "10.0.2.9")).toBeUndefined();
    expect(grantedAccess(sw.config, "public", "10.0.2.9")).toBe("readonly");
    sw.run("disable snmp access");
    expect(grantedAccess(sw.config, "public", "10.0.2.9")).toBeUndefined();
  });

  it("never reaches a user or the log", () => {
    const sw = new BenchSwitch(
      "summit7i",
      "configure snmp add community readonly hush\nconfigure snmp add trapreceiver 192.0.2.7 community hush",
    );
    sw.user = { name: "viewer", level: "user" };
    const seen = [
      sw.run("show management\nshow configuration detail"),
      sw.findings(),
      sw.state.log,
      exportJson(sw.config, { level: "user" }),
    ];
    expect(JSON.stringify(seen)).not.toMatch(/hush|public|private/);
  });

  it("flags the defaults, with fixes that clear them", () => {
    const sw = new BenchSwitch();
    expect(risks(sw).map(({ severity }) => severity)).toEqual(["high", "medium"]);
    for (const { fix } of risks(sw)) sw.run(fix.join("\n"));
    expect(risks(sw)).toEqual([]);
  });
});

describe("traps", () => {
  const add = "configure snmp add trapreceiver 192.0.2.7";

  it("deletes the receivers that match what is given", () => {
    const sw = new BenchSwitch("summit7i", `${add} community public\n${add} port 1162 community private mode standard`);
    expect(sw.planTo("configure snmp delete trapreceiver 192.0.2.7 community private")).toEqual([
      'configure snmp delete trapreceiver 192.0.2.7 port 1162 community "private"',
    ]);
    expect(sw.planTo("configure snmp delete trapreceiver 192.0.2.7")).toHaveLength(2);
    expect(sw.refusal("configure snmp delete trapreceiver 192.0.2.8")).toContain("No trap receiver at 192.0.2.8");
  });

  it("sends nothing to a receiver whose community the switch lacks", () => {
    const sw = new BenchSwitch("summit7i", `disable snmp access\n${add} community other from 10.0.0.1`);
    expect(trapTargets(sw.config)).toEqual([]);
    expect(risks(sw).map(({ title }) => title)).toEqual([
      "Trap receiver 192.0.2.7 gets no traps",
      "Traps to 192.0.2.7 are sent from 10.0.0.1, which no VLAN has",
    ]);
    sw.run("configure snmp add community readonly other");
    expect(trapTargets(sw.config)).toMatchObject([{ address: "192.0.2.7", udpPort: 162 }]);
  });

  it("switches link traps for each port, the management port included", () => {
    const sw = new BenchSwitch("summit7i", "disable snmp traps port-up-down ports 3-5,mgmt");
    expect(sw.run("show management")).toMatch(/traps enabled: +1-2,6-32\n.*traps disabled: +3-5,mgmt/);
  });
});
