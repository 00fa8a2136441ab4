import { oneOf } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, required } from "@/lib/config/field";
import { entries, settings, type RowOf } from "@/lib/config/table";
import type { View } from "@/lib/config/view";
import type { Port, PortList } from "@/lib/values/ports";
import { multilinkOf } from "../multilink/config";
import { linkOf, type Link } from "../ports/config";
import { ethernetPortList, singleEthernetPort } from "../slots/port-types";

export const STATIC_ALGORITHMS = ["port-based", "address-based", "round-robin"] as const;

export const sharingGroups = entries("sharingGroups", {
  noun: "load-sharing group",
  key: { master: required(singleEthernetPort, "Master port", { hint: "VLANs name the group by this port." }) },
  fields: {
    members: required(ethernetPortList, "Ports", { hint: "Up to eight alike, the master among them." }),
    algorithm: field(oneOf(...STATIC_ALGORITHMS, "dynamic"), "Algorithm", "port-based", { hint: "Dynamic uses LACP." }),
  },
});

export type SharingGroup = RowOf<typeof sharingGroups>;

export const sharingPolicy = settings("sharingPolicy", {
  noun: "load-sharing policy",
  fields: {
    addressFields: field(oneOf("L2", "L2_L3", "L2_L3_L4"), "Address-based sharing looks at", "L2_L3_L4"),
    backplane: field(oneOf(...STATIC_ALGORITHMS), "Backplane policy", "port-based"),
  },
});

export const groupsByMember = sharingGroups.index(({ members }) => members);

export function groupOf(config: Config, port: Port): SharingGroup | undefined {
  return sharingGroups.size(config) === 0 ? undefined : groupsByMember.find(config, port)[0];
}

/** The ports that a logical port stands for: a load-sharing or multilink group's, or itself. */
export function portsBehind(config: Config, port: Port): PortList {
  return sharingGroups.find(config, port)?.members ?? multilinkOf(config, port)?.members ?? [port];
}

/** The link of a logical port: a group's is that of any of its ports that has one. */
export function logicalLink(view: View, port: Port): Link {
  const links = portsBehind(view.config, port).map((member) => linkOf(view, member));
  return links.find((link) => link.state === "active") ?? linkOf(view, port);
}

/** The port by which VLANs know this one: its group's master, its multilink group's first port, or itself. */
export function logicalPort(config: Config, port: Port): Port {
  return groupOf(config, port)?.master ?? multilinkOf(config, port)?.members[0] ?? port;
}
