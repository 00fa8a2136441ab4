import type { ErrorBody } from "@/lib/server/errors";
import type { Answers } from "@/lib/server/routes";

export type RouteId = keyof Answers;
export type Answer<Id extends RouteId> = Answers[Id];

export interface CallOptions {
  readonly params?: Readonly<Record<string, string>>;
  readonly query?: Readonly<Record<string, string | number | boolean | undefined>>;
  readonly body?: unknown;
}

/** The server refused, or could not be reached. */
export class ApiFailure extends Error {
  constructor(
    readonly body: ErrorBody | { readonly code: "unreachable"; readonly message: string; readonly field?: undefined },
  ) {
    super(body.message);
  }
}

/** The answer would be simulated, and the switch is a live one. */
export function isUnavailable(error: unknown): boolean {
  return error instanceof ApiFailure && error.body.code === "unavailable";
}

export function isUnreachable(error: unknown): boolean {
  return error instanceof ApiFailure && error.body.code === "unreachable";
}

export function urlOf(id: RouteId, { params = {}, query = {} }: CallOptions = {}): string {
  const path = id
    .slice(id.indexOf("/"))
    .replaceAll(/\{(\w+)\}/g, (_, name: string) => encodeURIComponent(params[name] ?? ""));
  const search = new URLSearchParams(
    Object.entries(query).flatMap(([name, value]) => (value === undefined ? [] : [[name, `${value}`]])),
  ).toString();
  return search ? `${path}?${search}` : path;
}

let isLeaving = false;

/** A full page load, so that nothing the last operator fetched stays in memory. */
export function goToSignIn(next?: string): void {
  // After a logout, requests that were still under way come back refused too.
  if (isLeaving) return;
  isLeaving = true;
  const url = new URL("/sign-in", location.origin);
  if (next) url.searchParams.set("next", next);
  location.assign(url);
}

function cutOff(): never {
  const message = "The server cannot be reached. Your edits are kept in this browser.";
  throw new ApiFailure({ code: "unreachable", message });
}

async function request(id: RouteId, options: CallOptions): Promise<Response> {
  const response = await fetch(urlOf(id, options), {
    method: id.slice(0, id.indexOf(" ")),
    headers: { "content-type": "application/json" },
    body: options.body === undefined ? undefined : JSON.stringify(options.body),
  }).catch(() => undefined);
  if (response?.ok) return response;

  const answer = (await response?.json().catch(() => undefined)) as { error?: ErrorBody } | undefined;
  const isSignedOut = response?.status === 401 && location.pathname !== "/sign-in";
  if (isSignedOut) goToSignIn(location.pathname + location.search);
  if (!answer?.error) cutOff();
  throw new ApiFailure(answer.error);
}

export async function api<Id extends RouteId>(id: Id, options: CallOptions = {}): Promise<Answer<Id>> {
  return (await request(id, options)).json().catch(cutOff) as Promise<Answer<Id>>;
}

export async function apiText(id: RouteId, options: CallOptions = {}): Promise<string> {
  return (await request(id, options)).text().catch(cutOff);
}

export function socketUrl(path: string): string {
  return `${location.origin.replace(/^http/, "ws")}${path}`;
}
