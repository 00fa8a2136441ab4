import type { ReactNode } from "react";
import type { Row } from "@/lib/config/config";
import type { TableId } from "@/lib/switch/types";
import { useDraft } from "../draft/DraftProvider";
import { useTables } from "../draft/tables";
import { Dialog } from "../ui/Dialog";
import { asInput } from "./Settings";
import { usesOf } from "./uses";

const MOST_LISTED = 8;

function UseList({ heading, texts }: { heading: string; texts: readonly string[] }) {
  if (texts.length === 0) return null;
  return (
    <div>
      <p className="font-medium">{heading}</p>
      <ul className="list-disc pl-5">
        {texts.slice(0, MOST_LISTED).map((text, index) => (
          <li key={index}>{text}</li>
        ))}
        {texts.length > MOST_LISTED && <li>and {texts.length - MOST_LISTED} more</li>}
      </ul>
    </div>
  );
}

/** Stages the removal of a row, after naming what goes with it. `children` add what the declarations cannot know. */
export function RemoveDialog({
  table,
  row,
  onClose,
  children,
}: {
  table: TableId;
  row: Row;
  onClose(): void;
  children?: ReactNode;
}) {
  const tables = useTables();
  const { stage } = useDraft();
  const view = tables.view(table);
  const uses = usesOf(tables, table, row);
  const blockers = uses.filter((use) => use.blocks).map((use) => use.text);

  function remove(): void {
    stage(`Delete ${view.describe(row)}`, [{ op: "remove", table, key: asInput(view.keyValues(row)) }]);
    onClose();
  }

  return (
    <Dialog
      title={`Delete ${view.describe(row)}?`}
      confirm="Delete"
      danger
      disabled={blockers.length > 0}
      onConfirm={remove}
      onClose={onClose}
    >
      {children}
      <UseList heading="It is still in use. Change these first:" texts={blockers} />
      <UseList
        heading="These go with it, or lose it:"
        texts={uses.filter((use) => !use.blocks).map((use) => use.text)}
      />
      <p className="text-muted">The switch changes only when you submit.</p>
    </Dialog>
  );
}
