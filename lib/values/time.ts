import { Problem } from "./problem";

const DAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

// Times are milliseconds. These functions know no time zone: add its offset first.

/** `Oct 17 05:24:43`, as in the log. */
export function formatLogTime(time: number): string {
  const date = new Date(time);
  return `${MONTHS[date.getUTCMonth()]} ${date.getUTCDate()} ${date.toISOString().slice(11, 19)}`;
}

/** `Fri Aug 31 11:37:39 2007`, as in `show switch`. */
export function formatClock(time: number): string {
  const date = new Date(time);
  return `${DAYS[date.getUTCDay()]} ${formatLogTime(time)} ${date.getUTCFullYear()}`;
}

/** Reads `mm/dd/yyyy` as the midnight that starts the day. */
export function parseDate(text: string, lastYear: number): number | Problem {
  const [month = 0, day = 0, year = 0] = /^(\d{1,2})\/(\d{1,2})\/(\d{4})$/.exec(text)?.slice(1).map(Number) ?? [];
  const date = new Date(Date.UTC(year, month - 1, day));
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) {
    return new Problem(`"${text}" is not a date. Write mm/dd/yyyy.`);
  }
  if (year < 1970 || year > lastYear) return new Problem(`The year must be from 1970 to ${lastYear}.`);
  return date.getTime();
}

export function formatDate(time: number): string {
  const date = new Date(time);
  return `${date.getUTCMonth() + 1}/${date.getUTCDate()}/${date.getUTCFullYear()}`;
}

/** Reads `hh`, `hh:mm` or `hh:mm:ss` as the time since midnight. */
export function parseTimeOfDay(text: string): number | Problem {
  const [hours = 0, minutes = 0, seconds = 0] = text.split(":").map(Number);
  if (!/^\d{1,2}(:\d{1,2}){0,2}$/.test(text) || hours > 23 || minutes > 59 || seconds > 59) {
    return new Problem(`"${text}" is not a time of day. Use the 24-hour clock, such as 13:45.`);
  }
  return ((hours * 60 + minutes) * 60 + seconds) * 1000;
}

export function formatTimeOfDay(time: number): string {
  return new Date(time).toISOString().slice(11, 19);
}
