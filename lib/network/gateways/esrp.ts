import { esrpIdentity, esrpVlans, runningEsrp } from "@/lib/features/esrp/config";
import { esrpStanding } from "@/lib/features/esrp/state";
import type { Surroundings } from "@/lib/features/failover/tracking";
import { ports } from "@/lib/features/ports/config";
import { vlans } from "@/lib/features/vlans/config";
import type { Fabric, Gate } from "../bridging/fabric";
import type { Device } from "../links/wire";
import { servedVlans } from "../routing/interfaces";
import type { Ranking } from "./election";
import type { EsrpCandidate } from "./roles";

/** ESRP hellos travel in EDP. */
export const helloGate: Gate = ({ config, name }, vlan, port) =>
  esrpVlans.find(config, vlan.name)?.enabled && !ports.get(config, port).edp
    ? `EDP is off on port ${port} of ${name}`
    : undefined;

export function esrpCandidates(device: Device, around: Surroundings, fabric: Fabric): EsrpCandidate[] {
  const { config } = device;
  return runningEsrp(config).map((settings) => {
    const { vlan, group } = settings;
    return {
      ...esrpStanding(around, settings),
      device,
      vlan,
      settings,
      title: `ESRP VLAN ${vlan}`,
      contest: `${esrpIdentity(config, vlan)} ${group}`,
      bridges: servedVlans(device, vlans.get(config, vlan))
        .slice(0, 1)
        .map((carrier) => fabric.bridge(device, carrier)),
      preempts: true,
    };
  });
}

/** An algorithm without the MAC address leaves a tie with the incumbent; only the first election falls back on it. */
export const esrpRanking: Ranking<EsrpCandidate> = (seat, judge) => {
  const mac = Number.parseInt(seat.device.mac.replaceAll(":", ""), 16);
  const figures: Partial<Record<string, number>> = {
    ports: seat.activePorts,
    track: seat.trackScore,
    priority: seat.priority,
    mac,
  };
  return [...judge.settings.algorithm.split("-").map((factor) => figures[factor] ?? 0), Number(seat.wasMaster), mac];
};
