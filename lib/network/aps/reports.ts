import type { LogEntry } from "@/lib/config/view";
import { apsGroups } from "@/lib/features/aps/config";
import type { Check, NetworkFinding } from "../checks/check";
import type { Network } from "../network";

/** What a switch logs as its APS groups change lines. */
export function apsChanges(name: string, before: Network, after: Network): Omit<LogEntry, "at">[] {
  return [...(after.plant.aps.get(name) ?? [])]
    .filter(([group, { active }]) => active !== (before.plant.aps.get(name)?.get(group)?.active ?? "working"))
    .map(([group, { active, reason }]) => ({
      severity: "warning",
      subsystem: "APS",
      message: `Group ${group} uses its ${active} line: ${reason}`,
    }));
}

export const apsCheck: Check = ({ plant, configs }) =>
  [...plant.aps].flatMap(([name, groups]) =>
    [...groups].flatMap(([group, { helloFault, received }]): NetworkFinding[] => {
      const config = configs.get(name);
      if (!config || !apsGroups.find(config, group)?.protection) return [];
      const subject = `APS group ${group} of ${name}`;
      if (helloFault) {
        const reason = `Hellos fail because ${helloFault}. The protection line stays in use, with nothing to fall back on.`;
        return [
          { severity: "high", title: `${subject} gets no answer from its working switch`, reason, switches: [name] },
        ];
      }
      const reason = "If the working line fails too, traffic stops. show sonet gives the cause.";
      return received
        ? []
        : [{ severity: "medium", title: `The protection line of ${subject} is down`, reason, switches: [name] }];
    }),
  );
