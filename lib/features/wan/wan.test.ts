import { describe, expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { WAN_CHASSIS } from ".";

const chassis = (script = "") => new BenchSwitch("alpine3808", `${WAN_CHASSIS}\n${script}`);

describe("WAN lines", () => {
  it("write lengths and timeslots in one form", () => {
    expect(chassis().planTo("config ports 1:1 t1 cablelength -7.5 DB\nconfig ports 2:1 e1 timeslots 9,1-3,4")).toEqual([
      "configure ports 1:1 t1 cablelength -7.5 db",
      "configure ports 2:1 e1 timeslots 1-4,9",
    ]);
  });

  it.each([
    ["configure ports 2:1 e1 timeslots 0-15", "from 1 to 31"],
    ["configure ports 2:1 e1 timeslots 9-3", "from 1 to 31"],
    ["configure ports 3:1 t3 cablelength 300 feet", "249 feet or 900 feet"],
    ["configure ports 2:1 t1 framing sf", "not a T1 port"],
  ])("refuse `%s`", (line, cause) => expect(chassis().refusal(line)).toContain(cause));

  it("have a red alarm without a cable", () => {
    expect(chassis().run("show ports t3 alarms")).toMatch(/3:1 +ready +Red +LOS: nothing is plugged in/);
  });

  it("warn of false yellow alarms, and of a loopback that loopdown does not end", () => {
    const sw = chassis(`configure ports 1:1 t1 framing sf
      enable ports 1:2 t1 loopback local
      enable ports 1:2 t1 loopback remote loopdown`);
    expect(sw.findings().map(({ title }) => title)).toEqual(
      expect.arrayContaining(["Port 1:1 has yellow alarms on under SF framing", "Port 1:2 is in local loopback"]),
    );
  });
});

it("reads timeslots with spaces after their commas", () => {
  expect(chassis("configure ports 2:1 e1 timeslots 2-4, 9, 12").export()).toContain("timeslots 2-4,9,12");
});
