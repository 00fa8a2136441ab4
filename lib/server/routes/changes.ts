import { randomBytes } from "node:crypto";
import { z } from "zod";
import { hashPassword, password } from "@/lib/features/accounts/password";
import { editSchema } from "@/lib/switch/draft/edits";
import type { CommandResult } from "@/lib/switch/execute";
import { LIMITS } from "@/lib/values/limits";
import { orRefuse, refuse } from "@/lib/values/problem";
import { withCommas } from "@/lib/values/wording";
import { draftFor, rowChanges } from "../drafts";
import { ApiError } from "../errors";
import { compareFindings } from "../findings";
import { summaryOf } from "../fleet";
import { BATCH_TOO_LONG, checkBatchSize } from "../http/limits";
import { asUser, originOf, route } from "../http/route";
import { isCabled } from "../lab/views";
import { traceQuerySchema } from "./lab";

const DRAFT_TOO_LONG = `A draft can have ${withCommas(LIMITS.draftEdits)} edits at most. Submit some first.`;

export const edits = z.array(editSchema).max(LIMITS.draftEdits, DRAFT_TOO_LONG);
const submission = {
  baseRevision: z.int().min(0).optional(),
  confirmWithin: z.number().positive().max(86_400).optional(),
};
export const consent = {
  acknowledge: z.boolean().optional().describe("On a live switch: go ahead although it may cut the console off"),
  answerYes: z.boolean().optional().describe("On a live switch: say yes to a question that its twin does not ask"),
};
const result = z.object({ line: z.int(), ok: z.boolean(), output: z.string() });
const impact = z.looseObject({ kind: z.string(), severity: z.string(), title: z.string(), detail: z.string() });

export function requireAccepted(results: readonly CommandResult[]): void {
  const refused = results.find((each) => !each.ok);
  if (refused) throw new ApiError("refused", refused.message ?? refused.output, { line: refused.line });
}

export const changeRoutes = [
  route("POST /api/switches/{name}/batches", {
    summary:
      "Run commands, all or nothing. A dry run also answers with their impact on the lab, or on a live switch their risks",
    access: "admin",
    body: z.object({
      commands: z.array(z.string()).max(LIMITS.lines, BATCH_TOO_LONG),
      dryRun: z.boolean().optional(),
      ...submission,
      ...consent,
    }),
    answer: z.object({
      revision: z.int(),
      results: z.array(result),
      impact: z.array(impact).optional(),
      risks: z.array(z.string()).optional(),
    }),
    async handle({ fleet, commits, params, body, operator, request }) {
      checkBatchSize(body.commands);

      const { revision, results, state, risks } = await commits.run(params.name, {
        ...body,
        user: asUser(operator),
        origin: originOf(request),
      });
      requireAccepted(results);
      if (risks) return { revision, results, risks };
      return { revision, results, impact: body.dryRun ? fleet.simulation.impact(state.name, state.config) : undefined };
    },
  }),
  route("POST /api/switches/{name}/confirm", {
    summary: "Keep a batch that was sent with confirmWithin",
    access: "admin",
    handle: async ({ commits, params, operator }) => summaryOf(await commits.confirm(params.name, asUser(operator))),
  }),
  route("POST /api/switches/{name}/revert", {
    summary: "Undo such a batch without waiting for its deadline",
    access: "admin",
    handle: async ({ commits, params, operator }) => summaryOf(await commits.revert(params.name, asUser(operator))),
  }),
  route("POST /api/switches/{name}/draft", {
    summary: "Plan form edits on a copy: the commands, the faults, and the rows that would change",
    access: "admin",
    body: z.object({ edits }),
    async handle({ fleet, commits, params, body }) {
      const stored = fleet.get(params.name);
      const { shown, commands, impossible, errors, warnings, idle } = await draftFor(
        { fleet, commits },
        stored,
        body.edits,
      );
      return {
        revision: stored.revision,
        commands,
        impossible,
        changes: rowChanges(stored.state.config, shown),
        errors,
        warnings,
        idle,
      };
    },
  }),
  route("POST /api/switches/{name}/draft/impact", {
    summary: "What form edits would do to the lab's hosts and flows, the worst first",
    access: "admin",
    awaitsTraffic: true,
    body: z.object({ edits }),
    async handle({ fleet, commits, params, body }) {
      const stored = fleet.getEmulated(params.name, "The impact on the lab");
      const { name } = stored.state;
      const { config } = await draftFor({ fleet, commits }, stored, body.edits);
      return { impact: fleet.simulation.impact(name, config), isCabled: isCabled(fleet.lab, name) };
    },
  }),
  route("POST /api/switches/{name}/draft/trace", {
    summary: "Follow one packet through the lab as it would be with form edits",
    access: "admin",
    query: traceQuerySchema,
    body: z.object({ edits }),
    async handle({ fleet, commits, params, query, body }) {
      const stored = fleet.getEmulated(params.name, "A path trace");
      const { config } = await draftFor({ fleet, commits }, stored, body.edits);
      return fleet.simulation.trace(query, { name: stored.state.name, config });
    },
  }),
  route("POST /api/switches/{name}/draft/download", {
    summary: "Apply edits as a complete configuration download, which can make the changes that no command can",
    access: "admin",
    body: z.object({ edits, ...submission }),
    async handle({ fleet, commits, params, body, operator }) {
      fleet.getEmulated(params.name, "A complete download");
      const stored = await commits.download(
        params.name,
        { ...body, user: asUser(operator), origin: "download" },
        async (current) => {
          const { config, errors } = await draftFor({ fleet, commits }, current, body.edits);
          if (errors[0]) refuse(errors[0].message, errors[0].field);
          return config;
        },
      );
      return summaryOf(stored);
    },
  }),
  route("POST /api/switches/{name}/checks", {
    summary: "The risks in the configuration and across its cables, and which of them any edits add or clear",
    access: "admin",
    body: z.object({ edits: edits.default([]) }),
    async handle({ fleet, commits, params, body }) {
      const stored = fleet.get(params.name);
      const { config } = await draftFor({ fleet, commits }, stored, body.edits);
      return compareFindings(fleet, stored.state, config);
    },
  }),
  route("POST /api/password-hashes", {
    summary: "Hash a switch account's password, so that a draft never holds it in clear",
    access: "admin",
    body: z.object({ password: z.string() }),
    handle: ({ body }) => ({
      hash: hashPassword(
        orRefuse(password.parse(body.password, undefined), "password"),
        randomBytes(9).toString("base64"),
      ),
    }),
  }),
] as const;
