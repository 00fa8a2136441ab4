import { describe, expect, it } from "vitest";
import { sameConfig } from "@/lib/config/config";
import { importFragment } from "../import";
import { BenchSwitch } from "../testing/bench-switch";
import { plan } from ".";

const TWO_VLANS = `config default delete ports 1-8
  create vlan red
  config red tag 10
  config red ipaddress 10.0.1.1/24
  config red add ports 1-4
  config red add ports 49 tagged
  create vlan blue
  config blue tag 20
  config blue ipaddress 10.0.2.1/24
  config blue add ports 5-8`;

const bench = (script = "") => new BenchSwitch("summit48si", `${TWO_VLANS}\n${script}`);

/** The plan to where `script` leads, once it is shown to get there. */
function planned(script) {
  const sw = bench();
  const commands = sw.planTo(script);
  sw.run(commands.join("\n"));
  expect(sameConfig(sw.config, bench(script).config)).toBe(true);
  return commands;
}

describe("a plan", () => {
  it("is empty when a change is taken back", () => expect(planned("disable ports 1\nenable ports 1")).toEqual([]));

  it("frees only the ports that move, before adding them", () => {
    expect(planned("config red delete ports 1-4\nconfig red add ports 1-2\nconfig blue add ports 3-4")).toEqual([
      'configure vlan "red" delete ports 3-4',
      'configure vlan "blue" add ports 3-4 untagged',
    ]);
  });

  it("tags a port without taking it out", () => {
    expect(planned("config red add ports 1 tagged")).toEqual(['configure vlan "red" add ports 1 tagged']);
  });

  it("swaps two tags by way of a spare one", () => {
    expect(planned("config red tag 99\nconfig blue tag 10\nconfig red tag 20")).toEqual([
      'configure vlan "red" tag 4094',
      'configure vlan "blue" tag 10',
      'configure vlan "red" tag 20',
    ]);
  });

  it("swaps two subnets", () => {
    const commands = planned(
      "unconfig red ipaddress\nconfig blue ipaddress 10.0.1.1/24\nconfig red ipaddress 10.0.2.1/24",
    );
    expect(commands).toHaveLength(3);
    expect(commands[0]).toMatch(/^unconfigure vlan "\w+" ipaddress$/);
  });

  it("recognises a rename", () => {
    expect(planned("config red name green")).toEqual(['configure vlan "red" name "green"']);
    expect(planned("config red name RED")).toEqual(['configure vlan "red" name "RED"']);
    expect(planned("config default name base")).toEqual(['configure vlan "Default" name "base"']);
  });

  it("swaps two names when told that they are renames", () => {
    const target = bench("config red name x\nconfig blue name red\nconfig x name blue").config;
    const renames = [
      { table: "vlans", from: "red", to: "blue" },
      { table: "vlans", from: "blue", to: "red" },
    ];
    const { steps, result } = plan(bench().config, target, { renames });
    expect(steps.map(({ text }) => text.split(" ")[3])).toEqual(["name", "name", "name"]);
    expect(sameConfig(result, target)).toBe(true);
  });

  it("deletes a VLAN in one command", () => expect(planned("delete vlan red")).toEqual(['delete vlan "red"']));

  it("makes a VLAN again to take its tag away", () => {
    const commands = planned("delete vlan blue\ncreate vlan blue");
    expect(commands).toEqual(['delete vlan "blue"', 'create vlan "blue"']);
  });

  it("splits a long port list", () => {
    const sw = new BenchSwitch("blackdiamond6808", "config slot 1 module f96t");
    const odd = Array.from({ length: 48 }, (_, index) => `1:${2 * index + 1}`);
    const commands = sw.planTo(odd.map((port) => `disable ports ${port}`).join("\n"));
    expect(commands).toHaveLength(2);
    expect(commands.flatMap((command) => command.split(" ")[2].split(","))).toEqual(odd);
  });
});

describe("differences that no command makes", () => {
  const { config } = bench();

  it("are named, and the rest is still planned", () => {
    const { steps, impossible } = plan(bench("config default name base").config, bench("disable ports 9").config);
    expect(impossible.join(" ")).toContain("name Default");
    expect(steps.map(({ text }) => text)).toEqual(["disable ports 9"]);
  });

  it("include a dropped licence and a kept line", () => {
    expect(plan(config, { ...config, license: "basic" }).impossible).toEqual(["No command drops a licence."]);
    expect(plan(importFragment(config, "enable teleporter").config, config).impossible[0]).toContain("kept line");
  });

  it("include another model", () => {
    expect(() => plan(config, new BenchSwitch("summit7i").config)).toThrow("Summit48si into a Summit7i");
  });
});
