import { integer, oneOf, shaped } from "@/lib/cli/basic-types";
import { textTable } from "@/lib/cli/screen";
import { command, maybe, show } from "@/lib/config/command";
import { group } from "@/lib/config/feature";
import { field, required } from "@/lib/config/field";
import type { Change, Planning } from "@/lib/config/planning";
import { settings } from "@/lib/config/table";
import { Problem } from "@/lib/values/problem";

const DIRECTIONS = ["dot1p-to-exp", "exp-to-dot1p"] as const;
const INPUTS = [0, 1, 2, 3, 4, 5, 6, 7] as const;

const direction = oneOf(...DIRECTIONS);
const output = (input: number) => field(integer(0, 7), `${input} becomes`, input);

export const mplsQosMaps = settings("mplsQosMaps", {
  noun: "MPLS QoS mapping",
  key: { direction: required(direction, "Direction") },
  fields: {
    from0: output(0),
    from1: output(1),
    from2: output(2),
    from3: output(3),
    from4: output(4),
    from5: output(5),
    from6: output(6),
    from7: output(7),
  },
});

const mapping = shaped(
  "input/output",
  (text) =>
    /^(all|[0-7])\/[0-7]$/i.test(text)
      ? text.toLowerCase()
      : new Problem(`"${text}" is not a mapping. Write input/output, each from 0 to 7, as 2/6 or all/5.`),
  ["2/6", "2/2", "all/5"],
);

function build(plan: Planning, changes: readonly Change[]): void {
  for (const { from, to } of changes) {
    if (!from || !to) continue;
    for (const input of INPUTS) {
      const wanted = to[`from${input}`];
      if (from[`from${input}`] !== wanted) plan.run(`configure mpls qos-mapping ${to.direction} ${input}/${wanted}`);
    }
  }
}

export const qosMappings = group(
  command("configure mpls qos-mapping <direction> <mapping>", {
    help: "Maps an 802.1p priority to a label's EXP bits, or the other way.",
    args: { direction, mapping },
    run({ config }, args) {
      const [given, value] = args.mapping.split("/");
      const inputs = INPUTS.filter((input) => given === "all" || given === `${input}`);
      config.update(mplsQosMaps, args.direction, Object.fromEntries(inputs.map((n) => [`from${n}`, Number(value)])));
    },
  }),
  command("unconfigure mpls qos-mapping {<direction>}", {
    help: "Maps each value to itself again.",
    args: { direction: maybe(direction) },
    run({ config }, args) {
      for (const each of args.direction ? [args.direction] : DIRECTIONS) config.remove(mplsQosMaps, each);
    },
  }),
  { planners: [{ table: mplsQosMaps, steps: { build } }] },
  show("show mpls qos-mapping", {
    help: "Shows both mappings between 802.1p priorities and EXP bits.",
    run: ({ config }) =>
      textTable(
        ["Input", ...DIRECTIONS],
        INPUTS.map((input) => [input, ...DIRECTIONS.map((each) => mplsQosMaps.get(config, each)[`from${input}`])]),
      ),
  }),
);
