import { keepPreviousData, queryOptions, useIsMutating, useQuery, useQueryClient } from "@tanstack/react-query";
import { createContext, useContext, useEffect, useMemo, type ReactNode } from "react";
import type { EditError } from "@/lib/switch/draft";
import type { Edit, Operation } from "@/lib/switch/draft/edits";
import { api, type Answer } from "../api/client";
import { useOperator } from "../api/queries";
import { useSwitch } from "../switch/context";
import { changeEdits, newEditId, useDraftStore, withEdit } from "./store";

export type Preview = Answer<"POST /api/switches/{name}/draft">;

export const SUBMITTING = ["submit"];

export interface Draft {
  readonly key: string;
  readonly edits: readonly Edit[];
  readonly begunAt: number | undefined;
  /** The server's plan for the edits, or for slightly earlier ones while `isPlanning`. */
  readonly preview: Preview | undefined;
  readonly isPlanning: boolean;
  /** Why the edits could not be planned at all. */
  readonly failure: string | undefined;
  /** Adds an edit. Give an `id` to replace the same edit as a field changes. */
  stage(label: string, operations: readonly Operation[], id?: string): void;
  discard(ids: readonly string[]): void;
  errorsOf(id: string): readonly EditError[];
}

const DraftContext = createContext<Draft | null>(null);
const NO_EDITS: readonly Edit[] = [];

/** The one draft of this switch, which edits from every page gather in. */
export function useDraft(): Draft {
  const draft = useContext(DraftContext);
  if (!draft) throw new Error("This component belongs inside a switch's frame.");
  return draft;
}

function planning(id: number, name: string, revision: number, edits: readonly Edit[]) {
  return queryOptions({
    queryKey: ["draft", id, revision, edits],
    queryFn: async () =>
      edits.length === 0 ? null : api("POST /api/switches/{name}/draft", { params: { name }, body: { edits } }),
    meta: { switchName: name },
    gcTime: 0,
  });
}

export function DraftProvider({ children }: { children: ReactNode }) {
  const { id, name, revision } = useSwitch();
  const [operator, client] = [useOperator(), useQueryClient()];
  const key = `${operator?.username}/${id}`;
  const stored = useDraftStore((state) => (operator?.level === "admin" ? state.drafts[key] : undefined));
  const edits = stored?.edits ?? NO_EDITS;
  // While a submit is under way, the edits would be planned against their own result.
  const isSubmitting = useIsMutating({ mutationKey: SUBMITTING }) > 0;

  const { data, isPlaceholderData, error } = useQuery({
    ...planning(id, name, revision, edits),
    enabled: !isSubmitting,
    placeholderData: keepPreviousData,
  });
  const preview = edits.length > 0 ? (data ?? undefined) : undefined;
  const isPlanning = edits.length > 0 && (isPlaceholderData || !preview);

  // An edit that changes nothing must not lie in wait, to undo someone's later change.
  useEffect(() => {
    if (!isPlanning && preview?.idle.length)
      changeEdits(key, revision, (all) =>
        all.filter((edit) => !edits.includes(edit) || !preview.idle.includes(edit.id)),
      );
  }, [key, revision, edits, preview, isPlanning]);

  const draft = useMemo(
    (): Draft => ({
      key,
      edits,
      begunAt: stored?.begunAt,
      preview,
      isPlanning,
      failure: error?.message,
      stage(label, operations, editId = newEditId()) {
        changeEdits(key, revision, (all) => withEdit(all, { id: editId, label, operations: [...operations] }));
        // The server plans while the page is drawn again, rather than after it.
        const staged = useDraftStore.getState().drafts[key]?.edits ?? NO_EDITS;
        if (!isSubmitting) void client.prefetchQuery(planning(id, name, revision, staged));
      },
      discard: (ids) => changeEdits(key, revision, (all) => all.filter((edit) => !ids.includes(edit.id))),
      errorsOf: (editId) => preview?.errors.filter((each) => each.edit === editId) ?? [],
    }),
    [client, id, name, key, revision, edits, stored?.begunAt, preview, isPlanning, isSubmitting, error],
  );
  return <DraftContext value={draft}>{children}</DraftContext>;
}

/** Makes what is staged inside it belong to another edit, so that `belongsTo` can find it again. */
export function PartOfEdit({ id, children }: { id: string; children: ReactNode }) {
  const draft = useDraft();
  const prefix = `${id}>`;
  const nested: Draft = {
    ...draft,
    edits: draft.edits.map((edit) => (belongsTo(id, edit) ? { ...edit, id: edit.id.replace(prefix, "") } : edit)),
    stage: (label, operations, editId = newEditId()) => draft.stage(label, operations, prefix + editId),
    discard: (ids) => draft.discard(ids.map((each) => prefix + each)),
    errorsOf: (editId) => draft.errorsOf(prefix + editId),
  };
  return <DraftContext value={nested}>{children}</DraftContext>;
}

export function belongsTo(id: string, edit: Edit): boolean {
  return edit.id.startsWith(`${id}>`);
}
