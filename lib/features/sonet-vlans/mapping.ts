import { command, maybe } from "@/lib/config/command";
import { group, rule } from "@/lib/config/feature";
import { planner, type Planning } from "@/lib/config/planning";
import type { Transaction } from "@/lib/config/transaction";
import { refuse } from "@/lib/values/problem";
import { runAlike } from "../qos/alike";
import { direction, dot1pPriority } from "../qos/config";
import { pairOf } from "../qos/units";
import { sonetPorts } from "../sonet/config";
import { tagMappings, vlanId, type TagMapping } from "./config";

const changesNothing = ({ input, output, priority }: TagMapping) => input === output && priority === null;

function map(tx: Transaction, row: TagMapping): void {
  if (!changesNothing(row)) tx.put(tagMappings, row);
  else if (tagMappings.find(tx, row)) tx.remove(tagMappings, row);
}

function write(plan: Planning, rows: readonly TagMapping[]): void {
  runAlike(plan, rows, ({ input, output, direction, priority }, list) => {
    const marking = priority === null ? "" : ` priority ${priority}`;
    return `configure dot1q tagmapping ${input}/${output} ports ${list} ${direction}${marking}`;
  });
}

export const tagMapping = group(
  command("configure dot1q tagmapping <tags> ports <ports> {<direction>} {priority <priority>}", {
    help: "Changes a tag as frames cross a PoS or ATM port. With no direction, it is changed back on the way in.",
    args: {
      tags: pairOf(vlanId, "input_vlanid/output_vlanid", ["10/20", "20/10", "10/10", "1/4095"]),
      ports: sonetPorts.list,
      direction: maybe(direction),
      priority: maybe(dot1pPriority),
    },
    run({ config }, { tags: [input, output], ports, direction, priority = null }) {
      if (priority !== null && !direction) refuse("A priority needs a direction. Put egress or ingress before it.");
      for (const port of ports) {
        map(config, { port, direction: direction ?? "egress", input, output, priority });
        if (!direction) map(config, { port, direction: "ingress", input: output, output: input, priority });
      }
    },
  }),
  rule(
    tagMappings,
    (row) => changesNothing(row) && "This would change nothing. Choose another tag, or give a priority.",
    "output",
  ),
  planner(tagMappings, {
    remove: (plan, changes) =>
      write(
        plan,
        changes.flatMap(({ from, to }) => (from && !to ? [{ ...from, output: from.input, priority: null }] : [])),
      ),
    build: (plan, changes) =>
      write(
        plan,
        changes.flatMap(({ to }) => to ?? []),
      ),
  }),
);
