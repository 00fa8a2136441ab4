import type { Alarm } from "@/lib/features/ports/alarms";
import type { Link } from "@/lib/features/ports/config";
import { capitalise } from "@/lib/values/wording";
import { Badge } from "../ui/Badge";
import type { Column } from "../ui/DataTable";

/** A line's alarms, each with its cause. */
export function alarmColumn<R>(alarmsOf: (row: R) => readonly Alarm[]): Column<R> {
  return {
    header: "Alarms",
    kind: "prose",
    value: (row) =>
      alarmsOf(row)
        .map(({ code, cause }) => `${code}: ${cause}`)
        .join("; "),
    cell: (row) =>
      alarmsOf(row).length === 0 ? (
        <span className="text-muted">None</span>
      ) : (
        alarmsOf(row).map(({ code, level, cause }) => (
          <div key={code}>
            <Badge tone={level === "warning" ? "warn" : "bad"}>{code}</Badge> {capitalise(cause)}
          </div>
        ))
      ),
  };
}

/** A word for a state, in green where all is well. */
export function stateColumn<R>(header: string, textOf: (row: R) => string, isGood: (row: R) => boolean): Column<R> {
  return { header, value: textOf, cell: (row) => <Badge tone={isGood(row) ? "good" : "neutral"}>{textOf(row)}</Badge> };
}

const LINK_WORDS = { active: "Up", ready: "Down", disabled: "Disabled" };

export function linkColumn<R extends Pick<Link, "state">>(): Column<R> {
  return stateColumn(
    "Link",
    (row) => LINK_WORDS[row.state],
    (row) => row.state === "active",
  );
}
