export interface PortKindSpec {
  readonly label: string;
  readonly ethernet: boolean;
  readonly connector: "copper" | "fibre";
  /** Line rate in Mb/s. */
  readonly speed: number;
  /** The speeds that `auto off` may fix. Empty where autonegotiation cannot be turned off. */
  readonly manualSpeeds: readonly number[];
}

const ethernet = (
  label: string,
  connector: "copper" | "fibre",
  speed: number,
  manualSpeeds: number[],
): PortKindSpec => ({
  label,
  ethernet: true,
  connector,
  speed,
  manualSpeeds,
});

const wan = (label: string, connector: "copper" | "fibre", speed: number): PortKindSpec => ({
  label,
  ethernet: false,
  connector,
  speed,
  manualSpeeds: [],
});

export const PORT_KINDS = {
  fast: ethernet("10/100BASE-TX", "copper", 100, [10, 100]),
  fastFibre: ethernet("100BASE-FX", "fibre", 100, [100]),
  gigabitFibre: ethernet("1000BASE-X", "fibre", 1000, [1000]),
  gigabitCopper: ethernet("1000BASE-T", "copper", 1000, []),
  tripleSpeed: ethernet("10/100/1000BASE-T", "copper", 1000, [10, 100]),
  tenGigabit: ethernet("10GBASE-X", "fibre", 10_000, [10_000]),
  management: ethernet("10/100 management", "copper", 100, [10, 100]),
  oc3: wan("OC-3 PoS", "fibre", 155.52),
  oc12: wan("OC-12 PoS", "fibre", 622.08),
  atm: wan("OC-3 ATM", "fibre", 155.52),
  t1: wan("T1", "copper", 1.544),
  e1: wan("E1", "copper", 2.048),
  t3: wan("T3", "copper", 44.736),
} as const satisfies Record<string, PortKindSpec>;

export type PortKind = keyof typeof PORT_KINDS;

/** Neighbouring ports of one kind. */
export interface PortBank {
  readonly kind: PortKind;
  readonly count: number;
}
