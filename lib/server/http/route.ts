import type { IncomingMessage } from "node:http";
import type { z } from "zod";
import type { User } from "@/lib/config/command";
import type { Level } from "@/lib/config/view";
import type { Operator } from "@/lib/store/operators";
import type { Services } from "../services";

export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/** The least that a caller must be. */
export type Access = "anyone" | Level;

type ParamNames<Path> = Path extends `${string}{${infer Name}}${infer Rest}` ? Name | ParamNames<Rest> : never;

export interface Call<Path = string, Body = unknown, Query = unknown, Caller = Operator | undefined> extends Services {
  readonly request: IncomingMessage;
  readonly operator: Caller;
  readonly params: Readonly<Record<ParamNames<Path>, string>>;
  readonly body: Body;
  readonly query: Query;
  setHeader(name: string, value: string): void;
}

/** An answer that is not JSON. */
export class TextAnswer {
  constructor(
    /** Pieces are sent as fast as the client takes them. */
    readonly text: string | readonly Buffer[],
    readonly type: string,
  ) {}
}

interface Definition<Path, A extends Access, Body, Query, Answer> {
  readonly summary: string;
  readonly access: A;
  /** It changes who can get in, so a leaked API token must not reach it. */
  readonly refusesTokens?: true;
  /** It reads the lab's traffic, which is worked out in the background after a change. */
  readonly awaitsTraffic?: true;
  readonly body?: z.ZodType<Body>;
  readonly query?: z.ZodType<Query>;
  /** For the OpenAPI document. */
  readonly answer?: z.ZodType;
  readonly status?: 201;
  handle(call: Call<Path, Body, Query, A extends "anyone" ? Operator | undefined : Operator>): Answer | Promise<Answer>;
}

export interface Route<Id extends string = string, Answer = unknown> extends Definition<
  string,
  Access,
  unknown,
  unknown,
  Answer
> {
  readonly id: Id;
  readonly method: Method;
  readonly path: string;
}

/** A route is its schemas, who may call it, and one call. The server checks the first two before it makes the third. */
export function route<
  Id extends `${Method} /api/${string}`,
  A extends Access,
  Answer,
  Body = undefined,
  Query = undefined,
>(id: Id, definition: Definition<Id, A, Body, Query, Answer>): Route<Id, Answer> {
  const [method, path] = id.split(" ") as [Method, string];
  return { ...(definition as Definition<string, Access, unknown, unknown, Answer>), id, method, path };
}

export function asUser({ username, level }: Operator): User {
  return { name: username, level };
}

/** Only a page sends an Origin header. */
export function originOf({ headers }: IncomingMessage): "console" | "api" {
  return headers.origin ? "console" : "api";
}

/** The parameters of a path that fits a pattern such as `/api/switches/{name}`. */
export function matchPath(pattern: string, path: string): Record<string, string> | undefined {
  const [wanted, given] = [pattern.split("/"), path.split("/")];
  if (wanted.length !== given.length || wanted.some((part, index) => !part.startsWith("{") && part !== given[index]))
    return undefined;
  try {
    return Object.fromEntries(
      wanted.flatMap((part, index) =>
        part.startsWith("{") ? [[part.slice(1, -1), decodeURIComponent(given[index] ?? "")]] : [],
      ),
    );
  } catch {
    return undefined;
  }
}
