import { hex16, integer, oneOf, text, withExamples } from "@/lib/cli/basic-types";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { settings } from "@/lib/config/table";
import { reading, type View } from "@/lib/config/view";
import type { Port } from "@/lib/values/ports";
import { inventoryOf } from "../slots/config";
import { anyPort } from "../slots/port-types";

export const STANDARD_GAP = 12;

export const ports = settings("ports", {
  noun: "port",
  key: { port: required(anyPort, "Port") },
  fields: {
    enabled: onOffField("Enabled", true),
    displayString: field(text(32), "Description", ""),
    speed: optional(oneOf(10, 100, 1000, 10000), "Speed", { hint: "Empty while the port autonegotiates." }),
    duplex: optional(oneOf("half", "full"), "Duplex"),
    jumbo: onOffField("Jumbo frames", false),
    edp: onOffField("Extreme Discovery Protocol", true),
    linkDetectionLevel: field(integer(1, 4), "Link detection level", 2),
    interpacketGap: field(integer(STANDARD_GAP, 1023, "byte times"), "Interpacket gap", STANDARD_GAP, {
      hint: "10 gigabit ports only.",
    }),
    loopbackDetection: onOffField("Loopback detection", false),
    retryTimeout: optional(integer(1, 65535, "seconds"), "Loopback retry timeout"),
  },
});

export const framing = settings("framing", {
  noun: "frame settings",
  fields: {
    jumboSize: field(integer(1523, 9216, "bytes"), "Jumbo frame size", 9216, {
      hint: "On the wire, with the CRC and any tag.",
    }),
    ethertype: field(withExamples(hex16, "88a8", "8100"), "802.1Q EtherType", "8100", {
      hint: "88a8 makes this switch's VLANs vMAN tunnels.",
    }),
  },
});

export interface Link {
  readonly state: "active" | "ready" | "disabled";
  /** In Mb/s, while the link is up. */
  readonly speed?: number;
  readonly duplex?: "half" | "full";
  /** What is plugged in. */
  readonly peer?: string;
}

/** The ports that have something plugged in. */
export const pluggedLinks = reading("pluggedLinks", (): Partial<Record<Port, Link>> => ({}));

export const links = reading("links", (view): Record<Port, Link> => {
  const plugged = view.read(pluggedLinks);
  const linkOn = (port: Port): Link =>
    plugged[port] ?? { state: ports.get(view.config, port).enabled ? "ready" : "disabled" };
  return Object.fromEntries(inventoryOf(view.config).all.map((port) => [port, linkOn(port)]));
});

export function linkOf(view: View, port: Port): Link {
  return view.read(links)[port] ?? { state: "ready" };
}

export interface EdpNeighbour {
  readonly port: Port;
  readonly name: string;
  readonly mac: string;
  readonly remotePort: Port;
}

export const edpNeighbours = reading("edpNeighbours", (): EdpNeighbour[] => []);
