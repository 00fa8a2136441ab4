import assert from "node:assert/strict";
import { sameConfig, type Config } from "@/lib/config/config";
import { vlans } from "@/lib/features/vlans/config";
import { compileDraft } from "@/lib/switch/draft";
import type { Operation } from "@/lib/switch/draft/edits";
import { runLines } from "@/lib/switch/execute";
import { exportText } from "@/lib/switch/export";
import { schema } from "@/lib/switch/features";
import { importConfig } from "@/lib/switch/import";
import { plan } from "@/lib/switch/plan";
import { hasUnsavedChanges, newSwitch } from "@/lib/switch/state";
import { ADMIN, BENCH_TIME, bigChassis, configured, mixedFile, repeat, vlanCommands } from "./inputs";
import { medianTime, type Figure } from "./measure";

const CALLER = { user: ADMIN, now: BENCH_TIME };

function createVlans(count: number): Promise<number> {
  const [start, lines] = [newSwitch("bench", schema.factory("summit48si"), BENCH_TIME), vlanCommands(count)];
  return medianTime(() => runLines(start, lines, CALLER), {
    check({ state, commands }) {
      assert.equal(commands.length, 3 * count);
      assert.equal(vlans.rows(state.config).filter(({ tag, tagged }) => tag && tagged.length === 3).length, count);
    },
  });
}

function readAndPlan(commands: number): Promise<number> {
  const files = [mixedFile(commands), mixedFile(commands, true)] as const;
  const work = () => {
    const [from, to] = [importConfig(files[0]), importConfig(files[1])];
    return { from, to, planned: plan(from.config, to.config) };
  };
  return medianTime(work, {
    check({ from, to, planned: { steps, impossible } }) {
      assert.deepEqual([from.applied, to.applied, impossible], [commands, commands, []]);
      assert.ok(steps.length >= commands / 35);
      const lines = steps.map(({ text }) => text);
      assert.ok(sameConfig(configured(from.config, lines), to.config));
    },
  });
}

/** What the server does with each command before it stores it, in microseconds for one. */
async function oneByOne(config: Config, lines: readonly string[]): Promise<number> {
  const start = newSwitch("bench", config, BENCH_TIME);
  const work = () => {
    let [state, changes] = [start, 0];
    for (const [index, line] of lines.entries()) {
      const next = runLines(state, [line], { user: ADMIN, now: BENCH_TIME + index }).state;
      if (!sameConfig(state.config, next.config) && hasUnsavedChanges(next))
        changes += plan(state.config, next.config).steps.length;
      state = next;
    }
    return changes;
  };
  const time = await medianTime(work, { runs: 5, warmUps: 1, check: (changes) => assert.equal(changes, lines.length) });
  return (time * 1000) / lines.length;
}

const EDITS: readonly Operation[] = [
  { op: "create", table: "vlans", values: { name: "guests", tag: 4050, tagged: "16:47-16:48" } },
  { op: "members", table: "vlans", key: { name: "v2000" }, field: "untagged", add: ["16:1"], remove: [] },
  { op: "rename", table: "vlans", from: "v7", to: "printers" },
  { op: "remove", table: "vlans", key: { name: "v3000" } },
];

function draft(config: Config): Promise<number> {
  const edits = EDITS.map((operation, index) => ({ id: `${index}`, label: "", operations: [operation] }));
  return medianTime(() => compileDraft(config, edits, () => config), {
    check: (compiled) => assert.deepEqual([compiled.errors, compiled.plan.steps.length], [[], 6]),
  });
}

function exporting(config: Config): Promise<number> {
  return medianTime(() => exportText(config), {
    check: (text) => assert.ok(sameConfig(importConfig(text).config, config)),
  });
}

export async function vlanBenchmark(): Promise<Figure[]> {
  const [whole, tenth] = [await createVlans(4000), await createVlans(400)];
  return [
    { work: "4,000 VLANs, each created, tagged and given ports", value: whole, unit: "ms", atMost: 120 },
    { work: "The same, against 400 VLANs", value: whole / tenth, unit: "times", atMost: 12 },
  ];
}

export async function planBenchmark(): Promise<Figure[]> {
  const [whole, tenth] = [await readAndPlan(10_000), await readAndPlan(1000)];
  return [
    { work: "Read two 10,000-line configurations and plan between them", value: whole, unit: "ms", atMost: 100 },
    { work: "The same, against 1,000 lines", value: whole / tenth, unit: "times", atMost: 12 },
  ];
}

export async function changeBenchmark(): Promise<Figure[]> {
  const [summit, chassis] = [schema.factory("summit48si"), bigChassis()];
  const labels = repeat(3000, (index) => `configure ports ${(index % 48) + 1} display-string desk${index}`);
  const joins = repeat(3000, (index) => `configure vlan v${index} add ports 16:${(index % 40) + 1} tagged`);
  const one = (work: string, value: number) => ({ work: `One command and its plan, ${work}`, value, unit: "µs" });
  return [
    one("on a small switch", await oneByOne(summit, labels)),
    one("while a switch grows to 4,000 VLANs", await oneByOne(summit, vlanCommands(4000))),
    one("on 768 ports and 4,000 VLANs", await oneByOne(chassis, joins)),
    { work: "Compile a draft of four edits on that chassis", value: await draft(chassis), unit: "ms" },
    { work: "Export that chassis", value: await exporting(chassis), unit: "ms" },
  ];
}
