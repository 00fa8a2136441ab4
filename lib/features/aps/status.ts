import { reading, type View } from "@/lib/config/view";
import type { Port } from "@/lib/values/ports";
import { lineOf } from "../ports/alarms";
import { apsGroups, apsKeys, apsRequests, apsSettings, ROLES, type ApsGroup, type Role } from "./config";

export interface ApsCounts {
  /** Line switches, by what caused them. */
  readonly byWorking: number;
  readonly byProtection: number;
  readonly byFarEnd: number;
  readonly byCommand: number;
  /** How often the working switch has stopped answering, and how often a wrong string was why. */
  readonly helloFailures: number;
  readonly authenticationFailures: number;
}

/** What a group has settled on. */
export interface ApsSelection {
  readonly active: Role;
  /** Why: "signal fail on the working line". */
  readonly reason: string;
  /** Why the protection switch gets no answer from the working switch. */
  readonly helloFault: string | null;
  /** K1 and K2 on the protection line, in binary. Nothing is received while it has no signal. */
  readonly sent: string;
  readonly received: string | null;
  readonly counts: ApsCounts;
}

/** By group number, for the groups that have a protection line here or on a partner. */
export const apsSelections = reading("apsSelections", (): Partial<Record<number, ApsSelection>> => ({}));

function lineStatus(view: View, role: Role, port: Port, active: Role | null) {
  const { alarms, raised } = lineOf(view, port);
  return {
    role,
    port,
    active: active === role,
    alarms: alarms.filter(({ level }) => level !== "protocol"),
    signalFails: raised.SF ?? 0,
    signalDegrades: raised.SD ?? 0,
  };
}

function groupStatus(view: View, row: ApsGroup) {
  const { config } = view;
  const selection = view.read(apsSelections)[row.group] ?? null;
  const active = apsSettings.get(config).enabled ? (selection?.active ?? "working") : null;
  const isSwitch = ({ subsystem, message }: View["log"][number]) =>
    subsystem === "APS" && message.startsWith(`Group ${row.group} uses`);
  return {
    ...row,
    ...apsRequests.get(config, row.group),
    authenticated: apsKeys.get(config, row.group).key !== null,
    active,
    selection,
    changedAt: view.log.findLast(isSwitch)?.at ?? null,
    lines: ROLES.flatMap((role) => (row[role] ? lineStatus(view, role, row[role], active) : [])),
  };
}

export const apsStatus = reading("apsStatus", (view) => ({
  enabled: apsSettings.get(view.config).enabled,
  groups: apsGroups.rows(view.config).map((row) => groupStatus(view, row)),
}));

export type ApsGroupStatus = ReturnType<typeof groupStatus>;
