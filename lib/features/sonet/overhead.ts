import type { Config } from "@/lib/config/config";
import { addressOf } from "@/lib/values/ip";
import type { Port } from "@/lib/values/ports";
import { vlansOnPort } from "../vlans/config";
import { posFraming, posPorts, SDH_TRACE_LENGTH, sonet } from "./config";

/** The bytes by which a port introduces itself to the far end. */
export interface Overhead {
  /** J0 */
  readonly sectionTrace: string;
  /** J1 */
  readonly pathTrace: string;
  /** C2, in hexadecimal. */
  readonly signalLabel: string;
}

function standardLabel(config: Config, port: Port): string {
  if (!posPorts.has(config, port)) return "13";
  return posFraming.get(config, port).scrambling === "on" ? "16" : "CF";
}

function standardPath(config: Config, port: Port): string {
  const address = posPorts.has(config, port) && vlansOnPort(config, port).find((vlan) => vlan.address)?.address;
  return address ? addressOf(address) : "";
}

export function overheadOf(config: Config, port: Port): Overhead {
  const { framing, sectionByte, sectionTrace, pathTrace, signalLabel } = sonet.get(config, port);
  const path = pathTrace || standardPath(config, port);
  return {
    sectionTrace: framing === "sdh" ? sectionTrace : `${sectionByte}`,
    pathTrace: framing === "sdh" ? path.slice(0, SDH_TRACE_LENGTH) : path,
    signalLabel: signalLabel ?? standardLabel(config, port),
  };
}
