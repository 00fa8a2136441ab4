import { enabledText, textTable, wrapWords } from "@/lib/cli/screen";
import type { Config } from "@/lib/config/config";
import type { View } from "@/lib/config/view";
import { addressOf, dottedMask, lengthOf } from "@/lib/values/ip";
import { sortPorts, type Port, type PortList } from "@/lib/values/ports";
import { esrpStatus } from "../esrp/state";
import { failoverLines } from "../failover/show";
import { ipInterfaces } from "../ip/config";
import { lpmVlans } from "../ip/lpm";
import { ipxLines, ipxSummary } from "../ipx/show";
import { macVlanAssignments, macVlanPorts } from "../mac-vlans/config";
import { multilinks } from "../multilink/config";
import { STANDARD_MTU, vlanMtu } from "../mtu/config";
import { ospfInterfaces } from "../ospf/config";
import { linkOf } from "../ports/config";
import { ANY_PROTOCOL, protocols } from "../protocols/config";
import { rateShapers, vlanQos } from "../qos/config";
import { ripInterfaces } from "../rip/config";
import { sharingGroups } from "../sharing/config";
import { membershipsByVlan, stpds } from "../stp/config";
import { aggregationLines } from "../vlan-aggregation/show";
import type { Vlan } from "../vlans/config";
import { noBroadcast } from "../vlans/no-broadcast";
import { numberedVlans, type Listed } from "../vlans/numbering";
import { routingFlags, routingLegend } from "./routing-flags";
import { vrrpVlans } from "../vrrp/config";
import { multilinksIn } from "../wan-vlans/config";

/** Its untagged ports, with those that MAC addresses have brought in. */
function untaggedNow(view: View, vlan: Vlan): PortList {
  if (macVlanPorts.size(view.config) === 0) return vlan.untagged;
  const assigned = view.read(macVlanAssignments);
  const joined = macVlanPorts
    .rows(view.config)
    .filter(({ port }) => (assigned[port] ? assigned[port] === vlan.name : vlan.builtIn === "discover"));
  return sortPorts([...vlan.untagged, ...joined.map(({ port }) => port)]);
}

/** Its tagged ports, with those of its multilink groups. */
function taggedNow({ config }: View, vlan: Vlan): PortList {
  const bundled = multilinksIn(config, vlan.name).flatMap((name) => multilinks.get(config, name).members);
  return bundled.length === 0 ? vlan.tagged : sortPorts([...vlan.tagged, ...bundled]);
}

function countActive(view: View, ports: PortList): number {
  return ports.filter((port) => linkOf(view, port).state === "active").length;
}

const REDUNDANCY_FLAGS =
  "\n       (M) ESRP Master, (E) ESRP Slave, (C) Domain-masterVlan, (c) Domain-memberVlan, (v) VRRP Enabled";

/** The flags of the VLANs that take part in ESRP or VRRP. */
function redundancyFlags(view: View): Map<string, string> {
  const flags = new Map<string, string>();
  const add = (vlan: string, flag: string) => flags.set(vlan, (flags.get(vlan) ?? "") + flag);
  for (const { settings, state, members } of view.read(esrpStatus)) {
    if (settings.enabled) add(settings.vlan, state === "Master" ? "M" : "E");
    if (members.length > 0) add(settings.vlan, "C");
    for (const member of members) add(member, "c");
  }
  for (const { vlan } of vrrpVlans.rows(view.config)) add(vlan, "v");
  return flags;
}

export function vlanSummary(view: View): string {
  const redundancy = redundancyFlags(view);
  const rows = numberedVlans(view.config).map(({ vlan, id }) => {
    const ports = [...untaggedNow(view, vlan), ...taggedNow(view, vlan)];
    const flags = [
      ipInterfaces.get(view.config, vlan.name).forwarding ? "f" : "-",
      ripInterfaces.get(view.config, vlan.name).enabled ? "r" : "-",
      ospfInterfaces.get(view.config, vlan.name).enabled ? "o" : "-",
      lpmVlans.get(view.config, vlan.name).enabled ? "I" : "",
      redundancy.get(vlan.name) ?? "",
      routingFlags(view.config, vlan.name),
    ].join("");
    return [
      vlan.name,
      id,
      vlan.address ?? "-",
      flags,
      vlan.protocol ?? "None",
      `${countActive(view, ports)}/${ports.length}`,
      vlanQos.get(view.config, vlan.name).profile,
    ];
  });
  const lpm = lpmVlans.size(view.config) > 0 ? "\n       (I) IP Forwarding lpm-routing Enabled" : "";
  const table = textTable(["Name", "VID", "Protocol Addr", "Flags", "Proto", "Ports", "QoS"], rows);
  return `${table}${ipxSummary(view.config)}\n\nFlags: (f) IP Forwarding Enabled, (r) RIP Enabled, (o) OSPF Enabled${lpm}${redundancy.size > 0 ? REDUNDANCY_FLAGS : ""}${routingLegend(view.config)}\nTotal number of Vlan(s) : ${rows.length}`;
}

