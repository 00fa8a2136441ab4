import type { IncomingMessage } from "node:http";
import type { Operator } from "@/lib/store/operators";
import { SIGN_IN_SECONDS, type Operators } from "../auth/operators";
import { ApiError } from "../errors";
import type { Access } from "./route";

export const COOKIE = "belvedere_session";

/** The Set-Cookie value that starts a sign-in or, without a token, ends one. */
export function sessionCookie(isSecure: boolean, token?: string): string {
  const secure = isSecure ? "; Secure" : "";
  return `${COOKIE}=${token ?? ""}; Path=/; HttpOnly; SameSite=Lax; Max-Age=${token ? SIGN_IN_SECONDS : 0}${secure}`;
}

export function tokenOf({ headers }: IncomingMessage): string | undefined {
  const bearer = /^Bearer (\S+)$/i.exec(headers.authorization ?? "")?.[1];
  return bearer ?? new RegExp(`(?:^|;\\s*)${COOKIE}=([^;]+)`).exec(headers.cookie ?? "")?.[1];
}

/** A browser names the page that makes a request. One from another site is refused, whatever cookie it carries. */
function checkOrigin({ headers: { origin, host } }: IncomingMessage): void {
  if (origin === undefined || (URL.canParse(origin) && new URL(origin).host === host?.toLowerCase())) return;
  throw new ApiError("forbidden", "This request comes from another site's page. Open the console at its own address.");
}

/** The one check that every route and socket passes through. */
export function admit(
  operators: Operators,
  request: IncomingMessage,
  access: Access,
  refusesTokens = false,
): Operator | undefined {
  checkOrigin(request);
  const token = tokenOf(request);
  const operator = operators.signedInWith(token);
  if (token && operator?.byApiToken) operators.tokens.recordUse(token);
  if (access === "anyone") return operator;
  if (!operator) throw new ApiError("unauthenticated", "Sign in first.");
  if (access === "admin" && operator.level !== "admin")
    throw new ApiError("forbidden", "Only an administrator can do this.");
  if (refusesTokens && operator.byApiToken)
    throw new ApiError("forbidden", "An API token cannot change who may sign in, or how. Sign in with a password.");
  return operator;
}
