import { z } from "zod";

const scalar = z.union([z.string(), z.number(), z.boolean(), z.null()]);
/** Values as a form gives them: what was typed, not yet checked. */
const values = z.record(z.string(), z.union([scalar, z.array(scalar)]));
const table = z.string();

/** A stored configuration of the same switch: a saved area, or the state after a revision. */
export const sourceSchema = z.union([z.enum(["running", "primary", "secondary"]), z.int().min(0)]);

const operationSchema = z.discriminatedUnion("op", [
  z.object({ op: z.literal("create"), table, values }),
  z.object({ op: z.literal("set"), table, keys: z.array(values), values }),
  z.object({ op: z.literal("remove"), table, key: values }),
  z.object({ op: z.literal("rename"), table, from: z.string(), to: z.string() }),
  z.object({
    op: z.literal("members"),
    table,
    key: values,
    field: z.string(),
    add: z.array(scalar),
    remove: z.array(scalar),
  }),
  z.object({ op: z.literal("restore"), source: sourceSchema }),
  z.object({ op: z.literal("undo"), revision: z.int().min(1) }),
  /** A file: merged into the configuration, or with `replace` taking its place. */
  z.object({ op: z.literal("script"), text: z.string(), replace: z.boolean().optional() }),
]);

/** One thing that a user did. Edits say what changes, not what results, so they can be replayed on a newer revision. */
export const editSchema = z.object({ id: z.string(), label: z.string(), operations: z.array(operationSchema) });

export type Source = z.infer<typeof sourceSchema>;
export type Operation = z.infer<typeof operationSchema>;
export type Edit = z.infer<typeof editSchema>;
