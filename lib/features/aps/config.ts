import { ipAddress } from "@/lib/cli/address-types";
import { integer, oneOf, onOff, refined, secret, text, withExamples } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { entries, settings, type RowOf } from "@/lib/config/table";
import type { Port } from "@/lib/values/ports";
import { posPorts } from "../sonet/config";

export const ROLES = ["working", "protection"] as const;
export type Role = (typeof ROLES)[number];

export const apsSettings = settings("apsSettings", {
  noun: "APS settings",
  fields: { enabled: onOffField("Automatic Protection Switching", false) },
});

export const apsGroups = entries("apsGroups", {
  noun: "APS group",
  key: {
    group: required(withExamples(integer(1, 65_535), "1", "2", "1001"), "Group number", {
      hint: "The same on both switches, where the lines end on two.",
    }),
  },
  fields: {
    working: optional(posPorts.one, "Working line", { onDelete: "clear" }),
    protection: optional(posPorts.one, "Protection line", { onDelete: "clear" }),
    workingSwitch: optional(ipAddress, "Working switch's address", {
      hint: "Needed with a protection line. Best that of a loopback VLAN, even if it is on this switch.",
    }),
    revertMinutes: optional(integer(0, 12, "minutes"), "Revert after", {
      hint: "When empty, traffic stays on the protection line after the working line is repaired.",
    }),
    helloSeconds: field(integer(1, 300, "seconds"), "Hello interval", 1),
    helloMisses: field(integer(1, 100), "Missed hellos", 5, {
      hint: "After which the working switch counts as failed.",
    }),
  },
});

export type ApsGroup = RowOf<typeof apsGroups>;

const keyText = refined(
  withExamples(text(8, 1), "seer5dog", "off", "k2"),
  (key) => !/^[a-z0-9]+$/i.test(key) && "An APS authentication string holds only letters and digits.",
);

export const apsKeys = settings("apsKeys", {
  noun: "authentication of APS group",
  confidential: true,
  key: { group: required(apsGroups.ref, "Group") },
  fields: { key: optional(secret(keyText), "Authentication string", { hint: "The same on both switches." }) },
});

const lineChoice = oneOf("off", ...ROLES);

export const apsRequests = settings("apsRequests", {
  noun: "switch requests of APS group",
  volatile: true,
  key: { group: required(apsGroups.ref, "Group") },
  fields: {
    lockout: field(onOff, "Lock out the protection line", false, { hint: "Overrides everything. Ends at a reboot." }),
    force: field(lineChoice, "Forced line", "off", { hint: "Holds even if the working line fails." }),
    manual: field(lineChoice, "Manual line", "off", { hint: "Holds until either line fails or degrades." }),
  },
});

export const apsGroupsByPort = apsGroups.index((row) => ROLES.flatMap((role) => row[role] ?? []));

/** True if the two ports are the working and protection lines of one group. */
export function areApsPair(config: Config, a: Port, b: Port): boolean {
  return apsGroupsByPort.find(config, a).some(({ working, protection }) => working === b || protection === b);
}
