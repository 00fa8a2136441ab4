import { mplsVlans } from "@/lib/features/mpls/config";
import { routerIdOf } from "@/lib/features/ospf/policy";
import type { Ip } from "@/lib/values/ip";
import { moduleOf } from "../arm/module";
import type { Device } from "../links/wire";
import { groupBy, once } from "../memo";
import type { Network } from "../network";
import { interfacesOn, shareSegment, type Interface } from "../routing/interfaces";

/** A switch that is switching labels. */
export interface Lsr {
  readonly device: Device;
  readonly id: Ip;
  /** Its interfaces that are up and run LDP. */
  readonly faces: readonly Interface[];
  readonly adjacencies: Adjacency[];
}

/** One side of two routers' hearing each other's hellos. */
export interface Adjacency {
  readonly face: Interface;
  readonly peer: Lsr;
  readonly peerFace: Interface;
}

export const lsrsIn = once((network: Network): ReadonlyMap<Device, Lsr> => {
  const lsrs = [...network.plant.devices.values()].flatMap((device): Lsr[] => {
    const id = moduleOf(device)?.labels && routerIdOf(device.config);
    if (!id) return [];
    const faces = interfacesOn(network, device).filter(
      ({ up, vlan }) => up && mplsVlans.get(device.config, vlan.name).ldp,
    );
    return [{ device, id, faces, adjacencies: [] }];
  });
  const speakers = lsrs.flatMap((lsr) => lsr.faces.map((face) => ({ lsr, face })));
  for (const onSubnet of groupBy(speakers, ({ face }) => face.subnet).values()) {
    for (const { lsr, face } of onSubnet) {
      for (const { lsr: peer, face: peerFace } of onSubnet) {
        const areDistinct = peer.id !== lsr.id && peerFace.ip !== face.ip;
        if (areDistinct && shareSegment(network, face, peerFace)) lsr.adjacencies.push({ face, peer, peerFace });
      }
    }
  }
  return new Map(lsrs.map((lsr) => [lsr.device, lsr]));
});
