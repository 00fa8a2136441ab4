import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { MAX_LINE_LENGTH, tokenize } from "@/lib/cli/tokens";
import { sameConfig } from "@/lib/config/config";
import { readField } from "@/lib/config/input";
import { Transaction } from "@/lib/config/transaction";
import { provide, supplyFrom } from "@/lib/config/view";
import { apsGroups } from "@/lib/features/aps/config";
import { slots } from "@/lib/features/slots/config";
import { sessions } from "@/lib/features/terminal/sessions";
import { portsOf, vlans } from "@/lib/features/vlans/config";
import { Refusal } from "@/lib/values/problem";
import { configure } from "./configure";
import { runLines } from "./execute";
import { exportText } from "./export";
import { schema } from "./features";
import { COMMANDS } from "./grammar";
import { importConfig } from "./import";
import { exportJson } from "./json";
import { plan } from "./plan";
import { syntaxOf } from "./reference";
import { newSwitch } from "./state";
import { readStatement } from "./statement";
import { BenchSwitch, TEST_TIME } from "./testing/bench-switch";
import { commandsOf, CONFIG_COMMANDS, picker, randomLines, startingPoints } from "./testing/random-commands";

// A longer search: LAW_RUNS=2000 LAW_SEED=7 npx vitest run laws -t vlans
const RUNS = Number(process.env.LAW_RUNS ?? 60);
const SEED = Number(process.env.LAW_SEED ?? 2026);

// Someone is logged in, so that there is a session to clear.
const session = { id: 1, user: "admin", type: "telnet", authentication: "local", from: null, loginAt: TEST_TIME };
const supply = supplyFrom([provide(sessions, () => [session])]);
const admin = { user: { name: "admin", level: "admin" }, now: TEST_TIME, supply };
/** What a TFTP server gives. */
const FILE = Buffer.from("create vlan downloaded\n");
const data = (config) => exportJson(config).tables;
const seeds = fc.array(fc.nat(), { maxLength: 30, size: "max" });

/** Runs one random command for each seed, mostly from `focus`. */
function wander(config, focus, numbers) {
  const tx = new Transaction(config, schema);
  const accepted = [];
  for (const seed of numbers) {
    const pick = picker(seed);
    const lines = randomLines(pick(pick([focus, focus, focus, CONFIG_COMMANDS])), tx, pick);
    const before = tx.snapshot();
    if (configure(tx, readStatement(lines, 0, tx, "admin", true)) === undefined) accepted.push(lines.join("\n"));
    else expect(sameConfig(tx, before), `law 4: ${lines[0]}`).toBe(true);
  }
  return { config: tx.snapshot(), script: accepted.join("\n") };
}

/** The differences that no command can make. They must be named, and nothing else may be. */
function isBeyondCommands(a, b) {
  const builtIns = (config) => vlans.rows(config).filter((vlan) => vlan.builtIn);
  return (
    a.license !== b.license ||
    builtIns(a).some((from) => {
      const to = builtIns(b).find((vlan) => vlan.builtIn === from.builtIn);
      return (to.name === "Default" && from.name !== "Default") || (from.tag !== null && to.tag === null);
    })
  );
}

/** A group with both its lines in this VLAN, which the switch refuses to delete until one of them has left it. */
function isHeldTogether(config, { group, working, protection }, vlan) {
  if (![working, protection].every((port) => portsOf(vlan).includes(port))) return false;
  const tx = new Transaction(config, schema);
  return configure(tx, readStatement([`delete aps ${group}`], 0, tx)) !== undefined;
}

/** The protection lines that must step out of a VLAN: their pair needs a group on both sides, and it is another. */
function regroupedLines(a, b, from, to) {
  const remade = apsGroups.rows(a).filter((old) => {
    const next = apsGroups.rows(b).find((row) => [row.working, row.protection].includes(old.working));
    if (!next || ![next.working, next.protection].includes(old.protection)) return false;
    const isSame = next.group === old.group && next.working === old.working;
    return !isSame && isHeldTogether(a, old, from) && isHeldTogether(b, next, to);
  });
  return remade.map(({ protection }) => protection);
}

