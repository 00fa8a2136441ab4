import { ipAddress } from "@/lib/cli/address-types";
import { withExamples } from "@/lib/cli/basic-types";
import { command } from "@/lib/config/command";
import { entity } from "@/lib/config/entity";
import { group, reaction, rule, type Part } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import { interfaceAddressFault } from "@/lib/values/ip";
import { refuse } from "@/lib/values/problem";
import { membersByNode, nodesOf, slbMembers, slbNodes, slbPools } from "./config";
import { ipOf, portOf } from "./value-types";

function pingByAddress(verb: string, pingCheck: boolean): Part {
  return command(`${verb} slb node <address> ping-check`, {
    help: "Switches the ping check for every node of one server.",
    args: { address: withExamples(ipAddress, "10.0.1.5", "10.0.2.5") },
    run({ config }, { address }) {
      const nodes = nodesOf(config).filter((node) => ipOf(node) === address);
      if (nodes.length === 0) refuse(`No pool has a node at ${address}. Add it to one first.`);
      for (const node of nodes) config.update(slbNodes, node, { pingCheck });
    },
  });
}

export const poolParts = group(
  entity(slbPools, {
    create: ["create slb pool <name>", "create slb pool <name> lb-method <method>"],
    remove: "delete slb pool [<name> | all]",
    help: "Creates a pool of servers. lb-method and a method may follow the name.",
  }),
  setting(slbPools, "configure slb pool <name> lb-method <method>", { help: "Sets how a pool chooses a node." }),
  entity(slbMembers, {
    create: "configure slb pool <pool> add <node> {ratio <ratio>} {priority <priority>}",
    remove: "configure slb pool <pool> delete <node>",
    help: "Adds a node to a pool, or changes its ratio and priority there.",
  }),
  rule(slbMembers, ({ node }) => interfaceAddressFault(`${ipOf(node)}/32`), "node"),
  reaction(slbMembers, (tx, before, after) => {
    if (before && !after && membersByNode.find(tx, before.node).length === 0) tx.remove(slbNodes, before.node);
  }),

  toggle(slbNodes, "enabled", "slb node [<node> | all]", { help: "Lets a node take new connections." }),
  toggle(slbNodes, "pingCheck", "slb node [<node> | all] ping-check", {
    help: "Passes over a node while it does not answer pings.",
  }),
  pingByAddress("enable", true),
  pingByAddress("disable", false),
  toggle(slbNodes, "portCheck", "slb node [<node> | all] tcp-port-check", {
    help: "Passes over a node while its TCP port does not open.",
    appliesTo: ({ node }) => portOf(node) !== 0,
  }),
  setting(slbNodes, "configure slb node <node> max-connections <maxConnections>", {
    help: "Limits the connections that a node is given.",
  }),
  rule(
    slbNodes,
    ({ node }, config) =>
      membersByNode.find(config, node).length === 0 && `No pool has node ${node}. Add it to one first.`,
  ),
  rule(
    slbNodes,
    ({ node, portCheck }) =>
      portCheck && portOf(node) === 0 && `Node ${node} has no one port to check. Use the ping check.`,
    "portCheck",
  ),
);
