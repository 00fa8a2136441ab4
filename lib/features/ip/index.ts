import { ipAddress, prefix } from "@/lib/cli/address-types";
import { textTable } from "@/lib/cli/screen";
import { action, maybe, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { check, feature, type Finding } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import { addressOf, contains, lengthOf, subnetOf } from "@/lib/values/ip";
import { vlans, vlansBySubnet } from "../vlans/config";
import { clearCache, ipCacheClears, ipFdb, learnedIpFdb } from "./caches";
import { hasAddress, ipInterfaces, ipSettings, routerInterfaces, type RouterInterface } from "./config";
import { ipInterfacesUp } from "./status";

function widerInterface(config: Config, { address }: RouterInterface) {
  for (let length = lengthOf(address) - 1; length > 0; length--) {
    const [wider] = vlansBySubnet.find(config, subnetOf(`${addressOf(address)}/${length}`));
    if (wider) return wider;
  }
  return undefined;
}

function nestedSubnets(config: Config): Finding[] {
  return routerInterfaces(config).flatMap((vlan) => {
    const wider = widerInterface(config, vlan);
    if (!wider) return [];
    return {
      severity: "medium",
      title: `The subnet of VLAN ${vlan.name} lies inside that of VLAN ${wider.name}`,
      reason: `Hosts in ${wider.name} take ${subnetOf(vlan.address)} for their own network and never ask the router for it. Give each VLAN a subnet of its own.`,
    };
  });
}

function directedBroadcasts(config: Config): Finding[] {
  return ipInterfaces
    .rows(config)
    .filter(({ forwarding, broadcast }) => forwarding && broadcast)
    .map(({ vlan }) => ({
      severity: "low",
      title: `VLAN ${vlan} forwards directed broadcasts`,
      reason:
        "One packet from elsewhere can make every host on the subnet answer. Turn it off unless something needs it.",
      fix: [`disable ipforwarding broadcast vlan "${vlan}"`],
    }));
}

export const ipFeature = feature({
  id: "ip",
  title: "IP unicast routing",
  tables: [ipInterfaces, ipSettings],
  state: [ipCacheClears],
  readings: [ipInterfacesUp, learnedIpFdb, ipFdb],
  parts: [
    toggle(ipInterfaces, "forwarding", "ipforwarding {vlan <vlan>}", {
      help: "Routes between a VLAN and the others that forward. Without a VLAN, all that have an address.",
      appliesTo: hasAddress,
    }),
    toggle(ipInterfaces, "loopback", "loopback-mode vlan [<vlan> | all]", {
      help: "Keeps a VLAN's interface up even when none of its ports is.",
      appliesTo: hasAddress,
    }),
    toggle(ipInterfaces, "broadcast", "ipforwarding broadcast {vlan <vlan>}", {
      help: "Routes subnet-directed broadcasts.",
      appliesTo: hasAddress,
    }),
    toggle(ipInterfaces, "fastDirectBroadcast", "ipforwarding fast-direct-broadcast {vlan <vlan>}", {
      help: "Forwards subnet-directed broadcasts in hardware.",
      appliesTo: hasAddress,
    }),
    toggle(ipInterfaces, "ignoreBroadcast", "ipforwarding ignore-broadcast {vlan <vlan>}", {
      help: "Forwards subnet-directed broadcasts without handing them to the switch's own UDP and TCP.",
      appliesTo: hasAddress,
    }),
    setting(ipSettings, "configure ip-down-vlan-action <downVlanAction>", {
      help: "Chooses what becomes of packets sent to the address of an interface that is down.",
    }),
    setting(ipSettings, "configure ipfdb agingtime <ipfdbAgingTime>", {
      help: "Sets how long an idle entry stays in the IP forwarding database.",
    }),
    setting(ipSettings, "configure ipfdb route-add <ipfdbRouteAdd>", {
      help: "Chooses which entries of the IP forwarding database a new route flushes.",
    }),
    show("show ipfdb {<range> | vlan <vlan>}", {
      help: "Lists the hosts that traffic has been routed to, with the VLAN and port of each.",
      args: { range: maybe(prefix({ missingMask: "host" })), vlan: maybe(vlans.ref) },
      run(view, { range, vlan }) {
        const rows = view
          .read(ipFdb)
          .filter((host) => (!range || contains(range, host.ip)) && (!vlan || host.vlan === vlan))
          .map((host) => [host.ip, host.mac, host.vlan, host.port]);
        return `${textTable(["Dest IP Addr", "MAC Address", "VLAN", "Port"], rows)}\n\nTotal number of entries = ${rows.length}`;
      },
    }),
    action("clear ipfdb {<ip> | vlan <vlan>}", {
      help: "Removes learned entries from the IP forwarding database.",
      args: { ip: maybe(ipAddress), vlan: maybe(vlans.ref) },
      run: (context, { ip, vlan }) => clearCache(context, "ipfdb", ip ?? vlan),
    }),
    check(nestedSubnets),
    check(directedBroadcasts),
  ],
});