/** Each VLAN's ports that are members on both sides, but for VLANs, modules and APS pairs that can only be made anew. */
function stayingPorts(a, b) {
  if (JSON.stringify(slots.rows(a)) !== JSON.stringify(slots.rows(b))) return [];
  return vlans.rows(a).flatMap((from) => {
    const to = vlans.find(b, from.name);
    if (!to || to.builtIn !== from.builtIn || (from.tag !== null && to.tag === null)) return [];
    const regrouped = regroupedLines(a, b, from, to);
    const ports = portsOf(from).filter((port) => portsOf(to).includes(port) && !regrouped.includes(port));
    return [{ name: from.name, ports }];
  });
}

function checkPlan(a, b) {
  const { steps, impossible } = plan(a, b);
  const staying = stayingPorts(a, b);
  const tx = new Transaction(a, schema);
  for (const { text } of steps) {
    const lines = text.split("\n");
    expect(Math.max(...lines.map((line) => line.length)), `law 6: ${text}`).toBeLessThanOrEqual(MAX_LINE_LENGTH);
    expect(configure(tx, readStatement(lines, 0, tx)), `law 1: ${text}`).toBeUndefined();
    for (const { name, ports } of staying) {
      expect(portsOf(vlans.get(tx, name)), `law 2: ${text}`).toEqual(expect.arrayContaining(ports));
    }
  }
  if (isBeyondCommands(a, b)) return expect(impossible).not.toEqual([]);
  expect(impossible, "law 1").toEqual([]);
  expect(data(tx.snapshot()), "law 1").toEqual(data(b));
}

function checkExport(config) {
  const text = exportText(config);
  for (const form of [text, exportText(config, { detail: true }), JSON.stringify(exportJson(config))]) {
    const imported = importConfig(form);
    expect([...imported.errors, ...imported.kept], "law 3").toEqual([]);
    expect(data(imported.config), "law 3").toEqual(data(config));
    expect(exportText(imported.config), "law 3").toBe(text);
    expect(plan(config, imported.config).steps, "law 2").toEqual([]);
  }
}

const FOCUSES = [
  ...schema.features.map((feature) => ({ name: feature.id, features: [feature] })),
  { name: "the whole grammar", features: schema.features },
]
  .map(({ name, features }) => ({
    name,
    features,
    focus: features.flatMap(commandsOf).filter((each) => each.kind === "config"),
  }))
  .filter(({ focus }) => focus.length > 0);

describe.each(FOCUSES)("the laws hold for $name", ({ features, focus }) => {
  it("plans between, exports and imports random configurations", () => {
    const starts = startingPoints(features);
    const property = fc.property(
      fc.nat(starts.length - 1),
      seeds,
      seeds,
      seeds,
      fc.context(),
      (start, shared, left, right, context) => {
        const base = wander(starts[start], focus, shared);
        const [a, b] = [left, right].map((numbers) => wander(base.config, focus, numbers));
        context.log(
          `start ${start} (${base.config.model})\n--- both\n${base.script}\n--- a\n${a.script}\n--- b\n${b.script}`,
        );
        checkPlan(a.config, b.config);
        checkPlan(b.config, a.config);
        checkExport(a.config);
      },
    );
    fc.assert(property, { seed: SEED, numRuns: features.length > 1 ? RUNS * 3 : RUNS });
  });
});

describe.each(schema.features.map((feature) => [feature.id, feature]))("the commands of %s", (_, feature) => {
  it("are each accepted at times", () => {
    const waiting = new Set(commandsOf(feature));
    const own = commandsOf(feature).filter((command) => command.kind === "config");
    const starts = startingPoints([feature]).map((config) => newSwitch("bench", config, TEST_TIME));
    const pick = picker(SEED);
    for (let round = 0; round < 400 && waiting.size > 0; round++) {
      const start = pick(starts);
      const numbers = own.length > 0 ? Array.from({ length: round % 20 }, (_, index) => round * 100 + index) : [];
      const state = { ...start, config: wander(start.config, own, numbers).config };
      for (const command of waiting) {
        const lines = randomLines(command, state.config, pick);
        const meant = readStatement(lines, 0, state.config).parsed.phrase === command;
        if (meant && runLines(state, lines, { ...admin, typed: true, transfer: { bytes: FILE } }).results[0].ok)
          waiting.delete(command);
      }
    }
    expect([...waiting].map(syntaxOf)).toEqual([]);
  });
});

