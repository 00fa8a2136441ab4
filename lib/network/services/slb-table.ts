import type { Config } from "@/lib/config/config";
import { slbNodes, slbPools, slbProxyRanges, slbSettings, type Member, type Vip } from "@/lib/features/slb/config";
import type { SlbConnection } from "@/lib/features/slb/status";
import { ipOf } from "@/lib/features/slb/value-types";
import { contains, subnetOf } from "@/lib/values/ip";
import { conversationKey, endpointsOf, type Packet } from "../walk/packet";

export interface Choice {
  readonly member: Member;
  /** The method's name, or `persistence`. */
  readonly by: string;
}

/** The addresses that count as one for persistence, if it is on. */
function persistentRange(config: Config, { stickyMask, clientMask }: Vip, packet: Packet): string | null {
  if (stickyMask !== null) return `to ${subnetOf(`${packet.destination}/${stickyMask}`)}`;
  const isProxy = slbProxyRanges.rows(config).some(({ range }) => contains(range, packet.source));
  if (isProxy && slbSettings.get(config).proxyPersistence) return "from the proxies";
  return clientMask === null ? null : `from ${subnetOf(`${packet.source}/${clientMask}`)}`;
}

function persistenceScope(config: Config, { address }: Vip): string {
  const scopes = { "same-vip-same-port": address, "same-vip-any-port": ipOf(address), "any-vip": "" };
  return scopes[slbSettings.get(config).persistenceLevel];
}

/** The first of those with the lowest score. */
function lowest(members: readonly Member[], score: (member: Member) => number): Member | undefined {
  return members.reduce<Member | undefined>(
    (best, each) => (best && score(best) <= score(each) ? best : each),
    undefined,
  );
}

/** One switch's balanced connections. */
export class SlbTable {
  readonly connections: SlbConnection[] = [];
  private readonly known = new Map<string, Choice>();
  /** The server's address, by scope and range. */
  private readonly persistent = new Map<string, string>();
  private readonly counts = new Map<string, number>();

  constructor(private readonly config: Config) {}

  /** Which of the nodes that are up gets a connection: none at a limit. With `keep` it counts towards later choices. */
  choose(vip: Vip, up: readonly Member[], packet: Packet, keep: boolean): Choice | undefined {
    const { config } = this;
    const key = conversationKey(packet);
    const known = this.known.get(key);
    if (known) return known;
    const hasRoom = (subject: string, limit: number) => limit === 0 || this.count(subject) < limit;
    if (!hasRoom(`vip ${vip.name}`, vip.maxConnections)) return undefined;
    const open = up.filter(({ node }) => hasRoom(`node ${node}`, slbNodes.get(config, node).maxConnections));

    const persistsFor = persistentRange(config, vip, packet);
    const entry = `${persistenceScope(config, vip)} ${persistsFor}`;
    const kept = open.find(({ node }) => ipOf(node) === this.persistent.get(entry));
    const member = kept ?? this.byMethod(vip, open);
    if (!member) return undefined;
    const choice = { member, by: kept ? "persistence" : slbPools.get(config, vip.pool).method };
    if (!keep) return choice;

    const { node, pool } = member;
    this.known.set(key, choice);
    if (persistsFor !== null) this.persistent.set(entry, ipOf(node));
    const subjects = [`vip ${vip.name}`, `node ${node}`, `vip ${vip.name} ${node}`];
    if (!kept) subjects.push(`turns ${pool} ${node}`);
    for (const subject of subjects) this.counts.set(subject, this.count(subject) + 1);
    const { from: client, to: destination } = endpointsOf(packet);
    this.connections.push({ protocol: packet.protocol, client, destination, vip: vip.name, pool, node, persistsFor });
    return choice;
  }

  private byMethod(vip: Vip, members: readonly Member[]): Member | undefined {
    const turns = ({ pool, node }: Member) => this.count(`turns ${pool} ${node}`);
    switch (slbPools.get(this.config, vip.pool).method) {
      case "round-robin":
        return lowest(members, turns);
      case "ratio":
        return lowest(members, (member) => (turns(member) + 1) / member.ratio);
      case "least-connections":
        return lowest(members, ({ node }) => this.count(`vip ${vip.name} ${node}`));
      case "priority": {
        const highest = Math.max(...members.map(({ priority }) => priority));
        return lowest(
          members.filter(({ priority }) => priority === highest),
          turns,
        );
      }
    }
  }

  private count(subject: string): number {
    return this.counts.get(subject) ?? 0;
  }
}
