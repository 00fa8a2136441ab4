import { useQueryClient, type Query } from "@tanstack/react-query";
import { useSyncExternalStore } from "react";
import { series } from "@/lib/values/wording";
import { isUnavailable } from "../api/client";
import { Notice } from "../ui/Notice";

const NAMES: Partial<Record<string, string>> = {
  slotStates: "the state of the slots",
  accessListHits: "hit counts",
  spanningTrees: "the state of the trees",
  sessions: "open sessions",
  bootStatus: "the saved areas",
  softwareImages: "the images",
  diagnosticResults: "diagnostics results",
  dosFilters: "the filters in place",
  netloginStatus: "clients",
  dhcpLeases: "leases",
  sntpUpdates: "time updates",
  systemFacts: "system facts",
  "GET /api/switches/{name}/vlan-history": "traffic by VLAN",
};

function nameOf({ queryKey: [route, call] }: Query): string {
  const reading = (call as { params?: { reading?: string } } | undefined)?.params?.reading;
  return NAMES[reading ?? `${route}`] ?? "simulated figures";
}

/** Names whatever the page has asked for that only an emulated switch has. */
export function Withheld() {
  const cache = useQueryClient().getQueryCache();
  const missing = useSyncExternalStore(
    // The cache also reports while a component renders, when no other may be updated.
    (onChange) => cache.subscribe(() => queueMicrotask(onChange)),
    () => {
      const refused = cache.findAll({ type: "active", predicate: ({ state }) => isUnavailable(state.error) });
      return series([...new Set(refused.map(nameOf))], "and");
    },
  );
  return missing && <Notice kind="information">Not available for this live switch: {missing}.</Notice>;
}
