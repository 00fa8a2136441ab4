import { createContext, useContext } from "react";
import type { ListedSwitch } from "@/lib/server/fleet";
import type { ReadingId, ReadingValues } from "@/lib/switch/types";
import { useAction } from "../api/actions";
import { api, isUnavailable } from "../api/client";
import { useApi } from "../api/queries";
import { withConsent } from "../live/consent";

export const SwitchContext = createContext<ListedSwitch | null>(null);

/** The switch that the page is about. */
export function useSwitch(): ListedSwitch {
  const summary = useContext(SwitchContext);
  if (!summary) throw new Error("This component belongs inside a switch's frame.");
  return summary;
}

export function switchHref(name: string, page = ""): string {
  return `/switches/${encodeURIComponent(name)}${page && `/${page}`}`;
}

/** Links to this switch's pages: `href("configuration/vlans")`. */
export function useHref(): (page: string) => string {
  const { name } = useSwitch();
  return (page) => switchHref(name, page);
}

/**
 * A piece of the running switch's state. It follows every change, and with `live` also the clock.
 * A live switch has only those that are measured.
 */
export function useReading<Id extends ReadingId>(
  reading: Id,
  { live = false, enabled = true } = {},
): ReadingValues[Id] | undefined {
  const { name } = useSwitch();
  const { data, error } = useApi("GET /api/switches/{name}/readings/{reading}", {
    params: { name, reading },
    live,
    enabled,
  });
  return isUnavailable(error) ? undefined : (data?.value as ReadingValues[Id] | undefined);
}

export function runCommands(name: string, commands: readonly string[]) {
  return withConsent((acknowledge) =>
    api("POST /api/switches/{name}/batches", { params: { name }, body: { commands, acknowledge } }),
  );
}

/** Runs commands that are not configuration, such as `save` or `clear counters`, at once. */
export function useCommands(options?: Parameters<typeof useAction>[1]) {
  const { name } = useSwitch();
  return useAction((commands: readonly string[]) => runCommands(name, commands), options);
}
