import { sourceVerdict } from "@/lib/features/fdb/forwarding";
import { learnedAddresses, type Sighting } from "@/lib/features/fdb/table";
import { permanentEntries } from "@/lib/features/fdb/config";
import { learnedIpFdb } from "@/lib/features/ip/caches";
import { stpElections } from "@/lib/features/stp/state";
import { admissionKey, portTowards, securityFault } from "../bridging/admission";
import type { Bridge } from "../bridging/fabric";
import type { Attached } from "../bridging/stations";
import { groupBy } from "../memo";
import { stationsIn } from "../routing/interfaces";
import { source, type Scene } from "./source";

function sighting({ view, network, device, recollection }: Scene, bridge: Bridge, station: Attached) {
  const [{ mac }, vlan, port] = [station, bridge.vlan.name, portTowards(network, bridge, station)];
  if (port === undefined || sourceVerdict(device.config, vlan, port, mac) !== "learn") return [];
  const isLocked =
    network.admitted.get(admissionKey(bridge, port))?.locked && !permanentEntries.find(device.config, { mac, vlan });
  const learned = isLocked ? "locked" : "dynamic";
  const kind: Sighting["kind"] = securityFault(network, bridge, port, mac) ? "blackhole" : learned;
  return { mac, vlan, port, kind, lastSeenAt: recollection.lastHeard(network, station, view.now) };
}

export const bridgingSources = [
  // A station's ARP requests are broadcasts, so every switch in its VLAN learns it.
  source(learnedAddresses, (scene) => {
    const { view, network, device } = scene;
    const sightings = [...groupBy(stationsIn(network), (station) => station.bridge)].flatMap(([origin, stations]) => {
      const bridges = [...network.fabric.flood(origin).reached.keys()].filter((bridge) => bridge.device === device);
      return bridges.flatMap((bridge) => stations.flatMap((station) => sighting(scene, bridge, station)));
    });
    const uses = groupBy(view.read(learnedIpFdb), ({ mac, vlan }) => `${mac} ${vlan}`);
    const latest = new Map(
      sightings.sort((a, b) => a.lastSeenAt - b.lastSeenAt).map((each) => [`${each.mac} ${each.vlan}`, each]),
    );
    return Array.from(latest, ([key, each]) => ({ ...each, uses: uses.get(key)?.length ?? 0 }));
  }),

  source(stpElections, ({ network, device, recollection }) => {
    const elections = (network.trees.get(device) ?? []).map((tree) => {
      const { id, helloTime, forwardDelay, maxAge } = tree.root.domain;
      const root = {
        id,
        name: tree.root.device.name,
        cost: tree.cost,
        port: tree.rootPort?.settings.port ?? null,
        timers: { helloTime, forwardDelay, maxAge },
      };
      const election = { root, ports: Object.fromEntries(tree.roles), changes: recollection.changesOf(tree) };
      return [tree.instance.domain.name.toLowerCase(), election] as const;
    });
    return Object.fromEntries(elections);
  }),
];
