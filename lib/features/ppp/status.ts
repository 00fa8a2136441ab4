import { reading, type View } from "@/lib/config/view";
import type { Port } from "@/lib/values/ports";
import { NO_COUNTS, portTraffic } from "../counters/counters";
import { lineOf, type Alarm } from "../ports/alarms";
import { edpNeighbours, linkOf } from "../ports/config";
import { posFraming, posPorts } from "../sonet/config";
import { hdlcTunnels, pppMonitoring, pppOf, pppPorts } from "./config";
import { mruOf } from "./mru";
import { offersOf } from "./offers";

export interface PppPeer {
  readonly mru: number;
  /** The name that it authenticated with. */
  readonly user: string | null;
  /** What it announced through IPCP. */
  readonly address: string | null;
  /** The share of its packets that arrive whole, in per cent. */
  readonly quality: number;
  /** The further control protocols that it offers. */
  readonly offers: readonly string[];
}

/** What each port has learned of a peer with which LCP has opened. */
export const pppPeers = reading("pppPeers", (): Partial<Record<Port, PppPeer>> => ({}));

export type Phase = "dead" | "establish" | "authenticate" | "network";

function phaseOf(view: View, port: Port, alarms: readonly Alarm[]): Phase {
  const { state } = linkOf(view, port);
  const [fault] = alarms;
  if (state === "active") return "network";
  if (state === "disabled" || fault?.level !== "protocol") return "dead";
  if (fault.code === "LCP") return "establish";
  return fault.code === "AUTH" ? "authenticate" : "network";
}

function statusOf(view: View, port: Port) {
  const { config } = view;
  const { encapsulation, peerAddress, authentication, user } = pppOf(config, port);
  const line = lineOf(view, port);
  const alarms = line.alarms.filter(({ level }) => level !== "warning");
  const phase = phaseOf(view, port, alarms);
  const isOpen = phase === "authenticate" || phase === "network";
  const peer = isOpen ? view.read(pppPeers)[port] : undefined;
  const { rxPackets, txPackets, rxBytes, txBytes } = view.read(portTraffic)[port]?.counters ?? NO_COUNTS;
  const isAdmin = view.level === "admin";
  return {
    port,
    encapsulation,
    peerAddress,
    authentication,
    user: isAdmin ? user : null,
    mru: mruOf(config, port),
    pos: posPorts.has(config, port)
      ? {
          ...posFraming.get(config, port),
          ...pppMonitoring.get(config, port),
          tunnel: hdlcTunnels.get(config, port).mode,
        }
      : null,
    phase,
    lcp: isOpen,
    /** BCP or IPCP has opened, so traffic flows. */
    ncp: linkOf(view, port).state === "active",
    edpcp: view.read(edpNeighbours).some((neighbour) => neighbour.port === port),
    implied: offersOf(config, port).map((name) => ({
      name,
      opened: linkOf(view, port).state === "active" && (peer?.offers.includes(name) ?? false),
    })),
    peer: peer ? { ...peer, user: isAdmin ? peer.user : null } : null,
    alarms,
    qualityFailures: line.raised.LQM ?? 0,
    authenticationFailures: line.raised.AUTH ?? 0,
    counters: { rxPackets, txPackets, rxBytes, txBytes },
  };
}

export const pppStatus = reading("pppStatus", (view) => pppPorts.of(view.config).map((port) => statusOf(view, port)));

export type PppStatus = ReturnType<typeof statusOf>;
