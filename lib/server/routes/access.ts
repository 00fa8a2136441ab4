import { route } from "../http/route";
import { accessChangeSchema, accessSchema } from "../listeners/access";

export const accessRoutes = [
  route("GET /api/switches/{name}/access", {
    summary: "The ports on which a switch takes Telnet, SSH and SNMP, and why any of them does not answer",
    access: "admin",
    answer: accessSchema,
    handle: ({ fleet, listeners, params }) => listeners.status(fleet.get(params.name).id),
  }),
  route("PUT /api/switches/{name}/access", {
    summary: "Open or close listeners: a port, 0 for any free one, or null for off. What is left out stays",
    access: "admin",
    body: accessChangeSchema,
    answer: accessSchema,
    handle: ({ fleet, listeners, params, body }) => listeners.change(fleet.get(params.name).id, body),
  }),
] as const;
