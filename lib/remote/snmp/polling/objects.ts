import { DOT3_ENTRY, ETHER_STATS_ENTRY, IF_ENTRY, IFX_ENTRY } from "../oid";

/** What the poller counts, and the columns that hold it: the 32-bit one, then the 64-bit one if there is one. */
export const COUNTED = {
  rxBytes: [`${IF_ENTRY}.10`, `${IFX_ENTRY}.6`],
  txBytes: [`${IF_ENTRY}.16`, `${IFX_ENTRY}.10`],
  rxUnicast: [`${IF_ENTRY}.11`, `${IFX_ENTRY}.7`],
  txUnicast: [`${IF_ENTRY}.17`, `${IFX_ENTRY}.11`],
  rxMulticast: [`${IFX_ENTRY}.2`, `${IFX_ENTRY}.8`],
  txMulticast: [`${IFX_ENTRY}.4`, `${IFX_ENTRY}.12`],
  rxBroadcast: [`${IFX_ENTRY}.3`, `${IFX_ENTRY}.9`],
  txBroadcast: [`${IFX_ENTRY}.5`, `${IFX_ENTRY}.13`],
  rxNonUnicast: [`${IF_ENTRY}.12`],
  txNonUnicast: [`${IF_ENTRY}.18`],
  rxLost: [`${IF_ENTRY}.13`],
  rxErrors: [`${IF_ENTRY}.14`],
  txErrors: [`${IF_ENTRY}.20`],
  rxAlignment: [`${DOT3_ENTRY}.2`],
  rxCrc: [`${DOT3_ENTRY}.3`],
  txDeferred: [`${DOT3_ENTRY}.7`],
  txLateCollisions: [`${DOT3_ENTRY}.8`],
  rxOversize: [`${DOT3_ENTRY}.13`],
  rxUndersize: [`${ETHER_STATS_ENTRY}.9`],
  rxFragments: [`${ETHER_STATS_ENTRY}.11`],
  rxJabber: [`${ETHER_STATS_ENTRY}.12`],
  txCollisions: [`${ETHER_STATS_ENTRY}.13`],
} as const;

export type Counted = keyof typeof COUNTED;
export const COUNTED_NAMES = Object.keys(COUNTED) as Counted[];

export const STATE = {
  type: `${IF_ENTRY}.3`,
  speed: `${IF_ENTRY}.5`,
  adminStatus: `${IF_ENTRY}.7`,
  operStatus: `${IF_ENTRY}.8`,
  highSpeed: `${IFX_ENTRY}.15`,
  duplex: `${DOT3_ENTRY}.19`,
  rmonSource: `${ETHER_STATS_ENTRY}.2`,
} as const;
