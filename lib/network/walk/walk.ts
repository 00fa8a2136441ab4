import { contains, subnetOf, type Ip } from "@/lib/values/ip";
import { series } from "@/lib/values/wording";
import { pathTo } from "../bridging/fabric";
import { isAttached, type Attached, type HostStation } from "../bridging/stations";
import { describeStorm, stormOf } from "../bridging/storms";
import { NO_ADDRESS } from "../dhcp/pools";
import type { Device } from "../links/wire";
import { once } from "../memo";
import type { Network } from "../network";
import type { Interface } from "../routing/interfaces";
import { routeWithServices } from "../services";
import { translateBack } from "../services/nat";
import { Connections } from "../services/visit";
import { resolve, staticMac } from "./arp";
import { hopsAlong, whyUnanswered } from "./dead-ends";
import { Journey, type Explanation, type Routed } from "./journey";
import { flowEnds } from "./flow-ends";
import { firstPacket, ICMP_TYPES, type Packet } from "./packet";
import { ownInterface } from "./routing";
import { switchFrame } from "./switching";

const HTTP_PORT = 80;

/** One packet being followed. */
class Walk {
  readonly journey: Journey;

  constructor(
    private readonly network: Network,
    packet: Packet,
    /** The name of the host that it is meant for, which matters where two have one address. */
    private readonly expected?: string,
    answering?: Journey,
    private readonly connections = () => connectionsIn(network),
  ) {
    this.journey = new Journey(packet, answering);
  }

  fromHost(sender: HostStation): void {
    const { journey } = this;
    const { destination } = journey.packet;
    const { name, prefix, host } = sender;
    if (!isAttached(sender)) {
      const hops = sender.end.wire.down ? [] : [{ device: sender.device, in: sender.end.port, out: null, after: 0 }];
      const { protocol, destinationPort } = journey.packet;
      if (!sender.heldIn || protocol !== "tcp" || destinationPort !== HTTP_PORT)
        return journey.stop(() => ({ reason: String(sender.bridge), hops }));
      const isLoginPage = sender.heldIn.vlan.address?.startsWith(`${destination}/`);
      const reason = isLoginPage
        ? `${sender.device.name} answers with its login page`
        : `${String(sender.bridge)}, and redirects it to the login page`;
      return journey.stop(() => ({ reason, hops }), isLoginPage ? "delivered" : "dropped");
    }
    if (this.lacksAddress()) return;
    const nextHop = contains(prefix, destination) ? destination : host.gateway;
    if (!nextHop) return journey.stop(`${name} has no gateway, and ${destination} is outside its subnet`);
    if (!contains(prefix, nextHop))
      return journey.stop(`the gateway of ${name}, ${nextHop}, is outside ${subnetOf(prefix)}`);
    this.onward(this.cross([sender], nextHop));
  }

  fromSwitch(device: Device): void {
    if (!device.powered) return this.journey.stop(`${device.name} is powered off`);
    if (this.lacksAddress()) return;
    this.journey.enter(device, null);
    this.onward(this.atRouter(device, undefined));
  }

  /** Ends the journey if the host that it is meant for has no address to send it to. */
  private lacksAddress(): boolean {
    const target = this.journey.packet.destination === NO_ADDRESS && this.network.hosts.get(this.expected ?? "");
    if (target) this.journey.stop(String(target.bridge));
    return Boolean(target);
  }

  /** From one station that a frame is addressed to, to the next. */
  private onward(first: Attached | undefined): void {
    const { journey } = this;
    let station = first;
    while (station?.face) station = this.atRouter(station.device, station.face);
    if (station) this.atHost(station);
    if (journey.hop?.routed?.fate === "ttlExpired") this.noteCircling();
  }

  private atHost(station: Attached): void {
    const { journey, expected } = this;
    const isChosen = station === journey.handedTo;
    const asked = journey.answering?.original.destination;
    const { source, protocol, icmpType } = journey.packet;
    const isError = protocol === "icmp" && icmpType !== ICMP_TYPES.echoReplies;
    if (!isChosen && station.ip !== journey.packet.destination)
      return journey.stop(`${station.name} gets it, but is not a router`);
    if (!isChosen && expected && station.name !== expected)
      return journey.stop(`${station.name} has the same address, and gets it instead`);
    if (asked && source !== asked && !isError)
      return journey.stop(`${station.name} ignores an answer from ${source}, having asked ${asked}`);
    journey.receiver = station;
    journey.stop(`${station.name} receives it`, "delivered");
  }

