import type { Config } from "@/lib/config/config";
import type { Finding } from "@/lib/config/feature";
import { pppMonitoring } from "../ppp/config";
import { vlansOnPort } from "../vlans/config";
import { apsGroups, apsRequests, apsSettings, ROLES, type ApsGroup } from "./config";

function groupRisks(row: ApsGroup, config: Config): Finding[] {
  const { group, working, protection } = row;
  const { lockout, force } = apsRequests.get(config, group);
  const lines = ROLES.flatMap((role) => row[role] ?? []);
  const vlansOf = (port: string) =>
    `${vlansOnPort(config, port)
      .map(({ name }) => name)
      .sort()}`;
  const silent = lines.filter((port) => pppMonitoring.get(config, port).echoSeconds === null);
  const hasty = lines.filter((port) => pppMonitoring.get(config, port).delayedDown === 0);
  const findings: Finding[] = [];
  if (working && protection && vlansOf(working) !== vlansOf(protection)) {
    findings.push({
      severity: "high",
      title: `The lines of APS group ${group} are in different VLANs`,
      reason: `After a line switch, port ${protection} would not carry what ${working} did. Put both in the same VLANs.`,
    });
  }
  if (lockout || force !== "off") {
    findings.push({
      severity: "medium",
      title: `APS group ${group} is ${lockout ? "locked out" : `forced to its ${force} line`}`,
      reason: protection
        ? "The line in use is not protected. End the request when the work is done."
        : "The request does nothing here. Make it on the switch that has the protection line.",
      fix: [`configure aps ${group} ${lockout ? "lockout" : "force"} off`],
    });
  }
  if (silent.length > 0) {
    findings.push({
      severity: "low",
      title: `APS group ${group} has lines without PPP echoes`,
      reason: "Link maintenance should be on wherever APS is, so that PPP notices a lost peer.",
      fix: [`configure ppp echo 3 10 ports ${silent.join(",")}`],
    });
  }
  if (hasty.length > 0) {
    findings.push({
      severity: "low",
      title: `APS group ${group} has lines with no delayed down time`,
      reason: "PPP takes the link down before APS can switch lines.",
      fix: [`configure ppp delayed-down-time 1 ports ${hasty.join(",")}`],
    });
  }
  return findings;
}

export function apsRisks(config: Config): Finding[] {
  if (apsGroups.size(config) === 0) return [];
  if (apsSettings.get(config).enabled) return apsGroups.rows(config).flatMap((row) => groupRisks(row, config));
  const reason = "Both lines of a group carry traffic at once, which can make a loop.";
  return [{ severity: "high", title: "There are APS groups, but APS is disabled", reason, fix: ["enable aps"] }];
}
