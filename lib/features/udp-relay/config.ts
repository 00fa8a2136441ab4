import { integer, listOf, withExamples } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { entries, objects, settings } from "@/lib/config/table";
import type { Ip } from "@/lib/values/ip";
import { unicastAddress } from "../ip/config";
import { vlans } from "../vlans/config";

export const BOOTP_SERVER_PORT = 67;

export const bootpRelay = settings("bootpRelay", {
  noun: "BOOTP relay",
  fields: {
    enabled: onOffField("DHCP and BOOTP relay", false),
    servers: field(listOf(unicastAddress), "BOOTP relay servers", [], {
      hint: "Addresses, separated by commas. Each gets a copy of every request.",
    }),
  },
});

export const udpEcho = settings("udpEcho", {
  noun: "UDP echo server",
  fields: { enabled: onOffField("UDP echo server", false) },
});

export const udpProfiles = objects("udpProfiles", { noun: "UDP profile", keyword: "udp-profile", fields: {}, max: 10 });

export const udpRules = entries("udpRules", {
  noun: "UDP forwarding rule",
  key: {
    profile: required(udpProfiles.ref, "Profile", { onDelete: "cascade" }),
    udpPort: required(withExamples(integer(1, 65535), "67", "137"), "UDP port", { hint: "67 for DHCP and BOOTP." }),
    address: optional(unicastAddress, "To address"),
    vlan: optional(vlans.ref, "To VLAN", { hint: "In place of an address: broadcast there.", onDelete: "cascade" }),
  },
  fields: {},
});

export const vlanUdpProfiles = settings("vlanUdpProfiles", {
  noun: "UDP forwarding of VLAN",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: { profile: optional(udpProfiles.ref, "UDP profile") },
});

export const rulesByProfile = udpRules.index(({ profile }) => [profile]);

export function vlansUsing(config: Config, profile: string): string[] {
  return vlanUdpProfiles.rows(config).flatMap((row) => (row.profile === profile ? [row.vlan] : []));
}

/** Where a UDP broadcast heard in a VLAN is sent on: to these addresses, and as a broadcast in these VLANs. */
export function relayTargets(config: Config, vlan: string, udpPort: number): { addresses: Ip[]; vlans: string[] } {
  if (vlans.get(config, vlan).address === null) return { addresses: [], vlans: [] };
  const { profile } = vlanUdpProfiles.get(config, vlan);
  const rules = udpRules.rows(config).filter((rule) => rule.profile === profile && rule.udpPort === udpPort);
  const { enabled, servers } = bootpRelay.get(config);
  const relayed = enabled && udpPort === BOOTP_SERVER_PORT ? servers : [];
  return {
    addresses: [...new Set([...rules.flatMap((rule) => rule.address ?? []), ...relayed])],
    vlans: rules.flatMap((rule) => rule.vlan ?? []).filter((target) => target !== vlan),
  };
}
