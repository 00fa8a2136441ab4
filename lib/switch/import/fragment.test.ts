import { describe, expect, it } from "vitest";
import { sameConfig } from "@/lib/config/config";
import { keptTexts } from "@/lib/features/kept/config";
import { vlans } from "@/lib/features/vlans/config";
import { exportText } from "../export";
import { exportJson } from "../json";
import { BenchSwitch } from "../testing/bench-switch";
import { SAMPLE_FILE } from "../testing/sample-file";
import { importConfig, importFragment, importLines } from ".";

const base = importConfig(SAMPLE_FILE).config;
const factory = new BenchSwitch().config;

describe("a fragment", () => {
  it("builds on what the switch has", () => {
    const { config, applied, errors, reordered } = importFragment(base, "config staff add ports 50 tagged\n");
    expect({ applied, errors, reordered }).toEqual({ applied: 1, errors: [], reordered: undefined });
    expect(vlans.get(config, "staff").tagged).toEqual(["49", "50"]);
  });

  it("may not create what is there", () => {
    expect(importFragment(base, "create vlan staff").errors).toMatchObject([{ line: 1 }]);
  });

  it("does not run save or reboot", () => {
    expect(importFragment(base, "save\nreboot").warnings.map(({ line }) => line)).toEqual([1, 2]);
  });

  it("keeps a line that names what a kept line of the switch created", () => {
    const withKept = importFragment(base, "create teleporter bay2").config;
    expect(importFragment(withKept, "configure bay2 tag 5")).toMatchObject({ errors: [], kept: [{ line: 1 }] });
  });
});

describe("a whole configuration, merged", () => {
  it.each([
    ["the original file", SAMPLE_FILE],
    ["its export", exportText(base)],
    ["its detailed export", exportText(base, { detail: true })],
    ["its JSON export", JSON.stringify(exportJson(base))],
  ])("changes nothing when it is %s", (_, text) => {
    const { config, errors, warnings } = importFragment(base, text);
    expect(errors).toEqual([]);
    expect(sameConfig(config, base)).toBe(true);
    expect(warnings[0].message).toContain("whole configuration");
  });

  it("brings its differences, and leaves what it does not mention", () => {
    const running = importFragment(base, "create vlan extra").config;
    const { config, errors } = importFragment(running, SAMPLE_FILE.replace("tag 10", "tag 11"));
    expect(errors).toEqual([]);
    expect(vlans.get(config, "staff").tag).toBe(11);
    expect(vlans.find(config, "extra")).toBeDefined();
    expect(keptTexts(config)).toEqual(keptTexts(base));
  });

  it("reports a command that the switch has in another form", () => {
    const { errors } = importFragment(base, SAMPLE_FILE.replace("ghijkl$", "zzzzzz$"));
    expect(errors).toMatchObject([{ line: 14, message: expect.stringContaining("already exists") }]);
  });
});

describe("another order", () => {
  it("is offered when ports are added before they leave Default", () => {
    const text =
      "create vlan a\nconfig a add ports 1-4 # desks\n# tidy up\nconfig default delete ports all\ndisable ports 9\n";
    const { errors, reordered } = importFragment(factory, text);
    expect(errors).toMatchObject([{ line: 2 }]);
    expect(reordered).toEqual({
      message: "These commands work in another order: put line 2 after line 4.",
      text: "create vlan a\n# tidy up\nconfig default delete ports all\nconfig a add ports 1-4 # desks\ndisable ports 9\n",
    });
  });

  it("is found for a script that runs backwards", () => {
    const { reordered } = importFragment(factory, "config a add ports 49 tagged\nconfig a tag 5\ncreate vlan a");
    expect(reordered?.text).toBe("create vlan a\nconfig a tag 5\nconfig a add ports 49 tagged\n");
  });

  it("moves a command with its block", () => {
    const { reordered } = importFragment(factory, "config account pat\nx1\nx1\ncreate account user pat encrypted y$1");
    // The later line sets the password too, and moving the earlier one would overrule it.
    expect(reordered).toBeUndefined();
    const moved = importFragment(factory, 'config account pat\nx1\nx1\ncreate account user pat ""').reordered;
    expect(moved?.text).toBe('create account user pat ""\nconfig account pat\nx1\nx1\n');
  });

  it("says so when it cures only some errors", () => {
    const { reordered } = importFragment(factory, "config a tag 5\nconfig vlan a tag 9999\ncreate vlan a");
    expect(reordered?.message).toContain("That leaves 1 error.");
  });

  it.each([
    "delete vlan a\ncreate vlan a",
    "create vlan a\nconfig a tag 1\nconfig a tag 6\nconfig default tag 7",
    "disable ports 99",
  ])("is not offered for %j", (text) => {
    const { errors, reordered } = importFragment(factory, text);
    expect(errors).not.toEqual([]);
    expect(reordered).toBeUndefined();
  });
});

it("keeps a stored line that is now refused", () => {
  const { config, errors } = importLines(factory, ["create vlan a", "config a tag 9999"], true);
  expect(errors).toHaveLength(1);
  expect(keptTexts(config)).toEqual(["config a tag 9999"]);
});
