import { enabledText, textTable } from "@/lib/cli/screen";
import { command, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { feature, watchedRule } from "@/lib/config/feature";
import { planner } from "@/lib/config/planning";
import { toggle } from "@/lib/config/setting";
import type { RowOf } from "@/lib/config/table";
import { portSpec } from "@/lib/hardware/inventory";
import { MODELS } from "@/lib/hardware/models";
import { refuse } from "@/lib/values/problem";
import { monitorPorts } from "../mirroring/config";
import { linkOf, ports } from "../ports/config";
import { inventoryOf } from "../slots/config";
import { ethernetPortList } from "../slots/port-types";
import { pairsByBackup, redundantPorts, smartRedundancy } from "./config";

function pairFault({ primary, backup }: RowOf<typeof redundantPorts>, config: Config): string | undefined {
  const speedOf = (port: string) => portSpec(inventoryOf(config), port).speed;
  if (primary === backup) return `Port ${primary} cannot back itself up.`;
  if (redundantPorts.find(config, backup) || pairsByBackup.find(config, backup).length > 1) {
    return `Port ${backup} is already part of another redundant pair.`;
  }
  if (speedOf(primary) !== speedOf(backup))
    return `Ports ${primary} and ${backup} run at different speeds, so one cannot back up the other.`;
  for (const port of [primary, backup]) {
    if (MODELS[config.model].hardwareRedundant?.includes(port))
      return `Port ${port} is redundant in hardware, and cannot also be in software.`;
    if (monitorPorts.find(config, port))
      return `Port ${port} cannot both be the monitor port and be in a redundant pair.`;
    if (ports.get(config, port).speed !== null && speedOf(port) < 10_000) {
      return `Port ${port} must autonegotiate to be in a redundant pair.`;
    }
  }
  return undefined;
}

export const redundancyFeature = feature({
  id: "redundancy",
  title: "Redundant ports",
  tables: [redundantPorts, smartRedundancy],
  parts: [
    command("configure ports <primaries> redundant <backups>", {
      help: "Gives each primary port a port that takes over when its link fails.",
      args: { primaries: ethernetPortList, backups: ethernetPortList },
      run({ config }, { primaries, backups }) {
        if (primaries.length !== backups.length) refuse("Give one redundant port for each primary port.");
        primaries.forEach((primary, index) => {
          const backup = backups[index] ?? primary;
          const existing = redundantPorts.find(config, primary)?.backup ?? backup;
          if (existing !== backup)
            refuse(`Port ${primary} already has the redundant port ${existing}. Unconfigure that first.`);
          config.put(redundantPorts, { primary, backup });
        });
      },
    }),
    command("unconfigure ports <named> redundant", {
      help: "Dissolves the redundant pairs that these ports are in.",
      args: { named: ethernetPortList },
      run({ config }, { named }) {
        for (const pair of redundantPorts.rows(config)) {
          if (named.includes(pair.primary) || named.includes(pair.backup)) config.remove(redundantPorts, pair);
        }
      },
    }),
    planner(redundantPorts, {
      rebuilds: () => true,
      remove(plan, changes) {
        const gone = changes.flatMap(({ from, to }) => (from && !to ? [from.primary] : []));
        plan.runForPorts(gone, (list) => `unconfigure ports ${list} redundant`);
      },
      build(plan, changes) {
        for (const { from, to } of changes)
          if (to && !from) plan.run(`configure ports ${to.primary} redundant ${to.backup}`);
      },
    }),
    watchedRule(redundantPorts, [ports, monitorPorts], pairFault),
    toggle(smartRedundancy, "enabled", "smartredundancy <port>", {
      help: "Returns to a primary port as soon as it has a link again.",
    }),
    show("show ports redundant", {
      help: "Lists the redundant pairs, and which port of each has the link.",
      run(view) {
        const rows = redundantPorts.rows(view.config).map(({ primary, backup }) => {
          const active = [primary, backup].find((port) => linkOf(view, port).state === "active");
          return [primary, backup, active ?? "none", enabledText(smartRedundancy.get(view.config, primary).enabled)];
        });
        return textTable(["Primary", "Redundant", "Active", "Smart Redundancy"], rows);
      },
    }),
  ],
});
