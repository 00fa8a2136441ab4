import { z } from "zod";
import { refuse } from "@/lib/values/problem";
import type { Vault } from "../vault";
import { settingFields, type Connection } from "./connection";

const USUAL_PORTS = { ssh: 22, telnet: 23 };

const secret = z
  .string()
  .max(128)
  .regex(/^\P{Cc}*$/u, "This cannot hold control characters.");

/** What is left out stays as it is, or gets its default. */
export const settingsSchema = z
  .object({ ...settingFields, password: secret, community: secret.min(1).nullable() })
  .partial();

export type Settings = z.output<typeof settingsSchema>;

/** A new connection, or an old one with some settings changed. */
export function connectionFrom(given: Settings, vault: Vault, old?: Connection): Connection {
  const transport = given.transport ?? old?.transport ?? "ssh";
  const place = {
    address: given.address ?? old?.address ?? refuse("Give the switch's address.", "address"),
    transport,
    port: given.port ?? (old?.transport === transport ? old.port : USUAL_PORTS[transport]),
    username: given.username ?? old?.username ?? refuse("Give an administrator account of the switch.", "username"),
  };
  // Or a stored password could be had by sending it to a server of one's own.
  const stays = old && (["address", "transport", "port", "username"] as const).every((key) => old[key] === place[key]);
  if (given.password === undefined && !stays)
    refuse("Enter the password: a stored one is never sent to a new address or account.", "password");
  const kept = given.password === undefined ? old : undefined;
  return {
    ...place,
    password: kept?.password ?? vault.seal(given.password ?? ""),
    nextPassword: kept?.nextPassword ?? null,
    community:
      given.community === undefined ? (old?.community ?? null) : given.community && vault.seal(given.community),
    snmpPort: given.snmpPort ?? old?.snmpPort ?? 161,
    legacyAlgorithms: given.legacyAlgorithms ?? old?.legacyAlgorithms ?? false,
    readEvery: given.readEvery ?? old?.readEvery ?? 300,
    hostKey: old?.hostKey ?? null,
    mac: old?.mac ?? null,
  };
}

/** All that an administrator may see of a connection. */
export function withoutCredentials(connection: Connection) {
  const { address, transport, port, username, snmpPort, legacyAlgorithms, readEvery, hostKey } = connection;
  const hasCommunity = connection.community !== null;
  return { address, transport, port, username, snmpPort, legacyAlgorithms, readEvery, hostKey, hasCommunity };
}
