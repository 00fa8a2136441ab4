import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { NO_ROWS } from "@/lib/config/config";
import { vlanTraffic } from "@/lib/features/counters/counters";
import { schema } from "@/lib/switch/features";
import { viewOf } from "@/lib/switch/state";
import { demoLab } from "./demo";
import { configsOf, parseLabFile } from "./lab-file";
import { SOURCES } from "./readings";
import { actsAlike, UNREAD_TABLES } from "./relevance";
import { Simulation } from "./simulation";
import { BenchLab } from "./testing/bench-lab";
import { campusLab } from "./testing/campus";

const FILE = campusLab({ buildings: 2, floors: 2, hosts: 2, flows: 30 });
const NAMES = FILE.switches.map(({ name }) => name);
const READINGS = schema.features.flatMap((feature) => feature.readings ?? []).filter(({ id }) => SOURCES.has(id));

/** Many are refused on a given switch, and then skipped. */
const COMMANDS = [
  "configure ports 1 display-string desk",
  "configure snmp sysContact operations",
  "configure snmp sysName renamed",
  "configure syslog add 192.0.2.1 local3",
  "create vlan spare",
  "create vlan spare\nconfigure spare tag 101",
  "configure spare tag 77",
  "configure spare add ports 1 tagged",
  "configure spare ipaddress 192.168.9.1/24\nenable loopback-mode vlan spare",
  "delete vlan spare",
  "configure staff1 delete ports all\nunconfigure staff1 ipaddress",
  "delete vlan staff1",
  "disable ports 1",
  "disable ports 31",
  "disable ports 49",
  "enable ports all",
  "disable ospf",
  "enable ospf",
  "disable iproute sharing",
  "configure iproute add blackhole 10.0.1.0/28",
  "enable ospf export static cost 5 ase-type-1",
  "configure stpd campus priority 0",
  "disable stpd campus",
  "delete access-list calls",
  "create access-list web tcp destination any ip-port 443 source any ip-port any deny ports any precedence 5",
];

const step = fc.record({
  name: fc.constantFrom(...NAMES),
  scripts: fc.array(fc.constantFrom(...COMMANDS), { minLength: 1, maxLength: 3 }),
  isPreviewed: fc.boolean(),
  stepsTaken: fc.nat(20),
});

/** A copy that shares nothing that is remembered by identity. */
function copyOf(config) {
  const tables = new Map();
  for (const [id, rows] of config.tables) {
    const copy = NO_ROWS.copy();
    for (const key of rows.keys()) copy.write(key, structuredClone(rows.get(key)));
    tables.set(id, copy);
  }
  return { ...config, tables };
}

/** Converges everything from nothing at each update, and works its traffic out at once. */
class Reference {
  private readonly switches = new Map();
  readonly simulation = new Simulation(this.switches);
  readonly log = [];
  private updates = 0;

  follow({ lab, switches, now }) {
    for (const [name, state] of switches) this.switches.set(name, { ...state, config: copyOf(state.config) });
    const events = this.simulation.update({ ...lab, poweredOff: [`ghost${this.updates++}`] }, [], now);
    for (const [name, lines] of events) this.log.push(...lines.map((line) => `${name}: ${line.message}`));
    while (this.simulation.isBehind) this.simulation.catchUp();
  }

  read(name, reading, now) {
    return viewOf(this.switches.get(name), { now, supply: this.simulation.supply(name) }).read(reading);
  }
}

/** Sums made in another order differ in their last digits, and a counter may then be rounded down the other way. */
function expectClose(actual, expected, path) {
  if (typeof expected === "number" && Math.abs(actual - expected) <= (expected > 20 ? 1 : 1e-9)) return;
  if (typeof expected === "function") return;
  if (typeof expected !== "object" || !expected || !actual)
    return actual === expected || expect(actual, path).toBe(expected);
  // A peak is the highest sample, and every convergence takes one more.
  const keys = Object.keys({ ...actual, ...expected }).filter((key) => key !== "peaks");
  for (const key of keys) expectClose(actual[key], expected[key], `${path}.${key}`);
}

function attempt(work) {
  try {
    return work();
  } catch (error) {
    if (!error.message.startsWith("Refused")) throw error;
    return undefined;
  }
}

