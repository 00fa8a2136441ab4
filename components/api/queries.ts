import { keepPreviousData, useQuery, type QueryClient } from "@tanstack/react-query";
import { api, isUnavailable, type CallOptions, type RouteId } from "./client";

/** How often live statistics are fetched. */
export const LIVE_MS = 2000;

interface QueryOptions extends CallOptions {
  /** Fetch again every two seconds. */
  readonly live?: boolean;
  readonly enabled?: boolean;
  /** The answer is about one switch, but a change to any other may alter it. */
  readonly acrossLab?: boolean;
}

/** Server data, cached by its route and arguments, and refreshed when the server says that it has changed. */
export function useApi<Id extends RouteId>(id: Id, { live, enabled, acrossLab, ...call }: QueryOptions = {}) {
  return useQuery({
    queryKey: [id, call],
    queryFn: () => api(id, call),
    meta: { switchName: acrossLab ? undefined : call.params?.name },
    enabled,
    // What is not available comes back, if ever, with a change to the switch.
    refetchInterval: ({ state }) => live && !isUnavailable(state.error) && LIVE_MS,
    staleTime: live ? 0 : Infinity,
    placeholderData: keepPreviousData,
  });
}

/** What no change to a switch or the lab can affect. */
const CONSTANT: readonly unknown[] = ["GET /api/tables", "GET /api/commands"] satisfies RouteId[];

/** Fetches again whatever a change may have touched: to one switch, or to anything. */
export function refresh(client: QueryClient, switchName?: string): Promise<void> {
  return client.invalidateQueries({
    predicate: ({ queryKey, meta, state }) => {
      if (CONSTANT.includes(queryKey[0])) return state.status === "error";
      const about = typeof meta?.switchName === "string" ? meta.switchName.toLowerCase() : undefined;
      return !switchName || !about || about === switchName.toLowerCase();
    },
  });
}

export function useOperator() {
  return useApi("GET /api/session").data?.operator ?? undefined;
}

export function useIsAdmin(): boolean {
  return useOperator()?.level === "admin";
}
