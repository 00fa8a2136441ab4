import { host } from "@/lib/cli/address-types";
import { shaped, text } from "@/lib/cli/basic-types";
import { optional, required } from "@/lib/config/field";
import { entries, settings } from "@/lib/config/table";
import type { View } from "@/lib/config/view";
import { Problem } from "@/lib/values/problem";
import { formatTimeOfDay, parseTimeOfDay } from "@/lib/values/time";
import { area, uptime } from "../boot/config";
import { localTime } from "../clock/config";

const DAY_MS = 86_400_000;

function parseHourAndMinute(value: string): string | Problem {
  const time = parseTimeOfDay(value);
  return time instanceof Problem ? time : formatTimeOfDay(time).slice(0, 5);
}

export const downloadServers = entries("downloadServers", {
  noun: "download server",
  key: { role: required(area, "Role") },
  fields: { host: required(host, "TFTP server"), file: required(text(64, 1), "File name") },
});

export const timedDownload = settings("timedDownload", {
  noun: "timed download",
  fields: { time: optional(shaped("hour:minute", parseHourAndMinute, ["02:30", "23:00"]), "Download every day at") },
});

/** True if there is a timed download, and since that moment the switch has booted or its clock has reached the time. */
export function isDownloadDue(view: View, since: number): boolean {
  const { time } = timedDownload.get(view.config);
  if (time === null) return false;
  const { bootedAt } = uptime.get(view.device);
  const dayOf = (moment: number) => Math.floor((localTime(view, moment) - Date.parse(`1970-01-01T${time}Z`)) / DAY_MS);
  return (bootedAt >= since && bootedAt < view.now) || dayOf(view.now) > dayOf(since);
}
