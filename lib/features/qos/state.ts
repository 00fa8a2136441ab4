import { optional } from "@/lib/config/field";
import { settings } from "@/lib/config/table";
import { reading } from "@/lib/config/view";
import type { Port } from "@/lib/values/ports";
import { instant } from "../clock/config";
import { portQos, qosSettings, type Profile } from "./config";

export interface QueueCounts {
  readonly packets: number;
  readonly packetsPerSecond: number;
  /** Dropped because the queue was full. */
  readonly overflows: number;
}

/** What each port's queues have sent. Those that have sent nothing are absent. */
export const queueTraffic = reading(
  "queueTraffic",
  (): Partial<Record<Port, Partial<Record<Profile, QueueCounts>>>> => ({}),
);

export interface DlcsBinding {
  readonly station: string;
  readonly user: string | null;
  readonly address: string;
  readonly mac: string;
  readonly port: Port;
  readonly heardAt: number;
}

/** The stations that have announced themselves to a WINS server through this switch. */
export const winsAnnouncements = reading("winsAnnouncements", (): DlcsBinding[] => []);

export const dlcsState = settings("dlcsState", {
  noun: "DLCS record",
  fields: { clearedAt: optional(instant, "Last cleared") },
});

export const dlcsBindings = reading("dlcsBindings", (view): DlcsBinding[] => {
  if (!qosSettings.get(view.config).dlcs) return [];
  const since = dlcsState.get(view.device).clearedAt ?? -Infinity;
  return view
    .read(winsAnnouncements)
    .filter(({ port, heardAt }) => heardAt > since && portQos.get(view.config, port).dlcs);
});
