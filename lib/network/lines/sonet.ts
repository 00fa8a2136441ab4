import { posFraming, posPorts, sonet, sonetPorts } from "@/lib/features/sonet/config";
import { overheadOf } from "@/lib/features/sonet/overhead";
import { describeEnd, type SwitchEnd, type Wire } from "../links/wire";
import { alarm, difference, onlyFor, type Condition } from "./condition";

/** A cable's error rate is a share of frames. It is read as that of frames of this many bits. */
const FRAME_BITS = 512 * 8;

export function bitErrorRate({ entry }: Wire): number {
  return 1 - (1 - (entry.errorRate ?? 0)) ** (1 / FRAME_BITS);
}

const sonetAt = ({ device, port }: SwitchEnd) => sonet.get(device.config, port);

function errorsAbove(end: SwitchEnd, threshold: "signalFail" | "signalDegrade"): string | false {
  const [rate, power] = [bitErrorRate(end.wire), sonetAt(end)[threshold]];
  return (
    rate > 10 ** -power && `${describeEnd(end)} has a bit error rate of ${rate.toExponential(1)}, above 10^-${power}`
  );
}

function loopAt(end: SwitchEnd): string | false {
  const { loop } = sonetAt(end);
  return loop !== "off" && `${describeEnd(end)} is in ${loop} loopback`;
}

const framing = (end: SwitchEnd) => `${sonetAt(end).framing.toUpperCase()} framing`;
const label = ({ device, port }: SwitchEnd) => `signal label ${overheadOf(device.config, port).signalLabel}`;
const scrambling = ({ device, port }: SwitchEnd) =>
  posFraming.get(device.config, port).scrambling === "on" ? "scrambling" : "no scrambling";

/** The section and line layers, which lie under the payload. */
export const sonetSignal: Condition[] = onlyFor(
  sonetPorts,
  (here, there) => alarm("LOOP", "line", loopAt(here) || loopAt(there)),
  (here, there) => alarm("LOF", "line", difference(here, there, framing)),
  (here) => alarm("SF", "line", errorsAbove(here, "signalFail")),
  (_here, there) => alarm("RDI-L", "line", errorsAbove(there, "signalFail")),
  (here) => alarm("SD", "warning", errorsAbove(here, "signalDegrade")),
);

export const sonetPayload: Condition[] = [
  ...onlyFor(posPorts, (here, there) => alarm("PLM-P", "line", difference(here, there, scrambling))),
  ...onlyFor(sonetPorts, (here, there) => alarm("PLM-P", "line", difference(here, there, label))),
];
