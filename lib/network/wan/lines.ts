import { multilinkOf } from "@/lib/features/multilink/config";
import { ports } from "@/lib/features/ports/config";
import { mruOf } from "@/lib/features/ppp/mru";
import { e1Lines, LINES_OF, PORTS_OF, t1Lines, wanKindOf, wanLoopbacks, wanPorts } from "@/lib/features/wan/config";
import { timeslotsIn } from "@/lib/features/wan/types";
import { alarm, difference, onlyFor, type Condition } from "../lines/condition";
import { describeEnd, peerOf, type SwitchEnd } from "../links/wire";

const TIMESLOT_KBPS = 64;
const PPP_OVERHEAD = { single: 2, multilink: 6 };

const groupAt = ({ device, port }: SwitchEnd) => multilinkOf(device.config, port);
const t1At = ({ device, port }: SwitchEnd) => t1Lines.get(device.config, port);
const e1At = ({ device, port }: SwitchEnd) => e1Lines.get(device.config, port);

/** What an E1 port's timeslots add up to, in Mb/s. Other ports run at their line's rate. */
export function timeslotRate(end: SwitchEnd): number | undefined {
  if (!PORTS_OF.e1.has(end.device.config, end.port)) return undefined;
  return (timeslotsIn(e1At(end).timeslots).length * TIMESLOT_KBPS) / 1000;
}

/** The longest frame for which a WAN port's MRU has room. */
export function longestWanFrame(end: SwitchEnd): number {
  if (!wanPorts.has(end.device.config, end.port)) return Infinity;
  return mruOf(end.device.config, end.port) - PPP_OVERHEAD[groupAt(end) ? "multilink" : "single"];
}

function loopFault(asker: SwitchEnd, peer: SwitchEnd): string | undefined {
  const { mode } = wanLoopbacks.get(asker.device.config, asker.port);
  if (mode === "off") return undefined;
  if (!mode.startsWith("remote")) return `${describeEnd(asker)} is in ${mode} loopback`;
  // Under the ATT standard, the request for a line loopback travels in the data.
  const { fdl, framing } = t1At(asker);
  const isInband = mode === "remote line" && fdl === "att" && framing === "esf";
  const isHeard = !isInband || (t1At(peer).loopDetection === "inband" && t1At(peer).fdl === "att");
  return isHeard ? `${describeEnd(asker)} has put ${describeEnd(peer)} in ${mode} loopback` : undefined;
}

function silence(end: SwitchEnd): string | false {
  const { mode } = wanLoopbacks.get(end.device.config, end.port);
  return mode === "local" && `${describeEnd(end)} is in local loopback, and sends nothing`;
}

function framing({ device: { config }, port }: SwitchEnd): string {
  return `${LINES_OF[wanKindOf(config, port) ?? "t1"].get(config, port).framing.toUpperCase()} framing`;
}

const coding = (end: SwitchEnd) => `${t1At(end).lineCoding.toUpperCase()} line coding`;
const timeslots = (end: SwitchEnd) => `timeslots ${e1At(end).timeslots}`;
const bundling = (end: SwitchEnd) => (groupAt(end) ? "multilink PPP" : "plain PPP");

function disabledGroup(end: SwitchEnd): string | false {
  const group = groupAt(end);
  return group !== undefined && !group.enabled && `multilink group ${group.name} of ${end.device.name} is disabled`;
}

/** A group has one far end: that of its first line that is enabled and plugged in. */
function strayMember(here: SwitchEnd, there: SwitchEnd): string | undefined {
  const group = groupAt(here);
  const first = group?.members
    .flatMap((port) => here.device.ends.get(port) ?? [])
    .find(({ wire, port }) => (!wire.down || wire.mismatch) && ports.get(here.device.config, port).enabled);
  const partner = first && peerOf(first);
  if (!group || !partner?.device || !groupAt(partner)) return undefined;
  if (partner.device === there.device && partner.logical === there.logical) return undefined;
  return `${describeEnd(here)} leads to another far end than the rest of multilink group ${group.name}`;
}

/** The line, and then what multilink adds to LCP. The rest of PPP is as on any port. */
export const wanConditions: Condition[] = [
  ...onlyFor(
    wanPorts,
    (_here, there) => alarm("LOS", "line", silence(there)),
    (here, there) => alarm("LOOP", "line", loopFault(here, there) ?? loopFault(there, here)),
    (here, there) => alarm("LOF", "line", difference(here, there, framing)),
  ),
  ...onlyFor(PORTS_OF.t1, (here, there) => alarm("LCV", "line", difference(here, there, coding))),
  ...onlyFor(PORTS_OF.e1, (here, there) => alarm("LCP", "protocol", difference(here, there, timeslots))),
  ...onlyFor(
    wanPorts,
    (here, there) => alarm("LCP", "protocol", disabledGroup(here) || disabledGroup(there)),
    (here, there) => alarm("LCP", "protocol", difference(here, there, bundling)),
    (here, there) => alarm("LCP", "protocol", strayMember(here, there) ?? strayMember(there, here)),
  ),
];
