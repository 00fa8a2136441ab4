import type { LogEntry, View } from "@/lib/config/view";
import { uptime } from "@/lib/features/boot/config";
import { localTime } from "@/lib/features/clock/config";
import { systemName } from "@/lib/features/identity/config";
import { interfaceFacing, routerInterfaces } from "@/lib/features/ip/config";
import { syslogHosts, syslogTargets } from "@/lib/features/log/config";
import { ports } from "@/lib/features/ports/config";
import { trapTargets } from "@/lib/features/snmp/agent";
import { linkTraps, type TrapReceiver } from "@/lib/features/snmp/config";
import { ifIndexOf } from "@/lib/features/snmp/interfaces";
import type { LinkTrap } from "@/lib/remote/snmp/traps";
import { viewOf } from "@/lib/switch/state";
import { addressOf } from "@/lib/values/ip";
import { toApiError } from "../errors";
import type { Fleet } from "../fleet";
import type { Gate } from "./gate";

const LINK_CHANGE = /^Port (\S+) link (down$|active )/;

function toSyslog(gate: Gate, view: View, entries: readonly LogEntry[]): void {
  const { config } = view;
  const hostName = systemName(config);
  const targeted = entries.map((entry) => ({ entry, hosts: syslogTargets(config, entry) }));
  for (const host of syslogHosts.rows(config)) {
    const messages = targeted
      .filter(({ hosts }) => hosts.includes(host))
      .map(({ entry }) => ({ ...entry, facility: host.facility, hostName, shownAt: localTime(view, entry.at) }));
    if (messages.length > 0) gate.syslog(host.address, messages);
  }
}

function linkTrapsFor({ config }: View, { subsystem, message }: LogEntry): LinkTrap[] {
  const [, port, change] = (subsystem === "SYST" && LINK_CHANGE.exec(message)) || [];
  if (port === undefined || !linkTraps.get(config, { port }).enabled) return [];
  const { enabled, displayString } = ports.get(config, { port });
  return [{ isUp: change !== "down", isEnabled: enabled, ifIndex: ifIndexOf(port), alias: displayString }];
}

function agentAddress({ config }: View, { source, address }: TrapReceiver): string {
  const own = interfaceFacing(config, address) ?? routerInterfaces(config)[0];
  return source ?? (own ? addressOf(own.address) : "0.0.0.0");
}

function toTrapReceivers(gate: Gate, view: View, entries: readonly LogEntry[]): void {
  const traps = entries.flatMap((entry) => linkTrapsFor(view, entry));
  if (traps.length === 0) return;
  const upTime = Math.floor(Math.max(0, view.now - uptime.get(view.device).bootedAt) / 10) % 2 ** 32;
  // An encrypted community is opaque, so there is no string to send.
  for (const receiver of trapTargets(view.config).filter(({ encrypted }) => !encrypted)) {
    const { address, udpPort, community, mode } = receiver;
    gate.traps(
      { address, port: udpPort },
      { community, mode, upTime, agentAddress: agentAddress(view, receiver) },
      traps,
    );
  }
}

/** Turns what emulated switches log into syslog messages and link traps. A live switch sends its own. */
export function forwardLogs(fleet: Fleet, gate: Gate, report: (message: string) => void): void {
  fleet.events.on("logged", (stored, entries) => {
    const [syslog, traps] = [gate.allowsAny("syslog"), gate.allowsAny("trap")];
    if (!(syslog || traps) || fleet.live.has(stored.id) || !fleet.isPowered(stored)) return;
    try {
      const view = viewOf(stored.state, { now: Date.now() });
      if (syslog) toSyslog(gate, view, entries);
      if (traps) toTrapReceivers(gate, view, entries);
    } catch (error) {
      // The change that was logged is already on disk, and must not seem to have failed.
      toApiError(error, report);
    }
  });
}
