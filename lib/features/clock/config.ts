import { integer, shaped } from "@/lib/cli/basic-types";
import { field } from "@/lib/config/field";
import { settings } from "@/lib/config/table";
import type { View } from "@/lib/config/view";
import { formatDate, formatTimeOfDay, parseDate, parseTimeOfDay } from "@/lib/values/time";
import { fromZoneTime, isDaylightTime, toZoneTime } from "./daylight";
import { timeZone } from "./zone";

const LAST_YEAR = 2036;

/** Milliseconds, for tables of device state. */
export const instant = integer(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);

export const date = shaped("date", (text) => parseDate(text, LAST_YEAR), ["06/15/2031"], formatDate);
export const timeOfDay = shaped("time", parseTimeOfDay, ["13:45:10", "2:00"], formatTimeOfDay);

export const clock = settings("clock", {
  noun: "clock",
  fields: { offset: field(instant, "How far the switch's clock is ahead of the server's", 0) },
});

/** What the switch's clock shows at a moment of real time. */
export function localTime(view: View, time: number): number {
  return toZoneTime(timeZone.get(view.config), time + clock.get(view.device).offset);
}

/** The moment of real time at which the switch's clock shows this. */
export function realTime(view: View, shown: number): number {
  return fromZoneTime(timeZone.get(view.config), shown) - clock.get(view.device).offset;
}

export function isDaylightNow(view: View): boolean {
  return isDaylightTime(timeZone.get(view.config), view.now + clock.get(view.device).offset);
}
