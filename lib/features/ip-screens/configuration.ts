import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import { reading, type View } from "@/lib/config/view";
import { upDown } from "@/lib/values/wording";
import { ICMP_MESSAGES, icmpInterfaces, icmpSettings, irdpInterfaces, irdpSettings } from "../icmp/config";
import { routeSharing } from "../ip-routes/config";
import { ipInterfaces, ipSettings, routerInterfaces } from "../ip/config";
import { ipInterfacesUp } from "../ip/status";
import { vlanMtu } from "../mtu/config";
import { multinetting } from "../multinetting/config";
import { bootpRelay, udpEcho, vlanUdpProfiles } from "../udp-relay/config";
import { secondariesByVlan } from "../vlan-aggregation/config";

export const ipConfiguration = reading("ipConfiguration", (view) => {
  const { config } = view;
  const up = new Set(view.read(ipInterfacesUp));
  const interfaces = routerInterfaces(config).map(({ name, address }) => ({
    ...ipInterfaces.get(config, name),
    address,
    secondaries: secondariesByVlan
      .find(config, name)
      .map((row) => row.address)
      .sort(),
    up: up.has(name),
    mtu: vlanMtu.get(config, name).mtu,
    irdp: irdpInterfaces.get(config, name).enabled,
    icmp: icmpInterfaces.get(config, name),
    udpProfile: vlanUdpProfiles.get(config, name).profile,
  }));
  return {
    ...ipSettings.get(config),
    routing: interfaces.some(({ forwarding }) => forwarding),
    routeSharing: routeSharing.get(config).enabled,
    multinetting: multinetting.get(config).enabled,
    udpEcho: udpEcho.get(config).enabled,
    useRedirects: icmpSettings.get(config).useRedirects,
    irdp: irdpSettings.get(config),
    bootpRelay: bootpRelay.get(config),
    interfaces,
  };
});

type IpConfiguration = ReturnType<typeof ipConfiguration.compute>;
type Interface = IpConfiguration["interfaces"][number];

function globalLines(state: IpConfiguration): string {
  const { destination, minInterval, maxInterval, lifetime, preference } = state.irdp;
  return labelled([
    ["IP Routing", enabledText(state.routing)],
    ["Route Sharing", enabledText(state.routeSharing)],
    ["Multinetting", enabledText(state.multinetting)],
    ["Use Redirects", enabledText(state.useRedirects)],
    ["Down VLAN Action", state.downVlanAction],
    ["IPFDB", `aging time ${state.ipfdbAgingTime}, route-add ${state.ipfdbRouteAdd}`],
    ["IRDP", `${destination}, interval ${minInterval}-${maxInterval}, lifetime ${lifetime}, preference ${preference}`],
    ["UDP Echo Server", enabledText(state.udpEcho)],
    ["Bootp Relay", enabledText(state.bootpRelay.enabled)],
    ["Bootp Servers", state.bootpRelay.servers.join(" ") || "None"],
  ]);
}

function interfaceDetail(each: Interface): string {
  return labelled([
    ["Router Interface", `VLAN ${each.vlan} is ${each.up ? "up" : "down"}`],
    ["IP Address", each.address],
    ...each.secondaries.map((address) => ["Secondary IP", address] as const),
    ["MTU", each.mtu],
    ["Forwarding", enabledText(each.forwarding)],
    ["Broadcast Forwarding", enabledText(each.broadcast)],
    ["Fast Direct Broadcast", enabledText(each.fastDirectBroadcast)],
    ["Ignore Broadcast", enabledText(each.ignoreBroadcast)],
    ["Loopback", enabledText(each.loopback)],
    ["IRDP Advertisement", enabledText(each.irdp)],
    ...ICMP_MESSAGES.map(([field, word]) => [`ICMP ${word}`, enabledText(each.icmp[field])] as const),
    ["UDP Profile", each.udpProfile ?? "None"],
  ]);
}

function interfaceTable(interfaces: readonly Interface[]): string {
  const rows = interfaces.map((each) => [
    each.vlan,
    each.address,
    upDown(each.up),
    enabledText(each.forwarding),
    each.mtu,
    each.udpProfile ?? "-",
  ]);
  return textTable(["VLAN", "IP Address", "State", "Forwarding", "MTU", "UDP Profile"], rows);
}

export function ipConfigScreen(view: View, vlan: string | undefined, detail: boolean): string {
  const state = view.read(ipConfiguration);
  if (vlan) {
    const named = state.interfaces.find((each) => each.vlan === vlan);
    return named ? interfaceDetail(named) : `VLAN ${vlan} has no IP address, so it is not a router interface.`;
  }
  const interfaces = detail ? state.interfaces.map(interfaceDetail) : [interfaceTable(state.interfaces)];
  return [globalLines(state), ...interfaces].join("\n\n");
}