it("law 2: only the protection line of a regrouped aps pair leaves its VLAN, and only if it must", () => {
  const pair = (group, working, protection, ipcp, module) => {
    const routed = ipcp ? "configure ppp bcp off ports 1:1-1:2\nconfigure ppp ipcp on ports 1:1-1:2" : "";
    const script = `configure slot 1 module ${module}
      configure default delete ports all
      create aps ${group}
      configure aps ${group} add ${working} working
      configure aps ${group} add ${protection} protection 10.0.0.1
      create vlan far
      configure far add ports 1:1-1:2
      ${routed}`;
    return new BenchSwitch("blackdiamond6808", script).config;
  };
  for (const module of ["p3c", "p12c"]) {
    const configs = [false, true].flatMap((ipcp) => [
      pair(1, "1:1", "1:2", ipcp, module),
      pair(2, "1:1", "1:2", ipcp, module),
      pair(1, "1:2", "1:1", ipcp, module),
    ]);
    for (const a of configs) for (const b of configs) checkPlan(a, b);
    const staying = stayingPorts(configs[0], configs[1]).find(({ name }) => name === "far");
    expect(staying.ports).toEqual(module === "p3c" ? ["1:1"] : ["1:1", "1:2"]);
  }
});

it("law 4: a batch with a refused command changes nothing", () => {
  const starts = startingPoints().map((config) => newSwitch("bench", config, TEST_TIME));
  const property = fc.property(fc.nat(starts.length - 1), seeds, (start, numbers) => {
    const state = starts[start];
    const before = JSON.stringify(data(state.config));
    const lines = numbers.flatMap((seed) => randomLines(picker(seed)(COMMANDS), state.config, picker(seed + 1)));
    const outcome = runLines(state, [...lines, "", "delete vlan nosuchvlan"], admin);
    expect(outcome.results.at(-1).ok).toBe(false);
    expect(outcome.state).toBe(state);
    expect(outcome.effects).toEqual([]);
    expect(JSON.stringify(data(state.config))).toBe(before);
  });
  fc.assert(property, { seed: SEED, numRuns: RUNS });
});

it("law 5: what a field accepts stays one value on the command line", () => {
  const { config } = new BenchSwitch("summit48si");
  const fields = schema.tables.flatMap((table) =>
    Object.entries(table.fields)
      .filter(([, field]) => field.type.spec.kind === "text" && !field.type.spec.multiline && !field.readOnly)
      .map(([name, field]) => ({ table, name, type: field.type })),
  );
  const awkward = fc.constantFrom(
    '"',
    "\n",
    "\r",
    " ",
    "#",
    "“",
    "’",
    "–",
    "\u00a0",
    "\u2028",
    "\x1b[2J",
    "a",
    "1",
    ";",
    "delete vlan x",
  );
  const property = fc.property(
    fc.array(fc.oneof(awkward, fc.string({ unit: "binary", maxLength: 2 })), { maxLength: 5 }),
    (pieces) => {
      for (const { table, name, type } of fields) {
        let value;
        try {
          value = readField(table, name, `a${pieces.join("")}`, config);
        } catch (error) {
          expect(error).toBeInstanceOf(Refusal);
          expect(error.field).toBe(name);
          continue;
        }
        const written = type.format(value);
        expect(written).not.toMatch(/[\r\n]/);
        const tokens = tokenize(written);
        expect(tokens.length, `${table.id}.${name}: ${written}`).toBe(type.width?.(tokens, 0) ?? 1);
        expect(type.parse(tokens.map((token) => token.text).join(" "), config)).toEqual(value);
      }
    },
  );
  fc.assert(property, { seed: SEED, numRuns: RUNS * 5 });
});

it("law 6: a long port list is split over lines that fit", () => {
  const chassis = new BenchSwitch(
    "blackdiamond6816",
    [1, 2, 10].map((slot) => `configure slot ${slot} module f96t`).join("\n"),
  );
  const odd = [1, 2, 10].flatMap((slot) => Array.from({ length: 48 }, (_, index) => `${slot}:${index * 2 + 1}`));
  const commands = chassis.planTo(odd.map((port) => `disable ports ${port}`).join("\n"));
  expect(commands.length).toBeGreaterThan(1);
  expect(commands.every((command) => command.length <= MAX_LINE_LENGTH)).toBe(true);
  expect(commands.flatMap((command) => command.replace("disable ports ", "").split(","))).toEqual(odd);
});
