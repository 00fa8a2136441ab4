import { SEVERITIES, type LogEntry } from "@/lib/config/view";
import { formatLogTime } from "@/lib/values/time";
import { sendDatagram, socketTowards, type Peer } from "../udp";

const LOCAL0 = 16;
const MAX_PACKET_BYTES = 1024;

export interface SyslogMessage extends Pick<LogEntry, "severity" | "subsystem" | "message"> {
  readonly facility: `local${number}`;
  /** On the switch's own clock. */
  readonly shownAt: number;
  readonly hostName: string;
}

/** A message as RFC 3164 has it. Whatever it holds, it is one line at the collector. */
export function syslogPacket({ facility, severity, shownAt, hostName, subsystem, message }: SyslogMessage): Uint8Array {
  const priority = (LOCAL0 + Number(facility.at(-1))) * 8 + SEVERITIES.indexOf(severity);
  const time = formatLogTime(shownAt).replace(/ (\d) /, "  $1 ");
  const text = `${subsystem}: ${message}`.replaceAll(/[\p{C}\p{Zl}\p{Zp}]+/gu, " ");
  const packet = new Uint8Array(MAX_PACKET_BYTES);
  // This stops short of a character that does not fit whole.
  const { written } = new TextEncoder().encodeInto(
    `<${priority}>${time} ${hostName.replaceAll(/[^\w.-]/g, "_")} ${text}`,
    packet,
  );
  return packet.subarray(0, written);
}

export async function sendSyslog(peer: Peer, messages: readonly SyslogMessage[]): Promise<void> {
  const socket = await socketTowards(peer);
  try {
    for (const message of messages) await sendDatagram(socket, syslogPacket(message), peer);
  } finally {
    socket.close();
  }
}
