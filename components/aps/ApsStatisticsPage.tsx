"use client";

import type { ApsCounts, ApsGroupStatus } from "@/lib/features/aps/status";
import { capitalise } from "@/lib/values/wording";
import { Page } from "../frames/Page";
import { alarmColumn, stateColumn } from "../sonet/alarms";
import { useReading } from "../switch/context";
import type { Column } from "../ui/DataTable";
import { formatMoment } from "../ui/format";
import { TableCard } from "../ui/TableCard";

type Line = ApsGroupStatus["lines"][number] & { readonly group: number };

const LINES: Column<Line>[] = [
  { header: "Port", kind: "code", value: (row) => row.port },
  { header: "Group", kind: "code", value: (row) => row.group },
  { header: "Role", value: (row) => capitalise(row.role) },
  stateColumn(
    "State",
    (row) => (row.active ? "Active" : "Inactive"),
    (row) => row.active,
  ),
  alarmColumn((row) => row.alarms),
];

const count = (header: string, ...names: (keyof ApsCounts)[]): Column<ApsGroupStatus> => ({
  header,
  kind: "number",
  value: ({ selection }) => names.reduce((sum, name) => sum + (selection?.counts[name] ?? 0), 0),
});

const GROUPS: Column<ApsGroupStatus>[] = [
  { header: "Group", kind: "code", value: (row) => row.group },
  { header: "Line in Use", value: (row) => capitalise(row.active ?? "") },
  {
    header: "Because of",
    kind: "prose",
    value: ({ selection }) => capitalise([selection?.reason, selection?.helloFault].filter(Boolean).join(": ")),
  },
  { header: "Last Switch", value: ({ changedAt }) => (changedAt === null ? "" : formatMoment(changedAt)) },
  count("Automatic Switches", "byWorking", "byProtection", "byFarEnd"),
  count("By Command", "byCommand"),
  count("Hello Failures", "helloFailures"),
];

export function ApsStatisticsPage() {
  const status = useReading("apsStatus", { live: true });
  if (!status) return <Page>{null}</Page>;
  const { enabled, groups } = status;
  return (
    <Page note={enabled ? undefined : "APS is disabled."}>
      <TableCard
        title="Groups"
        csv="aps-groups"
        rows={groups}
        columns={GROUPS}
        rowKey={(row) => `${row.group}`}
        empty="There is no APS group. Add one under Configuration."
      />
      <TableCard
        title="Lines"
        csv="aps-lines"
        rows={groups.flatMap(({ group, lines }) => lines.map((line) => ({ ...line, group })))}
        columns={LINES}
        rowKey={(row) => row.port}
        empty="No group has a line yet."
      />
    </Page>
  );
}
