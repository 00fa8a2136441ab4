import type { ChassisFamily } from "./modules";
import type { PortBank, PortKind } from "./port-kinds";

export interface Model {
  readonly label: string;
  /** The name in a configuration header, in sysDescr, and the default sysName. */
  readonly header: string;
  readonly family: "summit" | ChassisFamily;
  /** The last number of its sysObjectID. */
  readonly product: number;
  /** The fixed ports of a stand-alone switch, from port 1 on. */
  readonly banks: readonly PortBank[];
  readonly slots: number;
  readonly managementPort: boolean;
  /** It always ships with the Full L3 licence. */
  readonly alwaysFullL3?: boolean;
  /** Ports with a second physical connector, which cannot have a software redundant port. */
  readonly hardwareRedundant?: readonly string[];
}

function summit(label: string, product: number, banks: [PortKind, number][], extra: Partial<Model> = {}): Model {
  const fixed = banks.map(([kind, count]) => ({ kind, count }));
  return { label, header: label, family: "summit", product, banks: fixed, slots: 0, managementPort: true, ...extra };
}

function chassis(family: ChassisFamily, label: string, header: string, product: number, slots: number): Model {
  return {
    label,
    header,
    family,
    product,
    banks: [],
    slots,
    managementPort: true,
    alwaysFullL3: family === "blackdiamond",
  };
}

const noManagementPort = { managementPort: false };

// prettier-ignore
export const MODELS = {
  summit1i: summit("Summit1i", 14, [["gigabitFibre", 8]], { alwaysFullL3: true }),
  summit5i: summit("Summit5i", 15, [["gigabitFibre", 16]]),
  summit7i: summit("Summit7i", 13, [["gigabitFibre", 32]]),
  summit48i: summit("Summit48i", 16, [["fast", 48], ["gigabitFibre", 2]], { hardwareRedundant: ["49", "50"] }),
  summit48si: summit("Summit48si", 28, [["fast", 48], ["gigabitFibre", 2]]),
  summit24: summit("Summit24", 7, [["fast", 24], ["gigabitFibre", 1]], noManagementPort),
  "summit200-24": summit("Summit200-24", 53, [["fast", 24], ["gigabitFibre", 2]], noManagementPort),
  "summit300-24": summit("Summit300-24", 61, [["fast", 24], ["gigabitFibre", 2]], noManagementPort),
  "summit200-48": summit("Summit200-48", 54, [["fast", 48], ["gigabitFibre", 2]]),
  "summit400-48t": summit("Summit400-48t", 58, [["tripleSpeed", 48], ["tenGigabit", 2]]),
  alpine3802: chassis("alpine", "Alpine 3802", "Alpine3802", 26, 3),
  alpine3804: chassis("alpine", "Alpine 3804", "Alpine3804", 20, 4),
  alpine3808: chassis("alpine", "Alpine 3808", "Alpine3808", 17, 8),
  blackdiamond6804: chassis("blackdiamond", "BlackDiamond 6804", "BD6804", 27, 4),
  blackdiamond6808: chassis("blackdiamond", "BlackDiamond 6808", "BD6808", 11, 8),
  blackdiamond6816: chassis("blackdiamond", "BlackDiamond 6816", "BD6816", 24, 16),
} as const satisfies Record<string, Model>;

export type ModelId = keyof typeof MODELS;

export const MODEL_IDS = Object.keys(MODELS) as [ModelId, ...ModelId[]];

const squash = (text: string) => text.toLowerCase().replaceAll(/[^a-z0-9]/g, "");

/** Finds a model by its id, label or header name, however it is spaced or capitalised. */
export function findModel(name: string): ModelId | undefined {
  const wanted = squash(name);
  return MODEL_IDS.find((id) => squash(id) === wanted || squash(MODELS[id].header) === wanted);
}
