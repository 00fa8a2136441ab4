import { arpSettings } from "@/lib/features/arp/config";
import { learnedArpEntries } from "@/lib/features/arp/table";
import { uptime } from "@/lib/features/boot/config";
import { learnedRoutes, routeKey, routeUse } from "@/lib/features/ip-routes/table";
import { ipTraffic } from "@/lib/features/ip-screens/statistics";
import { learnedIpFdb, type CachedHost } from "@/lib/features/ip/caches";
import { ospfLsdb, ospfNeighbours, ospfRoutes } from "@/lib/features/ospf/readings";
import { ripPeers, ripRoutes } from "@/lib/features/rip/readings";
import { contains, type Ip } from "@/lib/values/ip";
import { isLpmRouted } from "../arm/module";
import { portTowards } from "../bridging/admission";
import type { Attached } from "../bridging/stations";
import { once } from "../memo";
import type { Network } from "../network";
import { ripPortsIn } from "../rip/peers";
import { interfacesOn, stationsIn } from "../routing/interfaces";
import { routingIn } from "../routing/tables";
import { flowsIn } from "../traffic/flows";
import { meterKey } from "../traffic/meters";
import { resolve } from "../walk/arp";
import { source, wholeCounts, type Scene } from "./source";

function cached(network: Network, own: Attached, ip: Ip, station: Attached, seenAt: number): CachedHost[] {
  const port = network.fabric.joins(own.bridge, station.bridge) ? portTowards(network, own.bridge, station) : undefined;
  return port === undefined ? [] : [{ ip, mac: station.mac, vlan: own.bridge.vlan.name, port, seenAt }];
}

function arpEntries({ view, network, device, recollection }: Scene): CachedHost[] {
  const { refresh, timeout } = arpSettings.get(device.config);
  const period = timeout * 60_000;
  return interfacesOn(network, device).flatMap(({ subnet, stations }) =>
    stations.flatMap((own) =>
      stationsIn(network)
        .filter((station) => contains(subnet, station.ip) && resolve(network, own, station.ip) === station)
        .flatMap((station) => {
          const silence = view.now - recollection.lastHeard(network, station, view.now);
          // With refresh on, the switch asks again each time that an entry is about to age out.
          return cached(network, own, station.ip, station, view.now - (refresh && period ? silence % period : silence));
        }),
    ),
  );
}

const routedHopsIn = once((network: Network) =>
  flowsIn(network).flatMap(({ outward, back }) =>
    [...outward.hops, ...(back?.hops ?? [])].filter((hop) => hop.routed?.nextHop && !isLpmRouted(hop)),
  ),
);

export const routingSources = [
  source(learnedRoutes, ({ network, device }) => [...routingIn(network).learnedBy(device)]),
  source(learnedArpEntries, arpEntries),

  source(learnedIpFdb, ({ view, network, device }) => {
    const entries = routedHopsIn(network).flatMap(({ device: router, routed }) => {
      if (router !== device || !routed?.egress || !routed.nextHop) return [];
      const { egress, nextHop, packet } = routed;
      return egress.stations.flatMap((own) => cached(network, own, packet.destination, nextHop, view.now));
    });
    return [...new Map(entries.map((entry) => [entry.ip, entry])).values()];
  }),

  source(routeUse, (scene) => {
    const { view, network, device, recollection } = scene;
    const counts = wholeCounts(scene, "route");
    const uses = routingIn(network)
      .inUse(device)
      .map(routeKey)
      .map((key) => {
        const since = Math.max(recollection.routeSince(device, key) ?? 0, uptime.get(view.device).bootedAt);
        return [key, { use: counts.get(meterKey("route", "", key))?.use ?? 0, multicastUse: 0, since }] as const;
      });
    return Object.fromEntries(uses);
  }),

  source(ipTraffic, (scene) => {
    const [ip, icmpIn, icmpOut] = [
      wholeCounts(scene, "ip"),
      wholeCounts(scene, "icmpIn"),
      wholeCounts(scene, "icmpOut"),
    ];
    const traffic = interfacesOn(scene.network, scene.device).map(
      ({ vlan: { name } }) =>
        [
          name,
          {
            ip: ip.get(meterKey("ip", "", name)),
            icmpIn: icmpIn.get(meterKey("icmpIn", "", name)),
            icmpOut: icmpOut.get(meterKey("icmpOut", "", name)),
          },
        ] as const,
    );
    return Object.fromEntries(traffic);
  }),

  source(ripRoutes, ({ network, device }) => routingIn(network).states.rip.routesOf(device)),
  source(ripPeers, ({ network, device }) =>
    (ripPortsIn(network).get(device) ?? []).flatMap((port) =>
      port.neighbours
        .filter((other) => other.listeners.includes(port))
        .map(({ face, settings }) => ({
          vlan: port.face.vlan.name,
          address: face.ip,
          version: settings.txMode === "v1only" ? (1 as const) : (2 as const),
        })),
    ),
  ),

  source(ospfRoutes, ({ network, device }) => routingIn(network).states.ospf.routesOf(device)),
  source(ospfNeighbours, ({ network, device }) => routingIn(network).states.ospf.neighboursOf(device)),
  source(ospfLsdb, ({ network, device }) => routingIn(network).states.ospf.databaseOf(device)),
];
