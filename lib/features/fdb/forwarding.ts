import type { Config } from "@/lib/config/config";
import type { Mac } from "@/lib/values/mac";
import type { Port, PortList } from "@/lib/values/ports";
import { ANY_MAC, permanentEntries, portLearning, type PermanentEntry } from "./config";

/** `learn` and `forward` both let the frame through; only the first makes an entry. */
export type SourceVerdict = "learn" | "forward" | "discard";

/** What the FDB does with a frame's source address, before any MAC address security. */
export function sourceVerdict(config: Config, vlan: string, port: Port, mac: Mac): SourceVerdict {
  const entry = permanentEntries.find(config, { mac, vlan });
  if (entry?.kind === "blackhole") return "discard";
  if (entry?.kind === "static") return entry.ports.includes(port) ? "forward" : "discard";
  return portLearning.get(config, port).learning ? "learn" : "forward";
}

/** The ports that a permanent entry sends this address to: none for a blackhole. Undefined where learning decides. */
export function fixedPorts(config: Config, vlan: string, mac: Mac): PortList | undefined {
  const entry = permanentEntries.find(config, { mac, vlan });
  return entry && entry.kind !== "dynamic" ? entry.ports : undefined;
}

/** False where learning is off and nothing else lets a unicast frame for this address leave by the port. */
export function deliversUnicast(config: Config, vlan: string, port: Port, mac: Mac): boolean {
  const { learning, flooding } = portLearning.get(config, port);
  return learning || flooding || (fixedPorts(config, vlan, mac)?.includes(port) ?? false);
}

/** The QoS profile for frames from (`ingressProfile`) or to (`egressProfile`) an address. */
export function macProfile(
  config: Config,
  vlan: string,
  mac: Mac,
  direction: "ingressProfile" | "egressProfile",
): PermanentEntry["egressProfile"] {
  const profileOf = (address: string) => permanentEntries.find(config, { mac: address, vlan })?.[direction];
  return profileOf(mac) ?? profileOf(ANY_MAC) ?? null;
}
