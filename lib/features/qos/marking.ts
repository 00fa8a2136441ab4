import { command } from "@/lib/config/command";
import { group, reaction, rule } from "@/lib/config/feature";
import { planner } from "@/lib/config/planning";
import { RowSyntax } from "@/lib/config/row-syntax";
import { setting, toggle } from "@/lib/config/setting";
import type { Table } from "@/lib/config/table";
import type { Row } from "@/lib/config/config";
import type { Scalar } from "@/lib/cli/value-type";
import { portList } from "../slots/port-types";
import { sonetPorts } from "../sonet/config";
import { diffservMarks, diffservProfiles, dot1pMap, portQos, standardCodePoint, standardProfile } from "./config";

interface Mapping<R> {
  readonly field: keyof R & string;
  readonly syntax: string;
  readonly reset: string;
  readonly help: string;
  standard(row: R): Scalar;
}

/** A port's map whose defaults depend on the key. The standard value is stored as null, and planned by naming it. */
function portMapping<R extends Row>(typed: Table<string, Row, R>, mapping: Mapping<R>) {
  const table: Table = typed;
  const { field, syntax, reset, help, standard } = mapping as Mapping<Row>;
  const writer = new RowSyntax(table, syntax);
  return group(
    setting(table, syntax, { help, aliases: [syntax.replace("code-point", "code_point")] }),
    command(reset, {
      help: `Restores the defaults. ${help}`,
      args: { ports: portList },
      run({ config }, { ports }) {
        for (const row of table.rows(config)) if (ports.includes(`${row.port}`)) config.remove(table, row);
      },
    }),
    reaction(table, (tx, _before, after) => {
      if (after && after[field] === standard(after)) tx.update(table, after, { [field]: null });
    }),
    planner(table, {
      build: (plan, changes) =>
        writer.plan(
          plan,
          changes.flatMap(({ to }) => (to?.[field] === null ? [{ ...to, [field]: standard(to) }] : [])),
        ),
    }),
  );
}

export const marking = group(
  setting(dot1pMap, "configure dot1p type <priority> qosprofile <profile>", {
    help: "Chooses the profile for tagged frames that arrive with this 802.1p priority.",
    aliases: ["configure dot1p type dot1p_priority <priority> qosprofile <profile>"],
  }),
  portMapping(diffservProfiles, {
    field: "profile",
    syntax: "configure diffserv examination code-point <codePoint> qosprofile <profile> ports <port> {<drop>}",
    reset: "unconfigure diffserv examination ports <ports>",
    help: "Chooses the profile for IP packets that arrive with this code point.",
    standard: ({ codePoint }) => standardProfile(codePoint),
  }),
  rule(
    diffservProfiles,
    ({ port, drop }, config) =>
      drop !== null &&
      !sonetPorts.has(config, port) &&
      `Port ${port} has no weighted RED. Leave out the drop probability.`,
    "drop",
  ),
  portMapping(diffservMarks, {
    field: "codePoint",
    syntax: "configure diffserv replacement priority <priority> code-point <codePoint> ports <port>",
    reset: "unconfigure diffserv replacement ports <ports>",
    help: "Chooses the code point written into packets that leave by the queue of this 802.1p priority.",
    standard: ({ priority }) => standardCodePoint(priority),
  }),
  toggle(portQos, "diffservExamination", "diffserv examination {ports <port>}", {
    help: "Classifies arriving IP packets by their DiffServ code point.",
  }),
  toggle(portQos, "dot1pReplacement", "dot1p replacement {ports <port>}", {
    help: "Writes the number of the queue that a tagged frame leaves by into its 802.1p priority.",
  }),
  toggle(portQos, "diffservReplacement", "diffserv replacement {ports <port>}", {
    help: "Rewrites the code point of departing IP packets. It needs 802.1p replacement too.",
  }),
);
