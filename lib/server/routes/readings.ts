import { z } from "zod";
import { viewOf } from "@/lib/switch/state";
import { draftFor } from "../drafts";
import { route } from "../http/route";
import { readingFor } from "../readings";
import { LONG_WORK, rowsIn } from "../work/size";
import { edits } from "./changes";

export const readingRoutes = [
  route("GET /api/switches/{name}/readings/{reading}", {
    summary: "A piece of the switch's state: the same that its show commands print",
    access: "user",
    awaitsTraffic: true,
    async handle({ fleet, params: { name, reading }, operator: { level } }) {
      const stored = fleet.get(name);
      const alone = rowsIn(stored.state.config) > LONG_WORK * 2 && fleet.alone(stored);
      if (alone) return { value: await fleet.workers.run("readingAlone", stored.state, alone, reading, level) };
      return { value: fleet.view(name, level).read(readingFor(reading, level)) };
    },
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
