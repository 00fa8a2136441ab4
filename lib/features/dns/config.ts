import { ipAddress } from "@/lib/cli/address-types";
import { listOf, shaped } from "@/lib/cli/basic-types";
import { quote } from "@/lib/cli/tokens";
import type { Config } from "@/lib/config/config";
import type { Finding } from "@/lib/config/feature";
import { field, optional } from "@/lib/config/field";
import { settings } from "@/lib/config/table";
import { DOTTED_QUAD } from "@/lib/values/ip";
import { Problem } from "@/lib/values/problem";

const MAX_DOMAIN_LENGTH = 128;

function parseDomain(text: string): string | Problem {
  const valid = text.length <= MAX_DOMAIN_LENGTH && /^[\w-]+(\.[\w-]+)*\.?$/.test(text);
  return valid
    ? text
    : new Problem(`"${text}" is not a domain name of up to ${MAX_DOMAIN_LENGTH} characters, such as example.com.`);
}

export const domain = shaped("domain name", parseDomain, ["example.com", "lab.example.org"], quote);

export const dnsClient = settings("dnsClient", {
  noun: "DNS client",
  fields: {
    nameServers: field(listOf(ipAddress), "Name servers", [], { ordered: true, hint: "Up to eight, asked in order." }),
    defaultDomain: optional(domain, "Default domain", { hint: "Added to a host name that has no domain." }),
    suffixes: field(listOf(domain), "Domain suffixes", [], { ordered: true, hint: "Tried after the default domain." }),
  },
});

/** The names that the switch looks up, in order, when it is given this one. */
export function namesToTry(config: Config, name: string): string[] {
  const { defaultDomain, suffixes } = dnsClient.get(config);
  const domains = defaultDomain === null ? suffixes : [defaultDomain, ...suffixes];
  return name.includes(".") || domains.length === 0 ? [name] : domains.map((each) => `${name}.${each}`);
}

/** For the Checks page: a server given by name is out of reach without a name server. */
export function resolverFindings(config: Config, what: string, host: string): Finding[] {
  if (DOTTED_QUAD.test(host) || dnsClient.get(config).nameServers.length > 0) return [];
  return [
    {
      severity: "medium",
      title: `${what} ${host} cannot be looked up`,
      reason: "The switch has no name server. Add one, or give the server's IP address.",
    },
  ];
}
