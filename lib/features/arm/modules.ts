import type { Config } from "@/lib/config/config";
import { group, invariant, rule, type Part } from "@/lib/config/feature";
import type { Change, Planning } from "@/lib/config/planning";
import type { Table } from "@/lib/config/table";
import { reading } from "@/lib/config/view";
import { MODELS } from "@/lib/hardware/models";
import { MODULES } from "@/lib/hardware/modules";
import { slots, slotStates } from "../slots/config";

const MOST_MODULES = 4;

function isRoutingModule(module: unknown): module is "arm" | "mpls" {
  return module === "arm" || module === "mpls";
}

/** The slots that are configured for an ARM or an MPLS module. */
export function routingSlots(config: Config) {
  return slots.rows(config).filter(({ module }) => isRoutingModule(module));
}

/** Those of them that hold their module. */
export const routingModules = reading("routingModules", (view) =>
  view
    .read(slotStates)
    .flatMap(({ slot, inserted, state }) =>
      state === "operational" && isRoutingModule(inserted) ? [{ slot, module: inserted }] : [],
    ),
);

/** For `appliesTo`: a detailed export restates these defaults only where the modules fit. */
export const takesModules = (_row: unknown, { model }: Config) => MODELS[model].family === MODULES.arm.family;

/** Other switches still accept the commands that restate defaults, as their files hold them. */
export function needsBlackDiamond(what: string, tables: readonly Table[]): Part {
  return group(
    ...tables.map((table) =>
      rule(table, (row, config) => {
        const { label } = MODELS[config.model];
        return !takesModules(row, config) && `${what} runs on a BlackDiamond module, which a ${label} does not take.`;
      }),
    ),
  );
}

function mixFault(config: Config): string | false {
  const used = routingSlots(config);
  if (new Set(used.map(({ module }) => module)).size > 1)
    return "ARM and MPLS modules cannot share a switch. Unconfigure the slots of one kind first.";
  return (
    used.length > MOST_MODULES && `A switch takes ${MOST_MODULES} ARM or MPLS modules at most. Unconfigure one first.`
  );
}

/** Modules that give way to another type go first, or the rules would refuse those that replace them. */
function clearReplaced(plan: Planning, changes: readonly Change[]): void {
  for (const { from, to } of changes) {
    if (from && to && isRoutingModule(from.module) && from.module !== to.module)
      plan.run(`unconfigure slot ${from.slot}`);
  }
}

export const moduleLimits = group(invariant([slots], mixFault), {
  planners: [{ table: slots, steps: { delete: clearReplaced } }],
});
