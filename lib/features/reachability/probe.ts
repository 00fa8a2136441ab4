import { reading } from "@/lib/config/view";
import type { Ip } from "@/lib/values/ip";

/** One packet that the switch itself sends. */
export interface Probe {
  /** `connect` is the first packet of a TCP connection. */
  readonly kind: "echo" | "udp-echo" | "trace" | "connect";
  readonly destination: Ip;
  /** When absent, the address of the interface that it leaves by. */
  readonly source?: Ip;
  /** The bytes after the ICMP or UDP header. */
  readonly payload: number;
  readonly ttl?: number;
  readonly port?: number;
}

export type ProbeResult =
  | { readonly answer: "reply"; readonly from: Ip; readonly ttl: number; readonly route: readonly Ip[] }
  | {
      readonly answer: "time-exceeded" | "unreachable" | "port-unreachable";
      readonly from: Ip;
      readonly reason: string;
    }
  | { readonly answer: "none"; readonly reason: string };

export interface Prober {
  send(probe: Probe): ProbeResult;
  /** The address of the lab's host with this name. */
  addressOf(hostName: string): Ip | undefined;
}

/** The way into the lab. Nothing is ever sent outside it. */
export const prober = reading("prober", (): Prober => ({
  send: () => ({ answer: "none", reason: "nothing is plugged into this switch" }),
  addressOf: () => undefined,
}));
