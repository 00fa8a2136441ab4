import type { Config } from "@/lib/config/config";
import type { Finding } from "@/lib/config/feature";
import { addressOf } from "@/lib/values/ip";
import { vlans } from "../vlans/config";
import { authChoices, authentication, authSecrets, SERVICE_IDS, serversOf, SERVICES, type Service } from "./config";

const isOn = (config: Config, id: Service) => authentication.get(config)[SERVICES[id].enabled];

function isOwnAddress(config: Config, ip: string): boolean {
  return vlans.rows(config).some(({ address }) => address !== null && addressOf(address) === ip);
}

function serviceRisks(config: Config, id: Service): Finding[] {
  const { label } = SERVICES[id];
  const servers = serversOf(config, id);
  const findings: Finding[] = [];
  if (servers.length === 0) {
    const reason = "There is nothing to send to. Configure a server, or switch it off.";
    findings.push({ severity: "medium", title: `${label} is on, but has no server`, reason });
  }
  for (const server of servers) {
    const name = `${server.role} ${label} server`;
    if (!authSecrets.find(config, server)) {
      const reason = "Passwords sent to it can be read, and its answers forged. Set the secret that the server has.";
      findings.push({ severity: "medium", title: `The ${name} has no shared secret`, reason });
    }
    if (!isOwnAddress(config, server.clientIp)) {
      const title = `The client address of the ${name}, ${server.clientIp}, is not the switch's`;
      const reason = "The server's answers will not reach the switch. Use the address of one of its VLANs.";
      findings.push({ severity: "medium", title, reason });
    }
  }
  if (id === "radius" && servers.length === 1) {
    const reason =
      "If it fails, users who are under per-command authentication have full access until they log out. Add a second server, and enable idle timeouts.";
    findings.push({ severity: "low", title: "RADIUS has only one server", reason });
  }
  return findings;
}

function idleServices(config: Config): Finding[] {
  const now = authentication.get(config);
  const dependants = [
    { on: now.radiusAccounting, label: "RADIUS accounting", needs: "radius" },
    { on: now.tacacsAccounting, label: "TACACS+ accounting", needs: "tacacs" },
    { on: now.tacacsAuthorization, label: "TACACS+ command authorization", needs: "tacacs" },
  ] as const;
  return dependants
    .filter(({ on, needs }) => on && !now[needs])
    .map(({ label, needs }) => ({
      severity: "low",
      title: `${label} is on, but ${SERVICES[needs].label} is off`,
      reason: `It does nothing until ${SERVICES[needs].label} authentication is enabled.`,
    }));
}

function choiceRisks(config: Config): Finding[] {
  return authChoices.rows(config).flatMap(({ sessions, service, primary, secondary }): Finding[] => {
    const { label } = SERVICES[service];
    const known = serversOf(config, service).map((server) => server.host);
    const unknown = [primary, secondary].find((chosen) => chosen !== null && !known.includes(chosen));
    if (unknown) {
      const title = `${sessions} sessions are sent to ${unknown}, which is not a ${label} server`;
      return [{ severity: "medium", title, reason: "Configure that server, or choose one that exists." }];
    }
    if (isOn(config, service)) return [];
    const title = `${sessions} sessions are sent to ${label}, which is off`;
    return [{ severity: "low", title, reason: `The choice does nothing until ${label} is enabled.` }];
  });
}

export function authenticationRisks(config: Config): Finding[] {
  return [
    ...SERVICE_IDS.filter((id) => isOn(config, id)).flatMap((id) => serviceRisks(config, id)),
    ...idleServices(config),
    ...choiceRisks(config),
  ];
}
