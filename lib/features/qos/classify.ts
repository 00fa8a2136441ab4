import type { Config } from "@/lib/config/config";
import type { Port } from "@/lib/values/ports";
import {
  diffservMarks,
  diffservProfiles,
  dot1pMap,
  portQos,
  PROFILES,
  QOS_TYPE_NAMES,
  qosTypes,
  standardCodePoint,
  standardProfile,
  vlanQos,
  type Profile,
  type QosType,
} from "./config";

export interface Marks {
  /** Absent in an untagged frame. */
  readonly dot1p?: number;
  /** Absent unless the packet is IP. */
  readonly codePoint?: number;
}

/** A packet as it comes in, with the profiles that access lists and the FDB have for it. */
export interface Arrival extends Marks {
  readonly port: Port;
  readonly vlan: string;
  readonly accessList?: Profile | null;
  readonly destMac?: Profile | null;
  readonly sourceMac?: Profile | null;
}

export interface Classification {
  readonly profile: Profile;
  readonly by: QosType | "port";
}

export function profileForCodePoint(config: Config, port: Port, codePoint: number): Profile {
  return diffservProfiles.get(config, { port, codePoint }).profile ?? standardProfile(codePoint);
}

export function codePointForPriority(config: Config, port: Port, priority: number): number {
  return diffservMarks.get(config, { port, priority }).codePoint ?? standardCodePoint(priority);
}

/** The groupings, from the one that wins. The source port always comes after them all. */
export function precedence(config: Config): QosType[] {
  return QOS_TYPE_NAMES.toSorted((a, b) => qosTypes.get(config, b).priority - qosTypes.get(config, a).priority);
}

export function classify(config: Config, arrival: Arrival): Classification {
  const { port, dot1p, codePoint } = arrival;
  const { profile: portProfile, diffservExamination } = portQos.get(config, port);
  const vlanProfile = vlanQos.get(config, arrival.vlan).profile;
  const claims: Record<QosType, Profile | null | undefined> = {
    "access-list": arrival.accessList,
    "dest-mac": arrival.destMac,
    "source-mac": arrival.sourceMac,
    diffserv: diffservExamination && codePoint !== undefined ? profileForCodePoint(config, port, codePoint) : null,
    dot1p: dot1p === undefined ? null : dot1pMap.get(config, dot1p).profile,
    // Every VLAN starts in QP1. If that counted as a claim, a port's profile could never apply.
    vlan: vlanProfile === "QP1" ? null : vlanProfile,
  };
  for (const by of precedence(config)) {
    const profile = claims[by];
    if (profile) return { profile, by };
  }
  return { profile: portProfile, by: "port" };
}

/** A packet's marks as it leaves a port. `dot1p` reaches the wire only if the frame is sent tagged. */
export function marksOnExit(config: Config, port: Port, profile: Profile, marks: Marks): Marks {
  const { dot1pReplacement, diffservReplacement } = portQos.get(config, port);
  if (!dot1pReplacement) return marks;
  const dot1p = PROFILES.indexOf(profile);
  const replaces = diffservReplacement && marks.codePoint !== undefined;
  return { dot1p, codePoint: replaces ? codePointForPriority(config, port, dot1p) : marks.codePoint };
}
