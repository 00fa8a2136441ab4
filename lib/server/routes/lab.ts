import { labFileSchema } from "@/lib/network/lab";
import { summaryOf } from "../fleet";
import { route } from "../http/route";

export const labRoutes = [
  route("POST /api/labs", {
    summary: "Create a lab file's switches, cables, hosts and flows, all or nothing",
    access: "admin",
    body: labFileSchema,
    status: 201,
    handle: async ({ inventory, body, operator }) => ({
      switches: (await inventory.addLab(body, operator.username)).map(summaryOf),
    }),
  }),
  route("GET /api/lab", {
    summary: "The cables, hosts and flows",
    access: "user",
    handle: ({ fleet }) => fleet.lab,
  }),
] as const;
