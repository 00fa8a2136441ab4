import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { dosResponse } from "./config";

it("takes several parameters in any order, and plans them before the mode", () => {
  const script = `enable cpu-dos-protect simulated
    configure cpu-dos-protect timeout 60 filter-type-allowed source protocol alert-threshold 900
    configure cpu-dos-protect port 2-3 alert-threshold 400 interval-time 1`;
  expect(new BenchSwitch().planTo(script)).toEqual([
    "configure cpu-dos-protect alert-threshold 900",
    "configure cpu-dos-protect timeout 60",
    "configure cpu-dos-protect filter-type-allowed source protocol",
    "configure cpu-dos-protect ports 2-3 alert-threshold 400 interval-time 1",
    "enable cpu-dos-protect simulated",
  ]);
});

it("resets its parameters, but not the mode or the trusted ports", () => {
  const sw = new BenchSwitch("summit48si", "enable cpu-dos-protect\nconfigure cpu-dos-protect trusted-ports add 49");
  const before = sw.run("show cpu-dos-protect");
  expect(before).toMatch(/protection: +Enabled[^]*Trusted ports: +49\nNo access list is in place/);
  sw.run("configure cpu-dos-protect messages off filter-type-allowed source\nunconfigure cpu-dos-protect");
  expect(sw.run("show cpu-dos-protect")).toBe(before);
  expect(sw.refusal("configure cpu-dos-protect")).toContain("Give a parameter");
  expect(sw.refusal("configure cpu-dos-protect alert-threshold 0")).toContain("from 1 to");
});

it("takes low thresholds and long timeouts", () => {
  const sw = new BenchSwitch("summit48si", "configure cpu-dos-protect notice-threshold 20 timeout 3600");
  expect(sw.run("show configuration")).toMatch(/notice-threshold 20\b/);
  expect(sw.run("show configuration")).toContain("timeout 3600");
});

it("responds by threshold, mode and trust", () => {
  const sw = new BenchSwitch("summit48si", "configure cpu-dos-protect notice-threshold 500 alert-threshold 900");
  const responses = () => [499, 500, 900].map((rate) => dosResponse(sw.config, "1", rate));
  expect(responses()).toEqual(["none", "none", "none"]);
  sw.run("enable cpu-dos-protect simulated");
  expect(responses()).toEqual(["none", "notice", "simulate"]);
  sw.run("enable cpu-dos-protect");
  expect(responses()).toEqual(["none", "notice", "filter"]);
  sw.run("configure cpu-dos-protect trusted-ports 1");
  expect(responses()).toEqual(["none", "none", "none"]);
});

it("warns of a filter precedence that cannot work", () => {
  const sw = new BenchSwitch("summit48si", "enable cpu-dos-protect");
  const titles = () => sw.findings().flatMap(({ feature, title }) => (feature === "dos-protection" ? [title] : []));
  expect(titles()).toEqual([]);
  sw.run("create access-list lab ip destination 10.1.0.0/16 source any deny ports any precedence 10");
  expect(titles()).toEqual(["DoS protection and access list lab both use precedence 10"]);
  sw.run("configure cpu-dos-protect filter-precedence 0");
  expect(titles()).toEqual(["DoS protection's filters have precedence 0"]);
});
