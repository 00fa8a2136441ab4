import { oneOf } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import { command, maybe } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { group, rule } from "@/lib/config/feature";
import { planner } from "@/lib/config/planning";
import type { Transaction } from "@/lib/config/transaction";
import { Problem } from "@/lib/values/problem";
import { runAlike } from "../qos/alike";
import { direction, dot1pPriority } from "../qos/config";
import { sonetPorts } from "../sonet/config";
import { MAX_TAG } from "../vlans/config";
import { nestingsByPlace, tagNestings, vlanId, type TagNesting } from "./config";

type Range = Pick<TagNesting, "first" | "last">;
type Span = Range & Pick<TagNesting, "port" | "direction">;

const EVERY_TAG: Range = { first: 1, last: MAX_TAG };

const rangeText = ({ first, last }: Range) => (first === last ? `${first}` : `${first}-${last}`);

const tagRange: ValueType<Range> = {
  spec: { kind: "text", example: "10-19" },
  label: "vlanid or range",
  parse(text, scope) {
    const [, start = text, end = start] = /^(\d+)-(\d+)$/.exec(text) ?? [];
    const [first, last] = [vlanId.parse(start, scope), vlanId.parse(end, scope)];
    if (first instanceof Problem) return first;
    if (last instanceof Problem) return last;
    return first <= last ? { first, last } : new Problem(`The range ${text} runs backwards. Put the lower tag first.`);
  },
  format: rangeText,
  examples: () => ["2", "10", "10-19", "15-30"],
};

function overlapping(config: Config, { port, direction, first, last }: Span): TagNesting[] {
  return nestingsByPlace.find(config, `${port} ${direction}`).filter((row) => row.first <= last && row.last >= first);
}

/** Frees a span of tags. A range that reaches beyond it keeps the rest. */
function free(tx: Transaction, span: Span): void {
  for (const row of overlapping(tx, span)) {
    tx.remove(tagNestings, row);
    if (row.first < span.first) tx.put(tagNestings, { ...row, last: span.first - 1 });
    if (row.last > span.last) tx.put(tagNestings, { ...row, first: span.last + 1 });
  }
}

function nest(tx: Transaction, row: Span & Partial<TagNesting>): void {
  free(tx, row);
  tx.put(tagNestings, row);
}

/** Frees both directions, and with a push goes the pop that undid it. */
function freeBothWays(tx: Transaction, span: Span): void {
  const pushes = () => new Set(overlapping(tx, { ...span, ...EVERY_TAG }).flatMap(({ pushed }) => pushed ?? []));
  const before = pushes();
  free(tx, span);
  free(tx, { ...span, direction: "ingress" });
  const after = pushes();
  for (const tag of before) if (!after.has(tag)) free(tx, { ...span, direction: "ingress", first: tag, last: tag });
}

function actionText({ action, pushed, priority }: TagNesting): string {
  return action === "pop" ? "pop" : `push ${pushed}${priority === null ? "" : ` priority ${priority}`}`;
}

const line = (row: Span, action: string, list: string) =>
  `configure dot1q tagnesting ${rangeText(row)} ${action} ports ${list} ${row.direction}`;

const named = { range: maybe(tagRange), ports: sonetPorts.list, direction: maybe(direction) };

export const tagNesting = group(
  command("configure dot1q tagnesting {<range>} push <pushed> {priority <priority>} ports <ports> {<direction>}", {
    help: "Wraps tagged frames in an outer tag. With no direction it is added on the way out, and removed on the way in.",
    args: { ...named, pushed: vlanId, priority: maybe(dot1pPriority) },
    run({ config }, { range = EVERY_TAG, pushed, priority = null, ports, direction }) {
      for (const port of ports) {
        nest(config, { port, direction: direction ?? "egress", ...range, action: "push", pushed, priority });
        if (!direction) nest(config, { port, direction: "ingress", first: pushed, last: pushed, action: "pop" });
      }
    },
  }),
  command("configure dot1q tagnesting {<range>} <action> ports <ports> {<direction>}", {
    help: "Removes the outer tag of frames that cross a PoS or ATM port (pop), or leaves their tags alone (off).",
    args: { ...named, action: oneOf("pop", "off") },
    run({ config }, { range = EVERY_TAG, action, ports, direction }) {
      for (const port of ports) {
        const span = { port, direction: direction ?? "egress", ...range };
        if (action === "pop") nest(config, { ...span, action });
        else if (direction) free(config, span);
        else freeBothWays(config, span);
      }
    },
  }),
  rule(tagNestings, ({ first, last }) => last < first && `The last tag cannot be below the first, ${first}.`, "last"),
  rule(
    tagNestings,
    (row, config) => {
      const other = overlapping(config, row).find(({ first }) => first !== row.first);
      return (
        other && `Port ${row.port} already nests tags ${rangeText(other)} on ${row.direction}. Change those first.`
      );
    },
    "last",
  ),
  rule(
    tagNestings,
    ({ action, pushed, priority }) =>
      action === "push"
        ? pushed === null && "Give the tag to push."
        : (pushed !== null || priority !== null) && "A pop takes no tag and no priority. Clear them.",
    "pushed",
  ),
  planner(tagNestings, {
    remove: (plan, changes) =>
      runAlike(
        plan,
        changes.flatMap(({ from, to }) => (from && from.last !== to?.last ? [from] : [])),
        (row, list) => line(row, "off", list),
      ),
    build: (plan, changes) =>
      runAlike(
        plan,
        changes.flatMap(({ to }) => to ?? []),
        (row, list) => line(row, actionText(row), list),
      ),
  }),
);
