import type { Config } from "@/lib/config/config";
import type { Port } from "@/lib/values/ports";
import { portQueues, qosProfiles, rateShapers, type Profile, type Queue } from "./config";

export type Direction = "egress" | "ingress";

/** The per cent of a port that its queues may reserve between them. */
export const MAX_RESERVED = 90;

/** The settings of one queue of one port. */
export function queueOf(config: Config, profile: Profile, port: Port, direction: Direction = "egress"): Queue {
  const { minbw, maxbw, priority, minbuf, maxbuf } =
    portQueues.find(config, { profile, port, direction }) ?? qosProfiles.get(config, profile);
  return { minbw, maxbw, priority, minbuf, maxbuf };
}

/** The settings that Ethernet hardware has, each with the per cent of the line that it really gives. */
type Steps = Readonly<Record<number, number>>;

// prettier-ignore
const MAX_STEPS: Steps = {
  2: 2, 3: 3.1, 5: 4.9, 7: 6.9, 8: 7.9, 10: 9.6, 11: 11.2, 15: 15, 20: 19, 25: 25,
  30: 33, 35: 35, 40: 42, 50: 50, 60: 57, 65: 65, 70: 73, 80: 79, 95: 95, 100: 100,
};

// prettier-ignore
const MIN_STEPS: Steps = {
  0: 0, 4: 4.2, 6: 5.7, 8: 7.5, 9: 9.3, 10: 10, 20: 18.7, 25: 26.3, 35: 34, 50: 49, 60: 63, 80: 79, 89: 94,
};

function roundUp(steps: Steps, setting: number): number {
  const found = Object.entries(steps).find(([step]) => Number(step) >= setting);
  return found?.[1] ?? Math.max(...Object.values(steps));
}

/** The per cent of an Ethernet line that a queue is sure of, and may use at most. */
export function enforcedShares({ minbw, maxbw }: Queue): { readonly min: number; readonly max: number } {
  const max = roundUp(MAX_STEPS, maxbw);
  return { min: Math.min(roundUp(MIN_STEPS, minbw), max), max };
}

/** The loopback port whose queues limit what this port takes into this VLAN, if it is rate-shaped. */
export function shapingPort(config: Config, vlan: string, port: Port): Port | undefined {
  const shaper = rateShapers.find(config, vlan);
  return shaper?.shaped.includes(port) ? shaper.loopback : undefined;
}
