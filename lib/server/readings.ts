import type { Level, Reading } from "@/lib/config/view";
import { schema } from "@/lib/switch/features";
import { ApiError } from "./errors";

const READINGS = new Map(
  schema.features.flatMap((feature) => feature.readings ?? []).map((reading) => [reading.id, reading]),
);

export function readingFor(id: string, level: Level): Reading {
  const reading = READINGS.get(id);
  if (!reading)
    throw new ApiError("not_found", `There is no such reading. There are: ${[...READINGS.keys()].join(", ")}.`);
  if (reading.level === "admin" && level !== "admin")
    throw new ApiError("forbidden", "Only an administrator can see this.");
  return reading;
}
