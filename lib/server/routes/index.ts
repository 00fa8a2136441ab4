import { commandReference, tableSpecs } from "@/lib/switch/reference";
import { openApiDocument } from "../http/openapi";
import { route, type Route } from "../http/route";
import { accessRoutes } from "./access";
import { changeRoutes } from "./changes";
import { configurationRoutes } from "./configuration";
import { labRoutes } from "./lab";
import { liveRoutes } from "./live";
import { readingRoutes } from "./readings";
import { sessionRoutes } from "./session";
import { settingsRoutes } from "./settings";
import { statisticsRoutes } from "./statistics";
import { supportRoutes } from "./support";
import { switchRoutes } from "./switches";
import { tokenRoutes } from "./tokens";

const DECLARED = [
  route("GET /api/health", {
    summary: "200 when the console is ready",
    access: "anyone",
    handle: () => ({ status: "ready" }),
  }),
  ...sessionRoutes,
  ...tokenRoutes,
  ...switchRoutes,
  ...accessRoutes,
  ...changeRoutes,
  ...configurationRoutes,
  ...statisticsRoutes,
  ...readingRoutes,
  ...supportRoutes,
  ...labRoutes,
  ...liveRoutes,
  route("GET /api/commands", { summary: "Every CLI command, with its help", access: "user", handle: commandReference }),
  route("GET /api/tables", {
    summary: "Every table's fields, ranges and defaults",
    access: "user",
    handle: tableSpecs,
  }),
  ...settingsRoutes,
] as const;

export const ROUTES: readonly Route[] = [
  ...DECLARED,
  route("GET /api/openapi.json", { summary: "This document", access: "anyone", handle: () => openApiDocument(ROUTES) }),
];

/** What each route answers, by its method and path. The browser's client is typed from this. */
export type Answers = {
  [R in (typeof DECLARED)[number] as R["id"]]: R extends Route<string, infer Answer> ? Answer : never;
};
