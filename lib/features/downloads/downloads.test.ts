import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { newSwitch, viewOf } from "@/lib/switch/state";
import { isDownloadDue } from "./config";

it("refuses a transfer where there is no console", () => {
  const sw = new BenchSwitch("summit48si");
  for (const line of ["upload configuration 192.0.2.9 a.cfg", "download config 192.0.2.9 a.cfg incremental"])
    expect(sw.refusal(line)).toContain("there is no console here");
});

it("does not take a bad time for a file name", () => {
  expect(new BenchSwitch("summit48si").refusal("download configuration every 25:00")).toMatch(/time/i);
});

it("is due once a day by the switch's clock, and after a boot", () => {
  const at = (time) => Date.parse(`2005-03-07T${time}Z`);
  const isDue = (script, from, to) => {
    const state = newSwitch("a", new BenchSwitch("summit48si", script).config, at("00:10:00"));
    return isDownloadDue(viewOf(state, { now: at(to) }), at(from));
  };
  const script = "configure timezone 60 noautodst\ndownload configuration every 02:30";
  expect(isDue(script, "01:29:59", "01:30:00")).toBe(true);
  expect(isDue(script, "01:30:00", "23:59:00")).toBe(false);
  expect(isDue(script, "00:10:00", "00:10:01")).toBe(true);
  expect(isDue("", "00:00:00", "23:59:00")).toBe(false);
});
