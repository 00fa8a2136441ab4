import { sameConfig, type Config } from "@/lib/config/config";
import type { Finding } from "@/lib/config/feature";
import type { SwitchState } from "@/lib/switch/state";
import { worstFirst } from "@/lib/values/severity";
import type { Fleet } from "./fleet";

interface PlacedFinding extends Finding {
  /** The feature that found it, for a risk in one configuration. */
  readonly feature?: string;
  /** The switches involved, for a risk across cables. Any `fix` is for the first. */
  readonly switches?: readonly string[];
}

export interface ComparedFinding extends PlacedFinding {
  /** What the draft does to it. */
  readonly change: "added" | "cleared" | null;
}

/** The risks of one switch, running and with a draft. One that the draft adds or clears elsewhere is among them. */
export async function compareFindings(
  { simulation, workers }: Fleet,
  state: SwitchState,
  draft: Config,
): Promise<ComparedFinding[]> {
  const { name } = state;
  const findIn = async (config: Config): Promise<PlacedFinding[]> => [
    ...(await workers.run("findRisks", config)),
    ...simulation.findings({ name, config }),
  ];
  const keyOf = ({ title, switches = [] }: PlacedFinding) => `${title} ${switches}`;
  const before = await findIn(state.config);
  const after = sameConfig(state.config, draft) ? before : await findIn(draft);
  const [had, has] = [new Set(before.map(keyOf)), new Set(after.map(keyOf))];
  const compared: ComparedFinding[] = [
    ...after.map((finding) => ({ ...finding, change: had.has(keyOf(finding)) ? null : ("added" as const) })),
    ...before
      .filter((finding) => !has.has(keyOf(finding)))
      .map((finding) => ({ ...finding, change: "cleared" as const })),
  ];
  return worstFirst(compared.filter(({ change, switches }) => change !== null || (switches?.includes(name) ?? true)));
}
