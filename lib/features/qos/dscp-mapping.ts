import { oneOf } from "@/lib/cli/basic-types";
import { command, maybe } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { group, rule } from "@/lib/config/feature";
import { field, required } from "@/lib/config/field";
import { planner, type Planning } from "@/lib/config/planning";
import { entries, type RowOf } from "@/lib/config/table";
import type { Transaction } from "@/lib/config/transaction";
import type { Port } from "@/lib/values/ports";
import { refuse } from "@/lib/values/problem";
import { sonetPorts } from "../sonet/config";
import { runAlike } from "./alike";
import { codePoint, direction } from "./config";
import { pairOf } from "./units";

const EGRESS_MAPS = ["no-congestion", "congestion"] as const;

export const dscpMappings = entries("dscpMappings", {
  noun: "code point mapping of port",
  key: {
    port: required(sonetPorts.one, "Port"),
    map: field(oneOf("ingress", ...EGRESS_MAPS), "Applies on", "no-congestion", {
      hint: "Ingress, or egress with or without congestion. RED decides when a queue is congested.",
    }),
    input: required(codePoint, "From code point"),
  },
  fields: { output: required(codePoint, "To code point") },
});

type Mapping = RowOf<typeof dscpMappings>;

export function mappedCodePoint(config: Config, port: Port, map: Mapping["map"], input: number): number {
  return dscpMappings.find(config, { port, map, input })?.output ?? input;
}

function store(tx: Transaction, row: Mapping): void {
  if (row.input !== row.output) tx.put(dscpMappings, row);
  else if (dscpMappings.find(tx, row)) tx.remove(dscpMappings, row);
}

function write(plan: Planning, rows: readonly Mapping[]): void {
  runAlike(
    plan,
    rows,
    ({ input, output, map }, list) =>
      `configure diffserv dscp-mapping ${input}/${output} ports ${list} ${map === "ingress" ? map : `egress ${map}`}`,
  );
}

export const dscpMapping = group(
  command("configure diffserv dscp-mapping <points> ports <ports> {<direction> {<state>}}", {
    help: "Changes a code point as packets cross a PoS or ATM port. With no direction, it is changed back on the way in.",
    args: {
      points: pairOf(codePoint, "input_codepoint/output_codepoint", ["10/12", "12/10", "10/10", "0/63"]),
      ports: sonetPorts.list,
      direction: maybe(direction),
      state: maybe(oneOf(...EGRESS_MAPS)),
    },
    run({ config }, { points: [input, output], ports, direction, state }) {
      if (state && direction === "ingress") refuse(`Only egress has a ${state} table. Leave the word out.`);
      const egress = state ? [state] : EGRESS_MAPS;
      const maps = direction === "ingress" ? [direction] : egress;
      for (const port of ports) {
        for (const map of maps) store(config, { port, map, input, output });
        if (!direction) store(config, { port, map: "ingress", input: output, output: input });
      }
    },
  }),
  command("unconfigure diffserv dscp-mapping ports <ports>", {
    help: "Lets every code point cross these ports unchanged.",
    args: { ports: sonetPorts.list },
    run({ config }, { ports }) {
      for (const row of dscpMappings.rows(config)) if (ports.includes(row.port)) config.remove(dscpMappings, row);
    },
  }),
  rule(
    dscpMappings,
    ({ input, output }) => input === output && "This would change nothing. Choose another code point.",
    "output",
  ),
  planner(dscpMappings, {
    remove: (plan, changes) =>
      write(
        plan,
        changes.flatMap(({ from, to }) => (from && !to ? [{ ...from, output: from.input }] : [])),
      ),
    build: (plan, changes) =>
      write(
        plan,
        changes.flatMap(({ to }) => to ?? []),
      ),
  }),
);
