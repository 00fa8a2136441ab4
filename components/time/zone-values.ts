import type { Row } from "@/lib/config/config";
import type { TableSpec } from "@/lib/switch/reference";
import type { RegionRules, YearlyChange } from "@/lib/values/region";

export type Side = "begin" | "end";

/** `GMT+05:30`. */
export function formatOffset(minutes: number): string {
  const digits = new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
  return `GMT${minutes < 0 ? "-" : "+"}${digits}`;
}

/** Daylight saving time switched off. Its details go too, whatever the draft has set them to. */
export function noDaylight({ fields }: TableSpec): Row {
  const details = Object.entries(fields).filter(([name]) => /^(dst|begin|end)/.test(name));
  return { ...Object.fromEntries(details.map(([name, field]) => [name, field.default ?? null])), autoDst: false };
}

function changeValues(side: Side, { week, day, month, time }: YearlyChange): Row {
  return { [`${side}Week`]: week, [`${side}Day`]: day, [`${side}Month`]: month, [`${side}Time`]: time };
}

/** Every field of the time zone, for a region. */
export function regionValues(spec: TableSpec, { name, offset, daylight }: RegionRules): Row {
  const standard = { ...noDaylight(spec), name, offset };
  if (!daylight) return standard;
  return {
    ...standard,
    autoDst: true,
    dstName: daylight.name,
    dstOffset: daylight.offset,
    ...changeValues("begin", daylight.begin),
    ...changeValues("end", daylight.end),
  };
}
