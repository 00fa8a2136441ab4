import type { Config } from "@/lib/config/config";
import { check, type Finding } from "@/lib/config/feature";
import { idleFindings } from "../routing/interfaces";
import { ripInterfaces, ripSettings } from "./config";

function* risks(config: Config): Generator<Finding> {
  const rip = ripSettings.get(config);
  if (!rip.enabled) return;
  const running = ripInterfaces.rows(config).filter(({ enabled }) => enabled);
  yield* idleFindings(
    config,
    "RIP",
    running.map(({ vlan }) => vlan),
  );
  if (!rip.splitHorizon && !rip.poisonReverse) {
    yield {
      severity: "medium",
      title: "RIP has neither split horizon nor poison reverse",
      reason: "Routes are advertised back to where they came from, so a failure can leave a routing loop.",
      fix: ["enable rip splithorizon"],
    };
  }
  if (rip.routeTimeout <= rip.updateTime) {
    yield {
      severity: "high",
      title: "RIP routes time out before the next update",
      reason: `Updates come every ${rip.updateTime} seconds and routes last ${rip.routeTimeout}. Make the timeout several updates long.`,
    };
  }
  if (rip.aggregation) {
    yield {
      severity: "low",
      title: "RIP aggregation is on",
      reason: "Subnets are advertised as their class network, which breaks classless (CIDR) routing.",
      fix: ["disable rip aggregation"],
    };
  }
  for (const { vlan } of running.filter(({ txMode }) => txMode === "v1only")) {
    yield {
      severity: "low",
      title: `VLAN ${vlan} sends RIP version 1`,
      reason: "Version 1 carries no masks, so it cannot advertise subnets of different sizes or supernets.",
      fix: [`configure rip txmode v2only vlan "${vlan}"`],
    };
  }
}

export const ripChecks = check((config) => [...risks(config)]);
