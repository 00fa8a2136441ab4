import type { Config } from "@/lib/config/config";
import { admit, type Admitted } from "./bridging/admission";
import type { Fabric } from "./bridging/fabric";
import { hostStation, type HostStation } from "./bridging/stations";
import { withLeases } from "./dhcp/leases";
import { ringGates, settleRings, type Rings } from "./eaps/rings";
import type { Gateways } from "./gateways/roles";
import { settleGateways } from "./gateways/settle";
import type { Lab } from "./lab";
import { buildPlant, type Plant } from "./links/plant";
import { electTrees, spanningTreeGate, type Trees } from "./stp/election";

/**
 * A lab with its links and layer 2 settled. Everything further, such as routes and traffic, is a function of it that
 * is worked out once, on first use.
 */
export interface Network {
  readonly lab: Lab;
  readonly configs: ReadonlyMap<string, Config>;
  readonly plant: Plant;
  readonly rings: Rings;
  readonly trees: Trees;
  readonly gateways: Gateways;
  readonly fabric: Fabric;
  readonly hosts: ReadonlyMap<string, HostStation>;
  readonly admitted: ReadonlyMap<string, Admitted>;
  /** The BGP routes that dampening suppresses, by `flapKey`. */
  readonly dampened: ReadonlySet<string>;
}

/** `earlier` is the network a moment ago, for the choices that stick, such as a redundant port's or an election's. */
export function converge(
  lab: Lab,
  configs: ReadonlyMap<string, Config>,
  earlier?: Network,
  dampened: Network["dampened"] = earlier?.dampened ?? new Set(),
): Network {
  const plant = buildPlant(lab, configs, earlier?.plant);
  const rings = settleRings(plant);
  const trees = electTrees(plant, ringGates(rings));
  const gates = [...ringGates(rings), spanningTreeGate(trees)];
  const settled = settleGateways(plant, gates, earlier?.gateways, (gateways, fabric) => {
    const hosts = new Map<string, HostStation>();
    for (const [name, wire] of plant.hostWires) {
      if (wire.far.host) hosts.set(name, hostStation(fabric, wire, wire.far.host));
    }
    const network = {
      lab,
      configs,
      dampened,
      plant,
      rings,
      trees,
      gateways,
      fabric,
      hosts,
      admitted: new Map<string, Admitted>(),
    };
    network.admitted = admit(network, earlier);
    return network;
  });
  return withLeases(settled, earlier);
}
