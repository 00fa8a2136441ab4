import { host } from "@/lib/cli/address-types";
import { shaped, text } from "@/lib/cli/basic-types";
import { optional, required } from "@/lib/config/field";
import { entries, settings } from "@/lib/config/table";
import { Problem } from "@/lib/values/problem";
import { formatTimeOfDay, parseTimeOfDay } from "@/lib/values/time";
import { area } from "../boot/config";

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
