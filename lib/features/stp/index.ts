import { flag } from "@/lib/cli/basic-types";
import { command, maybe, show } from "@/lib/config/command";
import { entity } from "@/lib/config/entity";
import { feature } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import type { Transaction } from "@/lib/config/transaction";
import type { View } from "@/lib/config/view";
import { portList } from "../slots/port-types";
import { stpChecks } from "./checks";
import { stpds, stpPorts, stpVlans, vlanStp } from "./config";
import { membership } from "./membership";
import { losesId, pvstParking } from "./id-changes";
import { stpRules } from "./rules";
import { treeDetail, treePorts, treeSummary } from "./show";
import { spanningTrees } from "./state";

const RING = `configure default delete ports 1-4
  create vlan red
  configure red tag 2
  configure red add ports 1-4 tagged
  create vlan green
  configure green tag 3
  configure green add ports 1-2 tagged
  create stpd east
  create stpd west
  configure east add green
  configure east tag 3`;

function treesNamed(view: View, name: string | undefined) {
  return view.read(spanningTrees).filter((tree) => name === undefined || tree.name === name);
}

function restoreDefaults(tx: Transaction, only: string | undefined): void {
  const isNamed = (name: string) => only === undefined || name === only;
  for (const row of stpPorts.rows(tx)) if (isNamed(row.stpd)) tx.remove(stpPorts, row);
  for (const { name } of stpds.rows(tx)) if (isNamed(name)) tx.put(stpds, { name });
}

const detail = maybe(flag("detail"));

export const stpFeature = feature({
  id: "stp",
  title: "Spanning tree",
  tables: [stpds, stpVlans, stpPorts, vlanStp],
  readings: [spanningTrees],
  examples: [
    {
      model: "summit7i",
      script: `${RING}
        configure east add red ports 1-2 emistp
        configure west add red ports 3-4 dot1d
        enable stpd`,
    },
    { model: "summit7i", script: `${RING}\nconfigure east ports mode pvst-plus 1\nenable east` },
  ],
  parts: [
    entity(stpds, {
      create: "create stpd <name>",
      remove: "delete stpd <name>",
      help: "Creates a spanning tree domain: a bridge with its own root and active paths.",
    }),
    membership,
    setting(stpds, "configure stpd <name> tag <tag>", {
      help: "Gives a domain its ID: the tag of the member VLAN that carries its BPDUs.",
      unset: "unconfigure stpd <name> tag",
      appliesTo: ({ tag }) => tag !== null,
      suspendWhen: losesId,
    }),
    setting(stpds, "configure stpd <name> mode <protocol>", { help: "Chooses classic or rapid spanning tree." }),
    setting(stpds, "configure stpd <name> priority <priority>", {
      help: "Sets the bridge priority. The lowest in a domain becomes its root.",
    }),
    setting(stpds, "configure stpd <name> hellotime <helloTime>", {
      help: "Sets the time between BPDUs when this bridge is the root.",
    }),
    setting(stpds, "configure stpd <name> forwarddelay <forwardDelay>", {
      help: "Sets how long ports listen, and then learn, when this bridge is the root.",
    }),
    setting(stpds, "configure stpd <name> maxage <maxAge>", {
      help: "Sets how long a BPDU is believed when this bridge is the root.",
    }),
    toggle(stpds, "rapidRootFailover", "stpd <name> rapid-root-failover", {
      help: "Lets a new root port forward at once when the old one's link goes down.",
    }),
    setting(stpPorts, "configure stpd <stpd> ports mode <mode> <port>", {
      help: "Chooses how ports wrap BPDUs: untagged (dot1d), tagged with the domain's ID (emistp), or as PVST+.",
      unset: "unconfigure stpd <stpd> ports mode <port>",
      appliesTo: ({ mode }) => mode !== null,
    }),
    setting(stpPorts, "configure stpd <stpd> ports cost <cost> <port>", {
      help: "Sets what ports add to the cost of a path to the root.",
      appliesTo: ({ cost }) => cost !== null,
    }),
    setting(stpPorts, "configure stpd <stpd> ports priority <priority> <port>", {
      help: "Sets the priority that decides between parallel links of equal cost.",
    }),
    setting(stpPorts, "configure stpd <stpd> ports link-type <linkType> <port>", {
      help: "Tells rapid spanning tree what kind of link ports have.",
    }),
    toggle(stpPorts, "enabled", "stpd {<stpd>} ports <port>", {
      help: "Runs spanning tree on ports. Where it is disabled, they always forward.",
    }),
    toggle(vlanStp, "ignoreBpdu", "ignore-bpdu vlan <vlan>", {
      help: "Lets BPDUs cross a VLAN without being processed.",
    }),
    toggle(vlanStp, "ignoreStp", "ignore-stp vlan <vlan>", { help: "Lets a VLAN forward even on blocked ports." }),
    toggle(stpds, "enabled", "stpd {<name> | all}", {
      help: "Runs spanning tree in one domain, or in all.",
      phase: "activate",
      suspendWhen: losesId,
    }),
    pvstParking,
    command("unconfigure stpd {<name>}", {
      help: "Disables one domain, or all, and restores its own and its ports' defaults. Its VLANs stay.",
      args: { name: maybe(stpds.ref) },
      run: ({ config }, { name }) => restoreDefaults(config, name),
    }),
    stpRules,
    stpChecks,
    show("show stpd {<name>} {<detail>}", {
      help: "Lists the spanning tree domains, or shows one or all in detail.",
      args: { name: maybe(stpds.ref), detail },
      run(view, args) {
        const trees = treesNamed(view, args.name);
        return args.name || args.detail ? trees.map(treeDetail).join("\n") : treeSummary(trees);
      },
    }),
    show("show stpd <name> ports {<ports>} {<detail>}", {
      help: "Shows the mode, cost, role and state of a domain's ports.",
      args: { name: stpds.ref, ports: maybe(portList), detail },
      run: (view, args) =>
        treesNamed(view, args.name)
          .map((tree) => treePorts(tree, args.ports, args.detail ?? false))
          .join("\n"),
    }),
  ],
});
