import { DEFAULT_ROUTE, IPX_INFINITY, ipxRip, ipxSap, ipxSettings } from "@/lib/features/ipx/config";
import { permitsAdvertisement } from "@/lib/features/ipx/policy";
import { compareRoutes, ownRoutes, ownServices, type IpxRoute, type IpxService } from "@/lib/features/ipx/tables";
import type { Device } from "../links/wire";
import { once } from "../memo";
import type { Network } from "../network";
import { exchangeTables, type Tables } from "../routing/distance-vector";
import { ipxPortsIn, neighboursOf, type IpxPort } from "./interfaces";

type Protocol = "rip" | "sap";

function settingsOf({ device, vlan }: IpxPort, protocol: Protocol) {
  return (protocol === "rip" ? ipxRip : ipxSap).get(device.config, vlan);
}

export function runs(port: IpxPort, protocol: Protocol): boolean {
  return ipxSettings.get(port.device.config)[protocol] && settingsOf(port, protocol).enabled;
}

/** RIP does not advertise the network of a VLAN that was taken out of it. */
function isWithheld({ config }: Device, entry: IpxRoute | IpxService): boolean {
  return entry.origin === "direct" && !ipxRip.get(config, entry.vlan).enabled;
}

/** What a router's neighbours tell it, after split horizon and both ends' filters. */
function advertisedTo<Entry extends IpxRoute | IpxService>(
  ports: readonly IpxPort[],
  protocol: Protocol,
  tableOf: Tables<Device, Entry>,
): { entry: Entry; port: IpxPort; sender: IpxPort }[] {
  const pairs = ports.flatMap((port) => neighboursOf(port).map((sender) => ({ port, sender })));
  return pairs
    .filter(({ port, sender }) => runs(port, protocol) && runs(sender, protocol))
    .flatMap(({ port, sender }) => {
      const from = { netId: sender.netId, node: sender.device.mac };
      const isSent = (entry: Entry) =>
        !(entry.vlan === sender.vlan && entry.origin === protocol) &&
        !isWithheld(sender.device, entry) &&
        permitsAdvertisement(sender.device.config, settingsOf(sender, protocol).exportFilter, entry, from);
      const isTaken = (entry: Entry) =>
        entry.hops + 1 < IPX_INFINITY &&
        permitsAdvertisement(port.device.config, settingsOf(port, protocol).importFilter, entry, from);
      return tableOf(sender.device)
        .filter((entry) => isSent(entry) && isTaken(entry))
        .map((entry) => ({ entry, port, sender }));
    });
}

export const ipxRoutesIn = once((network: Network): Tables<Device, IpxRoute> => {
  const ports = ipxPortsIn(network);
  return exchangeTables<Device, IpxRoute>([...ports.keys()], {
    own: (device) => ownRoutes(device.config, ports.get(device) ?? []),
    heard: (device, tableOf) =>
      advertisedTo(ports.get(device) ?? [], "rip", tableOf).map(({ entry, port, sender }) => ({
        destination: entry.destination,
        origin: "rip",
        vlan: port.vlan,
        nextNode: sender.device.mac,
        hops: entry.hops + 1,
        ticks: entry.ticks + 1,
      })),
    keyOf: (route) => route.destination,
    compare: compareRoutes,
  });
});

export const ipxServicesIn = once((network: Network): Tables<Device, IpxService> => {
  const ports = ipxPortsIn(network);
  const canReach = (device: Device, { netId }: IpxService) =>
    ipxRoutesIn(network)(device).some(({ destination }) => destination === netId || destination === DEFAULT_ROUTE);
  return exchangeTables<Device, IpxService>([...network.plant.devices.values()], {
    own: (device) => ownServices(device.config, ports.get(device) ?? []),
    heard: (device, tableOf) =>
      advertisedTo(ports.get(device) ?? [], "sap", tableOf)
        .filter(({ entry }) => canReach(device, entry))
        .map(({ entry, port }) => ({ ...entry, origin: "sap", vlan: port.vlan, hops: entry.hops + 1 })),
    keyOf: ({ type, name, netId, node, socket }) => [type, name, netId, node, socket].join(),
    compare: (a, b) => a.hops - b.hops,
  });
});
