import { count, series } from "@/lib/values/wording";
import { Dialog } from "../../ui/Dialog";
import type { LabDialog } from "../actions";
import { useLabEdit, type LiveLab } from "../lab";
import { CableForm, FlowForm, HostForm } from "./EntryForms";
import { ImportDialog } from "./ImportDialog";
import { ModulesDialog } from "./ModulesDialog";

interface Props<Kind = LabDialog["kind"]> {
  readonly dialog: Extract<LabDialog, { kind: Kind }>;
  readonly lab: LiveLab;
  onClose(): void;
}

const MOST_NAMED = 8;

function DeleteDialog({ dialog: { what, edit }, lab, onClose }: Props<"delete">) {
  const remove = useLabEdit({ inForm: true, onDone: onClose });
  const host = edit.op === "host" ? edit.old?.name : undefined;
  const flows = lab.flows.filter(({ from, to }) => from === host || to === host);
  const names = flows.map(({ from, to }) => `${from} to ${to}`);
  return (
    <Dialog
      title={`Delete ${what}?`}
      confirm="Delete"
      danger
      disabled={remove.isPending}
      error={remove.error?.message}
      onConfirm={() => remove.mutate(edit)}
      onClose={onClose}
    >
      <p>It leaves the lab at once, for everyone. No configuration changes.</p>
      {flows.length > 0 && (
        <p>
          {count(flows.length, "flow goes", "flows go")} with it
          {flows.length <= MOST_NAMED && `: ${series(names, "and")}`}.
        </p>
      )}
    </Dialog>
  );
}

export function LabDialogs({ dialog, lab, onImported, onClose }: Props & { onImported(): void }) {
  switch (dialog.kind) {
    case "cable":
      return <CableForm entry={dialog.entry} onClose={onClose} />;
    case "host":
      return <HostForm entry={dialog.entry} onClose={onClose} />;
    case "flow":
      return <FlowForm entry={dialog.entry} hosts={lab.hosts} onClose={onClose} />;
    case "delete":
      return <DeleteDialog dialog={dialog} lab={lab} onClose={onClose} />;
    case "modules":
      return <ModulesDialog device={dialog.device} onClose={onClose} />;
    case "import":
      return <ImportDialog onImported={onImported} onClose={onClose} />;
  }
}
