import { quote } from "@/lib/cli/tokens";
import { command, maybe } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { adjustment, group, reaction } from "@/lib/config/feature";
import { planner, type Planning } from "@/lib/config/planning";
import type { Transaction } from "@/lib/config/transaction";
import { commonPorts, withoutPorts, withPorts, type PortList } from "@/lib/values/ports";
import { refuse } from "@/lib/values/problem";
import { inventoryOf } from "../slots/config";
import { portList } from "../slots/port-types";
import { portsOf, vlans } from "../vlans/config";
import {
  coveredPorts,
  DEFAULT_STPD,
  encapsulation,
  membershipsByStpd,
  membershipsByVlan,
  portsInDomain,
  portsSetTo,
  stpds,
  stpPorts,
  stpVlans,
  type Encapsulation,
  type StpVlan,
} from "./config";
import { pvstCandidates } from "./rules";

interface Named {
  readonly stpd: string;
  readonly vlan: string;
  readonly ports: PortList | undefined;
}

/** Two VLANs on the very same ports leave no trace in the ports' modes, so the command itself has to tell. */
function refuseSecondPvstVlan(config: Config, { stpd, vlan }: Named): void {
  const domain = stpds.get(config, stpd);
  const running = portsSetTo(config, stpd, "pvst-plus");
  if (running.length === 0 && domain.tag === null) return;
  const candidates = pvstCandidates(config, domain, running).map(({ name }) => name);
  if (candidates.length > 0 && !candidates.includes(vlan)) {
    refuse(`STPD ${stpd} can run PVST+ only for VLAN ${candidates[0]}. Add ${vlan} without that mode.`);
  }
}

/** Nobody chose s0 for the default VLAN, so adding all of it to another domain moves it. True if it has left s0. */
function leaveFactoryDomain(tx: Transaction, { stpd, vlan, ports }: Named): boolean {
  const factory = stpVlans.find(tx, { stpd: DEFAULT_STPD, vlan });
  if (!factory || ports || stpd === DEFAULT_STPD || vlans.get(tx, vlan).builtIn !== "default") return false;
  tx.remove(stpVlans, factory);
  return true;
}

function addVlan(tx: Transaction, named: Named, mode: Encapsulation | undefined): void {
  const { stpd, vlan } = named;
  const isAll = named.ports?.length === inventoryOf(tx).data.length;
  const ports = isAll ? portsOf(vlans.get(tx, vlan)) : named.ports;
  if (ports?.length === 0) refuse(`VLAN ${vlan} has no ports. Add it without a port list, or give it ports first.`);
  if (mode === "pvst-plus") refuseSecondPvstVlan(tx, named);
  const existing = stpVlans.find(tx, { stpd, vlan });
  // Naming ports takes none out: a whole VLAN's membership becomes the list of the ports that it has now.
  const before = existing ? coveredPorts(tx, existing) : [];
  const membership = { stpd, vlan, ports: ports ? withPorts(before, ports) : null };
  tx.put(stpVlans, membership);
  if (mode) for (const port of ports ?? coveredPorts(tx, membership)) tx.update(stpPorts, { stpd, port }, { mode });
}

function deleteVlan(tx: Transaction, { stpd, vlan, ports }: Named): void {
  const membership = stpVlans.find(tx, { stpd, vlan }) ?? refuse(`VLAN ${vlan} is not in STPD ${stpd}.`);
  if (ports) tx.update(stpVlans, membership, { ports: withoutPorts(coveredPorts(tx, membership), ports) });
  else tx.remove(stpVlans, membership);
}

/** Ports that have left a domain with this membership lose their settings in it. */
function forgetPorts(tx: Transaction, former: StpVlan): void {
  const { stpd } = former;
  const configured = coveredPorts(tx, former).filter((port) => stpPorts.find(tx, { stpd, port }));
  if (configured.length === 0) return;
  for (const port of withoutPorts(configured, portsInDomain(tx, stpd, configured))) tx.remove(stpPorts, { stpd, port });
}

function write(plan: Planning, verb: "add" | "delete", { stpd, vlan }: StpVlan, ports: PortList | null): void {
  const text = `configure stpd ${quote(stpd)} ${verb} vlan ${quote(vlan)}`;
  if (ports) plan.runForPorts(ports, (list) => `${text} ports ${list}`);
  else plan.run(text);
}

const args = { stpd: stpds.ref, vlan: vlans.ref, ports: maybe(portList) };

export const membership = group(
  command(
    [
      "configure stpd <stpd> add vlan <vlan> {ports <ports>} {<mode>}",
      "configure vlan <vlan> add ports <ports> stpd <stpd> {<mode>}",
    ],
    {
      help: "Puts a VLAN, or some of its ports, under a spanning tree. Without a list, ports added later join too.",
      args: { ...args, mode: maybe(encapsulation) },
      run({ config }, { mode, ...named }) {
        const moved = leaveFactoryDomain(config, named);
        addVlan(config, named, mode);
        if (moved) return `VLAN ${named.vlan} has moved from STPD ${DEFAULT_STPD} to STPD ${named.stpd}.`;
      },
    },
  ),
  command("configure stpd <stpd> delete vlan <vlan> {ports <ports>}", {
    help: "Takes a VLAN, or some of its ports, out of a spanning tree.",
    args,
    run: ({ config }, named) => deleteVlan(config, named),
  }),
  reaction(vlans, (tx, _before, after) => {
    if (!after) return;
    for (const each of membershipsByVlan.find(tx, after.name)) {
      if (each.ports) tx.update(stpVlans, each, { ports: commonPorts(each.ports, portsOf(after)) });
    }
  }),
  // In a form, adding a whole VLAN to a domain means moving it from where it was.
  adjustment(stpVlans, (tx, _before, after) => {
    if (after?.ports !== null) return;
    for (const other of membershipsByVlan.find(tx, after.vlan))
      if (other.stpd !== after.stpd) tx.remove(stpVlans, other);
  }),
  reaction(stpVlans, (tx, before, after) => {
    if (before) forgetPorts(tx, before);
    if (after?.ports?.length === 0) tx.remove(stpVlans, after);
    const domain = !after && before && stpds.find(tx, before.stpd);
    // The ID goes with the last VLAN, so that a domain can be emptied and then deleted.
    if (domain && domain.tag !== null && membershipsByStpd.count(tx, domain.name) === 0) {
      tx.update(stpds, domain, { tag: null });
    }
  }),
  planner(stpVlans, {
    remove(plan, changes) {
      for (const { from, to } of changes) {
        if (!from) continue;
        if (!to) write(plan, "delete", from, null);
        else if (to.ports) write(plan, "delete", from, withoutPorts(coveredPorts(plan.current, from), to.ports));
      }
    },
    build(plan, changes) {
      for (const { from, to } of changes) {
        if (!to) continue;
        const joining = to.ports && withoutPorts(to.ports, plan.detail ? [] : (from?.ports ?? []));
        write(plan, "add", to, joining);
      }
    },
  }),
);
