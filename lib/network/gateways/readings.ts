import { esrpElections, esrpMastersHeard, type EsrpElection } from "@/lib/features/esrp/state";
import { trackedPings } from "@/lib/features/failover/config";
import { answeringResponders } from "@/lib/features/failover/tracking";
import { ipInterfacesUp } from "@/lib/features/ip/status";
import { system } from "@/lib/features/system/config";
import { vrrpElections } from "@/lib/features/vrrp/state";
import { answersPing } from "../readings/probes";
import { source } from "../readings/source";
import { masterOf } from "./election";
import { esrpSeatOf, isStandby, vrrpSeatsOn, type EsrpSeat } from "./roles";

function electionOf({ isMaster, peers, transitions }: EsrpSeat): EsrpElection {
  const neighbours = peers.map((peer) => {
    const { device, activePorts, trackScore, priority } = peer;
    return { name: device.name, mac: device.mac, isMaster: peer.isMaster, activePorts, trackScore, priority };
  });
  return { isMaster, neighbours, transitions };
}

export const gatewaySources = [
  source(esrpElections, ({ network, device }) => {
    const seats = network.gateways.esrp.filter((seat) => seat.device === device);
    return Object.fromEntries(seats.map((seat) => [seat.vlan, electionOf(seat)]));
  }),

  source(esrpMastersHeard, ({ network: { gateways, fabric }, device }) => {
    const masters = system.get(device.config).esrpAware ? gateways.esrp.filter((seat) => seat.isMaster) : [];
    return masters.flatMap(({ device: { name, mac }, settings, bridges }) =>
      bridges
        .flatMap((origin) => [...fabric.flood(fabric.bridge(origin.device, origin.vlan)).reached.keys()])
        .filter((bridge) => bridge.device === device && !esrpSeatOf(gateways.esrp, device, bridge.vlan.name))
        .map((bridge) => ({ vlan: bridge.vlan.name, group: settings.group, name, mac })),
    );
  }),

  source(vrrpElections, ({ network, device }) =>
    vrrpSeatsOn(network.gateways, device).map((seat) => {
      const { vlan, router, isMaster, transitions } = seat;
      const winner = masterOf(seat);
      const master = winner ? { name: winner.device.name, address: winner.ip, priority: winner.priority } : null;
      return { vlan, vrid: router.vrid, isMaster, master, transitions };
    }),
  ),

  source(answeringResponders, ({ network, device }) => {
    const addresses = new Set(trackedPings.rows(device.config).map(({ address }) => address));
    return [...addresses].filter((address) => answersPing(network, device, address));
  }),

  source(ipInterfacesUp, ({ view, network, device }) =>
    ipInterfacesUp.compute(view).filter((vlan) => !isStandby(network.gateways.esrp, device, vlan)),
  ),
];
