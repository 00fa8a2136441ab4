import { orRefuse } from "@/lib/values/problem";
import { parseDate, parseTimeOfDay } from "@/lib/values/time";
import { changeover, MONTHS, WEEKDAYS, WEEKS, type Changeover, type TimeZone } from "./zone";

const MINUTE = 60_000;

const yearOf = (time: number) => new Date(time).getUTCFullYear();

function yearlyDay({ week, day, month }: Changeover, year: number): number {
  const monthIndex = MONTHS.indexOf(month);
  const firstWeekday = new Date(Date.UTC(year, monthIndex, 1)).getUTCDay();
  const length = new Date(Date.UTC(year, monthIndex + 1, 0)).getUTCDate();
  const date = 1 + ((WEEKDAYS.indexOf(day) - firstWeekday + 7) % 7) + 7 * WEEKS.indexOf(week);
  // "last" is the fifth where the month has five.
  return Date.UTC(year, monthIndex, date > length ? date - 7 : date);
}

/** The wall-clock times of a changeover in and around a year, the earliest first. */
function occurrences(change: Changeover, year: number): number[] {
  const days =
    change.date === null
      ? [year - 1, year, year + 1].map((each) => yearlyDay(change, each))
      : [orRefuse(parseDate(change.date, Infinity))];
  return days.map((day) => day + orRefuse(parseTimeOfDay(change.time)));
}

export function isDaylightTime(zone: TimeZone, gmt: number): boolean {
  if (!zone.autoDst) return false;
  const standard = gmt + zone.offset * MINUTE;
  const year = yearOf(standard);
  const begins = occurrences(changeover(zone, "begin"), year);
  const ends = occurrences(changeover(zone, "end"), year).map((end) => end - zone.dstOffset * MINUTE);

  if (zone.beginDate !== null && zone.endDate !== null) {
    const [begin = 0, end = 0] = [...begins, ...ends];
    // Both dates lie in one year, so a southern summer is that year's two ends.
    if (begin > end) return year === yearOf(begin) && (standard < end || standard >= begin);
  }
  const began = begins.findLast((begin) => begin <= standard);
  if (began === undefined) return false;
  const end = ends.find((each) => each > began);
  return end !== undefined && standard < end;
}

export function toZoneTime(zone: TimeZone, gmt: number): number {
  return gmt + (zone.offset + (isDaylightTime(zone, gmt) ? zone.dstOffset : 0)) * MINUTE;
}

/** A time that autumn repeats is taken as its first; one that spring skips, as standard time. */
export function fromZoneTime(zone: TimeZone, shown: number): number {
  const asStandard = shown - zone.offset * MINUTE;
  const asDaylight = asStandard - zone.dstOffset * MINUTE;
  return isDaylightTime(zone, asDaylight) ? asDaylight : asStandard;
}
