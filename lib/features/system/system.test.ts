import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";

it("reboots to recover unless told otherwise", () => {
  const sw = new BenchSwitch();
  expect(sw.planTo("configure sys-recovery-level all")).toEqual(["configure sys-recovery-level all reboot"]);
  sw.run("configure sys-recovery-level critical shutdown");
  expect(sw.planTo("configure sys-recovery-level none")).toEqual(["configure sys-recovery-level none"]);
  expect(sw.refusal("configure sys-recovery-level none reboot")).toContain("Syntax error");
});

it("fails over only on a BlackDiamond", () => {
  const command = "configure sys-recovery-level all msm-failover";
  expect(new BenchSwitch("alpine3808").refusal(command)).toContain("no second MSM");
  expect(new BenchSwitch("blackdiamond6808", command).run("show switch")).toContain("All - msm-failover");
});

it("shows its settings in show switch", () => {
  const sw = new BenchSwitch(
    "summit7i",
    `disable system-watchdog
    disable esrp-aware
    configure reboot-loop-protection threshold 10 3
    configure configuration-mode enhanced
    use image secondary`,
  );
  expect(sw.run("show switch").split("\n")).toEqual(
    expect.arrayContaining([
      "System Watchdog:  Disabled",
      "Reboot Loop Prot: Enabled, threshold 3 in 10 minutes",
      "ESRP-Aware Mode:  Disabled",
      "Default Cfg Mode: Enhanced",
      "Secondary EW Ver: 7.0.0 (Build 61) [ssh]",
      "Image Selected:   Secondary",
      "Image Booted:     Primary",
    ]),
  );
});
