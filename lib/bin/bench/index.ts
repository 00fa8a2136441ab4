// Usage: npm run bench [-- NAME...]. It prints figures, and fails only if a result is wrong.
import { cpus } from "node:os";
import { browserBenchmark } from "./browser";
import { changeBenchmark, planBenchmark, vlanBenchmark } from "./core";
import { fleetBenchmark } from "./fleet";
import { labBenchmark } from "./lab";
import type { Benchmark, Figure } from "./measure";
import { snmpBenchmark } from "./snmp";
import { sshBenchmark } from "./ssh";
import { stallBenchmark } from "./stalls";
import { scalingBenchmark } from "./scaling";
import { startUpBenchmark } from "./start-up";

const BENCHMARKS: Record<string, Benchmark> = {
  vlans: vlanBenchmark,
  plan: planBenchmark,
  scaling: scalingBenchmark,
  change: changeBenchmark,
  check: startUpBenchmark,
  fleet: fleetBenchmark,
  stalls: stallBenchmark,
  snmp: snmpBenchmark,
  lab: labBenchmark,
  ssh: sshBenchmark,
  browser: browserBenchmark,
};

function describe({ work, value, unit, atMost, atLeast }: Figure): string {
  const shown = value.toLocaleString("en", { maximumFractionDigits: value < 100 ? 1 : 0 });
  const target = atMost === undefined ? (atLeast === undefined ? "" : `at least ${atLeast}`) : `at most ${atMost}`;
  const isMissed = value > (atMost ?? Infinity) || value < (atLeast ?? -Infinity);
  return `${work.padEnd(76)}${shown.padStart(8)} ${unit.padEnd(9)}${target.padEnd(15)}${isMissed ? "MISSED" : ""}`.trimEnd();
}

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(`There is no benchmark called ${unknown}. Choose from: ${Object.keys(BENCHMARKS).join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const [name, benchmark] of Object.entries(BENCHMARKS)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  console.log(`\n${name}`);
  for (const figure of await benchmark()) console.log(`  ${describe(figure)}`);
}
