import { z } from "zod";
import { openDoors } from "@/lib/features/management/exposure";
import { isLoopback } from "@/lib/remote/addresses";
import type { StoredSwitch } from "@/lib/store/switches";
import type { Fleet } from "../fleet";
import type { Kind } from "./kinds";

const PORT_RANGE = "Give a port from 1 to 65535, 0 for any free one, or null for off.";
const port = z.int(PORT_RANGE).min(0, PORT_RANGE).max(65535, PORT_RANGE).nullable();
const host = z.union([z.ipv4(), z.ipv6()], "Give one of this machine's IP addresses, such as 127.0.0.1.").nullable();

/** A key that is left out stays as it is. A null host is the console's own. */
export const accessChangeSchema = z.strictObject({ telnet: port, ssh: port, snmp: port, host }).partial();

/** What is remembered for a switch. */
export const accessSchema = z.object({
  telnet: port.default(null),
  ssh: port.default(null),
  snmp: port.default(null),
  host: host.default(null),
});

export type AccessChange = z.infer<typeof accessChangeSchema>;
export type Access = z.infer<typeof accessSchema>;

/** One reason that a listener does not answer. */
export interface Obstacle {
  readonly cause: "unbound" | "power" | "disabled" | "exposed" | "profile";
  readonly message: string;
  /** The command that removes it, where one does. */
  readonly fix?: string;
}

/** Why it would be unsafe to listen on this address, if it would. */
export function exposure({ state }: StoredSwitch, address: string): string | undefined {
  const doors = isLoopback(address) ? [] : openDoors(state.config);
  if (doors.length === 0) return undefined;
  return `Other machines can reach ${address}. ${doors.join(" ")} Change that first, or listen on 127.0.0.1.`;
}

/** What keeps a bound listener from answering anyone. */
export function obstacles(fleet: Fleet, stored: StoredSwitch, kind: Kind, address: string): Obstacle[] {
  const found: Obstacle[] = [];
  if (!fleet.isPowered(stored))
    found.push({ cause: "power", message: "The switch is powered off. Power it on in Statistics > Topology." });
  if (!kind.isEnabled(stored.state.config)) {
    const message = `${kind.label} is disabled in the switch's configuration.`;
    found.push({ cause: "disabled", message, fix: kind.enable });
  }
  const message = exposure(stored, address);
  return message ? [...found, { cause: "exposed", message }] : found;
}

const BIND_FAULTS: Partial<Record<string, string>> = {
  EADDRINUSE: "something else is using that port. Choose another",
  EACCES: "that port needs more privileges. Choose one above 1023",
  EADDRNOTAVAIL: "this machine has no such address. Choose another",
};

export function bindFault({ label }: Kind, address: string, port: number, error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return `${label} cannot listen on ${address} port ${port}: ${BIND_FAULTS[code] ?? message.replace(/\.$/, "")}.`;
}
