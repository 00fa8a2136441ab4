import { flag, oneOf } from "@/lib/cli/basic-types";
import { command, maybe } from "@/lib/config/command";
import { adjustment, group, rule } from "@/lib/config/feature";
import { planner, rowByRow, type Change, type Planning } from "@/lib/config/planning";
import { RowSyntax } from "@/lib/config/row-syntax";
import { toggle } from "@/lib/config/setting";
import { refuse } from "@/lib/values/problem";
import { asNumber } from "../route-maps/config";
import { bgpNeighbours, bgpPeerGroups, PEER_FIELDS, type Neighbour } from "./config";
import { membership, membersOf } from "./peer-groups";
import { peerSettings, valuesOf } from "./peer-settings";

const CREATE = "create bgp neighbor <address> [peer-group <peerGroup> | remote-AS-number <remoteAs>] {<multiHop>}";
const AS_PRINTED = "create bgp neighbor <address> as-number remote-AS-number <remoteAs> {<multiHop>}";
const creator = new RowSyntax(bgpNeighbours, CREATE, { peerGroup: bgpPeerGroups.ref });
const remover = new RowSyntax(bgpNeighbours, "delete bgp neighbor <address>");

function removeGone(plan: Planning, changes: readonly Change<Neighbour>[]): void {
  for (const { from, to } of changes) if (from && !to) remover.plan(plan, [from]);
}

const existence = group(
  command([CREATE, AS_PRINTED], {
    help: "Creates a BGP neighbour, disabled. In a peer group, it takes every setting of the group.",
    args: {
      address: bgpNeighbours.field("address").type,
      peerGroup: maybe(bgpPeerGroups.ref),
      remoteAs: maybe(asNumber),
      multiHop: maybe(flag("multi-hop")),
    },
    run({ config }, { peerGroup = null, remoteAs = null, multiHop = false, ...args }) {
      const address = `${args.address}`;
      if (bgpNeighbours.find(config, address)) refuse(`The BGP neighbour ${address} already exists. Delete it first.`);
      const inherited = peerGroup === null ? {} : valuesOf(bgpPeerGroups.get(config, peerGroup), PEER_FIELDS);
      config.put(bgpNeighbours, { address, peerGroup, remoteAs, multiHop, ...inherited });
    },
  }),
  command("delete bgp neighbor [<address> | all]", {
    help: "Removes the BGP neighbour.",
    args: { address: maybe(bgpNeighbours.ref) },
    run({ config }, { address }) {
      for (const key of address ? [address] : bgpNeighbours.rows(config)) config.remove(bgpNeighbours, key);
    },
  }),
  planner(bgpNeighbours, {
    // Only a peer group can change the AS of a neighbour that exists.
    rebuilds: (from, to) => from.multiHop !== to.multiHop || (to.peerGroup === null && from.remoteAs !== to.remoteAs),
    delete: removeGone,
    remove: removeGone,
    build(plan, changes) {
      for (const { from, to } of changes) if (to && !from) creator.plan(plan, [to]);
    },
  }),
  rule(
    bgpNeighbours,
    ({ address, remoteAs, peerGroup }) => {
      if (remoteAs !== null) return undefined;
      if (peerGroup === null) return `Neighbour ${address} needs a remote AS, or a peer group that has one.`;
      return `Peer group ${peerGroup} needs a remote AS before it can have neighbours. Give it one with "configure bgp peer-group ${peerGroup} remote-AS-number <number>".`;
    },
    "remoteAs",
  ),
  // As on the command line, a new member starts with the group's settings, but for those that the form gave it.
  adjustment(bgpNeighbours, (tx, before, after) => {
    const joined = !before && after?.peerGroup && bgpPeerGroups.find(tx, after.peerGroup);
    if (!joined) return;
    const untouched = PEER_FIELDS.filter((name) => after[name] === bgpNeighbours.field(name).default);
    tx.update(bgpNeighbours, after, valuesOf(joined, untouched));
  }),
);

/** The lab applies a policy as soon as it changes, so a soft reset finds nothing left to do. */
const APPLIED = "The present policies apply to all routes.";

const softResets = group(
  command("configure bgp [neighbor [<address> | all] | peer-group <name>] soft-reset {<direction>}", {
    help: "Applies the present policies to the routes that were already exchanged.",
    args: { address: maybe(bgpNeighbours.ref), name: maybe(bgpPeerGroups.ref), direction: maybe(oneOf("in", "out")) },
    run({ config }, { address, name, direction }) {
      const several = name ? membersOf(config, name) : bgpNeighbours.rows(config);
      const named = address ? [bgpNeighbours.get(config, address)] : several;
      const unready = direction === "in" && named.find(({ softInReset }) => !softInReset)?.address;
      if (unready)
        refuse(`The routes from ${unready} are not kept. Run "enable bgp neighbor ${unready} soft-in-reset" first.`);
      return APPLIED;
    },
  }),
  command("configure bgp soft-reconfiguration", {
    help: "Applies the present route maps to networks, aggregates and exported routes.",
    run: () => APPLIED,
  }),
);

const SUBJECT = "neighbor [<address> | all]";

export const neighbours = group(
  rowByRow(bgpNeighbours, existence, membership, peerSettings(bgpNeighbours, SUBJECT)),
  toggle(bgpNeighbours, "enabled", `bgp ${SUBJECT}`, {
    help: "Opens the session with a neighbour.",
    phase: "activate",
  }),
  softResets,
);
