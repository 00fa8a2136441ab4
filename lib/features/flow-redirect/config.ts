import { integer, listOf, oneOf, orWord } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, optional } from "@/lib/config/field";
import { objects, type RowOf } from "@/lib/config/table";
import { contains, lengthOf, type Prefix } from "@/lib/values/ip";
import { addresses, MAX_IP_PORT } from "../access-lists/value-types";
import { unicastAddress } from "../ip/config";
import type { Conversation } from "../nat/evaluate";

const layer4Port = orWord(integer(1, MAX_IP_PORT), "any");

export const flowRedirects = objects("flowRedirects", {
  noun: "redirection rule",
  keyword: "flow-redirect",
  max: 64,
  fields: {
    protocol: field(oneOf("tcp", "udp", "any"), "Protocol", "tcp"),
    destination: optional(addresses, "Destination", { hint: "A network or a host. Empty: any." }),
    destinationPort: optional(layer4Port, "Destination port", { hint: "Empty: any." }),
    source: optional(addresses, "Source", { hint: "A network or a host. Empty: any." }),
    sourcePort: optional(layer4Port, "Source port", { hint: "Empty: any." }),
    nextHops: field(listOf(unicastAddress), "Next hops", [], {
      hint: "Caches or routers on attached subnets. Destinations are shared among those that answer pings.",
    }),
    enabled: onOffField("Enabled", true),
  },
});

export type FlowRedirect = RowOf<typeof flowRedirects>;

const bits = (network: Prefix | null) => (network === null ? 0 : lengthOf(network));
const portsNamed = (rule: FlowRedirect) => Number(rule.destinationPort !== null) + Number(rule.sourcePort !== null);

/** The best match first: a named port counts most, then the destination's mask, then the source's. */
export function byPrecedence(config: Config): FlowRedirect[] {
  return flowRedirects
    .rows(config)
    .toSorted(
      (a, b) =>
        portsNamed(b) - portsNamed(a) ||
        bits(b.destination) - bits(a.destination) ||
        bits(b.source) - bits(a.source) ||
        Number(a.protocol === "any") - Number(b.protocol === "any"),
    );
}

export function bestRedirect(config: Config, packet: Conversation): FlowRedirect | undefined {
  return byPrecedence(config).find(
    (rule) =>
      rule.enabled &&
      [packet.protocol, "any"].includes(rule.protocol) &&
      (rule.destination === null || contains(rule.destination, packet.destination)) &&
      (rule.source === null || contains(rule.source, packet.source)) &&
      [packet.destinationPort, null].includes(rule.destinationPort) &&
      [packet.sourcePort, null].includes(rule.sourcePort),
  );
}

const SUBNET_MODE_BELOW = 20;

export function lookupMode(config: Config): "subnet" | "enumeration" {
  const isWide = ({ source }: FlowRedirect) => source !== null && lengthOf(source) < SUBNET_MODE_BELOW;
  return flowRedirects.rows(config).some(isWide) ? "subnet" : "enumeration";
}
