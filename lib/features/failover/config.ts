import { prefix } from "@/lib/cli/address-types";
import { integer, keywords } from "@/lib/cli/basic-types";
import { field, required } from "@/lib/config/field";
import { entries, settings } from "@/lib/config/table";
import { unicastAddress } from "../ip/config";
import { portList } from "../slots/port-types";
import { vlans } from "../vlans/config";

/** Of each kind, for one VLAN. */
export const MAX_TRACKED = 4;

const vlan = required(vlans.ref, "VLAN", { onDelete: "cascade" });

export const trackedVlans = entries("trackedVlans", {
  noun: "VLAN tracking",
  key: { vlan, tracked: required(vlans.ref, "Tracked VLAN", { hint: "Usually the way to the rest of the network." }) },
  fields: {},
});

export const trackedRoutes = entries("trackedRoutes", {
  noun: "route tracking",
  key: { vlan, route: required(prefix({ network: true }), "Route", { hint: "Exactly as the route table has it." }) },
  fields: {},
});

export const trackedPings = entries("trackedPings", {
  noun: "ping tracking",
  key: { vlan, address: required(unicastAddress, "Responder") },
  fields: {
    frequency: required(integer(1, 65_535, "seconds"), "Time between pings"),
    misses: required(integer(1, 65_535), "Misses before it fails"),
  },
});

const failoverCause = keywords({
  "track-diagnostic": "diagnostic",
  "track-environment": "environment",
  "track-rip": "rip",
  "track-ospf": "ospf",
  "track-bgp": "bgp",
});

export const failoverPriorities = entries("failoverPriorities", {
  noun: "failover priority",
  key: {
    vlan,
    cause: required(failoverCause, "Tracks", { hint: "A hardware fault, or the loss of all of a protocol's routes." }),
  },
  fields: {
    priority: required(integer(0, 254), "Failover priority", { hint: "Takes the place of the ESRP priority." }),
  },
});

export const portRestart = settings("portRestart", {
  noun: "port restart of VLAN",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: {
    ports: field(portList, "Restart ports", [], {
      hint: "Their links drop for a moment when the switch stops being master, so that other makers' switches relearn.",
    }),
  },
});

export const vlansTrackedBy = trackedVlans.index((row) => [row.vlan]);
export const trackersOf = trackedVlans.index((row) => [row.tracked]);
export const routesTrackedBy = trackedRoutes.index((row) => [row.vlan]);
export const pingsTrackedBy = trackedPings.index((row) => [row.vlan]);
export const failoversOf = failoverPriorities.index((row) => [row.vlan]);
