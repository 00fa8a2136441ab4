import { z } from "zod";
import { LICENSES } from "@/lib/config/config";
import { MODEL_IDS } from "@/lib/hardware/models";
import { reading } from "@/lib/store/damage";
import { listRevisions } from "@/lib/store/revisions";
import { ApiError } from "../errors";
import { checkFileSize } from "../http/limits";
import { route, TextAnswer } from "../http/route";

const area = z.enum(["running", "primary", "secondary"]);
const revision = z
  .string()
  .regex(/^\d{1,9}$/)
  .transform(Number);
const source = z.union([area, revision]);
const flag = z.union([z.literal("").transform(() => true), z.stringbool()]).default(false);

export const configurationRoutes = [
  route("GET /api/switches/{name}/config", {
    summary: "The export of the running configuration, a saved area or a revision. A user never gets secrets",
    access: "user",
    query: z.object({
      area: area.default("running"),
      revision: revision.optional(),
      format: z.enum(["extremeware", "json"]).default("extremeware"),
      detail: flag,
      redact: flag,
    }),
    async handle({ fleet, commits, params, query, operator }) {
      const stored = fleet.get(params.name);
      if (query.area !== "running" && !fleet.live.has(stored.id) && !stored.state.saved[query.area]) {
        throw new ApiError("not_found", `Nothing is saved in the ${query.area} area of ${stored.state.name}.`);
      }
      const config = await commits.configAt(stored, query.revision ?? query.area);
      const options = { ...query, level: operator.level };
      if (query.format === "extremeware")
        return new TextAnswer(await fleet.workers.run("exportText", config, options), "text/plain");
      return new TextAnswer(await fleet.workers.run("exportedJson", config, options), "application/json");
    },
  }),
  route("GET /api/switches/{name}/tables", {
    summary: "The running configuration's rows, each with its key, as the pages read them",
    access: "user",
    async handle({ fleet, params, operator }) {
      const { state, revision: number } = fleet.get(params.name);
      return { revision: number, tables: await fleet.workers.run("keyedTables", state.config, operator.level) };
    },
  }),
  route("GET /api/switches/{name}/revisions", {
    summary: "Who changed what, when and from where, newest first",
    access: "admin",
    query: z.object({ before: revision.optional(), limit: z.coerce.number().int().min(1).max(500).default(50) }),
    handle({ queries, fleet, params, query }) {
      const { id, state } = fleet.get(params.name);
      return reading(`The history of switch ${state.name}`, () =>
        listRevisions(queries.sql, id, query.limit, query.before),
      );
    },
  }),
  route("GET /api/switches/{name}/diff", {
    summary: "The lines that differ between the exports of two revisions or saved areas",
    access: "admin",
    query: z.object({ from: source, to: source }),
    async handle({ fleet, commits, params, query }) {
      const stored = fleet.get(params.name);
      const [from, to] = [await commits.configAt(stored, query.from), await commits.configAt(stored, query.to)];
      return { hunks: await fleet.workers.run("diffOf", from, to) };
    },
  }),
  route("POST /api/imports", {
    summary: "Preview a file as a new switch, or merged into one. Nothing is changed",
    access: "admin",
    body: z.object({
      text: z.string().optional(),
      base64: z.base64().optional().describe("The file's bytes, in any encoding"),
      model: z.enum(MODEL_IDS).optional(),
      license: z.enum(LICENSES).optional(),
      mergeInto: z.string().optional().describe("The name of a switch"),
    }),
    handle({ fleet, body }) {
      checkFileSize(body.text);
      checkFileSize(body.base64, "base64");
      const into = body.mergeInto === undefined ? undefined : fleet.get(body.mergeInto).state.config;
      return fleet.workers.run("previewImport", body, into);
    },
  }),
] as const;
