import { z } from "zod";
import type { Operator } from "@/lib/store/operators";
import { ApiError } from "../errors";
import { isLoopback, sessionCookie, tokenOf } from "../http/guard";
import { route, type Call } from "../http/route";

const username = z
  .string()
  .regex(/^[\p{L}\p{N}][\p{L}\p{N}._@-]{0,63}$/u, "Use up to 64 letters, digits, dots, dashes or @ signs.");
const password = z.string().min(1, "A password cannot be empty.").max(1024);
const level = z.enum(["admin", "user"]);
const operatorSchema = z.object({ username, level });

const addressOf = ({ request }: Pick<Call, "request">) => request.socket.remoteAddress ?? "";

/** The Host header counts too: a proxy, or a page whose name was pointed at 127.0.0.1, also arrives by loopback. */
function needsToken({ onLoopback, request }: Pick<Call, "onLoopback" | "request">): boolean {
  return !onLoopback || !isLoopback(request.headers.host ?? "") || "x-forwarded-for" in request.headers;
}

async function startSession(call: Pick<Call, "operators" | "request" | "setHeader">, operator: Operator) {
  const token = await call.operators.signIn(operator);
  call.setHeader("set-cookie", sessionCookie(call.request, token));
  // A page has the cookie, which its scripts cannot read. Only a program, which sends no Origin, is given the token.
  return { username: operator.username, level: operator.level, token: call.request.headers.origin ? undefined : token };
}

export const sessionRoutes = [
  route("GET /api/session", {
    summary: "Who is signed in, and whether the console still needs its first password",
    access: "anyone",
    handle: (call) => ({
      operator: call.operator ? { username: call.operator.username, level: call.operator.level } : null,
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
      const operator = await call.operators.verify(call.body.username, call.body.password, addressOf(call));
      if (!operator) throw new ApiError("unauthenticated", "The user name or password is incorrect.");
      return startSession(call, operator);
    },
  }),
  route("DELETE /api/session", {
    summary: "Sign out",
    access: "user",
    async handle({ operators, request, setHeader }) {
      await operators.signOut(tokenOf(request) ?? "");
      setHeader("set-cookie", sessionCookie(request));
    },
  }),
  route("PUT /api/session/password", {
    summary: "Change one's own password, ending one's other sign-ins",
    access: "user",
    body: z.object({ current: z.string().max(1024), password }),
    async handle(call) {
      const { operators, operator, body, request } = call;
      if (!(await operators.verify(operator.username, body.current, addressOf(call)))) {
        throw new ApiError("forbidden", "That is not your current password.", { field: "current" });
      }
      await operators.change(operator.username, { password: body.password }, tokenOf(request));
    },
  }),
  route("GET /api/operators", {
    summary: "List the operators",
    access: "admin",
    answer: z.array(operatorSchema),
    handle: ({ operators }) => operators.list(),
  }),
  route("POST /api/operators", {
    summary: "Add an operator",
    access: "admin",
    body: operatorSchema.extend({ password }),
    answer: operatorSchema,
    status: 201,
    handle: ({ operators, body }) => operators.create(body.username, body.password, body.level),
  }),
  route("PATCH /api/operators/{username}", {
    summary: "Change an operator's level or password, ending their sign-ins",
    access: "admin",
    body: z.object({ password: password.optional(), level: level.optional() }),
    answer: operatorSchema,
    handle: ({ operators, params, body, request }) => operators.change(params.username, body, tokenOf(request)),
  }),
  route("DELETE /api/operators/{username}", {
    summary: "Remove an operator",
    access: "admin",
    handle: ({ operators, params }) => operators.remove(params.username),
  }),
] as const;
