import { hex16, integer, keywords, orWord, refined, shaped, text, withExamples } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import type { Config } from "@/lib/config/config";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { entries, settings, type RowOf } from "@/lib/config/table";
import { accessProfiles, profileOf, type ProfileType } from "../access-profiles/config";
import { ipxNetwork, ipxNode } from "../access-profiles/entry-types";
import { vlans } from "../vlans/config";

/** The hop count that means unreachable. */
export const IPX_INFINITY = 16;

export const DEFAULT_ROUTE = "default";
/** The number by which RIP advertises the default route. */
export const DEFAULT_NETWORK = "fffffffe";

const RESERVED = ["00000000", DEFAULT_NETWORK, "ffffffff"];

const netId = withExamples(
  refined(ipxNetwork, (id) => RESERVED.includes(id) && `NetID ${id} is reserved. Give one from 1 to fffffffd.`),
  "2516",
  "A2B5",
  "7",
);

const destination: ValueType<string> = {
  ...shaped(
    "ipx network",
    (word) => (word.toLowerCase() === DEFAULT_ROUTE ? DEFAULT_ROUTE : netId.parse(word, undefined)),
    ["beef", "2516", DEFAULT_ROUTE],
  ),
  keywords: new Map([[DEFAULT_ROUTE, DEFAULT_ROUTE]]),
};

const encapsulation = keywords({
  enet_ii: "enet_ii",
  enet_8023: "enet_8023",
  enet_8022: "enet_8022",
  enet_802_2: "enet_8022",
  enet_snap: "enet_snap",
});

const hops = required(integer(0, IPX_INFINITY - 1), "Hops");

export const ipxInterfaces = entries("ipxInterfaces", {
  noun: "IPX interface",
  key: { vlan: required(vlans.ref, "VLAN", { onDelete: "cascade" }) },
  fields: {
    netId: required(netId, "NetID", { hint: "Up to eight hexadecimal digits." }),
    encapsulation: required(encapsulation, "Encapsulation"),
  },
});

export const ipxByNetId = ipxInterfaces.index((row) => [row.netId]);

export const ipxSettings = settings("ipxSettings", {
  noun: "IPX settings",
  fields: { rip: onOffField("IPX/RIP", true), sap: onOffField("IPX/SAP", true) },
});

/** What comes in may be judged by what it says, or by the node that sent it. */
function importProfile(type: ProfileType): ValueType<string, Config> {
  const fault = (name: string, config: Config) => {
    const actual = accessProfiles.get(config, name).type;
    const fits = actual === type || actual === "ipx-node";
    return !fits && `Access profile ${name} is of type ${actual}. Name one of type ${type} or ipx-node.`;
  };
  return { ...refined(accessProfiles.ref, fault), examples: profileOf(type).examples };
}

function advertising(protocol: string, type: ProfileType, what: string) {
  return {
    enabled: onOffField(`Runs ${protocol}`, true),
    importFilter: optional(orWord(importProfile(type)), "Import filter", {
      hint: `The ${what} that are accepted (${type}), or the routers that are listened to (ipx-node).`,
    }),
    exportFilter: optional(orWord(profileOf(type)), "Export filter", { hint: `The ${what} that are advertised.` }),
    updateInterval: field(integer(1, 65_535, "seconds"), "Update interval", 60),
    holdMultiplier: field(integer(1, 255), "Hold multiplier", 3, { hint: "The updates that an entry may miss." }),
  };
}

export const ipxRip = settings("ipxRip", {
  noun: "IPX/RIP interface",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: advertising("RIP", "ipx-net", "networks"),
});

export const ipxSap = settings("ipxSap", {
  noun: "IPX/SAP interface",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: {
    ...advertising("SAP", "ipx-sap", "services"),
    gnsReply: onOffField("GNS reply", true, { hint: "Answers a station that asks for the nearest server." }),
  },
});

export const ipxStaticRoutes = entries("ipxStaticRoutes", {
  noun: "static IPX route",
  key: {
    destination: required(destination, "Destination", { hint: "A NetID, or default." }),
    nextNet: required(netId, "Next hop's NetID"),
    nextNode: required(ipxNode, "Next hop's node"),
  },
  fields: { hops, ticks: required(integer(0, 65_535), "Ticks", { hint: "The delay, in eighteenths of a second." }) },
  max: 64,
});

export const ipxStaticServices = entries("ipxStaticServices", {
  noun: "static IPX service",
  key: {
    type: required(withExamples(hex16, "4", "7"), "Service type", {
      hint: "Hexadecimal: 4 is a file server, and 7 a print server.",
    }),
    name: required(withExamples(text(48, 1), "alpha", '"Rack #4; east"'), "Name"),
    netId: required(netId, "NetID"),
    node: required(ipxNode, "Node"),
    socket: required(withExamples(hex16, "451"), "Socket"),
  },
  fields: { hops },
});

export type IpxInterface = RowOf<typeof ipxInterfaces>;

/** The protocol filter entry that takes each encapsulation's frames. None can take raw 802.3. */
export const FILTER_ENTRIES = {
  enet_ii: "etype 8137",
  enet_8023: null,
  enet_8022: "llc e0e0",
  enet_snap: "snap 8137",
} as const satisfies Record<IpxInterface["encapsulation"], string | null>;
