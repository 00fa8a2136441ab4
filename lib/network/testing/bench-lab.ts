import type { z } from "zod";
import type { Config } from "@/lib/config/config";
import type { Reading } from "@/lib/config/view";
import { NO_TRAFFIC, portTraffic, type Traffic } from "@/lib/features/counters/counters";
import { links, type Link } from "@/lib/features/ports/config";
import { runLines } from "@/lib/switch/execute";
import { newSwitch, viewOf, type SwitchState } from "@/lib/switch/state";
import { TEST_TIME } from "@/lib/switch/testing/bench-switch";
import { labSchema, placeOf, type Flow, type Lab, type labFileSchema } from "../lab";
import { configsOf, parseLabFile } from "../lab-file";
import { converge, type Network } from "../network";
import type { Trace } from "../reports/trace";
import { Simulation } from "../simulation";

export type LabInput = z.input<typeof labFileSchema>;

/** A lab on the test bench, driven as the server drives one. */
export class BenchLab {
  readonly switches = new Map<string, SwitchState>();
  readonly simulation = new Simulation(this.switches);
  /** Each line that a switch has logged, as `name: message`. */
  readonly log: string[] = [];
  lab: Lab;
  now = TEST_TIME;

  constructor(input: LabInput) {
    const file = parseLabFile(input);
    for (const [name, config] of configsOf(file)) this.switches.set(name, newSwitch(name, config, this.now));
    this.lab = labSchema.parse(file);
    this.update();
  }

  /** Runs commands that must all be accepted, and returns what they print. */
  run(name: string, script: string): string {
    const { state, output, effects } = this.attempt(name, script);
    for (const effect of effects) if (effect.kind === "clearFlaps") this.simulation.clearFlaps(name, this.now, effect);
    for (const effect of effects)
      if (effect.kind === "clearCounters") this.simulation.clearCounters(name, this.now, effect.ports, effect.meter);
    this.switches.set(name, state);
    this.update();
    return output;
  }

  /** The configuration that these commands would give. */
  draft(name: string, script: string): Config {
    return this.attempt(name, script).state.config;
  }

  edit(changes: Partial<Lab>): void {
    this.lab = { ...this.lab, ...changes };
    this.update();
  }

  /** Pulls the cable at a port, or plugs it back. */
  setCable(at: string, up: boolean): void {
    this.edit({
      cables: this.lab.cables.map((cable) => ([cable.from, cable.to].includes(at) ? { ...cable, up } : cable)),
    });
  }

  /** Lets time pass, with a sample every two seconds. */
  wait(seconds: number): void {
    for (let left = seconds; left > 0; left -= 2) {
      this.now += Math.min(left, 2) * 1000;
      this.simulation.advance(this.now);
    }
  }

  read<T>(name: string, reading: Reading<string, T>): T {
    return viewOf(this.stateOf(name), { now: this.now, supply: this.simulation.supply(name) }).read(reading);
  }

  link(at: string): Link | undefined {
    return this.read(placeOf(at).switch, links)[placeOf(at).port];
  }

  traffic(at: string): Traffic {
    return this.read(placeOf(at).switch, portTraffic)[placeOf(at).port] ?? NO_TRAFFIC;
  }

  trace(from: string, to: string, protocol?: Flow["protocol"], port?: number): Trace {
    return this.simulation.trace({ from, to, protocol, port });
  }

  /** The switches that a ping passes, then its outcome: `a b delivered`. */
  path(from: string, to: string): string {
    const { hops, outcome } = this.trace(from, to);
    return [...hops.map((hop) => hop.switch), outcome].join(" ");
  }

  /** The titles of the findings. */
  findings(): string[] {
    return this.simulation.findings().map((finding) => finding.title);
  }

  private stateOf(name: string): SwitchState {
    const state = this.switches.get(name);
    if (!state) throw new Error(`There is no switch ${name}.`);
    return state;
  }

  private attempt(name: string, script: string) {
    const lines = script.split("\n").map((line) => line.trim());
    const caller = {
      user: { name: "admin", level: "admin" },
      now: this.now,
      supply: this.simulation.supply(name),
    } as const;
    const { state, results, effects } = runLines(this.stateOf(name), lines, caller);
    const refused = results.find((result) => !result.ok);
    if (refused) throw new Error(`Refused: ${lines[refused.line - 1]}\n${refused.output}`);
    const printed = results.map((result) => result.output).filter(Boolean);
    return { state, effects, output: printed.join("\n") };
  }

  private update(): void {
    for (const [name, lines] of this.simulation.update(this.lab, [...this.switches.keys()], this.now)) {
      this.log.push(...lines.map((line) => `${name}: ${line.message}`));
    }
  }
}

/** The lab converged afresh, for the functions that take a network. */
export function networkOf({ lab, switches }: BenchLab): Network {
  return converge(lab, new Map(Array.from(switches, ([name, { config }]) => [name, config])));
}
