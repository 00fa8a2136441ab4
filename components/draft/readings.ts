import { keepPreviousData, useIsMutating, useQuery } from "@tanstack/react-query";
import type { ReadingId, ReadingValues } from "@/lib/switch/types";
import { api } from "../api/client";
import { useSwitch } from "../switch/context";
import { SUBMITTING, useDraft } from "./DraftProvider";

/**
 * A reading as the draft would make it, such as the order of the access lists. It knows the configuration only: take
 * what depends on cables or traffic from `useReading`.
 */
export function useDraftReading<Id extends ReadingId>(reading: Id): ReadingValues[Id] | undefined {
  const { id, name, revision } = useSwitch();
  const { edits } = useDraft();
  const isSubmitting = useIsMutating({ mutationKey: SUBMITTING }) > 0;
  const { data } = useQuery({
    queryKey: ["draft reading", id, revision, reading, edits],
    queryFn: () =>
      api("POST /api/switches/{name}/draft/readings/{reading}", { params: { name, reading }, body: { edits } }),
    meta: { switchName: name },
    enabled: !isSubmitting,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return data?.value as ReadingValues[Id] | undefined;
}
