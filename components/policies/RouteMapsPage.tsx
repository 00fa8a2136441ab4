"use client";

import type { FieldSpec, TableSpec } from "@/lib/switch/reference";
import type { TableRows } from "@/lib/switch/types";
import { count } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import { RowsCard } from "../forms/RowsCard";
import { editableFields } from "../forms/Settings";
import { isGiven, valueText } from "../forms/values";
import type { Column } from "../ui/DataTable";
import { NONE } from "../ui/format";
import { Verdict } from "../ui/Verdict";
import { anyEdited, entriesBy, nextSequence } from "./entries";
import { MasterDetail } from "./MasterDetail";

type Entry = TableRows["routeMapEntries"];

/** An entry's statements: those that test a route, and those that change it. */
function statementFields(spec: TableSpec) {
  const names = editableFields(spec).filter((name) => name !== "action" && name !== "matching") as (keyof Entry)[];
  const isMatch = (name: string) => name.startsWith("match");
  return { matches: names.filter(isMatch), changes: names.filter((name) => !isMatch(name)) };
}

function statementsColumn(
  header: string,
  spec: TableSpec,
  names: readonly (keyof Entry)[],
  remark: (entry: Entry, statements: number) => string | false,
): Column<Entry> {
  const statementsOf = (entry: Entry) =>
    names
      .filter((name) => isGiven(entry[name]))
      .map((name) => {
        const field = spec.fields[name] as FieldSpec;
        const text = entry[name] === true ? "" : valueText(field, entry[name]);
        return { label: field.label.replace(/ to match$/, ""), text };
      });
  const cell = (entry: Entry) => (
    <>
      <p className="text-muted">{remark(entry, names.flatMap((name) => entry[name]).filter(isGiven).length)}</p>
      {statementsOf(entry).map(({ label, text }) => (
        <p key={label}>
          {label} <code className="text-xs font-semibold">{text}</code>
        </p>
      ))}
    </>
  );
  const value = (entry: Entry) =>
    statementsOf(entry)
      .map(({ label, text }) => `${label} ${text}`)
      .join("; ");
  return { header, kind: "prose", value, cell };
}

function matchRemark({ matching }: Entry, statements: number): string | false {
  if (statements === 0) return "Every route";
  return statements > 1 && (matching === "match-all" ? "All of" : "Any of");
}

function Entries({ map, entries }: { map: string; entries: readonly Entry[] }) {
  const { spec } = useTable("routeMapEntries");
  const { matches, changes } = statementFields(spec);
  const number: Column<Entry> = {
    header: "Entry",
    value: (entry) => entry.sequence,
    cell: ({ sequence, action }) => (
      <span className="flex items-center gap-2">
        <code className="min-w-5 text-xs">{sequence}</code> <Verdict action={action} />
      </span>
    ),
  };
  return (
    <RowsCard
      table="routeMapEntries"
      title="Entries"
      note="The first match decides. Any other route is denied."
      add="Add entry"
      empty="With no entries, this map denies every route. Add one that permits."
      rows={entries}
      columns={[
        number,
        statementsColumn("Matches", spec, matches, matchRemark),
        statementsColumn("Changes", spec, changes, (_, statements) => statements === 0 && NONE),
      ]}
      initial={{ map, sequence: nextSequence(entries, 10), action: "permit" }}
      fields={["sequence", "action", "matching"]}
      onDemand={{ Matches: matches, Changes: changes }}
    />
  );
}

export function RouteMapsPage() {
  const table = useTable("routeMapEntries");
  const entriesOf = entriesBy(table, "map");
  const runningOf = entriesBy(useTable("routeMapEntries", "running"), "map");
  return (
    <MasterDetail
      table="routeMaps"
      add="New route map"
      empty="A route map filters routes, and changes their cost, tag or other attributes, as they pass between protocols. Create one, then apply it to an export."
      unused="Apply it to a RIP or OSPF export, or to the routes of one origin."
      fields={["name"]}
      caption={({ name }) => count(entriesOf(name).length, "entry", "entries")}
      isEdited={({ name }) => anyEdited(table, entriesOf(name), runningOf(name))}
    >
      {({ name }) => <Entries map={name} entries={entriesOf(name)} />}
    </MasterDetail>
  );
}
