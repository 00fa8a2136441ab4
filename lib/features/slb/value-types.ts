import { integer, shaped } from "@/lib/cli/basic-types";
import type { Token } from "@/lib/cli/tokens";
import type { ValueType } from "@/lib/cli/value-type";
import { dottedMask, parseIp, parseMask, type Ip } from "@/lib/values/ip";
import { Problem } from "@/lib/values/problem";
import { splitTrimmed } from "@/lib/values/text";
import { MAX_IP_PORT } from "../access-lists/value-types";

/** An address and a layer 4 port, such as `10.0.1.5:80`. Port 0 stands for every port. */
export type Endpoint = string;

export const ipOf = (endpoint: Endpoint): Ip => endpoint.slice(0, endpoint.indexOf(":"));
export const portOf = (endpoint: Endpoint) => Number(endpoint.slice(endpoint.indexOf(":") + 1));

const NAMED_PORTS = new Map(
  Object.entries({ ftp: 21, ssh: 22, telnet: 23, smtp: 25, http: 80, www: 80, pop3: 110, nntp: 119, https: 443 }),
);

function parseEndpoint(text: string): Endpoint | Problem {
  const [address = "", service = "", ...rest] = splitTrimmed(text, ":");
  const ip = parseIp(address);
  if (ip instanceof Problem) return ip;
  if (service === "" || rest.length > 0) return new Problem(`Give the address and one port, such as ${ip}:80.`);
  const port = NAMED_PORTS.get(service.toLowerCase()) ?? integer(0, MAX_IP_PORT).parse(service, undefined);
  return port instanceof Problem ? port : `${ip}:${port}`;
}

function endpointWidth(tokens: readonly Token[], at: number): number {
  const second = tokens[at + 1]?.text;
  if (second === ":") return tokens[at + 2] ? 3 : 2;
  return second !== undefined && (tokens[at]?.text.endsWith(":") || second.startsWith(":")) ? 2 : 1;
}

export const endpoint: ValueType<Endpoint> = {
  ...shaped("ip address:port", parseEndpoint, ["10.0.1.5:80", "10.0.1.6 : http", "10.0.2.5:0"]),
  width: endpointWidth,
};

/** A mask on its own, kept as its length. */
export const maskLength: ValueType<number> = {
  ...integer(0, 32, "bits"),
  label: "mask",
  parse: (text) => parseMask(text.replace(/^\//, "")),
  format: dottedMask,
  examples: () => ["255.255.255.0", "/16", "32"],
};
