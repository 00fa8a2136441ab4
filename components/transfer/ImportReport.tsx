import { useState } from "react";
import { MODELS } from "@/lib/hardware/models";
import { count } from "@/lib/values/wording";
import type { Answer } from "../api/client";
import { DataTable, type Column } from "../ui/DataTable";
import { Facts } from "../ui/Facts";
import { FilterBox } from "../ui/fields";
import { Notice } from "../ui/Notice";

export type Report = Answer<"POST /api/imports">;

const MOST_WARNINGS = 12;

/** A kept block is shown by its first line. */
export function firstLine(text: string): string {
  const [first = "", ...block] = text.split("\n");
  return block.length > 0 ? `${first} … (${count(block.length, "more line")})` : first;
}

const LINE: Column<{ line: number }> = { header: "Line", value: (row) => row.line, kind: "code" };
const TEXT: Column<{ text: string }> = { header: "Text", value: (row) => firstLine(row.text), kind: "code" };
const CAUSE: Column<{ message: string }> = { header: "Cause", value: (row) => row.message, kind: "prose" };

/** What an import would apply, keep and refuse. */
export function ImportReport({ report: { model, applied, kept, errors, warnings } }: { report: Report }) {
  const [filter, setFilter] = useState("");
  return (
    <>
      <Facts
        facts={[
          ["Model", MODELS[model].label],
          ["Applied", count(applied, "command")],
          [
            "Kept, not modelled",
            `${count(kept.length, "line")}${kept.length > 0 ? ": stored word for word, and exported again" : ""}`,
          ],
          [
            "Errors",
            errors.length === 0 ? (
              "None"
            ) : (
              <strong key="errors" className="text-bad">
                {count(errors.length, "line")}
              </strong>
            ),
          ],
        ]}
      />
      {warnings.length > 0 && (
        <Notice kind="warning">
          {warnings.slice(0, MOST_WARNINGS).map(({ line, message }, index) => (
            <p key={index}>{line === undefined ? message : `Line ${line}: ${message}`}</p>
          ))}
          {warnings.length > MOST_WARNINGS && <p>and {count(warnings.length - MOST_WARNINGS, "more warning")}</p>}
        </Notice>
      )}
      {errors.length > 0 && (
        <div className="overflow-hidden rounded-lg border border-bad/40">
          <DataTable<Report["errors"][number]>
            label="Errors"
            rows={errors}
            columns={[LINE, CAUSE, TEXT]}
            rowKey={(_, index) => `${index}`}
            empty=""
          />
        </div>
      )}
      {kept.length > 0 && (
        <details className="rounded-lg border">
          <summary className="cursor-pointer px-3 py-2">Show the kept lines</summary>
          <div className="px-3 pb-2">
            <FilterBox label="Filter kept lines" value={filter} onChange={setFilter} />
          </div>
          <DataTable<Report["kept"][number]>
            label="Lines to keep"
            rows={kept}
            columns={[LINE, TEXT]}
            rowKey={(row) => `${row.line}`}
            filter={filter}
            empty=""
          />
        </details>
      )}
    </>
  );
}
