import { labelled, textTable } from "@/lib/cli/screen";
import { show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { check, feature, reaction, rule, type Finding, type Part } from "@/lib/config/feature";
import { setting } from "@/lib/config/setting";
import type { View } from "@/lib/config/view";
import { addressOf, contains, interfaceAddressFault, ipToNumber, lengthOf, subnetOf } from "@/lib/values/ip";
import { formatPorts, withoutPorts } from "@/lib/values/ports";
import { portsOf, vlans, type Vlan } from "../vlans/config";
import { dhcpLeases, dhcpPorts, dhcpPortsOf, dhcpServers, dhcpServices, dhcpStatus, endsOf } from "./config";

function vlanSetting(field: "range" | "leaseTimer" | "netloginLeaseTimer", word: string, help: string): Part {
  return setting(dhcpServers, `configure vlan <vlan> ${word} <${field}>`, {
    help,
    unset: `unconfigure vlan <vlan> ${word}`,
    appliesTo: (row) => row[field] !== null,
  });
}

function rangeFault({ address }: Vlan, range: string | null): string | undefined {
  if (range === null) return "It has no address range. Give it one.";
  if (address === null) return "The VLAN has no IP address to serve from. Give it one.";
  const [first, last] = endsOf(range);
  const isHost = (ip: string) => contains(address, ip) && !interfaceAddressFault(`${ip}/${lengthOf(address)}`);
  if (!isHost(first) || !isHost(last))
    return `The range ${range} goes beyond the host addresses of ${subnetOf(address)}. Move it inside.`;
  const own = ipToNumber(addressOf(address));
  if (ipToNumber(first) <= own && own <= ipToNumber(last))
    return `The range ${range} holds the switch's own address, ${addressOf(address)}. Leave that out.`;
  return undefined;
}

function unusableRanges(config: Config): Finding[] {
  return dhcpServices(config).flatMap(({ vlan, range, ports }) => {
    const reason = (range !== null || ports.length > 0) && rangeFault(vlans.get(config, vlan), range);
    const title = `The DHCP server of VLAN ${vlan} lacks a usable address range`;
    return reason ? [{ severity: "medium", title, reason }] : [];
  });
}

function configScreen(view: View, vlan: string): string {
  const service = view.read(dhcpStatus).find((each) => each.vlan === vlan);
  const seconds = (value: number | null | undefined) => (value ? `${value} seconds` : "Default");
  return labelled([
    ["VLAN", vlan],
    ["DHCP Address Range", service?.range ?? "Not configured"],
    ["DHCP Lease Timer", seconds(service?.leaseTimer)],
    ["Netlogin Lease Timer", seconds(service?.netloginLeaseTimer)],
    ["Ports DHCP Enabled", formatPorts(service?.ports ?? []) || "None"],
  ]);
}

function allocationScreen(view: View, vlan: string): string {
  const leases = view.read(dhcpLeases).filter((lease) => lease.vlan === vlan);
  return textTable(
    ["IP", "MAC", "Port", "Assigned"],
    leases.map(({ address, mac, port, assignedAt }) => [address, mac, port, new Date(assignedAt).toUTCString()]),
  );
}

export const dhcpFeature = feature({
  id: "dhcp",
  title: "DHCP server",
  tables: [dhcpServers, dhcpPorts],
  readings: [dhcpStatus, dhcpLeases],
  examples: [{ model: "summit7i", script: "enable dhcp ports 1-3 vlan default" }],
  parts: [
    vlanSetting("range", "dhcp-address-range", "Sets the addresses that the switch hands out in a VLAN."),
    vlanSetting("leaseTimer", "dhcp-lease-timer", "Sets how long a client keeps its address."),
    vlanSetting("netloginLeaseTimer", "netlogin-lease-timer", "Sets how long a client keeps an address before login."),
    entity(dhcpPorts, {
      create: "enable dhcp ports <port> vlan <vlan>",
      remove: "disable dhcp ports <port> vlan <vlan>",
      help: "Answers DHCP requests on these ports of a VLAN.",
    }),
    rule(
      dhcpPorts,
      ({ vlan, port }, config) =>
        !portsOf(vlans.get(config, vlan)).includes(port) && `Port ${port} is not in VLAN ${vlan}. Add it first.`,
      "port",
    ),
    reaction(vlans, (tx, _before, after) => {
      const served = after ? dhcpPortsOf(tx, after.name) : [];
      if (!after || served.length === 0) return;
      for (const port of withoutPorts(served, portsOf(after))) tx.remove(dhcpPorts, { vlan: after.name, port });
    }),
    check(unusableRanges),
    show("show vlan <vlan> dhcp-config", {
      help: "Shows a VLAN's DHCP range, lease times and ports.",
      args: { vlan: vlans.ref },
      run: (view, { vlan }) => configScreen(view, vlan),
    }),
    show("show vlan <vlan> dhcp-address-allocation", {
      help: "Shows the addresses that the switch has handed out in a VLAN.",
      args: { vlan: vlans.ref },
      run: (view, { vlan }) => allocationScreen(view, vlan),
    }),
  ],
});
