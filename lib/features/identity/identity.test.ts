import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { systemMac } from "./config";

it("shows the name, location and contact", () => {
  const sw = new BenchSwitch(
    "summit7i",
    'config snmp sysname edge\nconfig snmp syslocation "Rack 4"\nconfig snmp syscontact noc',
  );
  expect(sw.run("show switch")).toMatch(/SysName: +edge\nSysLocation: +Rack 4\nSysContact: +noc\n/);
  expect(sw.export()).toContain('End of configuration file for "edge"');
});

it("goes by its model's name until it has its own", () => {
  const sw = new BenchSwitch("blackdiamond6808", "config snmp sysName core");
  expect(sw.planTo('config snmp sysName ""')).toEqual(['configure snmp sysName "BD6808"']);
});

it("takes a name of 32 characters at most", () => {
  expect(new BenchSwitch().refusal(`config snmp sysName ${"n".repeat(33)}`)).toContain("32 characters");
});

it("gives each switch its own address under the vendor's prefix", () => {
  expect(systemMac("edge-1")).toMatch(/^00:04:96(:[0-9a-f]{2}){3}$/);
  expect(systemMac("edge-1")).not.toBe(systemMac("edge-2"));
});
