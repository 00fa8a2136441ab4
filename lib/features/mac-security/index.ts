import { command, maybe, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { check, feature, reaction, rule, type Finding } from "@/lib/config/feature";
import { planner, type Planning } from "@/lib/config/planning";
import { RowSyntax } from "@/lib/config/row-syntax";
import type { Transaction } from "@/lib/config/transaction";
import { describePorts, sortPorts, type Port, type PortList } from "@/lib/values/ports";
import { permanentEntries } from "../fdb/config";
import { inventoryOf } from "../slots/config";
import { portList } from "../slots/port-types";
import { vlans, vlansOnPort, type Vlan } from "../vlans/config";
import { learningLimit, macSecurity, restrictionsByVlan, securedPorts, type Restriction } from "./config";
import { vlanSecurity } from "./show";

const TARGET = "configure ports <ports> {vlan <vlan>}";
const target = { ports: portList, vlan: maybe(vlans.ref) };

interface Target {
  readonly ports: PortList;
  readonly vlan: string | undefined;
}

const carries = (vlan: Vlan, port: Port) => vlan.untagged.includes(port) || vlan.tagged.includes(port);

/** With no VLAN, a command means each VLAN on the ports; with one, `all` means its own ports. */
function restrict(tx: Transaction, { ports, vlan }: Target, changes: Partial<Restriction>): void {
  const isAll = ports.length === inventoryOf(tx).data.length;
  for (const port of ports) {
    const names = vlan === undefined ? vlansOnPort(tx, port).map(({ name }) => name) : [vlan];
    for (const name of names)
      if (!isAll || carries(vlans.get(tx, name), port)) tx.update(macSecurity, { vlan: name, port }, changes);
  }
}

function write(plan: Planning, ending: string, rows: readonly (Restriction | false | undefined)[]): void {
  const wanted = rows.filter((row) => row !== false && row !== undefined);
  new RowSyntax(macSecurity, `configure ports <port> vlan <vlan> ${ending}`).plan(plan, wanted);
}

function closedPorts(config: Config): Finding[] {
  const entries = permanentEntries.rows(config);
  const closed = macSecurity
    .rows(config)
    .filter(({ limit }) => limit === 0)
    .filter(({ vlan, port }) => !entries.some((entry) => entry.vlan === vlan && entry.ports.includes(port)));
  if (closed.length === 0) return [];
  return [
    {
      severity: "medium",
      title: `The learning limit is 0 on ${describePorts(sortPorts(closed.map(({ port }) => port)))}, with no permanent address`,
      reason: "Every device there is blackholed. Create an FDB entry for each one allowed, or raise the limit.",
    },
  ];
}

export const macSecurityFeature = feature({
  id: "mac-security",
  title: "MAC address security",
  tables: [macSecurity],
  readings: [securedPorts],
  examples: [
    {
      model: "summit7i",
      script:
        "create vlan red\nconfigure red tag 20\nconfigure red add ports 1-3 tagged\nconfigure ports 1 limit-learning 5\nconfigure ports 2 lock-learning",
    },
  ],
  parts: [
    command(`${TARGET} limit-learning <limit>`, {
      help: "Limits the addresses that ports learn in a VLAN, or in each of theirs. Further addresses are blackholed.",
      args: { ...target, limit: learningLimit },
      run: ({ config }, args) => restrict(config, args, { limit: args.limit }),
    }),
    command(`${TARGET} unlimited-learning`, {
      help: "Lifts the learning limit.",
      args: target,
      run: ({ config }, args) => restrict(config, args, { limit: null }),
    }),
    command(`${TARGET} lock-learning`, {
      help: "Keeps the addresses that ports have learned, and blackholes all others.",
      args: target,
      run: ({ config }, args) => restrict(config, args, { locked: true }),
    }),
    command(`${TARGET} unlock-learning`, {
      help: "Lifts the lock, and lets ports learn without limit.",
      args: target,
      run: ({ config }, args) => restrict(config, args, { locked: false, limit: null }),
    }),
    rule(
      macSecurity,
      ({ vlan, port }, config) =>
        !carries(vlans.get(config, vlan), port) && `Port ${port} is not in VLAN ${vlan}. Add it to the VLAN first.`,
      "port",
    ),
    rule(
      macSecurity,
      ({ vlan, port, limit, locked }) =>
        locked &&
        limit !== null &&
        `Port ${port} cannot be both limited and locked in VLAN ${vlan}. Use unlimited-learning or unlock-learning first.`,
      "locked",
    ),
    // A limit or a lock belongs to a port's place in a VLAN, and goes with it.
    reaction(vlans, (tx, _before, after) => {
      if (!after || macSecurity.size(tx) === 0) return;
      for (const row of restrictionsByVlan.find(tx, after.name))
        if (!carries(after, row.port)) tx.remove(macSecurity, row);
    }),
    planner(macSecurity, {
      remove(plan, changes) {
        const unlocked = changes.map(({ from, to }) => from?.locked && !to?.locked && from);
        const unlimited = changes.map(({ from, to }) => from?.limit !== null && to?.limit === null && from);
        write(plan, "unlock-learning", unlocked);
        write(plan, "unlimited-learning", unlimited);
      },
      build(plan, changes) {
        const limited = changes.map(({ to }) => to?.limit !== null && to);
        const locked = changes.map(({ to }) => to?.locked && to);
        write(plan, "limit-learning <limit>", limited);
        write(plan, "lock-learning", locked);
      },
    }),
    show("show vlan <name> security", {
      help: "Shows the learning limits and locks in a VLAN, and the addresses that they have let in and kept out.",
      args: { name: vlans.ref },
      run: (view, { name }) => vlanSecurity(view, vlans.get(view.config, name)),
    }),
    check(closedPorts),
  ],
});
