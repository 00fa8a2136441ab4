import type { Config } from "@/lib/config/config";
import { check, type Finding } from "@/lib/config/feature";
import { idleFindings } from "../routing/interfaces";
import {
  addressesOf,
  isisInterfaces,
  isisSettings,
  LEVELS,
  levelSettings,
  levelsOf,
  limitsOf,
  type Level,
} from "./config";

function* levelRisks(config: Config, level: Level): Generator<Finding> {
  const settings = levelSettings(config, level);
  const interfaces = isisInterfaces.rows(config).filter((row) => levelsOf(row).includes(level));
  if (!settings || interfaces.length === 0) return;
  if (addressesOf(config, level).length === 0) {
    yield {
      severity: "high",
      title: `IS-IS level ${level} has no area address`,
      reason: "It forms no adjacency until it has one, such as 49.0001.",
    };
  }
  if (settings.overload) {
    yield {
      severity: "low",
      title: `The IS-IS overload bit is set at level ${level}`,
      reason: "Other routers send no traffic through this switch. Clear it when the work on the switch is done.",
    };
  }
  const { link } = limitsOf(settings);
  for (const { vlan } of interfaces.filter((row) => row[`cost${level}`] > link)) {
    yield {
      severity: "medium",
      title: `The level ${level} cost of VLAN ${vlan} does not fit a regular metric`,
      reason: `It is advertised as ${link}. Lower it, or use wide metrics.`,
    };
  }
}

export const isisChecks = check((config) => {
  if (!isisSettings.get(config).enabled) return [];
  const names = isisInterfaces.rows(config).flatMap(({ vlan, level }) => (level === null ? [] : [vlan]));
  return [...idleFindings(config, "IS-IS", names), ...LEVELS.flatMap((level) => [...levelRisks(config, level)])];
});
