import { exportText } from "@/lib/switch/export";
import type { SwitchState } from "@/lib/switch/state";
import type { Status } from "./records";

/** The support bundle of a live switch: what was last read from it, since the emulator's screens would be simulated. */
export function liveBundle({ name, config }: SwitchState, { readAt, facts }: Pick<Status, "readAt" | "facts">): string {
  return [
    `Belvedere support bundle for ${name}, a live switch, as it was read at ${new Date(readAt ?? 0).toISOString()}`,
    "Accounts, passwords, communities, trap receivers, keys and shared secrets are removed.",
    "",
    ">>> from show switch and show version",
    ...facts.map(([label, value]) => `${label}: ${value}`),
    "",
    ">>> the configuration, as the console writes it",
    exportText(config, { level: "user" }),
  ].join("\n");
}