function portRows(view: View, vlan: Vlan, label: string, ports: PortList): string[] {
  if (ports.length === 0) return [];
  const shaper = rateShapers.find(view.config, vlan.name);
  const quiet = noBroadcast.get(view.config, vlan.name).ports;
  const cell = (port: Port) => {
    const mark = { active: "*", disabled: "!", ready: " " }[linkOf(view, port).state];
    const flags = [
      quiet.includes(port) ? "B" : "",
      shaper?.shaped.includes(port) ? "R" : "",
      shaper?.loopback === port ? "L" : "",
      sharingGroups.find(view.config, port) ? "g" : "",
    ];
    return `${mark}${port}${flags.join("")}`.padEnd(4) + " ";
  };
  const rows = wrapWords(ports.map(cell), " ".repeat(16), "").split("\n");
  return rows.map((row, index) => `\t${index === 0 ? label : ""}\t${row.slice(16)}`);
}

function protocolText(config: Config, { protocol }: Vlan): string {
  if (protocol === ANY_PROTOCOL) return "Match all unfiltered protocols.";
  return protocol === null ? "None" : `${protocol} = ${protocols.get(config, protocol).entries.join(", ")}`;
}

function stpdText(config: Config, vlan: Vlan): string {
  const domains = membershipsByVlan.find(config, vlan.name).map(({ stpd, ports }) => {
    const state = enabledText(stpds.get(config, stpd).enabled);
    return `${stpd}(${state}${ports ? "" : ",Auto-bind"}) `;
  });
  return domains.sort().join("") || "None";
}

const PORT_FLAGS = [
  "\tFlags:\t(*) Active, (!) Disabled",
  "\t      \t(B) BcastDisabled, (R) RateLimited, (L) Loopback",
  "\t      \t(g) Load Share Group",
];

export function vlanDetail(view: View, { vlan, index, id }: Listed): string {
  const { config } = view;
  const untagged = untaggedNow(view, vlan);
  const tagged = taggedNow(view, vlan);
  const ports = [...untagged, ...tagged];
  const qos = vlanQos.get(config, vlan.name);
  const { mtu } = vlanMtu.get(config, vlan.name);
  return [
    `VLAN Interface[${index}-${(0x200 + index).toString(16)}] with name "${vlan.name}" created by user`,
    `     Tagging:\t${vlan.tag === null ? `Untagged (Internal tag ${id}) ` : `802.1Q Tag ${id}`}`,
    `     Priority:\t802.1P Priority ${qos.priority} `,
    ...(vlan.address ? [`     IP:\t${addressOf(vlan.address)}/${dottedMask(lengthOf(vlan.address))}    `] : []),
    ...ipxLines(config, vlan.name),
    ...(mtu === STANDARD_MTU ? [] : [`     IP MTU:\t${mtu}`]),
    `     STPD:\t${stpdText(config, vlan)}`,
    `     Protocol:\t${protocolText(config, vlan)}`,
    `     Loopback:\t${ipInterfaces.get(config, vlan.name).loopback ? "Enable" : "Disable"}`,
    `     RateShape:\t${rateShapers.find(config, vlan.name) ? "Enable" : "Disable"}`,
    `     QosProfile:${qos.profile}`,
    ...multilinksIn(config, vlan.name).map((name) => `     Multilink:\t${name}`),
    ...aggregationLines(config, vlan.name),
    ...failoverLines(config, vlan.name),
    `     Ports:\t${ports.length}.     (Number of active ports=${countActive(view, ports)})`,
    ...(ports.length > 0 ? PORT_FLAGS : []),
    ...portRows(view, vlan, "Untag:", untagged),
    ...portRows(view, vlan, "Tagged:", tagged),
  ].join("\n");
}

export function allVlanDetails(view: View): string {
  const details = numberedVlans(view.config).map((listed) => `${vlanDetail(view, listed)}\n\n\n`);
  return `${details.join("")}\nTotal number of Vlan(s) : ${details.length}`;
}
