import { z } from "zod";
import { slots } from "@/lib/features/slots/config";
import { checkSize, labSchema, type Host, type Lab } from "@/lib/network/lab";
import { checkLab, type Configs } from "@/lib/network/lab-check";
import { refuse } from "@/lib/values/problem";
import { ApiError } from "../errors";

const { cables, hosts, flows, modules, positions } = labSchema.shape;

/** `new` alone adds an entry and `old` alone deletes it. With both, `new` takes the place of `old`. */
function entryEdit<Op extends string, Entry extends z.ZodType>(op: Op, entry: Entry) {
  return z.object({ op: z.literal(op), old: entry.optional(), new: entry.optional() });
}

export const labEditSchema = z.discriminatedUnion("op", [
  entryEdit("cable", cables.unwrap().element),
  entryEdit("host", hosts.unwrap().element),
  entryEdit("flow", flows.unwrap().element),
  z.object({ op: z.literal("power"), switch: z.string().max(64), on: z.boolean() }),
  modules.unwrap().element.extend({ op: z.literal("module") }),
  // Null forgets a position.
  z.object({ op: z.literal("place"), positions: z.record(z.string(), positions.unwrap().valueType.nullable()) }),
]);

export type LabEdit = z.output<typeof labEditSchema>;
export type EntryEdit = Extract<LabEdit, { op: "cable" | "host" | "flow" }>;

function isSameEntry(a: Record<string, unknown>, b: Record<string, unknown>): boolean {
  return Object.keys({ ...a, ...b }).every((name) => JSON.stringify(a[name]) === JSON.stringify(b[name]));
}

/** An entry is found by all that it held, so an edit made without seeing someone else's is refused, not laid over it. */
function edited<Entry extends Record<string, unknown>>(
  entries: readonly Entry[],
  { op, old, new: entry }: { op: EntryEdit["op"]; old?: Entry; new?: Entry },
): Entry[] {
  if (!old) return [...entries, entry ?? refuse(`Give the ${op} to add as "new", or the one to delete as "old".`)];
  const index = entries.findIndex((each) => isSameEntry(each, old));
  if (index >= 0) return entry ? entries.with(index, entry) : entries.toSpliced(index, 1);
  throw new ApiError(
    "stale",
    `Someone has changed or deleted this ${op} meanwhile. Look at it as it is now, and try again.`,
  );
}

/** A host's flows follow it to a new name, and go when it goes. */
function flowsAfter({ flows: all }: Lab, old: Host | undefined, host: Host | undefined): Lab["flows"] {
  if (!old || old.name === host?.name) return all;
  if (!host) return all.filter(({ from, to }) => from !== old.name && to !== old.name);
  const renamed = (name: string) => (name === old.name ? host.name : name);
  return all.map((flow) => ({ ...flow, from: renamed(flow.from), to: renamed(flow.to) }));
}

function applyEdit(lab: Lab, edit: LabEdit, configs: Configs): Lab {
  const configOf = (name: string) => configs.get(name) ?? refuse(`There is no switch "${name}".`, "switch");
  switch (edit.op) {
    case "cable":
      return { ...lab, cables: edited(lab.cables, edit) };
    case "flow":
      return { ...lab, flows: edited(lab.flows, edit) };
    case "host":
      return { ...lab, hosts: edited(lab.hosts, edit), flows: flowsAfter(lab, edit.old, edit.new) };
    case "power": {
      configOf(edit.switch);
      const others = lab.poweredOff.filter((name) => name !== edit.switch);
      return { ...lab, poweredOff: edit.on ? others : [...others, edit.switch] };
    }
    case "module": {
      const { switch: name, slot, module } = edit;
      const others = lab.modules.filter((each) => each.switch !== name || each.slot !== slot);
      const isAsConfigured = module === (slots.find(configOf(name), slot)?.module ?? null);
      return { ...lab, modules: isAsConfigured ? others : [...others, { switch: name, slot, module }] };
    }
    case "place": {
      Object.keys(edit.positions).forEach(configOf);
      const merged = Object.entries({ ...lab.positions, ...edit.positions });
      return { ...lab, positions: Object.fromEntries(merged.flatMap(([name, at]) => (at ? [[name, at]] : []))) };
    }
  }
}

/** The lab after some edits, all or nothing. */
export function applyLabEdits(lab: Lab, edits: readonly LabEdit[], configs: Configs): Lab {
  const next = edits.reduce((sofar, edit) => applyEdit(sofar, edit, configs), lab);
  checkSize(next);
  checkLab(next, configs, lab);
  return next;
}
