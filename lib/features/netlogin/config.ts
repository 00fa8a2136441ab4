import { integer, text, withExamples } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, required } from "@/lib/config/field";
import { entries, settings } from "@/lib/config/table";
import { reading } from "@/lib/config/view";
import type { Ip } from "@/lib/values/ip";
import type { Mac } from "@/lib/values/mac";
import { sortPorts, type Port, type PortList } from "@/lib/values/ports";
import { dhcpPorts } from "../dhcp/config";
import { port } from "../slots/port-types";
import { vlans } from "../vlans/config";

const url = { ...withExamples(text(160, 1), "login.example.net", '"http://example.com/#top"'), label: "url" };

export const refreshMinutes = integer(1, 255, "minutes");

export const netlogin = settings("netlogin", {
  noun: "network login settings",
  fields: {
    enabled: onOffField("Network login", true, { hint: "It acts only on the ports that it is enabled on." }),
    webBased: onOffField("Login by web browser", true),
    dot1x: onOffField("Login by 802.1X", true),
    mac: onOffField("Login by MAC address", true),
    baseUrl: field(url, "Base URL", "network-access.net", { hint: "The DNS name of the switch's login page." }),
    redirectPage: field(url, "Redirect page", "http://www.extremenetworks.com", {
      hint: "Where users go after login, unless the RADIUS server names a page.",
    }),
    logoutPrivilege: onOffField("Logout window", true),
    sessionRefresh: onOffField("Session refresh", false, { hint: "The logout window reloads itself." }),
    refreshMinutes: field(refreshMinutes, "Session refresh interval", 3),
    macRetries: field(integer(1, 255), "MAC authentication retries", 3),
    macReauthPeriod: field(integer(0, 86_400, "seconds"), "MAC reauthentication period", 1800),
  },
});

export const netloginPorts = entries("netloginPorts", {
  noun: "network login in VLAN",
  key: { vlan: required(vlans.ref, "VLAN"), port: required(port, "Port") },
  fields: {},
});

const netloginPortsByVlan = netloginPorts.index(({ vlan }) => [vlan]);

export function netloginPortsOf(config: Config, vlan: string): PortList {
  if (netloginPorts.size(config) === 0) return [];
  return sortPorts(netloginPortsByVlan.find(config, vlan).map((row) => row.port));
}

/** True if a port forwards nothing in a VLAN until its user has logged in. */
export function needsLogin(config: Config, port: Port, vlan: string): boolean {
  return netlogin.get(config).enabled && netloginPorts.find(config, { vlan, port }) !== undefined;
}

export interface NetloginClient {
  readonly port: Port;
  readonly vlan: string;
  /** The VLAN that RADIUS has moved the port to. */
  readonly movedTo?: string | null;
  readonly mac: Mac;
  readonly temporaryIp: Ip | null;
  /** Null until the client has logged in. */
  readonly user: string | null;
}

export const netloginClients = reading("netloginClients", (): NetloginClient[] => []);

export const netloginStatus = reading("netloginStatus", (view) => {
  const clients = view.read(netloginClients);
  return netloginPorts.rows(view.config).map((row) => ({
    ...row,
    dhcp: dhcpPorts.find(view.config, row) !== undefined,
    client: clients.find(({ port, vlan }) => port === row.port && vlan === row.vlan) ?? null,
  }));
});
