import { reading } from "@/lib/config/view";
import type { Mac } from "@/lib/values/mac";
import { own } from "@/lib/values/own";
import { commonPorts, sortPorts } from "@/lib/values/ports";
import { NO_TRANSITIONS, type Transitions } from "../failover/transitions";
import {
  activeAmong,
  surroundingsOf,
  trackingFault,
  tracksOf,
  type Surroundings,
  type Track,
} from "../failover/tracking";
import { portsOf, vlans } from "../vlans/config";
import { domainMembers, esrpIdentity, esrpMac, esrpPorts, esrpVlans, STAY_STANDBY, type EsrpVlan } from "./config";

/** What a switch brings to the election of one VLAN. */
export interface EsrpStanding {
  /** It has a link in the VLAN, counted or not. */
  readonly linked: boolean;
  readonly activePorts: number;
  readonly tracks: readonly Track[];
  /** The active ports of its tracked VLANs, plus its tracked routes and responders that are there. */
  readonly trackScore: number;
  /** After any failover. */
  readonly priority: number;
  /** Why it cannot be master. */
  readonly unfit: string | null;
}

export function esrpStanding(around: Surroundings, settings: EsrpVlan): EsrpStanding {
  const { config } = around;
  const portsIn = (name: string) => portsOf(vlans.get(config, name));
  const own = portsIn(settings.vlan);
  const ofMembers = domainMembers(config, settings.vlan)
    .map(portsIn)
    .filter((ports) => commonPorts(ports, own).length > 0);
  const active = activeAmong(around, sortPorts([...own, ...ofMembers.flat()]));
  const tracks = tracksOf(around, settings.vlan);
  const failovers = tracks.flatMap(({ score, failoverPriority }) => (score === 0 ? (failoverPriority ?? []) : []));
  const linked = active.length > 0;
  const held = settings.priority === STAY_STANDBY ? `its priority is ${STAY_STANDBY}` : null;
  return {
    linked,
    activePorts: active.filter((port) => !esrpPorts.get(config, port).dontCount).length,
    tracks,
    trackScore: tracks.reduce((sum, { kind, score }) => sum + (kind === "failover" ? 0 : score), 0),
    priority: failovers.length > 0 ? Math.min(...failovers) : settings.priority,
    unfit: linked ? (held ?? trackingFault(tracks, "one") ?? null) : "it has no active port",
  };
}

export interface EsrpNeighbour extends Pick<EsrpStanding, "activePorts" | "trackScore" | "priority"> {
  readonly name: string;
  readonly mac: Mac;
  readonly isMaster: boolean;
}

export interface EsrpElection {
  readonly isMaster: boolean;
  readonly neighbours: readonly EsrpNeighbour[];
  readonly transitions: Transitions;
}

/** By VLAN. */
export const esrpElections = reading("esrpElections", (): Partial<Record<string, EsrpElection>> => ({}));

export interface EsrpStatus extends EsrpStanding, Omit<EsrpElection, "isMaster"> {
  readonly settings: EsrpVlan;
  readonly state: "Master" | "Slave" | "Neutral" | "Disabled";
  readonly address: string | null;
  readonly virtualMac: Mac;
  readonly members: readonly string[];
}

/** Every VLAN that has ESRP settings, running or not. */
export const esrpStatus = reading("esrpStatus", (view): EsrpStatus[] =>
  esrpVlans.rows(view.config).map((settings) => {
    const standing = esrpStanding(surroundingsOf(view), settings);
    const election = own(view.read(esrpElections), settings.vlan);
    const elected = (election?.isMaster ?? standing.unfit === null) ? "Master" : "Slave";
    const state = standing.linked ? elected : "Neutral";
    return {
      ...standing,
      settings,
      state: settings.enabled ? state : "Disabled",
      address: esrpIdentity(view.config, settings.vlan),
      virtualMac: esrpMac(settings.group),
      members: domainMembers(view.config, settings.vlan).sort(),
      neighbours: election?.neighbours ?? [],
      transitions: election?.transitions ?? NO_TRANSITIONS,
    };
  }),
);

export interface HeardMaster {
  readonly vlan: string;
  readonly group: number;
  readonly name: string;
  readonly mac: Mac;
}

/** The masters that an ESRP-aware switch hears. */
export const esrpMastersHeard = reading("esrpMastersHeard", (): HeardMaster[] => []);
