import { integer, listOf } from "@/lib/cli/basic-types";
import { command, maybe } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { group, reaction, rule, type Part } from "@/lib/config/feature";
import { field, optional, required } from "@/lib/config/field";
import { planner, type Change, type Planning } from "@/lib/config/planning";
import { sortScalars } from "@/lib/config/references";
import { setting, toggle } from "@/lib/config/setting";
import { settings, type RowOf } from "@/lib/config/table";
import type { Port } from "@/lib/values/ports";
import { refuse } from "@/lib/values/problem";
import { portList } from "../slots/port-types";
import { sonetPorts } from "../sonet/config";
import { runAlike } from "./alike";
import { portQos, PROFILES, qosSettings } from "./config";
import { percent } from "./units";

const QUEUES = PROFILES.map((_, queue) => queue);
const queueNumber = integer(0, QUEUES.length - 1);

const BUFFERS = 1000;
const STANDARD_PROBABILITY = 10;
const PROBABILITY_HINT = "When empty: the switch's RED drop probability, or else 10.";

export const weightedRed = settings("weightedRed", {
  noun: "weighted RED of port",
  key: { port: required(sonetPorts.one, "Port") },
  fields: {
    queues: field(listOf(queueNumber), "Only on queues", [], { hint: "0 to 7, for RED on some queues and not all." }),
    low: optional(percent(1), "Low drop probability", { hint: PROBABILITY_HINT }),
    high: optional(percent(1), "High drop probability", { hint: PROBABILITY_HINT }),
    minThreshold: field(percent(1), "Minimum threshold", 10, {
      hint: "Of 1,000 buffers. The maximum is three times it.",
    }),
  },
});

/** What RED does on a PoS or ATM port. The thresholds are in buffers. */
export function redOf(config: Config, port: Port) {
  const { queues, low, high, minThreshold } = weightedRed.get(config, port);
  const standard = qosSettings.get(config).dropProbability ?? STANDARD_PROBABILITY;
  const minimum = (minThreshold * BUFFERS) / 100;
  return {
    queues: portQos.get(config, port).red ? QUEUES : queues,
    low: low ?? standard,
    high: high ?? standard,
    minimum,
    maximum: Math.min(3 * minimum, BUFFERS),
  };
}

function switchCommand(verb: "enable" | "disable"): Part {
  const red = verb === "enable";
  return command(`${verb} red ports <ports> {queue <queue>}`, {
    help: "Drops packets at random before a port's queues overflow. PoS and ATM ports can do so queue by queue.",
    args: { ports: portList, queue: maybe(queueNumber) },
    run({ config }, { ports, queue }) {
      for (const port of ports) {
        const isSonet = sonetPorts.has(config, port);
        if (queue !== undefined && !isSonet) refuse(`Port ${port} is not a PoS or ATM port. Leave out the queue.`);
        const others = redOf(config, port).queues.filter((each) => each !== queue);
        const queues = queue === undefined ? [] : sortScalars(red ? [...others, queue] : others);
        config.update(portQos, port, { red: red && queue === undefined });
        if (isSonet) config.update(weightedRed, port, { queues });
      }
    },
  });
}

function queueStep(verb: string, has: "from" | "to", lacks: "from" | "to") {
  return (plan: Planning, changes: readonly Change<RowOf<typeof weightedRed>>[]) => {
    const rows = changes.flatMap((change) => {
      const [row, other] = [change[has], change[lacks]];
      return row && other
        ? row.queues.filter((queue) => !other.queues.includes(queue)).map((queue) => ({ ...row, queue }))
        : [];
    });
    runAlike(plan, rows, ({ queue }, list) => `${verb} red ports ${list} queue ${queue}`);
  };
}

const switchWide = setting(qosSettings, "configure red drop-probability <dropProbability>", {
  help: "Sets how likely random early detection is to drop a packet from a filling queue.",
  unset: "unconfigure red drop-probability",
  appliesTo: ({ dropProbability }) => dropProbability !== null,
});

export const randomEarlyDetection = group(
  // The commands are written by hand, since they also reset what PoS and ATM ports have of their own.
  { planners: group(switchWide, toggle(portQos, "red", "red ports <port>", { help: "" })).planners },
  command("configure red drop-probability <probability> {ports <ports>}", {
    help: "Sets how likely random early detection is to drop a packet, on every port or on some PoS or ATM ports.",
    args: { probability: percent(0), ports: maybe(sonetPorts.list) },
    run({ config }, { probability, ports }) {
      if (ports && probability === 0)
        refuse("A port's drop probability runs from 1 to 100. To drop nothing, disable RED.");
      if (!ports) config.update(qosSettings, {}, { dropProbability: probability });
      const own = ports ? probability : null;
      for (const port of ports ?? sonetPorts.of(config)) config.update(weightedRed, port, { low: own, high: own });
    },
  }),
  command("unconfigure red drop-probability", {
    help: "Restores the switch's default RED drop probability.",
    run: ({ config }) => config.update(qosSettings, {}, { dropProbability: null }),
  }),
  ...(["low", "high"] as const).map((level) =>
    setting(weightedRed, `configure red ${level}-drop-probability <${level}> {ports <port>}`, {
      help: `Sets how likely a PoS or ATM port is to drop packets whose code point has ${level} drop probability.`,
      unset: `unconfigure red ${level}-drop-probability ports <port>`,
    }),
  ),
  setting(weightedRed, "configure red min-threshold <minThreshold> ports <port>", {
    help: "Sets how full a PoS or ATM port's queue is when RED starts to drop packets.",
  }),
  switchCommand("enable"),
  switchCommand("disable"),
  reaction(weightedRed, (tx, _before, after) => {
    if (after?.queues.length === QUEUES.length) tx.update(portQos, after.port, { red: true });
  }),
  reaction(portQos, (tx, _before, after) => {
    if (after?.red && weightedRed.find(tx, after.port)) tx.update(weightedRed, after.port, { queues: [] });
  }),
  rule(
    weightedRed,
    ({ port, queues }, config) =>
      queues.length > 0 &&
      portQos.get(config, port).red &&
      `RED is on for every queue of port ${port}. Turn that off first.`,
    "queues",
  ),
  planner(weightedRed, { remove: queueStep("disable", "from", "to"), build: queueStep("enable", "to", "from") }),
);
