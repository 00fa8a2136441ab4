import { z } from "zod";
import { isLoopback } from "@/lib/remote/addresses";
import type { Operator } from "@/lib/store/operators";
import { ApiError } from "../errors";
import { sessionCookie, tokenOf } from "../http/guard";
import { route, type Call } from "../http/route";

const username = z
  .string()
  .regex(/^[\p{L}\p{N}][\p{L}\p{N}._@-]{0,63}$/u, "Use up to 64 letters, digits, dots, dashes or @ signs.");
const password = z.string().min(1, "A password cannot be empty.").max(1024);
const level = z.enum(["admin", "user"]);
const source = z.enum(["local", "radius"]);
const operatorSchema = z.object({ username, level });

const FORWARDING_HEADERS = ["x-forwarded-for", "x-real-ip", "forwarded"];

/** The Host header counts too: a proxy, or a page whose name was pointed at 127.0.0.1, also arrives by loopback. */
function needsToken({
  onLoopback,
  proxy,
  request: { headers },
}: Pick<Call, "onLoopback" | "proxy" | "request">): boolean {
  const isForwarded = proxy.exists || FORWARDING_HEADERS.some((name) => name in headers);
  return !onLoopback || !isLoopback(headers.host ?? "") || isForwarded;
}

async function startSession(call: Pick<Call, "operators" | "proxy" | "request" | "setHeader">, operator: Operator) {
  const token = await call.operators.signIn(operator);
  call.setHeader("set-cookie", sessionCookie(call.proxy.isSecure(call.request), token));
  // A page has the cookie, which its scripts cannot read. Only a program, which sends no Origin, is given the token.
  return { username: operator.username, level: operator.level, token: call.request.headers.origin ? undefined : token };
}

export const sessionRoutes = [
  route("GET /api/session", {
    summary: "Who is signed in, and whether the console still needs its first password",
    access: "anyone",
    handle: (call) => ({
      operator: call.operator
        ? { username: call.operator.username, level: call.operator.level, source: call.operator.source }
        : null,
      setup: call.operators.needsSetup ? { needsToken: needsToken(call) } : null,
    }),
  }),
  route("POST /api/setup", {
    summary: "Set the first administrator's password",
    access: "anyone",
    body: z.object({ password, token: z.string().optional() }),
    status: 201,
    async handle(call) {
      const { operators, body } = call;
      if (operators.needsSetup && needsToken(call) && body.token?.trim() !== operators.setupToken) {
        throw new ApiError("forbidden", "That is not the set-up token. The server printed it when it started.", {
          field: "token",
        });
      }
      if (!operators.needsSetup) throw new ApiError("forbidden", "The console is already set up. Sign in instead.");
      return startSession(call, await operators.create("admin", body.password, "admin", true));
    },
  }),
  route("POST /api/session", {
    summary: "Sign in. Sets the cookie, and gives a script its bearer token",
    access: "anyone",
    body: z.object({ username: z.string().max(64), password: z.string().max(1024) }),
    answer: operatorSchema.extend({ token: z.string().optional() }),
    async handle(call) {
      const operator = await call.authenticator.identify(call.body, call.proxy.clientOf(call.request));
      if (!operator) throw new ApiError("unauthenticated", "The user name or password is incorrect.");
      return startSession(call, operator);
    },
  }),
  route("DELETE /api/session", {
    summary: "Sign out",
    access: "user",
    refusesTokens: true,
    async handle({ operators, proxy, request, setHeader }) {
      await operators.signOut(tokenOf(request) ?? "");
      setHeader("set-cookie", sessionCookie(proxy.isSecure(request)));
    },
  }),
  route("PUT /api/session/password", {
    summary: "Change one's own password, ending one's other sign-ins",
    access: "user",
    refusesTokens: true,
    body: z.object({ current: z.string().max(1024), password }),
    async handle({ operators, authenticator, proxy, operator, body, request }) {
      if (operator.source === "radius")
        throw new ApiError("forbidden", "Your password is kept by the RADIUS server. Change it there.");
      const current = { username: operator.username, password: body.current };
      if (!(await authenticator.identifyLocally(current, proxy.clientOf(request)))) {
        throw new ApiError("forbidden", "That is not your current password.", { field: "current" });
      }
      await operators.change(operator.username, { password: body.password }, tokenOf(request));
    },
  }),
  route("GET /api/operators", {
    summary: "List the local operators, and those who have signed in through RADIUS",
    access: "admin",
    answer: z.array(operatorSchema.extend({ source })),
    handle: ({ operators }) => operators.list(),
  }),
  route("POST /api/operators", {
    summary: "Add an operator",
    access: "admin",
    refusesTokens: true,
    body: operatorSchema.extend({ password }),
    answer: operatorSchema,
    status: 201,
    handle: ({ operators, body }) => operators.create(body.username, body.password, body.level),
  }),
  route("PATCH /api/operators/{username}", {
    summary: "Change an operator's level or password, ending their sign-ins",
    access: "admin",
    refusesTokens: true,
    body: z.object({ password: password.optional(), level: level.optional() }),
    answer: operatorSchema,
    handle: ({ operators, params, body, request }) => operators.change(params.username, body, tokenOf(request)),
  }),
  route("DELETE /api/operators/{username}", {
    summary: "Remove an operator, with their sign-ins and API tokens",
    access: "admin",
    refusesTokens: true,
    query: z.object({ source: source.default("local") }),
    handle: ({ operators, params, query }) => operators.remove(params.username, query.source),
  }),
] as const;
