// A lab of 50 switches and 2,000 flows: previews, changes, and everything else that it runs on the main thread.
import assert from "node:assert/strict";
import { RANGES } from "@/lib/network/counting/history";
import { configsOf, parseLabFile } from "@/lib/network/lab-file";
import { SOURCES } from "@/lib/network/readings";
import { BenchLab } from "@/lib/network/testing/bench-lab";
import { campusLab, type CampusSize } from "@/lib/network/testing/campus";
import { portTraffic } from "@/lib/features/counters/counters";
import { links } from "@/lib/features/ports/config";
import { Simulation } from "@/lib/network/simulation";
import { schema } from "@/lib/switch/features";
import { newSwitch } from "@/lib/switch/state";
import { bigChassis, configured } from "./inputs";
import { median, medianTime, type Figure } from "./measure";

const SIZE: CampusSize = { buildings: 4, floors: 10, hosts: 10, flows: 2000 };
const STALL = 250;

/** Each with its undoing, and a part of the title of an impact that it must have. */
const CHANGES = [
  {
    what: "an edge port leaves its VLAN",
    at: "floor2-3",
    change: "configure staff3 delete ports 1",
    undo: "configure staff3 add ports 1",
    expected: "1 host loses its gateway",
  },
  {
    what: "the root bridge moves",
    at: "dist2-2",
    change: "configure stpd campus priority 0",
    undo: "configure stpd campus priority 8192",
    expected: "The root bridge of campus moves",
  },
  {
    what: "a core access list",
    at: "core1",
    change: "create access-list web tcp destination any ip-port 443 source any ip-port any deny ports any precedence 5",
    undo: "delete access-list web",
    expected: "flows stop",
  },
  { what: "a core leaves OSPF", at: "core2", change: "disable ospf", undo: "enable ospf", expected: "flows stop" },
];

const HARMLESS = [
  (n: number) => `configure ports ${(n % 48) + 1} display-string desk${n}`,
  (n: number) => `create vlan spare${n}`,
  (n: number) => `configure snmp sysContact team${n}`,
];

function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const inMs = (work: string, value: number, atMost = STALL): Figure => ({ work, value, unit: "ms", atMost });

function assertAllFlow(lab: BenchLab): void {
  const { flows } = lab.simulation.topology(lab.now);
  assert.equal(flows.filter((flow) => flow.outcome === "delivered").length, lab.lab.flows.length);
}

/** Gives a switch new commands as the server does, and returns the time that the simulation took. */
function commit(lab: BenchLab, name: string, line: string): number {
  const state = lab.switches.get(name);
  assert(state);
  lab.switches.set(name, { ...state, config: configured(state.config, [line]) });
  lab.now += 1;
  return timed(() => lab.simulation.update(lab.lab, [name], lab.now));
}

/** Works out the traffic after a change as the server does, between requests. Gives the time of each step. */
function catchUp(simulation: Simulation): number[] {
  const steps: number[] = [];
  while (simulation.isBehind) steps.push(timed(() => simulation.catchUp()));
  return steps;
}

/** Every round follows a change, so that nothing is left of the last one's answer, nor of what it worked out on the way. */
function previewsAndChanges(lab: BenchLab, rounds: number): Figure[] {
  return CHANGES.flatMap(({ what, at, change, undo, expected }) => {
    const times = Array.from({ length: rounds }, () => {
      const draft = lab.draft(at, change);
      const preview = timed(() => {
        const titles = lab.simulation.impact(at, draft).map((impact) => impact.title);
        assert.match(titles.join("\n"), new RegExp(expected));
      });
      // The change itself reuses its preview, so the undoing is the one that starts from nothing.
      const [applying = [], undoing = []] = [change, undo].map((line) => [
        commit(lab, at, line),
        ...catchUp(lab.simulation),
        timed(() => lab.wait(2)),
      ]);
      return { preview, stall: Math.max(...applying, ...undoing), total: undoing.reduce((sum, step) => sum + step) };
    });
    assertAllFlow(lab);
    return [
      inMs(`Impact preview: ${what}`, median(times.map(({ preview }) => preview)), 200),
      inMs("  The longest stall when it is applied or undone", median(times.map(({ stall }) => stall))),
      { work: "  All the steps of undoing it together", value: median(times.map(({ total }) => total)), unit: "ms" },
    ];
  });
}

