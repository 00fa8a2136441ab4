import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import type { Operators } from "../auth/operators";
import { tokenOf } from "./guard";

/** Whatever renders the browser's pages. They hold no data of their own: all of that comes from the API. */
export interface Pages {
  readonly dev: boolean;
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
  /** The development server's own sockets. */
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
  close(): Promise<void>;
}

const SIGN_IN = "/sign-in";
const STATIC = /^\/(_next\/|__nextjs|icon\.svg$)/;
const ADMINISTRATORS_ONLY = /^(\/switches\/[^/]+)\/configuration(\/|$)/;

function redirectFor(operators: Operators, request: IncomingMessage, { pathname, search }: URL): string | undefined {
  if (pathname === SIGN_IN || STATIC.test(pathname)) return undefined;
  const operator = operators.signedInWith(tokenOf(request));
  if (!operator) return pathname === "/" ? SIGN_IN : `${SIGN_IN}?next=${encodeURIComponent(pathname + search)}`;
  return operator.level === "user" ? ADMINISTRATORS_ONLY.exec(pathname)?.[1] : undefined;
}

/** Script and style elements need this response's nonce. Style attributes cannot carry one, and React renders some. */
function contentSecurityPolicy(dev: boolean): string {
  const nonce = `'nonce-${randomBytes(16).toString("base64")}'`;
  return [
    "default-src 'self'",
    `script-src 'self' ${nonce}${dev ? " 'unsafe-eval'" : ""}`,
    `style-src 'self' ${dev ? "'unsafe-inline'" : nonce}`,
    "style-src-attr 'unsafe-inline'",
    "frame-src 'none'",
    "worker-src 'none'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

export async function servePage(
  pages: Pages,
  operators: Operators,
  request: IncomingMessage,
  response: ServerResponse,
  url: URL,
): Promise<void> {
  const location = redirectFor(operators, request, url);
  if (location) return void response.writeHead(307, { location, "cache-control": "no-store" }).end();
  const policy = contentSecurityPolicy(pages.dev);
  // Next finds the nonce in the request's copy.
  request.headers["content-security-policy"] = policy;
  response.setHeader("content-security-policy", policy);
  await pages.handle(request, response);
}
