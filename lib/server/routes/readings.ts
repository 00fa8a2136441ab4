import { z } from "zod";
import type { Level, Reading } from "@/lib/config/view";
import { schema } from "@/lib/switch/features";
import { viewOf } from "@/lib/switch/state";
import { draftFor } from "../drafts";
import { ApiError } from "../errors";
import { route } from "../http/route";
import { edits } from "./changes";

const READINGS = new Map(
  schema.features.flatMap((feature) => feature.readings ?? []).map((reading) => [reading.id, reading]),
);

function readingFor(id: string, level: Level): Reading {
  const reading = READINGS.get(id);
  if (!reading)
    throw new ApiError("not_found", `There is no such reading. There are: ${[...READINGS.keys()].join(", ")}.`);
  if (reading.level === "admin" && level !== "admin")
    throw new ApiError("forbidden", "Only an administrator can see this.");
  return reading;
}

export const readingRoutes = [
  route("GET /api/switches/{name}/readings/{reading}", {
    summary: "A piece of the switch's state: the same that its show commands print",
    access: "user",
    awaitsTraffic: true,
    handle: ({ fleet, params, operator }) => ({
      value: fleet.view(params.name, operator.level).read(readingFor(params.reading, operator.level)),
    }),
  }),
  route("POST /api/switches/{name}/draft/readings/{reading}", {
    summary: "The same with form edits applied, on a copy of the switch that has no cables or traffic",
    access: "admin",
    body: z.object({ edits }),
    async handle({ fleet, commits, params, body, operator }) {
      const stored = fleet.get(params.name);
      const reading = readingFor(params.reading, operator.level);
      const { shown } = await draftFor({ fleet, commits }, stored, body.edits);
      const supply = fleet.live.has(stored.id) ? fleet.supply(stored) : undefined;
      return { value: viewOf({ ...stored.state, config: shown }, { now: Date.now(), supply }).read(reading) };
    },
  }),
] as const;
