const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const WEEKS = ["first", "second", "third", "fourth", "last"];

/** In this many years a date falls on every weekday, which tells "fourth" from "last". */
const YEARS_COMPARED = 12;

/** A yearly moment, in the wall-clock time that holds until then. */
export interface YearlyChange {
  readonly week: string;
  readonly day: string;
  readonly month: string;
  readonly time: string;
}

export interface RegionRules {
  readonly name: string;
  /** Minutes east of GMT, in standard time. */
  readonly offset: number;
  readonly daylight?: {
    readonly name: string;
    readonly offset: number;
    readonly begin: YearlyChange;
    readonly end: YearlyChange;
    /** False if the region's dates follow no "such a weekday of a month" rule, so that these fit the first year only. */
    readonly recurs: boolean;
  };
}

interface Shift {
  readonly at: number;
  readonly from: number;
  readonly to: number;
}

type OffsetAt = (time: number) => number;

const zonePart = (format: Intl.DateTimeFormat, time: number) =>
  format.formatToParts(time).find(({ type }) => type === "timeZoneName")?.value ?? "";

function offsetsOf(timeZone: string): OffsetAt {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  return (time) => {
    const [, sign, hours = 0, minutes = 0] = /([+-])(\d+):(\d+)/.exec(zonePart(format, time)) ?? [];
    return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  };
}

/** Each locale knows the abbreviations of its own part of the world only. */
function abbreviation(timeZone: string, time: number): string {
  const names = ["en-US", "en-GB", "en-AU", "en-IN"].map((locale) =>
    zonePart(new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: "short" }), time),
  );
  return names.find((name) => /^[A-Z]{2,6}$/.test(name)) ?? "";
}

function shiftsIn(offsetAt: OffsetAt, year: number): Shift[] {
  const shifts: Shift[] = [];
  for (let start = Date.UTC(year, 0); start < Date.UTC(year + 1, 0); start += 7 * DAY) {
    let [before, after] = [start, start + 7 * DAY];
    const [from, to] = [offsetAt(before), offsetAt(after)];
    if (from === to) continue;
    while (after - before > MINUTE) {
      const middle = before + Math.floor((after - before) / MINUTE / 2) * MINUTE;
      if (offsetAt(middle) === from) before = middle;
      else after = middle;
    }
    shifts.push({ at: after, from, to });
  }
  return shifts;
}

/** The rules that a shift fits: two, where it falls in both the fourth and the last week. */
function rulesFitting({ at, from }: Shift): YearlyChange[] {
  const wall = new Date(at + from * MINUTE);
  const named = (options: Intl.DateTimeFormatOptions) => wall.toLocaleString("en-US", { ...options, timeZone: "UTC" });
  const isLast = new Date(wall.getTime() + 7 * DAY).getUTCMonth() !== wall.getUTCMonth();
  const weeks = WEEKS.filter((week, index) =>
    week === "last" ? isLast : index === Math.floor((wall.getUTCDate() - 1) / 7),
  );
  const time = wall.toISOString().slice(11, 16).replace(/^0/, "");
  return weeks.map((week) => ({ week, day: named({ weekday: "long" }), month: named({ month: "long" }), time }));
}

function yearlyRule(first: Shift, later: readonly Shift[]) {
  const fits = (rule: YearlyChange, shift: Shift) =>
    rulesFitting(shift).some((other) => JSON.stringify(other) === JSON.stringify(rule));
  const candidates = rulesFitting(first);
  const lasting = candidates.find((rule) => later.every((shift) => fits(rule, shift)));
  return { rule: (lasting ?? candidates[0]) as YearlyChange, recurs: lasting !== undefined };
}

/** The time of a region such as `Europe/Berlin` from a year on, in the terms that a switch takes. */
export function regionRules(region: string, year: number): RegionRules {
  const offsetAt = offsetsOf(region);
  const shifts = shiftsIn(offsetAt, year);
  const isForward = ({ from, to }: Shift) => to > from;
  const [forward, back] = [shifts.find(isForward), shifts.find((shift) => !isForward(shift))];
  if (!forward || !back) {
    const yearEnd = Date.UTC(year + 1, 0);
    return { name: abbreviation(region, yearEnd), offset: offsetAt(yearEnd) };
  }

  const later = Array.from({ length: YEARS_COMPARED }, (_, index) => shiftsIn(offsetAt, year + 1 + index)).flat();
  const begin = yearlyRule(forward, later.filter(isForward));
  const end = yearlyRule(
    back,
    later.filter((shift) => !isForward(shift)),
  );
  return {
    name: abbreviation(region, back.at),
    offset: forward.from,
    daylight: {
      name: abbreviation(region, forward.at),
      offset: forward.to - forward.from,
      begin: begin.rule,
      end: end.rule,
      recurs: begin.recurs && end.recurs,
    },
  };
}
