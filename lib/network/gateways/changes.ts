import { portRestart } from "@/lib/features/failover/config";
import { describePorts } from "@/lib/values/ports";
import { capitalise } from "@/lib/values/wording";
import type { LogLine } from "../events";
import { groupBy } from "../memo";
import type { Network } from "../network";
import type { Impact } from "../reports/impact";
import { masterOf, seatKey, type Seat } from "./election";
import { allSeats } from "./roles";

const because = (unfit: string | null | undefined) => (unfit ? `: ${unfit}` : "");

function linesFor({ device, vlan, title, isMaster, unfit }: Seat, subsystem: string, loser: string): LogLine[] {
  const { ports } = portRestart.get(device.config, vlan);
  const messages = [`Now ${isMaster ? "master" : loser} of ${title}${because(unfit)}`];
  if (!isMaster && ports.length > 0) messages.push(`Restarted ${describePorts(ports)} of VLAN ${vlan}`);
  return messages.map((message) => ({ severity: "notice", subsystem, message }));
}

export function masterChanges(name: string, before: Network, { gateways }: Network): LogLine[] {
  const masters = new Set(allSeats(before.gateways).flatMap((seat) => (seat.isMaster ? [seatKey(seat)] : [])));
  const hasTurned = (seat: Seat) => seat.device.name === name && seat.isMaster !== masters.has(seatKey(seat));
  return [
    ...gateways.esrp.filter(hasTurned).flatMap((seat) => linesFor(seat, "ESRP", "slave")),
    ...gateways.vrrp.filter(hasTurned).flatMap((seat) => linesFor(seat, "VRRP", "backup")),
  ];
}

function impactOn(old: Seat, now: Seat, seatsNow: ReadonlyMap<string, Seat>): Impact[] {
  const [from, to] = [masterOf(old), masterOf(now)];
  if (!from || from.device.name === to?.device.name || (!to && now.peers.length < old.peers.length)) return [];
  const former = seatsNow.get(seatKey(from));
  const reason = former?.unfit ? `On ${from.device.name}, ${former.unfit}. ` : "";
  if (!to) {
    const detail = `${reason}No switch can take over.`;
    return [
      { kind: "failover", severity: "high", title: `${capitalise(from.title)} is left without a master`, detail },
    ];
  }
  if (former?.isMaster) {
    const title = `${capitalise(from.title)} gets a second master, ${to.device.name}`;
    return [{ kind: "failover", severity: "high", title, detail: `It no longer gives way to ${from.device.name}.` }];
  }
  const title = `The master of ${from.title} moves from ${from.device.name} to ${to.device.name}`;
  return [{ kind: "failover", severity: "medium", title, detail: `${reason}Traffic stops briefly while it does.` }];
}

export function masterImpacts(before: Network, after: Network): Impact[] {
  const seatsNow = new Map(allSeats(after.gateways).map((seat) => [seatKey(seat), seat]));
  const impacts = allSeats(before.gateways).flatMap((old) => {
    const now = seatsNow.get(seatKey(old));
    return now ? impactOn(old, now, seatsNow) : [];
  });
  // Each switch in an election tells the same story.
  return [...groupBy(impacts, ({ title }) => title).values()].flatMap((alike) => alike.slice(0, 1));
}
