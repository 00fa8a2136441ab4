import { useEffect } from "react";
import type { Trial } from "@/lib/store/switches";
import { useAction } from "../api/actions";
import { api } from "../api/client";
import { useIsAdmin, useOperator } from "../api/queries";
import { showStatus } from "../frames/status";
import { useSwitch } from "../switch/context";
import { Button } from "../ui/Button";
import { formatDuration } from "../ui/format";
import { Notice } from "../ui/Notice";
import { useNow } from "../ui/useNow";
import { useDraft } from "./DraftProvider";
import { useDraftStore } from "./store";

function Countdown({ trial }: { trial: Trial }) {
  const params = { name: useSwitch().name };
  const now = useNow();
  const confirm = useAction(() => api("POST /api/switches/{name}/confirm", { params }), {
    success: "The change is confirmed.",
  });
  const revert = useAction(() => api("POST /api/switches/{name}/revert", { params }), { success: null });
  const actions = useIsAdmin() && (
    <>
      <Button variant="primary" onPress={() => confirm.mutate()}>
        Confirm
      </Button>
      <Button onPress={() => revert.mutate()}>Revert now</Button>
    </>
  );
  return (
    <Notice kind="warning" actions={actions}>
      Revision {trial.revision} by {trial.author} is undone in{" "}
      <strong role="timer" aria-live="off" className="tabular-nums">
        {formatDuration(trial.deadline - now)}
      </strong>{" "}
      unless it is confirmed. Until then the switch takes no other change.
    </Notice>
  );
}

/** Shows everyone the countdown of a change on trial. If it is reverted, its author gets it back as a draft. */
export function TrialBanner() {
  const { trial } = useSwitch();
  const { key, stage } = useDraft();
  const username = useOperator()?.username;

  useEffect(() => {
    const { returned } = useDraftStore.getState();
    if (trial?.revertedBy === undefined || trial.author !== username || returned[key] === trial.deadline) return;
    useDraftStore.setState({ returned: { ...returned, [key]: trial.deadline } });
    stage(`Your reverted revision ${trial.revision}`, [{ op: "undo", revision: trial.revertedBy }]);
    showStatus(
      "warning",
      `Revision ${trial.revision} was not confirmed, so it was undone. Its changes are back in your draft.`,
    );
  }, [trial, key, stage, username]);

  return trial && trial.revertedBy === undefined && <Countdown trial={trial} />;
}
