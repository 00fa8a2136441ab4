import { integer, orWord, withExamples } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { settings, type RowOf } from "@/lib/config/table";
import type { Ip } from "@/lib/values/ip";
import { profileOf } from "../access-profiles/config";
import { permits } from "../access-profiles/permits";
import { vlans } from "../vlans/config";

export const clientProfile = orWord(profileOf("ipaddress"));
export const tcpPort = { ...withExamples(integer(1, 65535), "22", "23", "80", "443", "2323"), label: "tcp port" };

function service<Id extends string>(id: Id, label: string, enabled: boolean, port: number) {
  return settings(id, {
    noun: `${label} server`,
    fields: {
      enabled: onOffField(`${label} access`, enabled),
      profile: optional(clientProfile, "Access profile", { hint: "Which addresses may connect. With none, all may." }),
      tcpPort: field(tcpPort, "TCP port", port),
    },
  });
}

export const telnetServer = service("telnetServer", "Telnet", true, 23);
export const sshServer = service("sshServer", "SSH2", false, 22);
export const httpServer = service("httpServer", "HTTP", false, 80);
export const httpsServer = service("httpsServer", "HTTPS", false, 443);

export type Service = RowOf<typeof telnetServer>;
export type ServiceTable = ReturnType<typeof service<string>>;

export const SERVICES = { Telnet: telnetServer, SSH2: sshServer, HTTP: httpServer, HTTPS: httpsServer };

/** Whether a service takes a connection from this address. */
export function admits(config: Config, table: ServiceTable, from: Ip): boolean {
  const { enabled, profile } = table.get(config);
  return enabled && permits(config, profile, from);
}

export const webLogin = settings("webLogin", {
  noun: "web login",
  fields: {
    timeout: field(integer(1, 65535, "seconds"), "Web login timeout", 30, {
      hint: "The time allowed for entering a user name and password.",
    }),
  },
});

export const bootpClients = settings("bootpClients", {
  noun: "BOOTP setting of VLAN",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: { enabled: onOffField("Take the IP address from BOOTP", false) },
  factory: () => [{ vlan: "Default", enabled: true }],
});
