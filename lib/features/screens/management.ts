import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import type { Config } from "@/lib/config/config";
import type { View } from "@/lib/config/view";
import { formatPorts } from "@/lib/values/ports";
import { accountLogins } from "../accounts/logins";
import { bootpClients, SERVICES, webLogin, type Service } from "../management/config";
import { rmon } from "../rmon/config";
import { inventoryOf } from "../slots/config";
import { communitiesOf } from "../snmp/communities";
import { linkTraps, snmp, trapReceivers, type Community } from "../snmp/config";
import { terminalSettings } from "../terminal/config";

const LABEL_WIDTH = 32;

type Line = readonly [string, string | number];

function serviceText({ enabled, tcpPort, profile }: Service): string {
  return `${enabledText(enabled)} (TCP port ${tcpPort}, access profile ${profile ?? "none"})`;
}

function accessLines(config: Config): Line[] {
  const { idleTimeouts, idleMinutes, paging, promptNumber, configLogging } = terminalSettings.get(config);
  const bootp = bootpClients.rows(config).map(({ vlan }) => vlan);
  return [
    ["CLI idle timeouts", `${enabledText(idleTimeouts)} (${idleMinutes} minutes)`],
    ["CLI paging", enabledText(paging)],
    ["CLI prompt number", enabledText(promptNumber)],
    ["CLI configuration logging", enabledText(configLogging)],
    ["Telnet access", serviceText(SERVICES.Telnet.get(config))],
    ["SSH2 access", serviceText(SERVICES.SSH2.get(config))],
    ["Web access (HTTP)", serviceText(SERVICES.HTTP.get(config))],
    ["Web access (HTTPS)", serviceText(SERVICES.HTTPS.get(config))],
    ["Web login timeout", `${webLogin.get(config).timeout} seconds`],
    ["BOOTP VLANs", bootp.join(" ") || "None"],
  ];
}

function snmpLines(config: Config): Line[] {
  const { access, traps, macSecurityTraps, fdbTable, readProfile, writeProfile } = snmp.get(config);
  const portsWith = (enabled: boolean) =>
    formatPorts(inventoryOf(config).all.filter((port) => linkTraps.get(config, port).enabled === enabled)) || "None";
  return [
    ["SNMP access", enabledText(access)],
    ["SNMP read-only profile", readProfile ?? "None"],
    ["SNMP read-write profile", writeProfile ?? "None"],
    ["SNMP dot1dTpFdbTable", enabledText(fdbTable)],
    ["SNMP traps", enabledText(traps)],
    ["SNMP MAC-security traps", enabledText(macSecurityTraps)],
    ["Link up/down traps enabled", portsWith(true)],
    ["Link up/down traps disabled", portsWith(false)],
    ["RMON polling", enabledText(rmon.get(config).enabled)],
  ];
}

function communityText({ community, encrypted }: Pick<Community, "community" | "encrypted">): string {
  return encrypted ? `${community} (encrypted)` : community;
}

function communityLines(config: Config, label: string, access: Community["access"]): Line[] {
  const [first = "None", ...rest] = communitiesOf(config, access).map(communityText);
  return [[label, first], ...rest.map((text): Line => ["", text])];
}

function confidentialSections(view: View): string[] {
  const { config } = view;
  const receivers = trapReceivers
    .rows(config)
    .map((row) => [row.address, row.udpPort, row.source ?? "-", row.mode, communityText(row)]);
  const logins = view.read(accountLogins);
  const total = (outcome: "succeeded" | "failed") => logins.reduce((sum, each) => sum + each[outcome], 0);
  const lines: Line[] = [
    ...communityLines(config, "SNMP read-only communities", "readonly"),
    ...communityLines(config, "SNMP read-write communities", "readwrite"),
    ["SNMP trap receivers", receivers.length],
  ];
  return [
    labelled(lines, LABEL_WIDTH),
    ...(receivers.length > 0 ? [textTable(["Receiver", "Port", "From", "Mode", "Community"], receivers)] : []),
    labelled([["Logins since boot", `${total("succeeded")} accepted, ${total("failed")} failed`]], LABEL_WIDTH),
  ];
}

export function managementScreen(view: View): string {
  const open = [accessLines(view.config), snmpLines(view.config)].map((lines) => labelled(lines, LABEL_WIDTH));
  return [...open, ...(view.level === "admin" ? confidentialSections(view) : [])].join("\n\n");
}
