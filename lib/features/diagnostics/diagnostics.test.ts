import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";

const chassis = () => new BenchSwitch("blackdiamond6808", "configure slot 2 module g8x");

it("records when a module was tested, and says that it is emulated", () => {
  const sw = chassis();
  expect(sw.run("show diag")).toContain("No diagnostics have run.");
  expect(sw.run("run diagnostics extended 2")).toContain("no hardware was tested");
  sw.now += 60_000;
  sw.run("run diagnostics packet-memory slot 2");
  expect(sw.run("show diagnostics")).toMatch(/slot 2 +G8X +extended +Tue Jan 15 12:00:00 2030/);
  const scan = sw.run("show diagnostics packet-memory slot 2");
  expect(scan).toMatch(/packet-memory +Tue Jan 15 12:01:00 2030\nThis switch is emulated/);
  expect(scan).not.toContain("extended");
  expect(sw.run("show log")).toContain("DIAG: Extended diagnostics ran on slot 2.");
});

it("tests the slave MSM at once, and the master at the next reboot only", () => {
  const sw = chassis();
  sw.run("run diagnostics normal slot msm-b\nrun diagnostics extended msm-a");
  expect(sw.run("show diagnostics")).toMatch(/MSM-A +extended +Never \(due at the next reboot\)\nMSM-B +normal +Tue/);
  for (let reboots = 0; reboots < 2; reboots++) {
    sw.now += 60_000;
    expect(sw.run("reboot\nshow diagnostics")).toMatch(/MSM-A +extended +Tue Jan 15 12:01:00 2030\n/);
  }
});

it("runs at boot once that is saved", () => {
  const sw = new BenchSwitch("summit7i", "configure diagnostics on\nreboot");
  expect(sw.run("show diagnostics")).toContain("No diagnostics have run.");
  expect(sw.run("configure diagnostics on\nsave\nreboot\nshow diagnostics")).toMatch(/system +normal +Tue/);
});

it("refuses what is not there to test", () => {
  expect(chassis().refusal("run diagnostics normal slot 3")).toContain("Slot 3 is empty");
  expect(chassis().refusal("run diagnostics normal")).toContain("Name what to test");
  expect(new BenchSwitch("alpine3808").refusal("run diagnostics normal 1")).toContain("Only a BlackDiamond");
  expect(new BenchSwitch("summit7i").refusal("run diagnostics normal msm-a")).toContain("Only a BlackDiamond");
});

it("answers a failed health check with an alarm or with recovery, whichever was set last", () => {
  const sw = chassis();
  sw.run("configure sys-health-check alarm-level card-down\nconfigure sys-health-check auto-recovery 4");
  expect(sw.run("show diagnostics")).toContain("auto-recovery, 4 tries");
  expect(sw.export()).not.toContain("card-down");
  expect(sw.planTo("configure sys-health-check alarm-level default")).toEqual([
    "configure sys-health-check alarm-level log",
  ]);
  sw.run("disable sys-health-check");
  expect(sw.findings()).toContainEqual(expect.objectContaining({ fix: ["enable sys-health-check"] }));
});
