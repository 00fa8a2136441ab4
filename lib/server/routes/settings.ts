import { z } from "zod";
import { radiusSchema } from "../auth/radius";
import { route } from "../http/route";
import { settingsSchema } from "../settings";

export const settingsRoutes = [
  route("GET /api/settings", {
    summary: "The console's own settings. Only an administrator gets the allowed destinations",
    access: "user",
    answer: settingsSchema,
    handle: ({ settings: { current }, operator }) => ({
      supportAddress: current.supportAddress,
      destinations: operator.level === "admin" ? current.destinations : undefined,
    }),
  }),
  route("PUT /api/settings", {
    summary: "Change the console's own settings. What is left out stays as it is",
    access: "admin",
    body: settingsSchema,
    async handle({ settings, fleet, body }) {
      await settings.change(body);
      fleet.events.emit("live", { type: "fleet" });
    },
  }),
  route("GET /api/radius", {
    summary: "How operators sign in through RADIUS, without the shared secrets",
    access: "admin",
    handle: ({ authenticator }) => authenticator.radius.describe(),
  }),
  route("PUT /api/radius", {
    summary: "Change that. A server whose secret is left out keeps the one it has",
    access: "admin",
    refusesTokens: true,
    body: radiusSchema,
    handle: ({ authenticator, body }) => authenticator.radius.change(body),
  }),
  route("POST /api/radius/test", {
    summary: "Ask each server of such settings about a name and password, without saving or signing in",
    access: "admin",
    refusesTokens: true,
    body: radiusSchema.safeExtend({ username: z.string().max(64), password: z.string().max(1024) }),
    handle: ({ authenticator, proxy, request, body }) => authenticator.testRadius(body, body, proxy.clientOf(request)),
  }),
] as const;
