import { describe, expect, it } from "vitest";
import { provide, supplyFrom } from "@/lib/config/view";
import { compileDraft } from "@/lib/switch/draft";
import { BenchSwitch, TEST_TIME } from "@/lib/switch/testing/bench-switch";
import { sntpUpdates } from "./sntp";

function clockAt(zone, gmt) {
  const sw = new BenchSwitch("summit7i", zone && `configure timezone ${zone}`);
  sw.now = Date.parse(`${gmt}Z`);
  return /Current Time: +(.*)/.exec(sw.run("show switch"))[1];
}

const EUROPE = "60 autodst begins every last sunday march at 2 ends every last sunday october at 3";
const SOUTH = "600 autodst 30 begins every 1 1 10 ends every 1 1 4";
const ONE_YEAR = "0 autodst begins on 5/1/2031 ends on 6/1/2031";
const ONE_SOUTHERN_YEAR = "0 autodst begins on 10/1/2031 ends on 3/1/2031";

describe("time zones", () => {
  it.each([
    ["", "2030-04-07T01:59:59", "Sun Apr 7 01:59:59 2030"],
    ["", "2030-04-07T02:00:00", "Sun Apr 7 03:00:00 2030"],
    ["-300", "2030-10-27T05:59:59", "Sun Oct 27 01:59:59 2030"],
    ["-300", "2030-10-27T06:00:00", "Sun Oct 27 01:00:00 2030"],
    ["330 noautodst", "2030-07-01T00:00:00", "Mon Jul 1 05:30:00 2030"],
    [EUROPE, "2030-03-24T01:00:00", "Sun Mar 24 02:00:00 2030"],
    [EUROPE, "2030-03-31T01:00:00", "Sun Mar 31 03:00:00 2030"],
    [SOUTH, "2030-01-01T00:00:00", "Tue Jan 1 10:30:00 2030"],
    [SOUTH, "2030-07-01T00:00:00", "Mon Jul 1 10:00:00 2030"],
    [ONE_YEAR, "2031-05-15T00:00:00", "Thu May 15 01:00:00 2031"],
    [ONE_YEAR, "2032-05-15T00:00:00", "Sat May 15 00:00:00 2032"],
    [ONE_SOUTHERN_YEAR, "2031-01-15T00:00:00", "Wed Jan 15 01:00:00 2031"],
    [ONE_SOUTHERN_YEAR, "2031-05-15T00:00:00", "Thu May 15 00:00:00 2031"],
  ])("in zone '%s', %s GMT shows as %s", (zone, gmt, shown) => {
    expect(clockAt(zone, gmt)).toBe(shown);
  });

  it("sets the clock in local time, and moves it with the zone", () => {
    const sw = new BenchSwitch("summit7i", "configure timezone -480 autodst\nconfigure time 07/04/2031 12:00:00");
    expect(sw.run("show switch")).toMatch(/Current Time: +Fri Jul 4 12:00:00 2031[^]*is currently in effect/);
    expect(sw.run("configure timezone 0 noautodst\nshow switch")).toContain("Fri Jul 4 19:00:00 2031");
  });

  it("writes numbered days as words, and keeps daylight saving time when only the offset is given", () => {
    const sw = new BenchSwitch("summit7i");
    expect(sw.planTo("conf timez name AB -90 auto name CD 45 begins every 2 2 3 at 03:07 ends on 09/30/2031")).toEqual([
      'configure timezone name "AB" -90 autodst name "CD" 45 begins every second Monday March at 3:07 ends on 9/30/2031 at 2:00',
    ]);
    sw.run("configure timezone 60 noautodst");
    expect(sw.planTo("configure timezone 120")).toEqual(["configure timezone 120 noautodst"]);
  });

  it("refuses dates in two years, and flags one that will not recur", () => {
    const sw = new BenchSwitch("summit7i", `configure timezone ${ONE_YEAR}`);
    expect(sw.refusal("configure timezone 0 autodst begins on 10/1/2031 ends on 3/1/2032")).toContain("same year");
    expect(sw.findings().map(({ title }) => title)).toContain("Daylight saving time is tied to the date 6/1/2031");
  });

  it("drops the details when a form switches daylight saving time off", () => {
    const { config } = new BenchSwitch("summit7i", `configure timezone ${EUROPE}`);
    const operations = [{ op: "set", table: "timeZone", keys: [{}], values: { autoDst: false } }];
    const { plan, errors } = compileDraft(config, [{ id: "1", operations }], () => config);
    expect([errors, plan.impossible]).toEqual([[], []]);
    expect(plan.steps.map(({ text }) => text)).toEqual(["configure timezone 60 noautodst"]);
  });
});

describe("SNTP", () => {
  it("removes a server with an empty name", () => {
    const sw = new BenchSwitch("summit7i", "configure sntp-client primary server 192.0.2.1");
    expect(sw.planTo("unconfigure sntp-client primary server")).toEqual(['configure sntp-client primary server ""']);
  });

  it("shows an update only when there was one", () => {
    const sw = new BenchSwitch("summit7i", "configure sntp-client update interval 300");
    expect(sw.run("show sntp-client")).toMatch(/broadcasts[^]*300 seconds\nLast update: +Never/);
    sw.supply = supplyFrom([provide(sntpUpdates, () => [{ server: "192.0.2.1", at: TEST_TIME }])]);
    expect(sw.run("show sntp-client")).toContain("Tue Jan 15 12:00:00 2030 from 192.0.2.1");
  });

  it("flags a server that is never asked, or cannot be found", () => {
    const sw = new BenchSwitch("summit7i", "configure sntp-client secondary server time.example.com");
    const found = () => sw.findings().filter(({ feature }) => feature === "sntp");
    sw.run(found()[0].fix.join("\n"));
    expect(found()).toMatchObject([{ title: "Time server time.example.com cannot be looked up" }]);
    sw.run("configure dns-client add 192.0.2.53");
    expect(found()).toEqual([]);
  });
});
