import { flag, keywords } from "@/lib/cli/basic-types";
import { quote } from "@/lib/cli/tokens";
import { command, maybe } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { adjustment, group, reaction, rule } from "@/lib/config/feature";
import { planner } from "@/lib/config/planning";
import type { Transaction } from "@/lib/config/transaction";
import { modulePorts } from "@/lib/hardware/inventory";
import { MODULES } from "@/lib/hardware/modules";
import { PORT_KINDS } from "@/lib/hardware/port-kinds";
import {
  commonPorts,
  describePorts,
  formatPorts,
  MGMT_PORT,
  withoutPorts,
  withPorts,
  type PortList,
} from "@/lib/values/ports";
import { capitalise } from "@/lib/values/wording";
import { isDummyProtocol, protocols } from "../protocols/config";
import { slots } from "../slots/config";
import { portList } from "../slots/port-types";
import { defaultVlan, portsOf, vlans, vlansByUntaggedPort, vlansOnPort, type Vlan } from "./config";
import { setNoBroadcast } from "./no-broadcast";

export function addPorts(tx: Transaction, name: string, ports: PortList, tagged: boolean): void {
  const vlan = vlans.get(tx, name);
  tx.update(vlans, name, {
    untagged: (tagged ? withoutPorts : withPorts)(vlan.untagged, ports),
    tagged: (tagged ? withPorts : withoutPorts)(vlan.tagged, ports),
  });
}

function deletePorts(tx: Transaction, name: string, ports: PortList): void {
  const vlan = vlans.get(tx, name);
  tx.update(vlans, name, { untagged: withoutPorts(vlan.untagged, ports), tagged: withoutPorts(vlan.tagged, ports) });
}

export function leaveAllVlans(tx: Transaction, ports: PortList): void {
  const names = new Set(ports.flatMap((port) => vlansOnPort(tx, port).map((vlan) => vlan.name)));
  for (const name of names) deletePorts(tx, name, ports);
}

/** The other VLANs that take the same untagged frames on any of these ports. */
export function rivalsOf(vlan: Vlan, ports: PortList, config: Config): Vlan[] {
  if (ports.length === 0 || vlan.protocol === null || isDummyProtocol(config, vlan.protocol)) return [];
  const sharing = new Set<Vlan>();
  for (const port of ports) for (const other of vlansByUntaggedPort.find(config, port)) sharing.add(other);
  return [...sharing].filter((other) => other.name !== vlan.name && other.protocol === vlan.protocol);
}

function untaggedFault(vlan: Vlan, config: Config): string | undefined {
  const [rival] = rivalsOf(vlan, vlan.untagged, config);
  if (!rival) return undefined;
  const clash = commonPorts(vlan.untagged, rival.untagged);
  const [is, it] = clash.length === 1 ? ["is", "it"] : ["are", "them"];
  return `${capitalise(describePorts(clash))} ${is} already untagged in VLAN ${rival.name}. Delete ${it} from ${rival.name} first, or add ${it} tagged.`;
}

function sharedFilterFault(filter: string, config: Config): string | undefined {
  for (const vlan of vlans.rows(config)) {
    const [rival] = vlan.protocol === filter ? rivalsOf(vlan, vlan.untagged, config) : [];
    if (rival)
      return `VLANs ${vlan.name} and ${rival.name} share untagged ports, so their filter ${filter} must stay empty. Separate them first.`;
  }
  return undefined;
}

function builtInFault(vlan: Vlan): string | undefined {
  const hasManagementPort = vlan.untagged.at(-1) === MGMT_PORT || vlan.tagged.at(-1) === MGMT_PORT;
  const count = vlan.untagged.length + vlan.tagged.length;
  if (vlan.builtIn === "mgmt" ? count !== 1 || vlan.untagged[0] !== MGMT_PORT : hasManagementPort) {
    return "VLAN Mgmt holds the management port, untagged, and nothing else.";
  }
  return vlan.builtIn === "discover" && count > 0 ? "Ports join MacVlanDiscover through enable mac-vlan." : undefined;
}

export const membership = group(
  command("configure vlan <name> add ports <ports> {<tagged>} {<quiet>}", {
    help: "Adds ports to a VLAN, untagged unless told otherwise. A port is untagged in one VLAN for each protocol filter.",
    args: {
      name: vlans.ref,
      ports: portList,
      tagged: maybe(keywords({ tagged: true, untagged: false })),
      quiet: maybe(flag("nobroadcast")),
    },
    run({ config }, args) {
      addPorts(config, args.name, args.ports, args.tagged ?? false);
      setNoBroadcast(config, args.name, args.ports, args.quiet ?? false);
    },
  }),
  command("configure vlan <name> delete ports <ports> {tagged | untagged} {nobroadcast}", {
    help: "Takes ports out of a VLAN.",
    args: { name: vlans.ref, ports: portList },
    run: ({ config }, args) => deletePorts(config, args.name, args.ports),
  }),
  rule(vlans, builtInFault, "untagged"),
  rule(vlans, untaggedFault, "untagged"),
  rule(protocols, ({ name, entries }, config) => entries.length > 0 && sharedFilterFault(name, config), "entries"),
  rule(
    vlans,
    ({ name, tag, tagged }) =>
      tag === null &&
      tagged.length > 0 &&
      `VLAN ${name} needs a tag to carry ${describePorts(tagged)} tagged. Give it one first.`,
    "tag",
  ),
  rule(
    vlans,
    ({ untagged, tagged }) => {
      const both = tagged.length > 0 && untagged.length > 0 ? commonPorts(untagged, tagged) : [];
      return both.length > 0 && `A port is either tagged or untagged in a VLAN; ${formatPorts(both)} would be both.`;
    },
    "tagged",
  ),
  // In a form, making a port untagged here means moving it from where it was.
  adjustment(vlans, (tx, before, after) => {
    if (!after) return;
    const added = withoutPorts(after.untagged, before?.untagged ?? []);
    for (const rival of rivalsOf(after, added, tx))
      tx.update(vlans, rival, { untagged: withoutPorts(rival.untagged, added) });
  }),
  reaction(slots, (tx, _before, after) => {
    const kind = after && MODULES[after.module].kind;
    if (kind && PORT_KINDS[kind].ethernet) addPorts(tx, defaultVlan(tx).name, modulePorts(after), false);
  }),
  planner(vlans, {
    remove(plan, changes) {
      for (const { from, to } of changes) {
        if (!from || !(to || plan.thorough)) continue;
        const leaving = withoutPorts(portsOf(from), to ? portsOf(to) : []);
        plan.runForPorts(leaving, (list) => `configure vlan ${quote(from.name)} delete ports ${list}`);
      }
    },
    build(plan, changes) {
      for (const { from, to } of changes) {
        if (!from || !to || to.builtIn === "mgmt") continue;
        for (const how of ["tagged", "untagged"] as const) {
          const joining = plan.detail ? to[how] : withoutPorts(to[how], from[how]);
          plan.runForPorts(joining, (list) => `configure vlan ${quote(to.name)} add ports ${list} ${how}`);
        }
      }
    },
  }),
);
