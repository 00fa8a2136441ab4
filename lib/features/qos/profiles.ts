import { command, maybe } from "@/lib/config/command";
import { sameFields, type Config } from "@/lib/config/config";
import { group, rule } from "@/lib/config/feature";
import { planner } from "@/lib/config/planning";
import { RowSyntax } from "@/lib/config/row-syntax";
import type { RowOf } from "@/lib/config/table";
import type { Transaction } from "@/lib/config/transaction";
import { portSpec } from "@/lib/hardware/inventory";
import type { PortList } from "@/lib/values/ports";
import { refuse } from "@/lib/values/problem";
import { inventoryOf } from "../slots/config";
import { portList } from "../slots/port-types";
import { sonetPorts } from "../sonet/config";
import { alike } from "./alike";
import { direction, portQueues, PROFILES, qosProfiles, QUEUE_FIELDS, rateShapers, type Queue } from "./config";
import { MAX_RESERVED, queueOf, type Direction } from "./queues";

type PortQueue = RowOf<typeof portQueues>;

const MINBW = "[minbw | min] <minbw>";
const MAXBW = "[maxbw | max] <maxbw>";
const PRIORITY = "priority <priority>";
const MINBUF = "[minbuf | buffer] <minbuf>";
const MAXBUF = "maxbuf <maxbuf>";
const WHERE = "{{ports} <ports>} {<direction>}";

// The keyword may be left out, so one parameter must follow: otherwise any unknown `configure x` would be a profile.
const SPELLINGS = [
  `configure qosprofile <name> [${MINBW} {${MAXBW}} {${PRIORITY}} | ${MAXBW} {${PRIORITY}} | ${PRIORITY}] {${MINBUF}} {${MAXBUF}} ${WHERE}`,
  `configure qosprofile <name> [${MINBUF} {${MAXBUF}} | ${MAXBUF}] ${WHERE}`,
];

const BUFFERS = ["minbuf", "maxbuf"] as const;

function configureProfile(tx: Transaction, name: string, values: Partial<Queue>, ports?: PortList, way?: Direction) {
  const profile = PROFILES.find((each) => each === name) ?? refuse(`There is no QoS profile ${name}.`);
  // Only PoS and ATM ports have ingress queues, so without a list it means all of those.
  const listed = ports ?? (way === "ingress" ? sonetPorts.of(tx) : undefined);
  if (!ports && listed?.length === 0) refuse("Only PoS and ATM ports have ingress queues. Leave out ingress.");
  if (listed) {
    const direction = way ?? "egress";
    for (const port of listed) {
      tx.put(portQueues, { profile, port, direction, ...queueOf(tx, profile, port, direction), ...values });
    }
    return;
  }
  tx.update(qosProfiles, name, values);
  if (BUFFERS.some((buffer) => buffer in values)) return;
  // This is how rate shaping is taken off a loopback port.
  for (const { loopback } of rateShapers.rows(tx)) {
    const queue = portQueues.find(tx, { profile, port: loopback, direction: "egress" });
    if (queue) tx.remove(portQueues, queue);
  }
}

/** Names the buffers only where they change, as they are seldom touched and some ports have none. */
function parameters(wanted: Queue, present: Queue): string {
  const { minbw, maxbw, priority, minbuf, maxbuf } = wanted;
  const buffers = sameFields(wanted, present, BUFFERS) ? "" : ` minbuf ${minbuf} maxbuf ${maxbuf} K`;
  return `minbw ${minbw} maxbw ${maxbw} priority ${priority}${buffers}`;
}

function boundsFault({ minbw, maxbw }: Queue): string | false {
  return minbw > maxbw && `The minimum bandwidth, ${minbw}%, is above the maximum, ${maxbw}%. Change one of them.`;
}

function reservationFault({ port, direction }: PortQueue, config: Config): string | false {
  if (portSpec(inventoryOf(config), port).ethernet) return false;
  const queues = PROFILES.map((profile) => portQueues.find(config, { profile, port, direction }));
  const total = queues.reduce((sum, queue) => sum + (queue?.minbw ?? 0), 0);
  return total > MAX_RESERVED && `The queues of port ${port} would reserve ${total}%. Keep to ${MAX_RESERVED}%.`;
}

const UNSET = "unconfigure qosprofile <profile> ports <port> {<direction>}";
const unset = new RowSyntax(portQueues, UNSET);

export const profileSettings = group(
  command(SPELLINGS, {
    help: "Sets a profile's share of bandwidth, its priority and its buffers, on every port or on some.",
    args: {
      name: qosProfiles.ref,
      minbw: maybe(QUEUE_FIELDS.minbw.type),
      maxbw: maybe(QUEUE_FIELDS.maxbw.type),
      priority: maybe(QUEUE_FIELDS.priority.type),
      minbuf: maybe(QUEUE_FIELDS.minbuf.type),
      maxbuf: maybe(QUEUE_FIELDS.maxbuf.type),
      ports: maybe(portList),
      direction: maybe(direction),
    },
    // An argument that is left out is absent, so `values` holds only what was given.
    run: ({ config }, { name, ports, direction, ...values }) =>
      configureProfile(config, name, values, ports, direction),
  }),
  command(UNSET, {
    help: "Lets ports follow a profile's switch-wide settings again.",
    args: unset.args,
    run({ config }, args) {
      for (const key of unset.keys(config, args)) {
        const queue = portQueues.find(config, key as PortQueue);
        if (queue) config.remove(portQueues, queue);
      }
    },
  }),
  planner(qosProfiles, {
    build(plan, changes) {
      for (const { from, to } of changes)
        if (from && to) plan.run(`configure qosprofile ${to.name} ${parameters(to, from)}`);
    },
  }),
  planner(portQueues, {
    remove: (plan, changes) =>
      unset.plan(
        plan,
        changes.flatMap(({ from, to }) => (from && (!to || plan.thorough) ? [from] : [])),
      ),
    build(plan, changes) {
      const wanted = changes.flatMap(({ to }) => to ?? []);
      const textOf = (row: PortQueue) =>
        `${row.profile} ${parameters(row, queueOf(plan.current, row.profile, row.port, row.direction))}`;
      for (const way of ["egress", "ingress"]) {
        const rows = wanted.filter((row) => row.direction === way);
        for (const [text, same] of alike(rows, textOf)) {
          const ports = same.map(({ port }) => port);
          plan.runForPorts(
            ports,
            (list) => `configure qosprofile ${text} ${list}${way === "egress" ? "" : " ingress"}`,
          );
        }
      }
    },
  }),
  rule(
    qosProfiles,
    ({ name }) => !PROFILES.some((each) => each === name) && "The profiles are QP1 to QP8. Change one of those.",
    "name",
  ),
  rule(qosProfiles, boundsFault, "minbw"),
  rule(portQueues, boundsFault, "minbw"),
  rule(portQueues, reservationFault, "minbw"),
  rule(
    portQueues,
    ({ port, direction }, config) =>
      direction === "ingress" &&
      portSpec(inventoryOf(config), port).ethernet &&
      `Port ${port} is Ethernet, which has no ingress queues. Use rate shaping on its VLAN instead.`,
    "direction",
  ),
);
