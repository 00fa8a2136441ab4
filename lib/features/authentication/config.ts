import { host, ipAddress } from "@/lib/cli/address-types";
import { integer, oneOf, secret, text } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { entries, settings, type RowOf } from "@/lib/config/table";

export const SERVICES = {
  radius: { label: "RADIUS", port: 1645, enabled: "radius", timeout: "radiusTimeout" },
  "radius-accounting": {
    label: "RADIUS accounting",
    port: 1646,
    enabled: "radiusAccounting",
    timeout: "radiusAccountingTimeout",
  },
  tacacs: { label: "TACACS+", port: 49, enabled: "tacacs", timeout: "tacacsTimeout" },
  "tacacs-accounting": {
    label: "TACACS+ accounting",
    port: 49,
    enabled: "tacacsAccounting",
    timeout: "tacacsAccountingTimeout",
  },
} as const;

export type Service = keyof typeof SERVICES;
export const SERVICE_IDS = Object.keys(SERVICES) as Service[];
export const ROLES = ["primary", "secondary"] as const;

export const role = oneOf(...ROLES);
export const serverPort = integer(1, 65535);
export const timeout = integer(1, 65535, "seconds");
export const clearSecret = { ...secret(text(64, 1)), label: "secret" };
export const encryptedSecret = { ...secret(text(128, 1)), label: "encrypted secret" };

const DEFAULT_TIMEOUT = 3;

export const authentication = settings("authentication", {
  noun: "authentication settings",
  fields: {
    radius: onOffField("RADIUS", false, { hint: "If no server answers, the switch's own accounts are used." }),
    radiusTimeout: field(timeout, "RADIUS timeout", DEFAULT_TIMEOUT),
    radiusAccounting: onOffField("RADIUS accounting", false, { hint: "Sent only while RADIUS is on." }),
    radiusAccountingTimeout: field(timeout, "RADIUS accounting timeout", DEFAULT_TIMEOUT),
    tacacs: onOffField("TACACS+", false, { hint: "It cannot be on together with RADIUS." }),
    tacacsTimeout: field(timeout, "TACACS+ timeout", DEFAULT_TIMEOUT),
    tacacsAuthorization: onOffField("TACACS+ command authorization", false),
    tacacsAccounting: onOffField("TACACS+ accounting", false, { hint: "Sent only while TACACS+ is on." }),
    tacacsAccountingTimeout: field(timeout, "TACACS+ accounting timeout", DEFAULT_TIMEOUT),
  },
});

const service = required(oneOf(...SERVICE_IDS), "Service");
const serverKey = { service, role: required(role, "Role") };

export const authServers = entries("authServers", {
  noun: "server for",
  key: serverKey,
  fields: {
    host: required(host, "Server"),
    port: optional(serverPort, "Port", { hint: "Empty: 1645 for RADIUS, 1646 for its accounting, 49 for TACACS+." }),
    clientIp: required(ipAddress, "Client address", { hint: "The switch's own address, which the server answers." }),
    timeout: optional(timeout, "Timeout", { hint: "Empty: the service's timeout." }),
  },
});

export type AuthServer = RowOf<typeof authServers>;

/** Apart from the servers, because a file gives a secret before its server. */
export const authSecrets = entries("authSecrets", {
  noun: "shared secret for",
  confidential: true,
  key: serverKey,
  fields: {
    secret: optional(clearSecret, "Shared secret"),
    encrypted: optional(encryptedSecret, "Encrypted shared secret", { hint: "As a switch's own file gives it." }),
  },
});

export const authChoices = entries("authChoices", {
  noun: "server choice",
  key: { sessions: required(oneOf("mgmt-access", "netlogin"), "Sessions"), service },
  fields: {
    primary: required(host, "Primary server", { hint: "One of the service's servers." }),
    secondary: optional(host, "Secondary server"),
  },
});

export type Sessions = RowOf<typeof authChoices>["sessions"];

/** A service's servers, the primary first, with the port and timeout that are in effect. */
export function serversOf(config: Config, id: Service) {
  const settingsNow = authentication.get(config);
  return authServers
    .rows(config)
    .filter((server) => server.service === id)
    .map((server) => ({
      ...server,
      port: server.port ?? SERVICES[id].port,
      timeout: server.timeout ?? settingsNow[SERVICES[id].timeout],
    }));
}

/** The servers that a login is put to, in order, before the switch's own accounts. */
export function loginServers(config: Config, sessions: Sessions): ReturnType<typeof serversOf> {
  const { radius, tacacs } = authentication.get(config);
  if (!radius && !(tacacs && sessions === "mgmt-access")) return [];
  const id = radius ? "radius" : "tacacs";
  const servers = serversOf(config, id);
  const choice = authChoices.find(config, { sessions, service: id });
  if (!choice) return servers;
  return [choice.primary, choice.secondary].flatMap((chosen) => servers.find((each) => each.host === chosen) ?? []);
}
