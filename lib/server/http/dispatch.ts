import type { IncomingMessage, ServerResponse } from "node:http";
import { pipeline, Readable } from "node:stream";
import { setImmediate as yieldToOthers } from "node:timers/promises";
import type { z } from "zod";
import { jsonExcess } from "@/lib/values/json";
import { describePath, formatPath } from "@/lib/values/json-path";
import { describeSize, LIMITS } from "@/lib/values/limits";
import { ApiError, toApiError } from "../errors";
import { ROUTES } from "../routes";
import type { Services } from "../services";
import { admit } from "./guard";
import { plainMessage } from "./plain-message";
import { matchPath, TextAnswer, type Access, type Route } from "./route";

const PIECES_AT_ONCE = 64;

async function readJson(request: IncomingMessage, access: Access): Promise<unknown> {
  const limit = access === "admin" ? LIMITS.adminRequestBytes : LIMITS.requestBytes;
  const chunks: Buffer[] = [];
  let size = 0;
  // What is over the limit is read and dropped: a client that is still sending would miss the answer.
  for await (const chunk of request as AsyncIterable<Buffer>) if ((size += chunk.length) <= limit) chunks.push(chunk);
  if (size > limit)
    throw new ApiError("too_large", `The request is larger than this route's limit of ${describeSize(limit)}.`);
  // Windows editors put a byte-order mark before a file, such as a lab file that is sent as it is.
  const text = Buffer.concat(chunks)
    .toString("utf8")
    .replace(/^\uFEFF/, "");
  const excess = jsonExcess(text, LIMITS.requestValues);
  if (excess) throw new ApiError("too_large", excess);
  try {
    return JSON.parse(text || "{}");
  } catch {
    throw new ApiError("malformed", "The request body is not valid JSON.");
  }
}

function checked<T>(schema: z.ZodType<T>, input: unknown): T {
  const { data, error } = schema.safeParse(input, { error: plainMessage });
  const [issue] = error?.issues ?? [];
  if (!issue) return data as T;
  if (issue.path.length === 0) throw new ApiError("malformed", issue.message);
  const code = issue.code === "too_big" && issue.origin === "array" ? "too_large" : "malformed";
  throw new ApiError(code, `${describePath(input, issue.path)}: ${issue.message}`, {
    field: formatPath(issue.path),
  });
}

function findRoute(method: string | undefined, path: string): { route: Route; params: Record<string, string> } {
  const fitting = ROUTES.flatMap((route) => {
    const params = matchPath(route.path, path);
    return params ? [{ route, params }] : [];
  });
  const found = fitting.find(({ route }) => route.method === method);
  if (found) return found;
  if (fitting.length === 0) throw new ApiError("not_found", "There is no such route. /api/openapi.json lists them.");
  throw new ApiError("method_not_allowed", `This route takes ${fitting.map(({ route }) => route.method).join(", ")}.`);
}

/** A client that keeps up would otherwise have the server to itself. */
async function* inTurns(pieces: readonly Buffer[]): AsyncGenerator<Buffer> {
  for (let at = 0; at < pieces.length; at += PIECES_AT_ONCE) {
    yield Buffer.concat(pieces.slice(at, at + PIECES_AT_ONCE));
    await yieldToOthers();
  }
}

export function send(response: ServerResponse, status: number, answer: unknown): void {
  const { text, type } =
    answer instanceof TextAnswer ? answer : new TextAnswer(JSON.stringify(answer ?? {}), "application/json");
  response.writeHead(status, {
    "content-type": `${type}; charset=utf-8`,
    "cache-control": "no-store",
    "content-security-policy": "default-src 'none'; frame-ancestors 'none'",
  });
  if (typeof text === "string") response.end(text);
  // An error means that the client has gone.
  else pipeline(Readable.from(inTurns(text)), response, () => undefined);
}

export async function dispatch(
  services: Services,
  request: IncomingMessage,
  response: ServerResponse,
  url: URL,
): Promise<void> {
  try {
    const { route, params } = findRoute(request.method, url.pathname);
    const operator = admit(services.operators, request, route.access, route.refusesTokens);
    const query = route.query && checked(route.query, Object.fromEntries(url.searchParams));
    const body = route.body && checked(route.body, await readJson(request, route.access));
    if (params.name !== undefined) await services.fleet.open(params.name);
    if (route.awaitsTraffic) await services.fleet.settled();
    const setHeader = (name: string, value: string) => void response.setHeader(name, value);
    send(
      response,
      route.status ?? 200,
      await route.handle({ ...services, request, operator, params, body, query, setHeader }),
    );
  } catch (thrown) {
    if (request.readableAborted) return;
    const { status, body } = toApiError(thrown, services.report);
    if (body.retryAfter !== undefined) response.setHeader("retry-after", body.retryAfter);
    send(response, status, { error: body });
  }
}
