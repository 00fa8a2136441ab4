import { z } from "zod";
import { LICENSES } from "@/lib/config/config";
import { MODEL_IDS } from "@/lib/hardware/models";
import { summaryOf } from "../fleet";
import { checkFileSize } from "../http/limits";
import { route } from "../http/route";
import { switchName as name } from "../inventory";

const summary = z.object({ name, model: z.enum(MODEL_IDS), revision: z.int(), unsaved: z.boolean() });

export const switchRoutes = [
  route("GET /api/switches", {
    summary: "List the switches",
    access: "user",
    answer: z.array(summary),
    handle: ({ fleet }) => fleet.list(),
  }),
  route("POST /api/switches", {
    summary: "Add a switch, new or from a configuration, whose header may stand in for the model",
    access: "admin",
    body: z
      .object({
        name,
        model: z.enum(MODEL_IDS).optional(),
        config: z.string().optional(),
        license: z.enum(LICENSES).optional(),
      })
      .refine(({ model, config }) => model ?? config, {
        path: ["model"],
        error: "Give a model, or a configuration that names one.",
      }),
    answer: summary,
    status: 201,
    async handle({ fleet, inventory, body, operator }) {
      checkFileSize(body.config);
      return summaryOf(await inventory.add(body.name, await fleet.workers.run("configFor", body), operator.username));
    },
  }),
  route("GET /api/switches/{name}", {
    summary: "One switch",
    access: "user",
    answer: summary,
    handle: ({ fleet, params }) => fleet.listed(fleet.get(params.name)),
  }),
  route("PATCH /api/switches/{name}", {
    summary: "Rename a switch in the console and the lab. Its sysName stays",
    access: "admin",
    body: z.object({ name }),
    answer: summary,
    handle: async ({ inventory, params, body }) => summaryOf(await inventory.rename(params.name, body.name)),
  }),
  route("DELETE /api/switches/{name}", {
    summary: "Delete a switch with its history, cables and hosts",
    access: "admin",
    handle: ({ inventory, live, fleet, params }) =>
      live.whenIdle(fleet.get(params.name).id, () => inventory.remove(params.name)),
  }),
  route("POST /api/switches/{name}/clone", {
    summary: "Add a switch with this one's running configuration",
    access: "admin",
    body: z.object({ name }),
    answer: summary,
    status: 201,
    handle: async ({ fleet, inventory, params, body, operator }) =>
      summaryOf(await inventory.add(body.name, fleet.get(params.name).state.config, operator.username)),
  }),
] as const;
