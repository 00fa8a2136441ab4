import { prefix } from "@/lib/cli/address-types";
import { integer, oneOf, withExamples } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import type { Config } from "@/lib/config/config";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { entries, objects, settings, type RowOf } from "@/lib/config/table";
import { vlans } from "../vlans/config";
import { endpoint, ipOf, maskLength, type Endpoint } from "./value-types";

const frequency = (label: string, seconds: number) => field(integer(1, 3600, "seconds"), label, seconds);
const timeout = (label: string, seconds: number) => field(integer(2, 3600, "seconds"), label, seconds);

export const slbSettings = settings("slbSettings", {
  noun: "load balancing settings",
  fields: {
    enabled: onOffField("Server load balancing", false),
    persistenceMethod: field(oneOf("per-session", "per-packet"), "Persistence timer", "per-session", {
      hint: "Runs from a client's first packet, or from its latest.",
    }),
    persistenceLevel: field(
      oneOf("same-vip-same-port", "same-vip-any-port", "any-vip"),
      "Persistence level",
      "same-vip-same-port",
      { hint: "Which virtual servers keep a client on the same server." },
    ),
    proxyPersistence: onOffField("Proxy client persistence", false, {
      hint: "Treats all the proxy ranges as one client.",
    }),
    iQuery: onOffField("Answer 3DNS queries", false),
    pingFrequency: frequency("Ping every", 10),
    pingTimeout: timeout("Ping timeout", 30),
    portFrequency: frequency("Check ports every", 30),
    portTimeout: timeout("Port check timeout", 90),
    serviceFrequency: frequency("Check services every", 60),
    serviceTimeout: timeout("Service check timeout", 180),
  },
});

export const slbVlans = settings("slbVlans", {
  noun: "traffic type of VLAN",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: {
    type: field(oneOf("none", "client", "server", "both"), "Traffic type", "none", {
      hint: "Requests come from client VLANs, and go to nodes in server VLANs.",
    }),
  },
});

export function hasSide(config: Config, vlan: string, side: "client" | "server"): boolean {
  return [side, "both"].includes(slbVlans.get(config, vlan).type);
}

export const slbPools = objects("slbPools", {
  noun: "pool",
  keyword: "pool",
  fields: { method: field(oneOf("round-robin", "ratio", "least-connections", "priority"), "Method", "round-robin") },
});

export const slbMembers = entries("slbMembers", {
  noun: "pool member",
  key: {
    pool: required(slbPools.ref, "Pool", { onDelete: "cascade" }),
    node: required(endpoint, "Node", { hint: "A server's address and port. Port 0 takes any." }),
  },
  fields: {
    ratio: field(integer(1, 65_535), "Ratio", 1, { hint: "Its share of the connections, in a ratio pool." }),
    priority: field(integer(1, 65_535), "Priority", 1, { hint: "In a priority pool, the highest that is up serves." }),
  },
});

export type Member = RowOf<typeof slbMembers>;

export const membersByNode = slbMembers.index(({ node }) => [node]);

export function membersOf(config: Config, pool: string): Member[] {
  return slbMembers.rows(config).filter((member) => member.pool === pool);
}

export function nodesOf(config: Config): Endpoint[] {
  return [...new Set(slbMembers.rows(config).map(({ node }) => node))];
}

const pooledNode: ValueType<Endpoint, Config> = { ...endpoint, domain: nodesOf, suggest: nodesOf };

const connectionLimit = field(integer(0, 999_999_999), "Connection limit", 0, { hint: "0: no limit." });

export const slbNodes = settings("slbNodes", {
  noun: "node",
  key: { node: required(pooledNode, "Node") },
  fields: {
    enabled: onOffField("In service", true, { hint: "Off is maintenance mode: no new connections." }),
    pingCheck: onOffField("Ping check", true),
    portCheck: onOffField("TCP port check", false),
    maxConnections: connectionLimit,
  },
});

export const unitNumber = integer(1, 2);

const persistenceTimeout = (label: string) => field(integer(1, 999_999_999, "seconds"), label, 3600);

export const slbVips = objects("slbVips", {
  noun: "virtual server",
  keyword: "vip",
  fields: {
    address: required(withExamples(endpoint, "192.0.2.80:80", "192.0.2.80:443", "0.0.0.0:80"), "Address and port", {
      hint: "What clients connect to. 0.0.0.0 stands for any address, and port 0 for any port.",
    }),
    pool: required(slbPools.ref, "Pool"),
    mode: field(oneOf("transparent", "translation", "port-translation"), "Forwarding mode", "transparent", {
      hint: "Transparent leaves the packet alone, so each server needs this address on a loopback interface.",
    }),
    enabled: onOffField("In service", true, { hint: "Off is maintenance mode: no new connections." }),
    serviceCheck: onOffField("Service check", false),
    resetOnFailure: onOffField("Reset connections when a node fails", false),
    maxConnections: connectionLimit,
    clientMask: optional(maskLength, "Client persistence mask", {
      hint: "Clients that share this many bits stay on one server: 32 for each alone. Empty: off.",
    }),
    clientTimeout: persistenceTimeout("Client persistence timeout"),
    stickyMask: optional(maskLength, "Sticky persistence mask", {
      hint: "For address 0.0.0.0: destinations that share this many bits stay on one server. Empty: off.",
    }),
    stickyTimeout: persistenceTimeout("Sticky persistence timeout"),
    unit: optional(unitNumber, "Failover unit", { hint: "Empty: that of others at its address, or else 1." }),
  },
});

export type Vip = RowOf<typeof slbVips>;

export const ANY_ADDRESS = "0.0.0.0";

export const vipsByIp = slbVips.index(({ address }) => [ipOf(address)]);

export const isWildcard = ({ address }: Vip) => ipOf(address) === ANY_ADDRESS;

/** Virtual servers with one address fail over together. */
export function unitOf(config: Config, vip: Vip): number {
  return vipsByIp.find(config, ipOf(vip.address)).find(({ unit }) => unit !== null)?.unit ?? 1;
}

export const slbProxyRanges = entries("slbProxyRanges", {
  noun: "proxy range",
  key: { range: required(prefix({ network: true, missingMask: "host" }), "Proxy addresses") },
  fields: {},
});
