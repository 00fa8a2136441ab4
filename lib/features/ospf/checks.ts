import type { Config } from "@/lib/config/config";
import { check, type Finding } from "@/lib/config/feature";
import { idleFindings } from "../routing/interfaces";
import { BACKBONE, ospfAreas, ospfSettings, ospfVirtualLinks, type OspfLink } from "./config";
import { attachedAreas, routerIdOf, runningInterfaces } from "./policy";

/** A hello packet has 16 bits for the interval, although the CLI takes more. */
const LONGEST_HELLO = 65_535;

function* timerRisks(name: string, { helloInterval, deadInterval, waitInterval }: OspfLink): Generator<Finding> {
  if (helloInterval > LONGEST_HELLO) {
    yield {
      severity: "medium",
      title: `The OSPF hello interval on ${name} does not fit a hello packet`,
      reason: `Neighbours may read another value and never form. Use ${LONGEST_HELLO} seconds at most.`,
    };
  }
  if (deadInterval <= helloInterval) {
    yield {
      severity: "high",
      title: `OSPF neighbours on ${name} time out between hellos`,
      reason: `Hellos come every ${helloInterval} seconds and the dead interval is ${deadInterval}. Make it several hellos long.`,
    };
  } else if (deadInterval % helloInterval !== 0) {
    yield {
      severity: "low",
      title: `The OSPF dead interval on ${name} is not a multiple of the hello interval`,
      reason: "Timers outside the standard may be unreliable. Four hellos is usual.",
    };
  }
  if (waitInterval !== null && waitInterval <= helloInterval) {
    yield {
      severity: "medium",
      title: `The OSPF wait interval on ${name} is no longer than the hello interval`,
      reason: "The election may end before every router has been heard, and pick the wrong designated router.",
    };
  }
}

function* risks(config: Config): Generator<Finding> {
  const { enabled, routerId } = ospfSettings.get(config);
  if (!enabled) return;
  const running = runningInterfaces(config);
  const areas = attachedAreas(config);
  yield* idleFindings(
    config,
    "OSPF",
    running.map(({ vlan }) => vlan),
  );
  const automatic = routerId === null && routerIdOf(config);
  if (automatic) {
    yield {
      severity: "low",
      title: "The OSPF router ID is automatic",
      reason: "It changes with the switch's addresses, which can leave an old link-state database in use.",
      fix: [`configure ospf routerid ${automatic}`],
    };
  }
  if (areas.size > 1 && !areas.has(BACKBONE)) {
    yield {
      severity: "high",
      title: "This switch joins OSPF areas without touching the backbone",
      reason: "Routes pass between areas only through area 0.0.0.0. Add a VLAN to it, or a virtual link.",
    };
  }
  for (const { area, translate } of ospfAreas.rows(config)) {
    if (!translate || areas.size > 1) continue;
    yield {
      severity: "medium",
      title: `Area ${area} is set to translate on a router that is not at its border`,
      reason: "That upsets the election of the NSSA's translator. Use translate on border routers only.",
    };
  }
  for (const row of running) yield* timerRisks(`VLAN ${row.vlan}`, row);
  for (const link of ospfVirtualLinks.rows(config)) {
    yield* timerRisks(`the virtual link to ${link.routerId}`, link);
    if (areas.has(link.area)) continue;
    yield {
      severity: "medium",
      title: `The virtual link to ${link.routerId} cannot come up`,
      reason: `This switch runs OSPF on no VLAN in the transit area, ${link.area}. Add one.`,
    };
  }
}

export const ospfChecks = check((config) => [...risks(config)]);
