import type { PortKind } from "./port-kinds";

export type ChassisFamily = "alpine" | "blackdiamond";

export interface Module {
  readonly family: ChassisFamily;
  readonly description: string;
  /** Absent on modules that only process packets. */
  readonly kind?: PortKind;
  readonly count: number;
}

const blackDiamond = (description: string, count = 0, kind?: PortKind): Module => ({
  family: "blackdiamond",
  description,
  count,
  kind,
});
const alpine = (description: string, count: number, kind: PortKind): Module => ({
  family: "alpine",
  description,
  count,
  kind,
});

export const MODULES = {
  f32t: blackDiamond("32 × 10/100 copper", 32, "fast"),
  f32f: blackDiamond("32 × 100 fibre", 32, "fastFibre"),
  f48t: blackDiamond("48 × 10/100 copper", 48, "fast"),
  f96t: blackDiamond("96 × 10/100 copper", 96, "fast"),
  g4x: blackDiamond("4 × gigabit fibre", 4, "gigabitFibre"),
  g6x: blackDiamond("6 × gigabit fibre", 6, "gigabitFibre"),
  g8x: blackDiamond("8 × gigabit fibre", 8, "gigabitFibre"),
  g8t: blackDiamond("8 × gigabit copper", 8, "gigabitCopper"),
  g12sx: blackDiamond("12 × gigabit fibre", 12, "gigabitFibre"),
  g12tx: blackDiamond("12 × gigabit copper", 12, "gigabitCopper"),
  "10gx": blackDiamond("1 × 10 gigabit", 1, "tenGigabit"),
  p3c: blackDiamond("4 × OC-3 Packet over SONET", 4, "oc3"),
  p12c: blackDiamond("2 × OC-12 Packet over SONET", 2, "oc12"),
  a3c: blackDiamond("4 × OC-3 ATM", 4, "atm"),
  arm: blackDiamond("Accounting and routing"),
  mpls: blackDiamond("MPLS"),
  fm24t: alpine("24 × 10/100 copper", 24, "fast"),
  fm32t: alpine("32 × 10/100 copper", 32, "fast"),
  gm4s: alpine("4 × gigabit fibre (SX)", 4, "gigabitFibre"),
  gm4t: alpine("4 × gigabit copper", 4, "gigabitCopper"),
  gm4x: alpine("4 × gigabit fibre (GBIC)", 4, "gigabitFibre"),
  wm4t1: alpine("4 × T1", 4, "t1"),
  wm4e1: alpine("4 × E1", 4, "e1"),
  wm1t3: alpine("1 × T3", 1, "t3"),
} as const satisfies Record<string, Module>;

export type ModuleId = keyof typeof MODULES;

export const MODULE_IDS = Object.keys(MODULES) as ModuleId[];
