import { ipToNumber, numberToIp, type Ip } from "@/lib/values/ip";
import type { HostStation } from "../bridging/stations";
import type { Network } from "../network";
import { allInterfaces, stationsIn } from "../routing/interfaces";
import { answersTo, type Answer, type Offer } from "./offers";
import { BY_DHCP, NO_ADDRESS } from "./pools";

function leased(client: HostStation, { pool, gateway, ...lease }: Offer, ip: Ip): HostStation {
  const prefix = `${ip}/${pool.length}`;
  return { ...client, ip, prefix, lease, host: { ...client.host, gateway: client.host.gateway ?? gateway } };
}

function unserved(client: HostStation, answers: readonly Answer[]): HostStation {
  const { name, bridge } = client;
  if (typeof bridge === "string") return client;
  const reasons = answers.map((answer) =>
    typeof answer === "string" ? answer : `the pool of ${answer.server} is used up`,
  );
  const why = [...new Set(reasons)].join("; ") || `no server or relay hears it in VLAN ${bridge.vlan.name}`;
  return { ...client, bridge: `${name} gets no address by DHCP: ${why}`, dhcpFailed: true };
}

/** The addresses in use. Servers probe before they offer one, so none hands out another's. */
class Addresses {
  private readonly taken: Set<Ip>;
  /** Where the search of each pool has got to, by its first address. */
  private readonly next = new Map<Ip, number>();

  constructor(network: Network) {
    this.taken = new Set([...stationsIn(network), ...allInterfaces(network)].map(({ ip }) => ip));
  }

  claim({ pool }: Offer, ip: Ip): boolean {
    const isInPool = ipToNumber(pool.first) <= ipToNumber(ip) && ipToNumber(ip) <= ipToNumber(pool.last);
    if (!isInPool || this.taken.has(ip)) return false;
    this.taken.add(ip);
    return true;
  }

  claimLowest(offer: Offer): Ip | undefined {
    const { first, last } = offer.pool;
    for (let at = this.next.get(first) ?? ipToNumber(first); at <= ipToNumber(last); at++) {
      this.next.set(first, at + 1);
      if (this.claim(offer, numberToIp(at))) return numberToIp(at);
    }
    return undefined;
  }
}

/** The network once its DHCP clients have asked for addresses. Those that had one in `earlier` renew it first. */
export function withLeases(network: Network, earlier: Network | undefined): Network {
  const clients = [...network.hosts.values()].filter(({ host }) => host.ip === BY_DHCP);
  if (clients.length === 0) return network;
  const hosts = new Map(network.hosts);
  const addresses = new Addresses(network);
  const requests = clients.map((client) => {
    const answers = answersTo(network, client);
    return { client, answers, offers: answers.filter((answer) => typeof answer !== "string") };
  });

  const newcomers = requests.filter(({ client, offers }) => {
    const { lease, ip = NO_ADDRESS } = earlier?.hosts.get(client.name) ?? {};
    const renewed = offers.find((offer) => offer.server === lease?.server && addresses.claim(offer, ip));
    if (renewed) hosts.set(client.name, leased(client, renewed, ip));
    return !renewed;
  });
  function serve({ client, answers, offers }: (typeof requests)[number]): HostStation {
    for (const offer of offers) {
      const ip = addresses.claimLowest(offer);
      if (ip) return leased(client, offer, ip);
    }
    return unserved(client, answers);
  }
  for (const request of newcomers) hosts.set(request.client.name, serve(request));
  return { ...network, hosts };
}
