import { z } from "zod";
import { labFileSchema } from "@/lib/network/lab";
import { traceRequestSchema } from "@/lib/network/reports/trace";
import { LIMITS } from "@/lib/values/limits";
import { withCommas } from "@/lib/values/wording";
import { summaryOf } from "../fleet";
import { route } from "../http/route";
import { applyLabEdits, labEditSchema } from "../lab/edits";
import { labFileOf, withPrefix } from "../lab/file";
import { jacksOf, liveLab } from "../lab/views";

const TOO_MANY_EDITS = `A request can have ${withCommas(LIMITS.labEdits)} edits at most. Send them in parts.`;

/** A number as an address holds it. */
function inQuery(number: z.ZodOptional<z.ZodInt>) {
  return z.string().regex(/^\d+$/, "Give a whole number.").transform(Number).pipe(number.unwrap()).optional();
}

export const traceQuerySchema = traceRequestSchema.extend({
  port: inQuery(traceRequestSchema.shape.port),
  frameSize: inQuery(traceRequestSchema.shape.frameSize),
});

export const labRoutes = [
  route("POST /api/labs", {
    summary:
      "Create a lab file's switches, cables, hosts and flows, all or nothing. `prefix` goes before each switch's name",
    access: "admin",
    query: z.object({
      prefix: z
        .string()
        .regex(/^[\w.-]{0,32}$/, "Use up to 32 letters, digits, dots, dashes or underscores.")
        .default(""),
    }),
    body: labFileSchema,
    status: 201,
    handle: async ({ inventory, query, body, operator }) => ({
      switches: (await inventory.addLab(withPrefix(body, query.prefix), operator.username)).map(summaryOf),
    }),
  }),
  route("GET /api/lab", {
    summary: "The cables, hosts and flows",
    access: "user",
    handle: ({ fleet }) => fleet.lab,
  }),
  route("PATCH /api/lab", {
    summary: "Edit the lab, all or nothing. An edit whose `old` entry is no longer there is refused as stale",
    access: "admin",
    body: z.object({ edits: z.array(labEditSchema).min(1).max(LIMITS.labEdits, TOO_MANY_EDITS) }),
    handle: ({ inventory, fleet, body }) =>
      inventory.changeLab((lab) => applyLabEdits(lab, body.edits, { get: (name) => fleet.named(name)?.state.config })),
  }),
  route("GET /api/lab/file", {
    summary: "The whole lab as a lab file, with the running configurations. A user never gets secrets",
    access: "user",
    handle: ({ fleet, operator }) => labFileOf(fleet, operator.level),
  }),
  route("GET /api/lab/topology", {
    summary: "The state and load of every switch, cable, host and flow. The traffic is simulated",
    access: "user",
    awaitsTraffic: true,
    handle: ({ fleet }) => liveLab(fleet, Date.now()),
  }),
  route("GET /api/lab/trace", {
    summary: "Follow one packet from a host or switch to a host or address",
    access: "user",
    query: traceQuerySchema,
    handle: ({ fleet, query }) => fleet.simulation.trace(query),
  }),
  route("GET /api/switches/{name}/jacks", {
    summary: "A switch's ports, and which of them have a cable or a host",
    access: "user",
    handle({ fleet, params }) {
      const { name, config } = fleet.getEmulated(params.name, "A place in the lab").state;
      return jacksOf(fleet.lab, name, config);
    },
  }),
] as const;
