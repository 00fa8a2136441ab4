import type { Answer } from "../api/client";
import { useApi } from "../api/queries";
import { useReading, useSwitch } from "../switch/context";

export type LiveStatus = Answer<"GET /api/switches/{name}/live">;

/** Nothing for an emulated switch. */
export function useLiveStatus(): LiveStatus | undefined {
  const { name, live } = useSwitch();
  const { data } = useApi("GET /api/switches/{name}/live", { params: { name }, enabled: live });
  return live ? data : undefined;
}

/** What a live switch said of itself at the last read, by the label that it used. */
export function useDeviceFacts(): ReadonlyMap<string, string> {
  return new Map(useLiveStatus()?.facts);
}

/** What the switch's own clock shows, read as GMT. A live switch's is counted on from the last read. */
export function useShownTime(now: number): number | undefined {
  const status = useLiveStatus();
  const emulated = useReading("systemFacts", { live: true, enabled: !useSwitch().live });
  if (!status?.readAt) return emulated?.shownTime;
  const shown = Date.parse(`${new Map(status.facts).get("Current Time")} GMT`);
  return Number.isNaN(shown) ? undefined : shown + now - status.readAt;
}
