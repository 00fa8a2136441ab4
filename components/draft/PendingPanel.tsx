import { X } from "lucide-react";
import { count } from "@/lib/values/wording";
import { RiskPreview } from "../live/RiskPreview";
import { useSwitch } from "../switch/context";
import { Badge } from "../ui/Badge";
import { IconButton } from "../ui/Button";
import { classes } from "../ui/classes";
import { Commands } from "../ui/Code";
import { Notice } from "../ui/Notice";
import { useDraft } from "./DraftProvider";
import { ImpactPreview } from "./ImpactPreview";
import { SubmitControls } from "./SubmitControls";

function EditList() {
  const { edits, errorsOf, discard } = useDraft();
  return (
    <ul aria-label="Edits" className="divide-y">
      {edits.map(({ id, label }) => (
        <li key={id} className="flex items-start gap-1 py-0.5">
          <div className="min-w-0 grow py-1 break-words">
            {label}
            {errorsOf(id).map(({ message }) => (
              <p key={message} className="text-xs text-bad">
                {message}
              </p>
            ))}
          </div>
          <IconButton label={`Discard: ${label}`} icon={X} onPress={() => discard([id])} />
        </li>
      ))}
    </ul>
  );
}

function Remarks() {
  const { preview, begunAt, failure } = useDraft();
  if (failure) return <Notice kind="error">{failure}</Notice>;
  if (!preview) return null;
  return (
    <>
      {preview.revision !== begunAt && (
        <Notice kind="information" title="The switch has changed since you began">
          These commands are planned afresh against revision {preview.revision}. Review them before you submit.
        </Notice>
      )}
      {preview.impossible.length > 0 && (
        <Notice kind="warning" title="Commands cannot make all of this">
          {preview.impossible.slice(0, 5).join(" ")}
        </Notice>
      )}
      {preview.warnings.map((warning) => (
        <Notice key={warning} kind="warning">
          {warning}
        </Notice>
      ))}
    </>
  );
}

/** The draft's exact commands. On a wide screen it stands beside the content, otherwise below it. */
export function PendingPanel({ showWhenEmpty }: { showWhenEmpty: boolean }) {
  const { edits, preview } = useDraft();
  const { live } = useSwitch();
  const isEmpty = edits.length === 0;
  if (isEmpty && !showWhenEmpty) return null;
  const commands = preview?.commands ?? [];
  return (
    <aside
      aria-label="Pending changes"
      className={classes(
        "relative max-h-[38vh] shrink-0 overflow-auto border-t bg-surface p-4 max-xl:py-3 xl:max-h-none xl:w-[23rem] xl:border-t-0 xl:border-l",
        isEmpty && "max-xl:hidden",
      )}
    >
      <div className="mb-2.5 flex items-center gap-2">
        <h2 className="text-[15px] font-semibold">Pending changes</h2>
        {!isEmpty && <Badge>{count(commands.length, "command")}</Badge>}
      </div>
      {isEmpty ? (
        <p className="text-muted">
          Nothing yet. As you edit any page, the exact commands appear here. The switch changes only when you submit
          them.
        </p>
      ) : (
        <div className="grid items-start gap-3 md:max-xl:grid-cols-2">
          <div className="flex min-w-0 flex-col gap-3">
            {commands.length > 0 && (
              <Commands label="Commands" commands={commands} className="text-[11px]! tracking-tight xl:max-h-[42vh]" />
            )}
            <Remarks />
          </div>
          <div className="flex min-w-0 flex-col gap-3">
            {(commands.length > 0 || !!preview?.impossible.length) && (live ? <RiskPreview /> : <ImpactPreview />)}
            <SubmitControls />
            <EditList />
          </div>
        </div>
      )}
    </aside>
  );
}
