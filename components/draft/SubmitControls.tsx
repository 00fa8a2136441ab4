import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { count } from "@/lib/values/wording";
import { api, type ApiFailure } from "../api/client";
import { useIsConnected } from "../api/live";
import { refresh } from "../api/queries";
import { showStatus, SUBMITTED } from "../frames/status";
import { withConsent } from "../live/consent";
import { interruptedEdits } from "../live/interrupted-edits";
import { useSwitch } from "../switch/context";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { Select } from "../ui/fields";
import { copyCommands } from "./copy-commands";
import { SUBMITTING, useDraft, type Preview } from "./DraftProvider";
import { UNANSWERED } from "./lost-answer";
import { setUnanswered } from "./store";

const DEADLINES = [
  { value: 30, label: "30 s" },
  { value: 60, label: "1 min" },
  { value: 300, label: "5 min" },
  { value: 900, label: "15 min" },
];

function useSubmit(options: { confirmWithin?: number; answerYes?: boolean }) {
  const client = useQueryClient();
  const { name, live } = useSwitch();
  const { key, edits, discard } = useDraft();
  return useMutation<unknown, ApiFailure, { preview: Preview; whole: boolean }>({
    mutationKey: SUBMITTING,
    async mutationFn({ preview, whole }) {
      setUnanswered(key, undefined);
      const common = { baseRevision: preview.revision, ...options };
      if (whole)
        await api("POST /api/switches/{name}/draft/download", { params: { name }, body: { ...common, edits } });
      else
        await withConsent((acknowledge) =>
          api("POST /api/switches/{name}/batches", {
            params: { name },
            body: { ...common, commands: preview.commands, acknowledge },
          }),
        );
      // The edits stay on the page until the new revision is there to replace them.
      await refresh(client, name);
      showStatus("success", SUBMITTED);
      discard(edits.map((edit) => edit.id));
    },
    async onError({ body, message }, { preview, whole }) {
      if (body.code === "unreachable" && !live) {
        const commands = whole ? ["download configuration"] : preview.commands;
        setUnanswered(key, { baseRevision: preview.revision, commands, edits });
        showStatus("warning", UNANSWERED);
        return refresh(client, name);
      }
      if (body.code === "interrupted")
        interruptedEdits.set(
          key,
          edits.map((edit) => edit.id),
        );
      await refresh(client, name);
      if (body.code === "stale")
        showStatus(
          "warning",
          "Someone changed this switch just now, so nothing was sent. Review the new plan and submit again.",
        );
      else if (body.code === "unacknowledged") showStatus("information", message);
      else if (["interrupted", "diverged", "unreachable"].includes(body.code) && live) showStatus("error", message);
      else showStatus("error", `Nothing was changed. ${message}`);
    },
  });
}

export function SubmitControls() {
  const { edits, preview, isPlanning, discard } = useDraft();
  const [reverts, setReverts] = useState(false);
  const [deadline, setDeadline] = useState(300);
  const [discarding, setDiscarding] = useState(false);
  const [answerYes, setAnswerYes] = useState(false);
  const { live } = useSwitch();
  const submit = useSubmit(live ? { answerYes } : { confirmWithin: reverts ? deadline : undefined });

  const faults = new Set(preview?.errors.map((error) => error.edit)).size;
  const isConnected = useIsConnected();
  const isReady = isConnected && preview !== undefined && !isPlanning && faults === 0 && !submit.isPending;
  const hasCommands = (preview?.commands.length ?? 0) > 0;
  const discardAll = () => discard(edits.map((edit) => edit.id));

  return (
    <>
      <div className="flex items-center gap-2">
        <label className="flex cursor-pointer items-center gap-2">
          <input
            type="checkbox"
            checked={live ? answerYes : reverts}
            onChange={(event) => (live ? setAnswerYes : setReverts)(event.target.checked)}
            className="size-3.5 accent-accent-solid"
          />
          {live ? "Answer yes if the switch asks to confirm" : "Revert unless confirmed within"}
        </label>
        {!live && (
          <Select
            aria-label="Time to confirm"
            className="w-auto"
            choices={DEADLINES}
            value={deadline}
            onChange={setDeadline}
            disabled={!reverts}
          />
        )}
      </div>
      <div className="flex flex-wrap gap-2">
        <Button
          variant="primary"
          isDisabled={!isReady || !hasCommands}
          onPress={() => preview && submit.mutate({ preview, whole: false })}
        >
          Submit
        </Button>
        <Button isDisabled={!hasCommands} onPress={() => preview && copyCommands(preview.commands)}>
          Copy commands
        </Button>
        <Button
          variant="quiet"
          className="ml-auto"
          onPress={() => (edits.length > 1 ? setDiscarding(true) : discardAll())}
        >
          Discard
        </Button>
      </div>
      {preview && preview.impossible.length > 0 && !live && (
        <Button isDisabled={!isReady} onPress={() => submit.mutate({ preview, whole: true })}>
          Apply all as a complete download
        </Button>
      )}
      {live && submit.isPending && (
        <p role="status" className="text-muted">
          Checking the switch, sending, and reading it back…
        </p>
      )}
      {faults > 0 && (
        <p className="text-bad">
          Correct or discard {faults === 1 ? "the edit" : `the ${faults} edits`} marked below to submit.
        </p>
      )}
      {discarding && (
        <Dialog
          title={`Discard ${count(edits.length, "edit")}?`}
          confirm="Discard all"
          danger
          onConfirm={discardAll}
          onClose={() => setDiscarding(false)}
        >
          <p>They have not been submitted, and cannot be brought back. The switch stays as it is.</p>
        </Dialog>
      )}
    </>
  );
}
