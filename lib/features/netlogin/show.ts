import { enabledText, labelled } from "@/lib/cli/screen";
import type { View } from "@/lib/config/view";
import type { PortList } from "@/lib/values/ports";
import { count } from "@/lib/values/wording";
import { netlogin, netloginStatus } from "./config";

export function settingsScreen({ config }: View): string {
  const now = netlogin.get(config);
  return labelled([
    ["Netlogin", enabledText(now.enabled)],
    ["Base-URL", `"${now.baseUrl}"`],
    ["Default-Redirect-Page", `"${now.redirectPage}"`],
    ["Logout-privilege", now.logoutPrivilege ? "YES" : "NO"],
    ["Netlogin Session-Refresh", `${enabledText(now.sessionRefresh)}; ${count(now.refreshMinutes, "minute")}`],
    ["Web-based", enabledText(now.webBased)],
    ["802.1X", enabledText(now.dot1x)],
    ["MAC-based", `${enabledText(now.mac)}; retries ${now.macRetries}, again after ${now.macReauthPeriod} seconds`],
  ]);
}

export function portsScreen(view: View, ports: PortList | undefined, vlan: string | undefined): string {
  const blocks = view
    .read(netloginStatus)
    .filter((row) => (ports?.includes(row.port) ?? true) && (!vlan || [row.vlan, row.client?.movedTo].includes(vlan)))
    .map(({ port, vlan, dhcp, client }) =>
      [
        `Port ${port}: VLAN: ${client?.movedTo ?? vlan}`,
        `Port State: ${client?.user ? "Authenticated" : "Not Authenticated"}`,
        `Temp IP: ${client?.temporaryIp ?? "Unknown"}`,
        `DHCP: ${dhcp ? "Enabled" : "Not Enabled"}`,
        `User: ${client?.user ?? "Unknown"}  MAC: ${client?.mac ?? "Unknown"}`,
      ].join("\n"),
    );
  const scope = (ports ? "these ports" : "any port") + (vlan ? ` in VLAN ${vlan}` : "");
  return blocks.join("\n\n") || `Network login is not enabled on ${scope}.`;
}
