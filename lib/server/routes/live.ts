import { z } from "zod";
import { MODEL_IDS } from "@/lib/hardware/models";
import { ApiError } from "../errors";
import { asUser, originOf, route } from "../http/route";
import { switchName } from "../inventory";
import { WAYS } from "../live/recovery";
import { settingsSchema } from "../live/settings";
import { consent, requireAccepted } from "./changes";

const newConnection = settingsSchema
  .required({ address: true, username: true, password: true })
  .extend({ model: z.enum(MODEL_IDS).optional().describe("The nearest, if the switch's own is not modelled") });

export const liveRoutes = [
  route("POST /api/live-switches", {
    summary: "Connect a real switch: log in, read it, and add its twin",
    access: "admin",
    body: newConnection.extend({
      name: switchName,
      hostKey: z.string().max(200).optional().describe("Refuse any other SSH host key, as a test gave it"),
    }),
    status: 201,
    handle: async ({ live, fleet, body, operator }) =>
      fleet.listed(await live.connect(body.name, body, operator.username)),
  }),
  route("POST /api/live-switches/test", {
    summary: "Log in to a real switch and say what it is. Nothing is stored",
    access: "admin",
    body: newConnection,
    handle: ({ live, body }) => live.test(body),
  }),
  route("GET /api/switches/{name}/live", {
    summary: "A live switch's last read and reachability, and for an administrator its settings. Never a credential",
    access: "user",
    handle: ({ live, fleet, params, operator }) => live.describe(fleet.get(params.name).id, operator.level),
  }),
  route("PATCH /api/switches/{name}/live", {
    summary: "Change how a live switch is reached, then read it",
    access: "admin",
    body: settingsSchema,
    async handle({ live, fleet, params, body, operator }) {
      const { id } = fleet.get(params.name);
      await live.edit(id, body, operator.username);
      return live.describe(id, operator.level);
    },
  }),
  route("DELETE /api/switches/{name}/live", {
    summary: "Disconnect: forget the credentials, and keep the twin and its history as an emulated switch",
    access: "admin",
    handle: ({ live, fleet, params }) => live.disconnect(fleet.get(params.name).id),
  }),
  route("POST /api/switches/{name}/live/test", {
    summary: "Try changed settings without storing them",
    access: "admin",
    body: settingsSchema,
    handle: ({ live, fleet, params, body }) => live.test(body, fleet.get(params.name).id),
  }),
  route("POST /api/switches/{name}/live/read", {
    summary: "Read a live switch now. A change made elsewhere becomes a revision",
    access: "admin",
    handle: async ({ live, fleet, params, operator }) =>
      fleet.listed(await live.read(fleet.get(params.name).id, operator.username)),
  }),
  route("POST /api/switches/{name}/live/accept", {
    summary: "Pin the changed host key or MAC address that the switch last offered",
    access: "admin",
    body: z.object({ offered: z.string().max(200) }),
    handle: ({ live, fleet, params, body, operator }) =>
      live.accept(fleet.get(params.name).id, body.offered, operator.username),
  }),
  route("GET /api/switches/{name}/live/screen", {
    summary: "What a live switch prints for a show command. A user gets only the screens that hold no secrets",
    access: "user",
    query: z.object({ command: z.string().regex(/^show [\w :,./-]{1,190}$/, "Give one show command.") }),
    async handle({ commits, fleet, params, query, operator }) {
      const { id } = fleet.get(params.name);
      if (!fleet.live.has(id)) throw new ApiError("not_found", `${params.name} is not a live switch.`);
      const { results } = await commits.run(id, { commands: [query.command], user: asUser(operator), origin: "api" });
      requireAccepted(results);
      return { output: results[0]?.output ?? "", at: Date.now() };
    },
  }),
  route("GET /api/switches/{name}/live/interruption", {
    summary: "Which lines of an interrupted batch were applied, and the plans that finish and undo it",
    access: "admin",
    handle: ({ live, fleet, params, operator }) => live.interruption(fleet.get(params.name).id, asUser(operator)),
  }),
  route("POST /api/switches/{name}/live/interruption", {
    summary: "Send one of those plans",
    access: "admin",
    body: z.object({ way: z.enum(WAYS), baseRevision: z.int().min(0).optional(), ...consent }),
    async handle({ live, fleet, params, body: { way, ...body }, operator, request }) {
      const batch = { ...body, user: asUser(operator), origin: originOf(request) };
      const { revision, results } = await live.recover(fleet.get(params.name).id, way, batch);
      requireAccepted(results);
      return { revision, results };
    },
  }),
  route("DELETE /api/switches/{name}/live/interruption", {
    summary: "Leave the switch as the interrupted batch left it",
    access: "admin",
    handle: ({ live, fleet, params }) => live.dismiss(fleet.get(params.name).id),
  }),
] as const;
