import type { Config } from "@/lib/config/config";
import type { Finding } from "@/lib/config/feature";
import { vlans } from "../vlans/config";
import { httpServer, httpsServer, SERVICES, sshServer, telnetServer } from "./config";

function clearText(name: string, disable: string, successor: string, successorIsOn: boolean): Finding {
  const wayOut = successorIsOn ? `${successor} is on and can take its place.` : `Enable ${successor}, then disable it.`;
  return {
    severity: "medium",
    title: `${name} is on`,
    reason: `It sends passwords across the network in clear. ${wayOut}`,
    // Switching off the only way in is the administrator's choice.
    fix: successorIsOn ? [disable] : undefined,
  };
}

export function accessRisks(config: Config): Finding[] {
  const findings: Finding[] = [];
  if (telnetServer.get(config).enabled)
    findings.push(clearText("Telnet", "disable telnet", "SSH2", sshServer.get(config).enabled));
  if (httpServer.get(config).enabled)
    findings.push(clearText("HTTP", "disable web http", "HTTPS", httpsServer.get(config).enabled));

  const holders = new Map<number, string>();
  for (const [name, table] of Object.entries(SERVICES)) {
    const { enabled, tcpPort } = table.get(config);
    if (!enabled) continue;
    const holder = holders.get(tcpPort);
    holders.set(tcpPort, name);
    if (holder === undefined) continue;
    findings.push({
      severity: "high",
      title: `${holder} and ${name} both use TCP port ${tcpPort}`,
      reason: "Only one of them can answer. Give one another port.",
    });
  }

  if (holders.size === 0 && vlans.rows(config).some(({ address }) => address !== null)) {
    findings.push({
      severity: "low",
      title: "Telnet, SSH2 and web access are all off",
      reason: "Logging in needs a cable to the console port. Enable SSH2 if that is not what you want.",
    });
  }
  return findings;
}
