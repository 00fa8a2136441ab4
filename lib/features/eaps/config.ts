import { integer, listOf, oneOf, onOff, refined, withExamples } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, optional } from "@/lib/config/field";
import { objects, settings, type RowOf } from "@/lib/config/table";
import type { Port } from "@/lib/values/ports";
import { port } from "../slots/port-types";
import { sonetPorts } from "../sonet/config";
import { vlans } from "../vlans/config";

export const eaps = settings("eaps", {
  noun: "EAPS settings",
  fields: {
    enabled: onOffField("EAPS", false, { hint: "A domain runs only while this is on too." }),
    fastConvergence: field(onOff, "Fast convergence", false, { hint: "Reports a ring port's lost link at once." }),
  },
});

const ringPort = refined(
  port,
  (each, config) => sonetPorts.has(config, each) && `Port ${each} is a SONET port, which EAPS does not support.`,
);

export const eapsDomains = objects("eapsDomains", {
  noun: "EAPS domain",
  keyword: "eaps",
  fields: {
    mode: optional(oneOf("master", "transit"), "Mode", { hint: "One switch on the ring is the master." }),
    primary: optional(ringPort, "Primary port"),
    secondary: optional(ringPort, "Secondary port", { hint: "The master blocks it while the ring is whole." }),
    control: optional(vlans.ref, "Control VLAN", {
      hint: "Only the two ring ports, tagged; profile QP8; no IP address.",
    }),
    protectedVlans: field(listOf(vlans.ref), "Protected VLANs", [], {
      hint: "Every data VLAN that goes round the ring.",
    }),
    helloTime: field(withExamples(integer(0, 65_535, "seconds"), "0", "1", "2", "5"), "Hello time", 1, {
      hint: "Between the master's health checks.",
    }),
    failTime: field(withExamples(integer(1, 65_535, "seconds"), "2", "3", "10"), "Fail time", 3, {
      hint: "How long the master waits for one to come back.",
    }),
    enabled: onOffField("Enabled", false),
  },
  max: 64,
});

export type EapsDomain = RowOf<typeof eapsDomains>;

export type RunningDomain = EapsDomain & {
  readonly mode: "master" | "transit";
  readonly primary: Port;
  readonly secondary: Port;
  readonly control: string;
};

export const MAX_BRIDGE_LINKS = 4096;

export const domainsByControl = eapsDomains.index(({ control }) => (control === null ? [] : [control]));

export function ringPorts({ primary, secondary }: EapsDomain): Port[] {
  return [primary, secondary].filter((each) => each !== null);
}

/** What a domain must be given before it can run. */
export function missingParts({ mode, primary, secondary, control }: EapsDomain): string[] {
  const parts = { "a mode": mode, "a primary port": primary, "a secondary port": secondary, "a control VLAN": control };
  return Object.entries(parts).flatMap(([name, value]) => (value === null ? [name] : []));
}

export function isRunning(config: Config, domain: EapsDomain): boolean {
  return domain.enabled && eaps.get(config).enabled && missingParts(domain).length === 0;
}

export function runningDomains(config: Config): RunningDomain[] {
  return eapsDomains.rows(config).filter((domain): domain is RunningDomain => isRunning(config, domain));
}

/** Each VLAN that is added to a domain makes one. */
export function bridgeLinks(config: Config): number {
  return eapsDomains
    .rows(config)
    .reduce((sum, { control, protectedVlans }) => sum + protectedVlans.length + (control === null ? 0 : 1), 0);
}
