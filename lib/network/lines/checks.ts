import { sonet, sonetPorts } from "@/lib/features/sonet/config";
import { capitalise } from "@/lib/values/wording";
import type { Check } from "../checks/check";
import { describeEnd, type SwitchEnd } from "../links/wire";

const followsLine = ({ device, port }: SwitchEnd) =>
  sonetPorts.has(device.config, port) && sonet.get(device.config, port).clocking === "line";

const timingLoops: Check = ({ plant }) =>
  plant.cables.flatMap(({ near, far }) => {
    if (!near.alarms || !far.device || !followsLine(near) || !followsLine(far)) return [];
    return {
      severity: "medium",
      title: `${capitalise(describeEnd(near))} and ${describeEnd(far)} each take their clock from the other`,
      reason: "With no multiplexer between them to give the time, the line drifts. Let one end use its own clock.",
      fix: [`configure sonet clocking internal ports ${near.port}`],
      switches: [...new Set([near.device.name, far.device.name])],
    };
  });

const warnings: Check = ({ plant }) =>
  plant.cables
    .flatMap(({ near, far, mismatch }) => (near.alarms && far.device && !mismatch ? [near, far] : []))
    .flatMap((end) =>
      (end.alarms ?? [])
        .filter(({ level }) => level === "warning")
        .map(({ code, cause }) => ({
          severity: "medium",
          title: `${capitalise(describeEnd(end))} has the alarm ${code}`,
          reason: `${capitalise(cause)}. The link stays up, but loses frames.`,
          switches: [end.device.name],
        })),
    );

export const lineChecks = [timingLoops, warnings];
