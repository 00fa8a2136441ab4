import { ipAddress } from "@/lib/cli/address-types";
import { integer } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { adjustment, group, rule } from "@/lib/config/feature";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { setting, toggle } from "@/lib/config/setting";
import { entries, settings, type RowOf } from "@/lib/config/table";
import { vlans } from "../vlans/config";
import { unitNumber } from "./config";
import { endpoint, ipOf } from "./value-types";

const seconds = (label: string, value: number) => field(integer(1, 3600, "seconds"), label, value);

export const slbFailover = settings("slbFailover", {
  noun: "failover settings",
  fields: {
    enabled: onOffField("Active-active failover", false),
    unit: field(unitNumber, "This switch is unit", 1),
    remote: optional(ipAddress, "Peer address"),
    local: optional(endpoint, "Own address and port"),
    aliveFrequency: seconds("Keep-alive every", 1),
    timeout: seconds("Peer timeout", 3),
    deadFrequency: seconds("Try a dead peer every", 2),
    manualFailback: onOffField("Manual fail-back", false),
    pingCheck: onOffField("Gateway ping check", false, { hint: "Hands over to the peer while the gateway is silent." }),
    gateway: optional(ipAddress, "Gateway to ping", { hint: "Not the peer." }),
    pingFrequency: seconds("Ping the gateway every", 1),
    pingTimeout: seconds("Gateway timeout", 3),
  },
});

type Failover = RowOf<typeof slbFailover>;

export const slbEsrp = entries("slbEsrp", {
  noun: "ESRP binding",
  key: {
    vlan: required(vlans.ref, "ESRP VLAN", { onDelete: "cascade" }),
    unit: field(unitNumber, "Unit", 1, { hint: "Its virtual servers run only on the VLAN's ESRP master." }),
  },
  fields: {},
});

/** What failover depends on, beyond the configuration. */
export interface Partners {
  /** The peer answers, and is fit to serve. */
  readonly peerServes: boolean;
  readonly gatewayAnswers: boolean;
  /** The VLANs of `slbEsrp` in which the switch is not routing. */
  readonly standbyVlans: readonly string[];
}

/** The units whose virtual servers the switch serves. */
export function activeUnits(config: Config, { peerServes, gatewayAnswers, standbyVlans }: Partners): number[] {
  const { enabled, unit: own } = slbFailover.get(config);
  const isLeftToPeer = (unit: number) => enabled && peerServes && (unit !== own || !gatewayAnswers);
  const isStandby = (unit: number) => standbyVlans.some((vlan) => slbEsrp.find(config, { vlan, unit }));
  return [1, 2].filter((unit) => !isLeftToPeer(unit) && !isStandby(unit));
}

const PEER_FIELDS = ["unit", "local", "aliveFrequency", "timeout", "deadFrequency"] as const;
const PING_FIELDS = ["pingFrequency", "pingTimeout"] as const;

/** Fields that only the command which sets `lead` can carry. They are cleared with it. */
function carriedBy(lead: "remote" | "gateway", names: readonly (keyof Failover)[], fault: string) {
  const defaults = Object.fromEntries(names.map((name) => [name, slbFailover.field(name).default ?? null]));
  return group(
    adjustment(slbFailover, (tx, before, after) => {
      if (before?.[lead] && !after?.[lead]) tx.update(slbFailover, {}, defaults);
    }),
    rule(slbFailover, (row) => row[lead] === null && names.some((name) => row[name] !== defaults[name]) && fault, lead),
  );
}

function localFault({ remote, local }: Failover): string | false {
  if (remote === null) return false;
  if (local === null) return "Give this switch's own address and port too.";
  return ipOf(local) === remote && "The peer needs an address other than this switch's own.";
}

export const failoverParts = group(
  setting(
    slbFailover,
    "configure slb failover unit <unit> remote-ip <remote> local-ip <local> {alive-frequency <aliveFrequency> timeout <timeout>} {dead-frequency <deadFrequency>}",
    { help: "Pairs the switch with another that has the same virtual servers.", unset: "unconfigure slb failover" },
  ),
  setting(
    slbFailover,
    "configure slb failover ping-check <gateway> {frequency <pingFrequency>} {timeout <pingTimeout>}",
    {
      help: "Names the gateway whose silence makes the switch hand over to its peer.",
      unset: "unconfigure slb failover ping-check",
    },
  ),
  toggle(slbFailover, "pingCheck", "slb failover ping-check", { help: "Pings the gateway." }),
  toggle(slbFailover, "manualFailback", "slb failover manual-failback", {
    help: "Keeps a failed peer's virtual servers when it returns.",
  }),
  toggle(slbFailover, "enabled", "slb failover", {
    help: "Serves only this unit's virtual servers while the peer is up.",
  }),
  carriedBy("remote", PEER_FIELDS, "Give the peer's address too."),
  carriedBy("gateway", PING_FIELDS, "Give the gateway's address too."),
  rule(slbFailover, localFault, "local"),
  entity(slbEsrp, {
    create: "configure slb esrp vlan <vlan> add unit <unit>",
    remove: "configure slb esrp vlan <vlan> delete unit <unit>",
    help: "Serves a unit's virtual servers only while the switch is the VLAN's ESRP master.",
  }),
);