/** The slowest of what pages ask for, each as the first thing after a change. */
function looks(lab: BenchLab, rounds: number): Figure[] {
  const { simulation } = lab;
  let edits = 0;
  const afterChange = (look: () => unknown) =>
    median(
      Array.from({ length: rounds }, () => {
        commit(lab, "floor1-1", `${++edits % 2 ? "disable" : "enable"} ports 20`);
        catchUp(simulation);
        return timed(look);
      }),
    );
  const readings = schema.features.flatMap((feature) => feature.readings ?? []).filter(({ id }) => SOURCES.has(id));
  assert(readings.length > 20);
  const readAll = () => readings.map((reading) => lab.read("core1", reading));
  return [
    inMs(
      "After a change: checks across cables",
      afterChange(() => assert(Array.isArray(simulation.findings()))),
    ),
    inMs(
      "After a change: the topology, as JSON",
      afterChange(() => JSON.stringify(simulation.topology(lab.now))),
    ),
    inMs(`After a change: all ${readings.length} readings of a core switch`, afterChange(readAll)),
  ];
}

function running(lab: BenchLab): Figure[] {
  const harmless = Array.from({ length: 300 }, (_, n) => commit(lab, "floor2-3", HARMLESS[n % 3]?.(n) ?? ""));
  const before = lab.traffic("core1/15:1").counters.txBytes;
  const samples = Array.from({ length: 200 }, () => timed(() => lab.wait(2)));
  assert(lab.traffic("core1/15:1").counters.txBytes > before);
  // Two samples in each step of each range, the coarsest first, fill the history.
  for (const { step, points } of Object.values(RANGES).reverse().slice(0, -1)) {
    for (let point = 0; point < points; point++) {
      lab.now += step - 4000;
      lab.wait(4);
    }
  }
  lab.wait(300);
  const saving = timed(() => [...lab.switches.keys()].forEach((name) => assert(lab.simulation.save(name))));
  return [
    { work: "A change that cannot affect the network", value: median(harmless) * 1000, unit: "µs", atMost: 1000 },
    { work: "Idle, with a sample every two seconds", value: median(samples) / 20, unit: "% core", atMost: 2 },
    inMs("Saving every switch's counters and 30 days of history", saving),
  ];
}

async function starting(size: CampusSize, runs: number): Promise<Figure[]> {
  const file = parseLabFile(campusLab(size));
  const reading = await medianTime(() => configsOf(file), {
    runs,
    check: (configs) => assert.equal(configs.size, file.switches.length),
  });
  const times = Array.from({ length: runs }, () => {
    const switches = new Map(Array.from(configsOf(file), ([name, config]) => [name, newSwitch(name, config, 0)]));
    const simulation = new Simulation(switches);
    const stall = Math.max(
      timed(() => simulation.update(file, [], 0)),
      ...catchUp(simulation),
      timed(() => simulation.advance(2000)),
    );
    assert(simulation.save("core1"));
    return stall;
  });
  return [
    { work: "Reading the lab file's configurations, as another thread does", value: reading, unit: "ms" },
    inMs("The longest stall in starting it", median(times)),
  ];
}

async function outside(lab: BenchLab): Promise<Figure[]> {
  lab.switches.set("chassis", newSwitch("chassis", bigChassis(), lab.now));
  const updates = Array.from({ length: 300 }, (_, n) =>
    commit(lab, "chassis", `configure ports 1:1 display-string n${n}`),
  );
  const read = await medianTime(() => [lab.read("chassis", portTraffic), lab.read("chassis", links)] as const, {
    check: ([, states]) => assert(Object.keys(states).length >= 768),
  });
  return [
    { work: "A change to a switch outside the lab", value: median(updates) * 1000, unit: "µs" },
    { work: "Its counters and links, with 768 ports and 4,000 VLANs", value: read, unit: "ms" },
  ];
}

export async function labBenchmark(size = SIZE, rounds = 7): Promise<Figure[]> {
  const lab = new BenchLab(campusLab(size));
  assertAllFlow(lab);
  return [
    ...previewsAndChanges(lab, rounds),
    ...looks(lab, rounds),
    ...running(lab),
    ...(await starting(size, rounds)),
    ...(await outside(lab)),
  ];
}
