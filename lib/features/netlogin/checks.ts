import type { Config } from "@/lib/config/config";
import type { Finding } from "@/lib/config/feature";
import { MODELS } from "@/lib/hardware/models";
import { loginServers } from "../authentication/config";
import { fdbSettings } from "../fdb/config";
import { vlans } from "../vlans/config";
import { netlogin, netloginPorts } from "./config";

export function refreshRisks(config: Config): Finding[] {
  const { sessionRefresh, refreshMinutes } = netlogin.get(config);
  const { agingTime } = fdbSettings.get(config);
  const agesFirst = agingTime !== 0 && agingTime <= refreshMinutes * 60;
  if (!sessionRefresh || !agesFirst || MODELS[config.model].family !== "blackdiamond") return [];
  const title = "FDB entries age out before network login sessions refresh";
  const reason = `On a BlackDiamond the aging time, now ${agingTime} seconds, must be longer than the refresh interval of ${refreshMinutes * 60}. Change one of the two.`;
  return [{ severity: "medium", title, reason }];
}

export function netloginRisks(config: Config): Finding[] {
  if (netloginPorts.size(config) === 0) return [];
  const { enabled, webBased, dot1x, mac } = netlogin.get(config);
  if (!enabled) {
    const title = "Network login is set on ports, but is off for the switch";
    return [{ severity: "high", title, reason: "Those ports forward for anyone.", fix: ["enable netlogin"] }];
  }
  const findings: Finding[] = [];
  if (!webBased && !dot1x && !mac) {
    const reason = "Nobody can log in, so its ports stay blocked. Enable web-based, 802.1X or MAC login.";
    findings.push({ severity: "high", title: "Every method of network login is off", reason });
  }
  for (const vlan of new Set(netloginPorts.rows(config).map((row) => row.vlan))) {
    if (!webBased || vlans.get(config, vlan).address !== null) continue;
    const reason = "Browsers cannot reach the login page. Give the VLAN an address.";
    findings.push({ severity: "medium", title: `VLAN ${vlan} has network login, but no IP address`, reason });
  }
  if (loginServers(config, "netlogin").length === 0) {
    const reason = "Only the switch's own accounts can log in, and campus mode cannot move a port to another VLAN.";
    findings.push({ severity: "low", title: "Network login has no RADIUS server", reason });
  }
  return findings;
}