describe("what is reused or put off", () => {
  it("gives the same state, log and counters as converging afresh", () => {
    const seen = { unaffected: 0, converged: 0 };
    const holds = fc.property(fc.array(step, { minLength: 5, maxLength: 8 }), (steps) => {
      const [lab, reference] = [new BenchLab(FILE), new Reference()];
      reference.follow(lab);
      for (const { name, scripts, isPreviewed, stepsTaken } of steps) {
        for (const script of scripts) {
          const draft = attempt(() => lab.draft(name, script));
          if (!draft) continue;
          const expected = reference.simulation.impact(name, copyOf(draft));
          if (isPreviewed) expect(lab.simulation.impact(name, draft)).toEqual(expected);
          seen[actsAlike(lab.switches.get(name).config, draft, lab.lab) ? "unaffected" : "converged"]++;
          lab.now += 700;
          lab.run(name, script);
          reference.follow(lab);
          for (let taken = 0; taken < stepsTaken; taken++) lab.simulation.catchUp();
        }
        lab.now += 1300;
        for (const reading of READINGS)
          expectClose(lab.read(name, reading), reference.read(name, reading, lab.now), reading.id);
        expectClose(lab.simulation.topology(lab.now), reference.simulation.topology(lab.now), "topology");
        expect(lab.simulation.findings()).toEqual(reference.simulation.findings());
      }
      expect(lab.log).toEqual(reference.log);
    });
    fc.assert(holds, { seed: 11, numRuns: 12, endOnFailure: true });
    expect(Math.min(seen.unaffected, seen.converged)).toBeGreaterThan(20);
  });

  it("reads none of the tables that it calls unread", () => {
    const lab = new BenchLab(demoLab());
    const asked = new Set<string>();
    class Watched extends Map {
      override get(id) {
        asked.add(id);
        return super.get(id);
      }
    }
    const watched = Array.from(lab.switches, ([name, state]) => {
      return [name, { ...state, config: { ...state.config, tables: new Watched(state.config.tables) } }] as const;
    });
    const simulation = new Simulation(new Map(watched));
    simulation.update(lab.lab, [], lab.now);
    simulation.findings();
    simulation.topology(lab.now);
    for (const [name, state] of watched) {
      const view = viewOf(state, { now: lab.now, supply: simulation.supply(name) });
      for (const reading of READINGS) view.read(reading);
    }
    expect(asked).toContain("stpds");
    expect(UNREAD_TABLES).toContain("banners");
    expect([...asked].filter((id) => UNREAD_TABLES.has(id))).toEqual([]);
  });

  it("leaves the network alone for a description, an empty VLAN or a position", () => {
    const lab = new BenchLab(demoLab());
    lab.wait(2);
    lab.run("floor2", "configure ports 1 display-string desk\ncreate vlan spare\nconfigure snmp sysContact me");
    lab.run("floor2", "configure spare tag 77");
    lab.edit({ positions: { floor2: { x: 1, y: 2 } } });
    expect(lab.simulation.isBehind).toBe(false);
    lab.run("floor2", "configure spare add ports 49 tagged");
    expect(lab.simulation.isBehind).toBe(true);
  });

  it("still suggests an empty VLAN in a check, and drops its counters with it", () => {
    const lab = new BenchLab(demoLab());
    const fixes = () => lab.simulation.findings().flatMap(({ fix = [] }) => fix);
    lab.run("floor2", "create vlan spare\nconfigure spare tag 77\nconfigure spare add ports 49 tagged");
    lab.run("core", "create vlan twin\nconfigure twin tag 77");
    expect(fixes().join()).toMatch(/twin"? add ports 1:3 tagged/);

    const counted = () => Object.keys(lab.read("floor2", vlanTraffic));
    lab.wait(4);
    lab.run("floor2", "configure stpd campus delete vlan staff\nconfigure staff delete ports all");
    expect(counted()).toContain("staff");
    lab.run("floor2", "delete vlan staff");
    expect(counted()).not.toContain("staff");
  });
});

it("refuses a lab that wires too many switches, before reading their configurations", () => {
  const switches = Array.from({ length: 251 }, (_, n) => ({ name: `s${n}`, model: "summit24", config: "nonsense" }));
  const hosts = switches.map(({ name }) => ({ name, at: `${name}/1`, ip: "10.0.0.1/8" }));
  expect(() => configsOf(parseLabFile({ switches, hosts }))).toThrow("at most 250 switches with something plugged in");
  expect(() => parseLabFile({ cables: Array(2001).fill({ from: "a/1", to: "b/1" }) })).toThrow("at most 2,000 cables");
});
