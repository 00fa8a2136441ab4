import { flag, oneOf } from "@/lib/cli/basic-types";
import { textTable } from "@/lib/cli/screen";
import { command, maybe, show } from "@/lib/config/command";
import { sameRow, type Config } from "@/lib/config/config";
import { feature, invariant, reaction, rule } from "@/lib/config/feature";
import { planner } from "@/lib/config/planning";
import { setting } from "@/lib/config/setting";
import { portSpec } from "@/lib/hardware/inventory";
import { MODELS } from "@/lib/hardware/models";
import { formatPorts, slotOf, withoutPorts, type PortList } from "@/lib/values/ports";
import { refuse } from "@/lib/values/problem";
import { linkOf, ports } from "../ports/config";
import { inventoryOf } from "../slots/config";
import { ethernetPortList, singleEthernetPort } from "../slots/port-types";
import { portsOf, vlans, type Vlan } from "../vlans/config";
import { leaveAllVlans } from "../vlans/membership";
import {
  groupOf,
  groupsByMember,
  logicalPort,
  sharingGroups,
  sharingPolicy,
  STATIC_ALGORITHMS,
  type SharingGroup,
} from "./config";

const MAX_MEMBERS = 8;

const followersOf = ({ master, members }: SharingGroup) => withoutPorts(members, [master]);

function groupFault({ master, members }: SharingGroup, config: Config): string | undefined {
  if (!members.includes(master)) return `The group must include its master port, ${master}.`;
  if (members.length > MAX_MEMBERS) return `A group has ${MAX_MEMBERS} ports at most, not ${members.length}.`;
  for (const port of members) {
    const other = groupsByMember.find(config, port).find((group) => group.master !== master);
    if (other) return `Port ${port} is already in load-sharing group ${other.master}. Disable that group first.`;
    if (MODELS[config.model].family === "blackdiamond" && slotOf(port) !== slotOf(master)) {
      return "On a BlackDiamond, all the ports of a group must be on one module.";
    }
    if (portSpec(inventoryOf(config), port).speed !== portSpec(inventoryOf(config), master).speed) {
      return `Ports ${master} and ${port} run at different speeds, so they cannot share a load.`;
    }
  }
  return undefined;
}

function settingsFault(group: SharingGroup, config: Config): string | undefined {
  const master = ports.get(config, group.master);
  const odd = group.members
    .map((port) => ports.get(config, port))
    .find(({ speed, duplex }) => speed !== master.speed || duplex !== master.duplex);
  return (
    odd &&
    `Port ${odd.port} must have the speed and duplex of port ${group.master}, the master of its load-sharing group.`
  );
}

function followerFault(vlan: Vlan, config: Config): string | undefined {
  const follower =
    sharingGroups.size(config) > 0 ? portsOf(vlan).find((port) => logicalPort(config, port) !== port) : undefined;
  return (
    follower && `Port ${follower} is in a load-sharing group. Use its master, port ${logicalPort(config, follower)}.`
  );
}

function grouping({ master, members, algorithm }: SharingGroup): string {
  return `enable sharing ${master} grouping ${formatPorts(members)} ${algorithm === "dynamic" ? "dynamic" : `algorithm ${algorithm}`}`;
}

export const sharingFeature = feature({
  id: "sharing",
  title: "Load sharing",
  tables: [sharingGroups, sharingPolicy],
  examples: [
    {
      model: "alpine3804",
      script: "configure slot 1 module gm4x\nconfigure slot 2 module gm4s\nenable sharing 1:2 grouping 1:1-1:2,2:4",
    },
  ],
  parts: [
    setting(sharingPolicy, "configure sharing address-based <addressFields>", {
      help: "Chooses the header fields that address-based sharing hashes.",
    }),
    setting(sharingPolicy, "configure backplane-ls-policy <backplane>", {
      help: "Chooses how a chassis spreads traffic over its backplane.",
      appliesTo: (_, config) => MODELS[config.model].slots > 0,
    }),
    rule(
      sharingPolicy,
      (policy, config) =>
        policy.backplane !== "port-based" && MODELS[config.model].slots === 0 && "Only a chassis has a backplane.",
      "backplane",
    ),
    command("enable sharing <master> grouping <members> {<dynamic> | algorithm {<algorithm>}}", {
      help: "Joins ports into one logical port. All but the master leave their VLANs.",
      args: {
        master: singleEthernetPort,
        members: ethernetPortList,
        dynamic: maybe(flag("dynamic")),
        algorithm: maybe(oneOf(...STATIC_ALGORITHMS)),
      },
      run({ config }, { master, members, dynamic, algorithm }) {
        const group = { master, members, algorithm: dynamic ? "dynamic" : (algorithm ?? "port-based") } as const;
        const existing = sharingGroups.find(config, master);
        if (existing && !sameRow(existing, group))
          refuse(`Port ${master} is already the master of a group. Disable that group first.`);
        config.put(sharingGroups, group);
      },
    }),
    command("disable sharing <master>", {
      help: "Dissolves a group. The master keeps its VLANs; the other ports are in none.",
      args: { master: singleEthernetPort },
      run: ({ config }, { master }) => config.remove(sharingGroups, master),
    }),
    planner(sharingGroups, {
      rebuilds: () => true,
      remove(plan, changes) {
        for (const { from, to } of changes) if (from && !to) plan.run(`disable sharing ${from.master}`);
      },
      build(plan, changes) {
        for (const { from, to } of changes) if (to && !from) plan.run(grouping(to));
      },
    }),
    rule(sharingGroups, groupFault, "members"),
    invariant([sharingGroups, ports], (config) =>
      sharingGroups
        .rows(config)
        .map((group) => settingsFault(group, config))
        .find(Boolean),
    ),
    rule(vlans, followerFault),
    reaction(sharingGroups, (tx, _before, after) => {
      if (after) leaveAllVlans(tx, followersOf(after));
    }),
    // A range that covers a whole group means the group.
    reaction(vlans, (tx, _before, after) => {
      if (!after || sharingGroups.size(tx) === 0) return;
      const masters = (list: PortList) =>
        list.filter((port) => logicalPort(tx, port) === port || !list.includes(logicalPort(tx, port)));
      tx.update(vlans, after, { untagged: masters(after.untagged), tagged: masters(after.tagged) });
    }),
    reaction(ports, (tx, before, after) => {
      const group = after && groupOf(tx, after.port);
      if (!after || group?.master !== after.port || (before?.speed === after.speed && before.duplex === after.duplex))
        return;
      for (const port of followersOf(group)) tx.update(ports, port, { speed: after.speed, duplex: after.duplex });
    }),
    show("show sharing address-based", {
      help: "Shows the header fields that address-based sharing hashes.",
      run: ({ config }) => `Sharing address-based = ${sharingPolicy.get(config).addressFields}`,
    }),
    show(["show ports sharing", "show sharing"], {
      help: "Lists the load-sharing groups.",
      run(view) {
        const rows = sharingGroups.rows(view.config).map(({ master, members, algorithm }) => {
          const active = members.filter((port) => linkOf(view, port).state === "active");
          return [master, algorithm, formatPorts(members), formatPorts(active) || "none"];
        });
        return textTable(["Master", "Algorithm", "Members", "Active"], rows);
      },
    }),
  ],
});
