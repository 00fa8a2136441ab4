import { labelled } from "@/lib/cli/screen";
import { alarmLines } from "../ports/alarms";
import { IMPLIED_PROTOCOLS } from "./offers";
import type { PppStatus } from "./status";

type Pair = [label: string, value: string | number];

const stateText = (isOpen: boolean) => (isOpen ? "opened" : "closed");

function posSettings({ pos }: PppStatus): Pair[] {
  if (!pos) return [];
  return [
    ["Checksum", `${pos.checksum} bits`],
    ["Scrambling", pos.scrambling],
    ["Echo", pos.echoSeconds === null ? "off" : `every ${pos.echoSeconds} s, down after ${pos.echoMisses} misses`],
    ["Quality", pos.quality === null ? "off" : `${pos.quality}% required, reports every ${pos.reportSeconds} s`],
    ["Delayed down time", `${pos.delayedDown} s`],
    ["HDLC tunnel", pos.tunnel],
  ];
}

function impliedStates({ pos, implied }: PppStatus): Pair[] {
  return (pos ? IMPLIED_PROTOCOLS : []).map((name) => {
    const offer = implied.find((each) => each.name === name);
    return [`${name} state`, offer ? stateText(offer.opened) : "not offered"];
  });
}

function summary(status: PppStatus): Pair[] {
  const { encapsulation, peerAddress, counters } = status;
  const protocol = encapsulation.toUpperCase();
  return [
    ["Encapsulation", peerAddress ? `${protocol}, peer address ${peerAddress}` : protocol],
    ["Authentication", status.authentication.toUpperCase()],
    ["User name", status.user ?? "(administrators only)"],
    ["MRU", status.mru],
    ...posSettings(status),
    ["Physical link", status.phase === "dead" ? "down" : "operational"],
    ["LCP state", stateText(status.lcp)],
    ...(encapsulation === "none" ? [] : [[`${protocol} state`, stateText(status.ncp)] as Pair]),
    ["EDPCP state", stateText(status.edpcp)],
    ...impliedStates(status),
    ...alarmLines(status.alarms).map((line): Pair => ["Alarm", line]),
    ["Received", `${counters.rxPackets} packets, ${counters.rxBytes} octets`],
    ["Transmitted", `${counters.txPackets} packets, ${counters.txBytes} octets`],
  ];
}

function details({ phase, peer, authenticationFailures, qualityFailures }: PppStatus): Pair[] {
  return [
    ["Link phase", phase],
    ["Remote MRU", peer?.mru ?? "-"],
    ["Remote user name", peer?.user ?? "-"],
    ["Remote address", peer?.address ?? "-"],
    ["Inbound quality", peer ? `${peer.quality}%` : "-"],
    ["Failed logins", authenticationFailures],
    ["Downs due to LQM", qualityFailures],
  ];
}

export function pppScreen(status: PppStatus, detail: boolean): string {
  const pairs = detail ? [...summary(status), ...details(status)] : summary(status);
  return `PPP port ${status.port}\n${labelled(pairs.map(([label, value]) => [`  ${label}`, value]))}`;
}
