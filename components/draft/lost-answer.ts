import { useEffect } from "react";
import { useApi, useOperator } from "../api/queries";
import { showStatus } from "../frames/status";
import { useSwitch } from "../switch/context";
import { useDraft } from "./DraftProvider";
import { changeEdits, setUnanswered, useDraftStore } from "./store";

export const UNANSWERED =
  "The server did not answer. If the change was made all the same, its edits leave the draft as soon as that is known. " +
  "Otherwise submit again: it cannot be applied twice.";

/** History has `<removed>` in place of a secret, so a line is compared up to there. */
function isRecordOf(recorded: readonly string[], sent: readonly string[]): boolean {
  const starts = recorded.map((line) => line.split(/ ?"?<removed>/)[0] ?? "");
  return starts.length === sent.length && starts.every((start, index) => sent[index]?.startsWith(start));
}

/** A submit names the revision that it builds on, so the very next one tells whether it was applied. */
export function useLostAnswer(): void {
  const { name, revision } = useSwitch();
  const { key } = useDraft();
  const username = useOperator()?.username;
  const unanswered = useDraftStore((state) => state.drafts[key]?.unanswered);
  const number = (unanswered?.baseRevision ?? revision) + 1;
  const query = { before: number + 1, limit: 1 };
  const { data } = useApi("GET /api/switches/{name}/revisions", {
    params: { name },
    query,
    enabled: revision >= number,
  });
  const next = data?.find((each) => each.number === number);

  useEffect(() => {
    if (!unanswered || !next) return;
    setUnanswered(key, undefined);
    if (next.author !== username || !isRecordOf(next.commands, unanswered.commands))
      return showStatus("warning", "The submit that had no answer was not applied. Review the plan and submit again.");
    // An edit that has been altered since is a new one.
    const sent = new Set(unanswered.edits.map((edit) => JSON.stringify(edit)));
    changeEdits(key, next.number, (edits) => edits.filter((edit) => !sent.has(JSON.stringify(edit))));
    showStatus("success", `The submit that had no answer was applied, as revision ${next.number}.`);
  }, [key, unanswered, next, username]);
}
