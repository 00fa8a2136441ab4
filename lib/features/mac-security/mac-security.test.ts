import { expect, it } from "vitest";
import { provide, supplyFrom } from "@/lib/config/view";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { learnedAddresses } from "../fdb/table";
import { mayLearn } from "./config";

const LAB = "create vlan lab\nconfigure lab tag 20\nconfigure lab add ports 1-3 tagged";
const bench = (script = "") => new BenchSwitch("summit1i", `${LAB}\n${script}`);

it("applies to every VLAN on the ports unless one is named", () => {
  expect(bench().planTo("configure ports all limit-learning 7")).toEqual([
    'configure ports 1-8 vlan "Default" limit-learning 7',
    'configure ports 1-3 vlan "lab" limit-learning 7',
  ]);
  expect(bench().planTo("configure ports all vlan lab lock-learning")).toEqual([
    'configure ports 1-3 vlan "lab" lock-learning',
  ]);
});

it("needs the port to be in the VLAN, and goes when the port leaves", () => {
  const sw = bench("configure ports 2-3 vlan lab limit-learning 7");
  expect(sw.refusal("configure ports 4 vlan lab limit-learning 7")).toContain("Port 4 is not in VLAN lab");
  sw.run("configure lab delete ports 2");
  expect(sw.export()).toContain('configure ports 3 vlan "lab" limit-learning 7');
});

it("limits or locks, but not both", () => {
  const sw = bench("configure ports 1 vlan lab limit-learning 7");
  expect(sw.refusal("configure ports 1 vlan lab lock-learning")).toContain("both limited and locked");
  const swap = ['configure ports 1 vlan "lab" unlimited-learning', 'configure ports 1 vlan "lab" lock-learning'];
  expect(sw.planTo(swap.join("\n"))).toEqual(swap);
});

it("lets a port learn up to its limit, and a locked one not at all", () => {
  const { config } = bench("configure ports 1 vlan lab limit-learning 2\nconfigure ports 2 vlan lab lock-learning");
  expect([1, 2].map((learned) => mayLearn(config, "lab", "1", learned))).toEqual([true, false]);
  expect(mayLearn(config, "lab", "2", 0)).toBe(false);
  expect(mayLearn(config, "Default", "1", 99)).toBe(true);
});

it("counts the addresses let in and kept out", () => {
  const sw = bench("configure ports 1 vlan lab limit-learning 2\nconfigure ports 2 vlan lab lock-learning");
  const sightings = ["dynamic", "dynamic", "blackhole", "locked"].map((kind, index) => ({
    mac: `02:00:00:00:00:0${index}`,
    vlan: "lab",
    port: kind === "locked" ? "2" : "1",
    kind,
    lastSeenAt: sw.now,
    uses: 0,
  }));
  sw.supply = supplyFrom([provide(learnedAddresses, () => sightings)]);
  const screen = sw.run("show vlan lab security");
  expect(screen).toMatch(/^1 +lab +2 +Limited +2 +1 +0$/m);
  expect(screen).toMatch(/^2 +lab +0 +Locked +0 +0 +1$/m);
  expect(screen).toContain("Unlimited learning on ports: 3");
  expect(sw.run("show ports 1 info detail")).toMatch(/^1 +lab +2 +Limited/m);
  expect(sw.run("show ports 3 info detail")).toContain("MAC security: unlimited learning");
});

it("points out a port that lets nothing in", () => {
  const sw = bench("configure ports 1-2 vlan lab limit-learning 0\ncreate fdbentry 02:00:00:00:00:01 vlan lab port 1");
  expect(sw.findings().map(({ title }) => title)).toContain(
    "The learning limit is 0 on port 2, with no permanent address",
  );
});
