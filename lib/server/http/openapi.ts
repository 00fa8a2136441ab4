import { z } from "zod";
import { version } from "@/package.json";
import { COOKIE } from "./guard";
import type { Route } from "./route";

const errorSchema = z.object({
  error: z.object({ code: z.string(), message: z.string(), line: z.int().optional(), field: z.string().optional() }),
});

const jsonSchema = (schema: z.ZodType) => z.toJSONSchema(schema, { io: "input", unrepresentable: "any" });
const content = (schema: z.ZodType) => ({ "application/json": { schema: jsonSchema(schema) } });

function parametersOf({ path, query }: Route) {
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: "path",
    required: true,
    schema: { type: "string" },
  }));
  const { properties = {}, required = [] } = query ? jsonSchema(query) : {};
  return [
    ...inPath,
    ...Object.entries(properties).map(([name, schema]) => ({
      name,
      in: "query",
      required: required.includes(name),
      schema,
    })),
  ];
}

function operationOf(route: Route) {
  const { summary, access, body, answer, status = 200 } = route;
  return {
    summary,
    description: { anyone: "Needs no sign-in.", user: "For any operator.", admin: "For administrators." }[access],
    security: access === "anyone" ? [] : [{ cookie: [] }, { bearer: [] }],
    parameters: parametersOf(route),
    requestBody: body && { required: true, content: content(body) },
    responses: {
      [status]: { description: "Done", content: answer && content(answer) },
      default: { description: "Refused", content: content(errorSchema) },
    },
  };
}

export function openApiDocument(routes: readonly Route[]) {
  const paths: Record<string, Record<string, unknown>> = {};
  for (const route of routes) (paths[route.path] ??= {})[route.method.toLowerCase()] = operationOf(route);
  return {
    openapi: "3.1.0",
    info: { title: "Belvedere", version },
    components: {
      securitySchemes: {
        cookie: { type: "apiKey", in: "cookie", name: COOKIE },
        bearer: { type: "http", scheme: "bearer" },
      },
    },
    paths,
  };
}
