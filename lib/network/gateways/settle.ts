import { esrpVlans } from "@/lib/features/esrp/config";
import type { Surroundings } from "@/lib/features/failover/tracking";
import { vrrp } from "@/lib/features/vrrp/config";
import { Fabric, type Gate } from "../bridging/fabric";
import type { Plant } from "../links/plant";
import { isLive, type Device } from "../links/wire";
import type { Network } from "../network";
import { answersPing } from "../readings/probes";
import { routingIn } from "../routing/tables";
import { elect } from "./election";
import { esrpCandidates, esrpRanking, helloGate } from "./esrp";
import { allSeats, NO_GATEWAYS, standbyGates, type Gateways } from "./roles";
import { vrrpCandidates, vrrpRanking } from "./vrrp";

/** Tracking settles in a round or two, unless winning is itself what breaks it. */
const MAX_ROUNDS = 5;

/** Before there is a network to ask, every tracked route and responder is taken to be there. */
function surroundings(device: Device, network: Network | undefined): Surroundings {
  return {
    config: device.config,
    isActive(port) {
      const end = device.ends.get(port);
      return end !== undefined && isLive(end);
    },
    hasRoute: (matches) => !network || routingIn(network).inUse(device).some(matches),
    answers: (address) => !network || answersPing(network, device, address),
  };
}

function standings({ esrp, vrrp: routers }: Gateways): string {
  return JSON.stringify([...esrp, ...routers].map(({ tracks }) => tracks));
}

/**
 * Elects the ESRP and VRRP masters, and gives the network that `build` makes with them. Routes and pings depend on who is
 * master, and the election on those that are tracked, so it is held again until they agree.
 */
export function settleGateways(
  plant: Plant,
  gates: readonly Gate[],
  earlier: Gateways | undefined,
  build: (gateways: Gateways, fabric: Fabric) => Network,
): Network {
  const devices = [...plant.devices.values()].filter(({ config }) => esrpVlans.size(config) + vrrp.size(config) > 0);
  if (devices.length === 0) return build(NO_GATEWAYS, new Fabric(gates));
  const incumbents = allSeats(earlier ?? NO_GATEWAYS);
  const hellos = new Fabric([...gates, helloGate]);

  function hold(network?: Network): [Gateways, Fabric] {
    const standing = devices.flatMap((device) => esrpCandidates(device, surroundings(device, network), hellos));
    const esrp = elect(standing, hellos, esrpRanking, incumbents);
    const fabric = new Fabric([...gates, ...standbyGates(esrp)]);
    const routers = devices.flatMap((device) => vrrpCandidates(device, surroundings(device, network), fabric));
    return [{ esrp, vrrp: elect(routers, fabric, vrrpRanking, incumbents) }, fabric];
  }

  let network = build(...hold());
  for (let round = 1; round < MAX_ROUNDS; round++) {
    const [gateways, fabric] = hold(network);
    if (standings(gateways) === standings(network.gateways)) break;
    network = build(gateways, fabric);
  }
  return network;
}
