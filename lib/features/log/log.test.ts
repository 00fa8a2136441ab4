import { expect, it } from "vitest";
import { viewOf } from "@/lib/switch/state";
import { BenchSwitch, TEST_TIME } from "@/lib/switch/testing/bench-switch";
import { eventLog, logging, syslogTargets } from "./config";

function withLog() {
  const sw = new BenchSwitch();
  const log = [
    { severity: "critical", message: "first" },
    { severity: "info", message: "second", confidential: true },
    { severity: "warning", message: "third" },
  ].map((entry, index) => ({ ...entry, subsystem: "SYST", at: TEST_TIME + index * 1000 }));
  sw.state = { ...sw.state, log };
  return sw;
}

const messages = (screen) => screen.match(/first|second|third/g);

it("shows the newest first, unless asked otherwise", () => {
  const sw = withLog();
  expect(sw.run("show log").split("\n")[0]).toBe("Jan 15 12:00:02 SYST: third");
  expect(messages(sw.run("show log chronological"))).toEqual(["first", "second", "third"]);
  expect(messages(sw.run("show log warning"))).toEqual(["third", "first"]);
  expect(messages(sw.run("show log warning time"))).toEqual(["first", "third"]);
});

it("keeps confidential entries from a user, who cannot clear the log", () => {
  const sw = withLog();
  sw.user = { name: "guest", level: "user" };
  expect(messages(sw.run("show log"))).toEqual(["third", "first"]);
  const events = viewOf(sw.state, { now: sw.now }, "user").read(eventLog);
  expect(events.map(({ message }) => message)).toEqual(["third", "first"]);
  expect(sw.refusal("clear log")).toContain("administrator");
});

it("clears warnings and worse only with static", () => {
  const sw = withLog();
  expect(messages(sw.run("clear log\nshow log"))).toEqual(["third", "first"]);
  expect(sw.run("clear log static\nshow log")).toBe("No log messages to show.");
});

it("displays critical messages unless a severity is named", () => {
  const sw = new BenchSwitch("summit48si", "configure log display info\nenable log display");
  expect(sw.run("show log configuration")).toContain("Enabled, info and above");
  sw.run("configure log display");
  expect(logging.get(sw.config).displaySeverity).toBe("critical");
});

it("sends each syslog host its severity and above, once enabled", () => {
  const sw = new BenchSwitch(
    "summit48si",
    "configure syslog 192.0.2.1 local0\nconfigure syslog add 192.0.2.2 local7 error",
  );
  const targets = (severity) => syslogTargets(sw.config, { severity }).map(({ address }) => address);
  expect(targets("critical")).toEqual([]);
  sw.run(sw.findings().find(({ title }) => title.startsWith("Syslog hosts")).fix[0]);
  expect(targets("error")).toEqual(["192.0.2.1", "192.0.2.2"]);
  expect(targets("warning")).toEqual(["192.0.2.1"]);
  expect(sw.planTo("configure syslog delete 192.0.2.2")).toEqual(["configure syslog delete 192.0.2.2 local7"]);
});