  private atRouter(device: Device, ingress: Interface | undefined): Attached | undefined {
    const { network, journey, expected } = this;
    const routed: Routed = {
      ingress,
      packet: journey.packet,
      fate: "forwarded",
      labelIn: journey.shim,
      fragments: journey.frames,
      // The rest keep every record one shape.
      route: undefined,
      egress: undefined,
      nextHop: undefined,
      sentIn: undefined,
    };
    if (journey.hop) journey.hop.routed = routed;
    const visit = { network, journey, device, routed, connections: this.connections };
    translateBack(visit);
    if (routed.fate === "discarded") return undefined;
    const own = ownInterface(network, device, journey.packet.destination);
    if (own) {
      routed.fate = "delivered";
      if (expected) return journey.stop(`${device.name} has the same address, and takes it instead`);
      journey.receiver = own;
      return journey.stop(`${device.name} receives it`, "delivered");
    }
    const nextHop = routeWithServices(visit);
    return nextHop === undefined ? undefined : this.cross(routed.egress?.stations ?? [], nextHop, routed);
  }

  /** Takes the packet over layer 2 to whoever answers for an address. A super-VLAN asks in each of its sub-VLANs. */
  private cross(askers: readonly Attached[], ip: Ip, routed?: Routed): Attached | undefined {
    const { network, journey, expected } = this;
    let sender = askers[0];
    let target: Attached | undefined;
    for (const asker of askers) {
      target = resolve(network, asker, ip, journey.handedTo?.name ?? expected);
      if (!target) continue;
      sender = asker;
      break;
    }
    if (!sender) return undefined;
    const asker = sender;
    const isStorming = network.fabric.flood(asker.bridge).loop !== undefined;
    if (routed && (isStorming || !target)) routed.fate = "discarded";
    if (isStorming) return journey.stop(() => this.explainStorm(asker), "loop");
    if (!target) return journey.stop(() => whyUnanswered(network, askers.at(-1) ?? asker, ip, expected));
    if (routed) {
      routed.nextHop = target;
      routed.sentIn = sender.bridge.vlan;
    }
    const isTransit = target.face !== undefined && !ownInterface(network, target.device, journey.packet.destination);
    const reached = switchFrame({ network, journey, sender, target, isTransit });
    if (reached && isTransit && target.ip !== ip && journey.hop && !staticMac(sender, ip)) journey.hop.proxyFor = ip;
    return reached;
  }

  private explainStorm(sender: Attached): Explanation {
    const flood = this.network.fabric.flood(sender.bridge);
    const storm = stormOf(flood);
    const trunks = flood.loop ? [...pathTo(flood, flood.loop.from), flood.loop] : [];
    return { reason: storm ? describeStorm(storm) : "", hops: hopsAlong(sender, trunks) };
  }

  /** A packet whose time runs out at a router that it has been through before was going round in a circle. */
  private noteCircling(): void {
    const routers = this.journey.hops.filter((hop) => hop.routed).map((hop) => hop.device.name);
    const lapStart = routers.lastIndexOf(routers.at(-1) ?? "", -2);
    if (lapStart < 0) return;
    const circle = routers.slice(lapStart + 1).sort();
    this.journey.stop(`it circles between ${series(circle, "and")} until its time to live runs out`, "loop");
  }
}

/** The connections that the lab's flows hold open through NAT and load balancing. */
export const connectionsIn = once((network: Network): Connections => {
  const connections = new Connections();
  for (const { flow, from, to, destination } of flowEnds(network)) {
    new Walk(network, firstPacket(from.ip, destination, flow), to?.name, undefined, () => connections).fromHost(from);
  }
  connections.isFilling = false;
  return connections;
});

/** Follows one packet from a host or a switch. A switch fills in an empty source with its outgoing address. */
export function walk(
  network: Network,
  origin: HostStation | Device,
  packet: Packet,
  expected?: string,
  answering?: Journey,
): Journey {
  const walker = new Walk(network, packet, expected, answering);
  if ("ends" in origin) walker.fromSwitch(origin);
  else walker.fromHost(origin);
  return walker.journey;
}

/** Follows the answer to a packet that was delivered. It goes to the addresses that the packet arrived with. */
export function walkBack(network: Network, journey: Journey, reply: Packet, expected?: string): Journey | undefined {
  const { receiver, packet } = journey;
  const origin = receiver && ("stations" in receiver ? receiver.device : network.hosts.get(receiver.name));
  const ends = journey.hops.some((hop) => hop.routed?.rewritten) && {
    source: packet.destination,
    sourcePort: packet.destinationPort,
    destination: packet.source,
    destinationPort: packet.sourcePort,
  };
  return origin && walk(network, origin, ends ? { ...reply, ...ends } : reply, expected, journey);
}
