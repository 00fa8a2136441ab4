import type { Config } from "@/lib/config/config";
import type { Finding } from "@/lib/config/feature";
import { ipInterfaces } from "../ip/config";
import { vlans } from "../vlans/config";
import { BOOTP_SERVER_PORT, bootpRelay, rulesByProfile, udpProfiles, vlansUsing, vlanUdpProfiles } from "./config";

export function bootpRelayRisks(config: Config): Finding[] {
  const { enabled, servers } = bootpRelay.get(config);
  if (!enabled) return [];
  const findings: Finding[] = udpProfiles
    .rows(config)
    .filter(({ name }) => rulesByProfile.find(config, name).some(({ udpPort }) => udpPort === BOOTP_SERVER_PORT))
    .filter(({ name }) => vlansUsing(config, name).length > 0)
    .map(({ name }) => ({
      severity: "medium",
      title: `Both the BOOTP relay and UDP profile ${name} forward DHCP`,
      reason: "The two are not meant to be used together. Keep one of them.",
    }));
  if (servers.length === 0) {
    findings.push({
      severity: "medium",
      title: "The BOOTP relay has no server",
      reason: "Requests from clients go nowhere. Add a server's address, or turn the relay off.",
    });
  }
  return findings;
}

export function udpProfileRisks(config: Config): Finding[] {
  const unused = udpProfiles
    .rows(config)
    .filter(({ name }) => vlansUsing(config, name).length === 0)
    .map(({ name }): Finding => ({
      severity: "low",
      title: `UDP profile ${name} is not used`,
      reason: "It forwards nothing until a VLAN is given it.",
      fix: [`delete udp-profile "${name}"`],
    }));
  const unrouted = vlanUdpProfiles
    .rows(config)
    .filter(({ vlan }) => vlans.get(config, vlan).address === null || !ipInterfaces.get(config, vlan).forwarding)
    .map(({ vlan, profile }): Finding => ({
      severity: "medium",
      title: `VLAN ${vlan} has UDP profile ${profile} but does not route`,
      reason: "UDP forwarding works only across a layer 3 boundary. The VLAN needs an address and IP forwarding.",
      ...(vlans.get(config, vlan).address ? { fix: [`enable ipforwarding vlan "${vlan}"`] } : {}),
    }));
  return [...unrouted, ...unused];
}
