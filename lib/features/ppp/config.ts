import { ipAddress } from "@/lib/cli/address-types";
import { integer, oneOf, secret, text, withExamples } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, optional, required, type ValuesOf } from "@/lib/config/field";
import { settings } from "@/lib/config/table";
import type { Port } from "@/lib/values/ports";
import { portFamily } from "../slots/port-types";
import { posPorts } from "../sonet/config";

export const pppPorts = portFamily(["oc3", "oc12", "t1", "e1", "t3"], "a PoS, T1, E1 or T3 port");

export const FACTORY_LOGIN = "extreme";

export const loginWord = withExamples(text(32, 1), "titus", '"Fortune1"', FACTORY_LOGIN, "w".repeat(32));

/** What any PPP link has, be it one port or a multilink group. */
export const LINK_FIELDS = {
  encapsulation: field(oneOf("bcp", "ipcp", "none"), "Encapsulation", "bcp", {
    hint: "BCP bridges VLANs; IPCP routes IP alone. Both ends must agree. Only a PoS port can have none.",
  }),
  peerAddress: optional(ipAddress, "Peer address", { hint: "For an IPCP peer that does not announce its own." }),
  authentication: field(oneOf("off", "chap", "pap", "chap-pap"), "Authenticate the peer", "off", {
    hint: "The peer's name and password must match a PPP account on this switch.",
  }),
  mru: optional(integer(1500, 9222, "bytes"), "Maximum receive unit", { hint: "T1, E1 and T3 links only." }),
};

/** What a link answers when its peer asks who it is. */
export const LOGIN_FIELDS = {
  user: field(loginWord, "User name", FACTORY_LOGIN),
  password: field(secret(text(80, 1)), "Password", FACTORY_LOGIN),
  encrypted: onOffField("Password is encrypted", false, { hint: "As a real switch wrote it, which cannot be read." }),
};

export type PppLink = ValuesOf<typeof LINK_FIELDS>;
export type PppLogin = ValuesOf<typeof LOGIN_FIELDS>;

export const pppLinks = settings("pppLinks", {
  noun: "PPP settings of port",
  key: { port: required(pppPorts.one, "Port") },
  fields: LINK_FIELDS,
});

export const pppLogins = settings("pppLogins", {
  noun: "PPP login of port",
  confidential: true,
  key: { port: required(pppPorts.one, "Port") },
  fields: LOGIN_FIELDS,
});

export const REPORT_SECONDS = 30;

export const pppMonitoring = settings("pppMonitoring", {
  noun: "PPP link monitoring of port",
  key: { port: required(posPorts.one, "Port") },
  fields: {
    echoSeconds: optional(integer(1, 300, "seconds"), "Echo interval", { hint: "Empty for no echoes. 3 is advised." }),
    echoMisses: optional(integer(1, 100), "Missed echoes", { hint: "That take the link down. 10 is advised." }),
    quality: optional(integer(1, 99, "per cent"), "Required quality", {
      hint: "The link goes down if fewer packets than this arrive whole. Empty for no monitoring.",
    }),
    reportSeconds: field(integer(1, 300, "seconds"), "Quality report interval", REPORT_SECONDS),
    delayedDown: field(integer(0, 20, "seconds"), "Delayed down time", 1, { hint: "Gives APS time to switch lines." }),
  },
});

export const hdlcTunnels = settings("hdlcTunnels", {
  noun: "HDLC tunnel of port",
  key: { port: required(posPorts.one, "Port") },
  fields: {
    mode: field(oneOf("off", "mpls"), "HDLC tunnel", "off", {
      hint: "Carries the port's raw frames across MPLS. Its encapsulation must be none.",
    }),
  },
});

/** The PPP settings that are in force on a port. The lab and the show commands take them from here alone. */
export function pppOf(config: Config, port: Port): PppLink & PppLogin {
  return { ...pppLinks.get(config, port), ...pppLogins.get(config, port) };
}

/** True if the port carries bare IP packets, with neither Ethernet headers nor tags. */
export function isRoutedPort(config: Config, port: Port): boolean {
  return pppPorts.has(config, port) && pppOf(config, port).encapsulation === "ipcp";
}
