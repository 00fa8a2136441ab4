// Looks for work that grows faster than its input: each shape is timed at its full size and at a tenth of it.
import assert from "node:assert/strict";
import { sameConfig } from "@/lib/config/config";
import { runLines } from "@/lib/switch/execute";
import { exportText } from "@/lib/switch/export";
import { importConfig, importLines } from "@/lib/switch/import";
import { plan } from "@/lib/switch/plan";
import { newSwitch } from "@/lib/switch/state";
import { ADMIN, BENCH_TIME, bigChassis, chassisPort, macAddress, mixedFile, network, repeat } from "./inputs";
import { medianTime, type Figure } from "./measure";

interface Shape {
  readonly work: string;
  readonly size: number;
  /** Lines for each number, on a chassis that has as many VLANs, up to 4,000. Only `each` is timed. */
  readonly each: (index: number) => string | string[];
  readonly before?: (index: number) => string | string[];
  readonly first?: readonly string[];
}

const addressed = (index: number) => `configure vlan v${index} ipaddress ${network(10, index)}.1/24`;
const routed = (index: number) => [addressed(index), `enable ipforwarding vlan v${index}`];
const host = (index: number) => `10.${index >> 16}.${(index >> 8) & 255}.${index & 255}`;
const inUse = (index: number) => [
  ...routed(index),
  `configure stpd s0 add vlan v${index}`,
  `configure teleporter vlan v${index} range 5`,
];

const SHAPES: readonly Shape[] = [
  {
    work: "access lists, by network and by source",
    size: 5000,
    each: (index) =>
      index % 2 === 0
        ? `create access-list a${index} ip destination ${network(10, index)}.0/24 source any deny ports any`
        : `create access-list a${index} ip destination ${network(20, index)}.0/24 source ${host(index)}/32 deny ports any`,
  },
  {
    work: "access lists for one destination",
    size: 5000,
    each: (index) => `create access-list a${index} ip destination any source ${host(index)}/32 deny ports any`,
  },
  {
    work: "static routes",
    size: 20_000,
    first: [addressed(0)],
    each: (index) => `configure iproute add ${network(20, index)}.0/24 10.0.0.254`,
  },
  { work: "ARP entries", size: 20_000, each: (index) => `configure iparp add ${host(index)} ${macAddress(index)}` },
  {
    work: "access profile entries",
    size: 4000,
    first: ["create access-profile nets type ipaddress"],
    each: (index) => `configure access-profile nets add permit ${network(10, index)}.0/24`,
  },
  {
    work: "IP interfaces with OSPF and RIP",
    size: 4000,
    each: (index) => [
      ...routed(index),
      `configure ospf add vlan v${index} area 0.0.0.0`,
      `configure rip add vlan v${index}`,
    ],
  },
  {
    work: "IP interfaces with MPLS",
    size: 4000,
    first: ["configure slot 15 module mpls"],
    each: (index) => [...routed(index), `configure mpls add vlan v${index}`],
  },
  {
    work: "STP members in 802.1D mode",
    size: 4000,
    first: ["create stpd ring"],
    each: (index) => `configure stpd ring add vlan v${index} ports 16:47-16:48 dot1d`,
  },
  {
    work: "VLANs protected by EAPS",
    size: 4000,
    first: ["create eaps ring"],
    each: (index) => `configure eaps ring add protect vlan v${index}`,
  },
  {
    work: "MAC limits",
    size: 4000,
    each: (index) => `configure ports ${chassisPort(index % 720)} vlan v${index} limit-learning 8`,
  },
  { work: "VLANs in use, renamed", size: 4000, before: inUse, each: (index) => `configure v${index} name w${index}` },
  { work: "VLANs in use, deleted", size: 4000, before: inUse, each: (index) => `delete vlan v${index}` },
];

/** Runs the commands, then plans the change and its undoing. */
function runAndPlan({ first = [], before, each }: Shape, size: number): Promise<number> {
  const prepared = importLines(bigChassis(Math.min(size, 4000)), [...first, ...(before ? repeat(size, before) : [])]);
  assert.deepEqual(prepared.errors, []);
  const [start, lines] = [newSwitch("bench", prepared.config, BENCH_TIME), repeat(size, each)];
  const work = () => {
    const { state, results } = runLines(start, lines, { user: ADMIN, now: BENCH_TIME });
    const [from, to] = [start.config, state.config];
    return { results, to, forth: plan(from, to), back: plan(to, from) };
  };
  return medianTime(work, {
    runs: 3,
    warmUps: 1,
    check({ results, to, forth, back }) {
      assert.deepEqual([results.at(-1)?.message, results.length], [undefined, lines.length]);
      assert.ok(sameConfig(forth.result, to) && sameConfig(back.result, start.config));
    },
  });
}

function readAndExport(file: string, commands: number): Promise<number> {
  const work = () => {
    const imported = importConfig(file, { model: "blackdiamond6816" });
    return { ...imported, text: exportText(imported.config) };
  };
  return medianTime(work, {
    runs: 3,
    warmUps: 1,
    check({ applied, kept, text }) {
      assert.equal(applied + kept.length, commands);
      assert.ok(text.split("\n").length > commands * 0.9);
    },
  });
}

const keptFile = (size: number) => repeat(size, (index) => `configure teleporter ${index} range 5`).join("\n");

async function figures(work: string, size: number, time: (size: number) => Promise<number>): Promise<Figure[]> {
  const [whole, tenth] = [await time(size), await time(size / 10)];
  return [
    { work: `${size.toLocaleString("en")} ${work}`, value: whole, unit: "ms" },
    { work: "  against a tenth as many", value: whole / tenth, unit: "times" },
  ];
}

export async function scalingBenchmark(): Promise<Figure[]> {
  const found: Figure[] = [];
  for (const shape of SHAPES)
    found.push(
      ...(await figures(`${shape.work}: run, plan and plan back`, shape.size, (size) => runAndPlan(shape, size))),
    );
  return [
    ...found,
    ...(await figures("kept lines: read and export", 100_000, (size) => readAndExport(keptFile(size), size))),
    ...(await figures("mixed lines: read and export", 199_990, (size) => readAndExport(mixedFile(size), size))),
  ];
}
