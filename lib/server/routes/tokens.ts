import { z } from "zod";
import { route } from "../http/route";

const NAME_RULE = "Give a name of 1 to 64 characters, on one line.";

export const tokenRoutes = [
  route("GET /api/tokens", {
    summary: "One's own API tokens or, for an administrator, everyone's",
    access: "user",
    handle: ({ operators, operator }) => operators.tokens.visibleTo(operator),
  }),
  route("POST /api/tokens", {
    summary: "Make an API token. This answer is the only one that holds it",
    access: "user",
    refusesTokens: true,
    body: z.object({
      name: z
        .string()
        .trim()
        .regex(/^\P{C}{1,64}$/u, NAME_RULE),
      level: z.enum(["admin", "user"]).default("user"),
      expiresAt: z.number().max(8.64e15).nullable().default(null).describe("Milliseconds since 1970"),
    }),
    status: 201,
    handle: ({ operators, operator, body }) => operators.tokens.create(operator, body),
  }),
  route("DELETE /api/tokens/{id}", {
    summary: "Revoke an API token, and close its sockets",
    access: "user",
    refusesTokens: true,
    handle: ({ operators, operator, params }) => operators.tokens.revoke(operator, Number(params.id)),
  }),
] as const;
