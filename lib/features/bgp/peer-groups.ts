import { flag } from "@/lib/cli/basic-types";
import { command, maybe } from "@/lib/config/command";
import { sameFields, type Config } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { group, reaction, rule } from "@/lib/config/feature";
import { planner, rowByRow } from "@/lib/config/planning";
import { RowSyntax } from "@/lib/config/row-syntax";
import { setting } from "@/lib/config/setting";
import type { Transaction } from "@/lib/config/transaction";
import { bgpNeighbours, bgpPeerGroups, DAMPENING_FIELDS, PEER_FIELDS, type Neighbour, type PeerField } from "./config";
import { peerSettings, valuesOf } from "./peer-settings";

const MAX_MEMBERS = 128;

/** What every neighbour in a group shares with it. */
const MANDATORY = [
  "remoteAs",
  "sourceVlan",
  "nlriOut",
  "asPathOut",
  "routeMapOut",
  "sendCommunity",
  "nextHopSelf",
] as const;

/** Fields that one command sets pass to the members together. */
const TOGETHER: readonly (readonly PeerField[])[] = [
  DAMPENING_FIELDS,
  ["password", "encrypted"],
  ["keepAlive", "holdTime"],
];

const byGroup = bgpNeighbours.index(({ peerGroup }) => (peerGroup === null ? [] : [peerGroup.toLowerCase()]));

export function membersOf(config: Config, name: string): Neighbour[] {
  return [...byGroup.find(config, name.toLowerCase())];
}

const switchMembers = (verb: "enable" | "disable") =>
  command(`${verb} bgp peer-group <name>`, {
    help: `${verb === "enable" ? "Enables" : "Disables"} each neighbour that is now in a peer group.`,
    args: { name: bgpPeerGroups.ref },
    run({ config }, { name }) {
      const members = membersOf(config, name);
      for (const member of members) config.update(bgpNeighbours, member, { enabled: verb === "enable" });
      if (members.length === 0) return `WARNING: Peer group ${name} has no neighbour yet, so nothing was changed.`;
    },
  });

export const peerGroups = group(
  rowByRow(
    bgpPeerGroups,
    entity(bgpPeerGroups, {
      create: "create bgp peer-group <name>",
      remove: "delete bgp peer-group <name>",
      help: "Creates a peer group, whose neighbours share its settings.",
      rebuildWhen: (from, to) => from.remoteAs !== null && to.remoteAs === null,
    }),
    setting(bgpPeerGroups, "configure bgp peer-group <name> remote-AS-number <remoteAs>", {
      help: "Sets the AS of every neighbour in a peer group.",
    }),
    peerSettings(bgpPeerGroups, "peer-group [<name> | all]"),
  ),
  switchMembers("enable"),
  switchMembers("disable"),
  reaction(bgpPeerGroups, (tx, before, after) => {
    if (!before || !after) return;
    const changed = PEER_FIELDS.filter((name) => before[name] !== after[name]);
    const fields = changed.flatMap((name) => TOGETHER.find((set) => set.includes(name)) ?? name);
    for (const member of membersOf(tx, after.name)) tx.update(bgpNeighbours, member, valuesOf(after, fields));
  }),
);

const joiner = new RowSyntax(bgpNeighbours, "configure bgp neighbor <address> peer-group <peerGroup>");

const sharedWithGroup = (name: (typeof MANDATORY)[number]) =>
  rule(
    bgpNeighbours,
    (row, config) =>
      row.peerGroup !== null &&
      !sameFields(row, bgpPeerGroups.get(config, row.peerGroup), [name]) &&
      `${bgpNeighbours.field(name).label}: ${row.address} takes this from peer group ${row.peerGroup}. Change it there.`,
    name,
  );

/** A group with no AS yet takes that of the neighbours which join it, if they agree. */
function adoptRemoteAs(tx: Transaction, name: string, joiners: readonly Neighbour[]): void {
  const [remoteAs, ...others] = new Set(joiners.map((each) => each.remoteAs));
  if (!remoteAs || others.length > 0 || bgpPeerGroups.get(tx, name).remoteAs !== null) return;
  tx.update(bgpPeerGroups, name, { remoteAs });
}

export const membership = group(
  command("configure bgp neighbor [<address> | all] peer-group <peerGroup> {<acquireAll>}", {
    help: "Disables a neighbour and puts it in a peer group. With acquire-all it takes every setting of the group.",
    args: {
      address: maybe(bgpNeighbours.ref),
      peerGroup: bgpNeighbours.field("peerGroup").type,
      acquireAll: maybe(flag("acquire-all")),
    },
    run({ config }, { address, peerGroup, acquireAll }) {
      const joiners = address ? [bgpNeighbours.get(config, address)] : bgpNeighbours.rows(config);
      if (peerGroup !== null) adoptRemoteAs(config, `${peerGroup}`, joiners);
      const joined = peerGroup === null ? undefined : bgpPeerGroups.get(config, `${peerGroup}`);
      const acquired = joined && acquireAll ? valuesOf(joined, PEER_FIELDS) : {};
      const changes = joined ? { ...acquired, peerGroup: joined.name, enabled: false } : { peerGroup: null };
      for (const each of joiners) config.update(bgpNeighbours, each, changes);
    },
  }),
  planner(bgpNeighbours, {
    remove(plan, changes) {
      for (const { from, to } of changes) {
        if (!from?.peerGroup || !to || from.peerGroup === to.peerGroup) continue;
        const mustLeave = to.peerGroup === null || plan.thorough || !bgpPeerGroups.find(plan.target, from.peerGroup);
        if (mustLeave) joiner.plan(plan, [{ ...from, peerGroup: null }]);
      }
    },
    build(plan, changes) {
      for (const { from, to } of changes)
        if (from && to?.peerGroup && from.peerGroup !== to.peerGroup) joiner.plan(plan, [to]);
    },
  }),
  reaction(bgpNeighbours, (tx, before, after) => {
    const joined = after?.peerGroup && after.peerGroup !== before?.peerGroup && bgpPeerGroups.find(tx, after.peerGroup);
    if (joined) tx.update(bgpNeighbours, after, valuesOf(joined, MANDATORY));
  }),
  ...MANDATORY.map(sharedWithGroup),
  rule(
    bgpNeighbours,
    ({ peerGroup }, config) =>
      peerGroup !== null &&
      membersOf(config, peerGroup).length > MAX_MEMBERS &&
      `Peer group ${peerGroup} is full: it holds ${MAX_MEMBERS} neighbours at most. Use another group.`,
    "peerGroup",
  ),
);
