import { flag } from "@/lib/cli/basic-types";
import { quote } from "@/lib/cli/tokens";
import { command, maybe } from "@/lib/config/command";
import { sameRow } from "@/lib/config/config";
import { adjustment, check, group, reaction, rule } from "@/lib/config/feature";
import { planner } from "@/lib/config/planning";
import {
  changeover,
  changeoverTime,
  describeChangeover,
  dstOffset,
  fixedDay,
  gmtOffset,
  month,
  timeZone,
  week,
  weekday,
  zoneName,
  type TimeZone,
} from "./zone";

const FACTORY = timeZone.make({});

const when = (side: string) =>
  `{${side}s [every <${side}Week> <${side}Day> <${side}Month> | on <${side}Date>] {at <${side}Time>}}`;

/** The zone with its daylight saving details back at their defaults. */
function withoutDetails({ name, offset, autoDst }: TimeZone): TimeZone {
  return { ...FACTORY, name, offset, autoDst };
}

function spell(zone: TimeZone, detail: boolean): string {
  const words = ["configure timezone"];
  if (zone.name) words.push(`name ${quote(zone.name)}`);
  words.push(`${zone.offset}`, zone.autoDst ? "autodst" : "noautodst");
  if (!zone.autoDst) return words.join(" ");
  if (zone.dstName) words.push(`name ${quote(zone.dstName)}`);
  if (zone.dstOffset !== FACTORY.dstOffset) words.push(`${zone.dstOffset}`);
  const dates = (of: TimeZone) =>
    `begins ${describeChangeover(changeover(of, "begin"))} ends ${describeChangeover(changeover(of, "end"))}`;
  if (detail || dates(zone) !== dates(FACTORY)) words.push(dates(zone));
  return words.join(" ");
}

export const zoneCommands = group(
  command(
    `configure timezone {name <name>} <offset> {<autoDst> {name <dstName>} {<dstOffset>} ${when("begin")} ${when("end")} | <noAutoDst>}`,
    {
      help: "Sets the offset from GMT in minutes, and when daylight saving time begins and ends.",
      args: {
        name: maybe(zoneName),
        offset: gmtOffset,
        autoDst: maybe(flag("autodst")),
        noAutoDst: maybe(flag("noautodst")),
        dstName: maybe(zoneName),
        dstOffset: maybe(dstOffset),
        beginWeek: maybe(week),
        beginDay: maybe(weekday),
        beginMonth: maybe(month),
        beginDate: maybe(fixedDay),
        beginTime: maybe(changeoverTime),
        endWeek: maybe(week),
        endDay: maybe(weekday),
        endMonth: maybe(month),
        endDate: maybe(fixedDay),
        endTime: maybe(changeoverTime),
      },
      run({ config }, { noAutoDst, ...given }) {
        // A command that says nothing of daylight saving time leaves it as it is.
        const base = given.autoDst || noAutoDst ? { ...FACTORY, autoDst: !noAutoDst } : timeZone.get(config);
        config.put(timeZone, { ...base, ...given, name: given.name ?? "" });
      },
    },
  ),
  planner(timeZone, { build: (plan) => void plan.run(spell(timeZone.get(plan.target), plan.detail)) }),
  reaction(timeZone, (tx, _before, after) => {
    const { beginWeek, beginDay, beginMonth, endWeek, endDay, endMonth } = FACTORY;
    if (after?.beginDate) tx.update(timeZone, {}, { beginWeek, beginDay, beginMonth });
    if (after?.endDate) tx.update(timeZone, {}, { endWeek, endDay, endMonth });
  }),
  adjustment(timeZone, (tx, before, after) => {
    if (before?.autoDst && after?.autoDst === false) tx.put(timeZone, withoutDetails(after));
  }),
  rule(
    timeZone,
    (zone) =>
      !zone.autoDst && !sameRow(zone, withoutDetails(zone)) && "Switch daylight saving time on to set its details.",
    "autoDst",
  ),
  rule(
    timeZone,
    ({ beginDate, endDate }) =>
      beginDate &&
      endDate &&
      beginDate.slice(-4) !== endDate.slice(-4) &&
      "Daylight saving time must begin and end in the same year. For a summer that spans two, use yearly days.",
    "endDate",
  ),
  check((config) => {
    const { beginDate, endDate } = timeZone.get(config);
    const date = endDate ?? beginDate;
    if (date === null) return [];
    const reason = "It will not recur, so later summers' log times will be off. Use a yearly week, day and month.";
    return [{ severity: "low", title: `Daylight saving time is tied to the date ${date}`, reason }];
  }),
);
