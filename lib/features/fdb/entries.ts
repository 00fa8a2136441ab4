import { oneOf } from "@/lib/cli/basic-types";
import type { ActionContext } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { group, reaction, rule } from "@/lib/config/feature";
import { MODELS } from "@/lib/hardware/models";
import { formatPorts } from "@/lib/values/ports";
import { slots } from "../slots/config";
import { clearLearned } from "./clearing";
import { ANY_MAC, permanentEntries, type PermanentEntry } from "./config";
import { fdb } from "./table";

const MAX_ENTRIES = { standAlone: 64, modular: 254 };

/** An entry is one command, so its ports must fit on a line beside the longest VLAN name and both profiles. */
const MAX_PORT_LIST_LENGTH = 80;

const START = "create fdbentry <mac> vlan <vlan>";
const TARGET = "[ports <ports> | <kind>]";

function portsFault({ kind, ports }: PermanentEntry): string | undefined {
  if (kind !== "static") return ports.length > 0 ? `A ${kind} entry has no ports. Clear them.` : undefined;
  if (ports.length === 0) return "A static entry needs at least one port.";
  if (formatPorts(ports).length <= MAX_PORT_LIST_LENGTH) return undefined;
  return `An entry's port list can have ${MAX_PORT_LIST_LENGTH} characters at most. Use fewer ports, or ranges.`;
}

function capacityFault(config: Config): string | undefined {
  const { label, slots: slotCount } = MODELS[config.model];
  const max = slotCount > 0 ? MAX_ENTRIES.modular : MAX_ENTRIES.standAlone;
  if (permanentEntries.size(config) <= max) return undefined;
  return `A ${label} holds ${max} permanent FDB entries at most. Delete one first.`;
}

/** A locked address is not configuration, but is deleted like a permanent one. */
function deleteLocked(live: ActionContext, { mac, vlan }: PermanentEntry): boolean {
  const isLocked = live.read(fdb).some((entry) => entry.kind === "locked" && entry.mac === mac && entry.vlan === vlan);
  if (isLocked) clearLearned(live, { kind: "locked", mac, vlan });
  return isLocked;
}

export const permanentEntryCommands = group(
  entity(permanentEntries, {
    create: [
      `${START} ${TARGET} {qosprofile <egressProfile>} {ingress-qosprofile <ingressProfile>}`,
      `${START} ${TARGET} ingress-qosprofile <ingressProfile> qosprofile <egressProfile>`,
      `${START} <kind> <egressProfile>`,
    ],
    remove: ["delete fdbentry <mac> vlan <vlan>", "delete fdbentry all"],
    removeLive: deleteLocked,
    types: { kind: oneOf("dynamic", "blackhole") },
    help: "Ties an address to ports, gives it QoS profiles or discards its traffic. The entry outlasts a reboot.",
  }),
  rule(permanentEntries, portsFault, "ports"),
  rule(permanentEntries, (_, config) => capacityFault(config), "mac"),
  rule(
    permanentEntries,
    ({ mac, kind }) => mac === ANY_MAC && kind !== "dynamic" && `A ${kind} entry needs one address, not ${ANY_MAC}.`,
    "mac",
  ),
  rule(
    permanentEntries,
    ({ kind, egressProfile, ingressProfile }) =>
      kind === "dynamic" &&
      egressProfile === null &&
      ingressProfile === null &&
      "A dynamic entry only assigns QoS profiles. Give it an egress or an ingress profile.",
    "egressProfile",
  ),
  // A static entry goes with the module that held its last port.
  reaction(slots, (tx, before) => {
    if (!before) return;
    for (const entry of permanentEntries.rows(tx))
      if (entry.kind === "static" && entry.ports.length === 0) tx.remove(permanentEntries, entry);
  }),
);
