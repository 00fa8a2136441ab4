import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Sample } from "./sample";
import { Tracker } from "./tracker";

const WRAP = 2 ** 32;
const START = 1_800_000_000_000;

interface Poll {
  /** Seconds since the first poll. */
  at: number;
  bytes: number;
  packets?: number;
  uptime?: number;
}

function sampleOf({ at, bytes, packets, uptime = 500_000 + at * 100 }: Poll, speed = 1000, bits: 32 | 64 = 32): Sample {
  const count = (value: number) => ({ value: BigInt.asUintN(bits, BigInt(value)), bits });
  const frames = packets === undefined ? {} : { rxUnicast: count(packets), rxNonUnicast: count(0) };
  const link = { state: "active", speed } as const;
  return { at: START + at * 1000, uptime, link, counts: { rxBytes: count(bytes), ...frames } };
}

function track(polls: (Poll | "missed")[], speed?: number, bits?: 32 | 64) {
  const tracker = new Tracker();
  const rates = polls.map((poll) => {
    if (poll === "missed") tracker.miss();
    else tracker.take(new Map([["1", sampleOf(poll, speed, bits)]]), START + poll.at * 1000);
    return tracker.port("1")?.rates.rxBytes ?? null;
  });
  return { rates, port: tracker.port("1"), tracker };
}

const poll = (at: number, bytes: number, packets?: number, uptime?: number): Poll => ({ at, bytes, packets, uptime });

it("gives rates from the second poll, and nothing for what is not counted", () => {
  const { rates, port } = track([poll(0, 1000), poll(10, 6000), poll(20, 7000)]);
  expect(rates).toEqual([null, 500, 100]);
  expect(port?.counters).toEqual({ rxBytes: 7000n });
  expect(port?.peaks).toEqual({ rxBytes: 500 });
});

it("counts on through a 32-bit wrap", () => {
  const { rates, port } = track([poll(0, WRAP - 4000, 10), poll(10, WRAP + 6000, 20)]);
  expect(rates).toEqual([null, 1000]);
  expect(port?.counters).toEqual({ rxBytes: BigInt(WRAP + 6000), rxPackets: 20n });
});

describe("a gap, and then rates again", () => {
  const cases: [string, Poll, Poll, number?, (32 | 64)?][] = [
    ["a reboot", poll(0, 4e9), poll(10, 100, undefined, 300)],
    ["a reboot that has passed the old uptime", poll(0, 4e9, undefined, 100), poll(10, 100, undefined, 300)],
    ["cleared counters that the line could not have wrapped", poll(0, 1e9), poll(10, 100)],
    ["cleared counters whose bytes alone look like a wrap", poll(0, 4e9, 5e6), poll(10, 100, 1)],
    ["cleared 64-bit counters", poll(0, 4e9), poll(10, 100), 1000, 64],
    ["sysUpTime's wrap", poll(0, 50, undefined, WRAP - 500), poll(10, 100, undefined, 500)],
    ["a jump beyond the line's rate", poll(0, 0), poll(10, 2e9), 100],
    ["an interval in which a counter could lap", poll(0, 0, 0), poll(60, 1e9, 5e6)],
  ];
  it.each(cases)("follows %s", (_, first, second, speed, bits) => {
    const third = poll(second.at + 10, second.bytes + 70, second.packets, sampleOf(second).uptime + 1000);
    const { rates, port } = track([first, second, third], speed, bits);
    expect(rates).toEqual([null, null, 7]);
    expect(port?.peaks.rxBytes).toBe(7);
    expect(port?.counters.rxBytes).toBe(BigInt(third.bytes));
  });

  it("follows a missed poll, during which nothing is shown", () => {
    expect(track([poll(0, 0), poll(10, 100), "missed"]).port).toBeUndefined();
    const { rates, tracker } = track([poll(0, 0), poll(10, 100), "missed", poll(30, 900), poll(40, 1100)]);
    expect(rates).toEqual([null, 10, null, null, 20]);
    const { total } = tracker.history("5m", START + 40_000).series;
    expect(total.rxBytes.slice(-20)).toEqual([10, null, null, 20].flatMap((rate) => Array(5).fill(rate)));
    expect(new Set(total.collisions)).toEqual(new Set([null]));
  });
});

it("tells from the packets that a fast port's counter cannot have lapped", () => {
  expect(track([poll(0, 0, 0), poll(10, 5000, 10)], 10_000).rates).toEqual([null, 500]);
});

it("keeps one port's gap out of the others' history and out of its own means", () => {
  const tracker = new Tracker();
  for (const [at, cleared] of [1e6, 1e6 + 400, 0, 400].entries()) {
    const samples = [cleared, at * 100].map((bytes, port) => [`${port + 1}`, sampleOf(poll(at * 10, bytes))] as const);
    tracker.take(new Map(samples), START + at * 10_000);
  }
  const { series } = tracker.history("5m", START + 30_000, ["1", "2", "3"]);
  expect(["1", "2", "3"].map((port) => series[port]?.rxBytes.at(-8))).toEqual([null, 10, null]);
  expect(tracker.history("1h", START + 30_000, ["1"]).series["1"]?.rxBytes.at(-1)).toBeCloseTo(40, 3);
});

it("never gives a rate but the true one, whatever befalls the counters", () => {
  const event = fc.constantFrom("nothing", "nothing", "nothing", "reboot", "clear", "miss");
  const steps = fc.array(fc.record({ event, packets: fc.integer({ min: 1, max: 800_000 }) }), { maxLength: 60 });
  fc.assert(
    fc.property(steps, (each) => {
      const tracker = new Tracker();
      let [at, count, uptime] = [0, 2_800_000, 500_000];
      for (const { event, packets } of each) {
        const restarts = event === "reboot" || event === "clear";
        [at, count, uptime] = [at + 10, restarts ? 0 : count + packets, event === "reboot" ? 100 : uptime + 1000];
        if (event === "miss") tracker.miss();
        else tracker.take(new Map([["1", sampleOf(poll(at, count * 1500, count, uptime))]]), START + at * 1000);
        expect([undefined, restarts ? 0 : packets * 150]).toContain(tracker.port("1")?.rates.rxBytes);
      }
    }),
    { seed: 6 },
  );
});
