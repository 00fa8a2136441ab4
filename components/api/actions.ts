import { useMutation, useQueryClient } from "@tanstack/react-query";
import { showStatus, SUBMITTED } from "../frames/status";
import type { ApiFailure } from "./client";
import { refresh } from "./queries";

interface ActionOptions<Result> {
  /** The status message afterwards; null for none. */
  readonly success?: string | null;
  /** The form shows `error` itself, rather than the top of the page. */
  readonly inForm?: boolean;
  onDone?(result: Result): void;
}

/** Something done at once rather than staged. It reports its outcome, and refreshes what the page shows. */
export function useAction<Result, Input = void>(
  run: (input: Input) => Promise<Result>,
  { success = SUBMITTED, inForm, onDone }: ActionOptions<Result> = {},
) {
  const client = useQueryClient();
  return useMutation<Result, ApiFailure, Input>({
    mutationFn: run,
    async onSuccess(result) {
      await refresh(client);
      if (success) showStatus("success", success);
      onDone?.(result);
    },
    onError: (error) => void (inForm || showStatus("error", error.message)),
  });
}
