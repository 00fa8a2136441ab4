import { expect, it } from "vitest";
import { compileDraft } from "@/lib/switch/draft";
import { importConfig } from "@/lib/switch/import";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { matchesAsPath } from "./as-path";
import { entriesOf } from "./config";
import { permits, permitsCommunities } from "./permits";

const bench = (script = "") =>
  new BenchSwitch(
    "summit48si",
    `create access-profile nets type ipaddress
    configure nets add ipaddress 10.1.0.0/16
    configure nets add 10.2.0.0 / 16 exact
    ${script}`,
  );
const titles = (sw) => sw.findings().flatMap(({ feature, title }) => (feature === "access-profiles" ? [title] : []));

it("numbers an entry five after the last, and refuses a number that is taken", () => {
  const sw = bench("configure nets add 42 10.3.0.0/16\nconfigure nets add 10.4.0.1");
  expect(entriesOf(sw.config, "nets").map(({ sequence }) => sequence)).toEqual([5, 10, 42, 47]);
  expect(sw.refusal("configure nets add 42 10.5.0.0/16")).toContain("already has an entry 42");
  expect(sw.run("show access-profile nets")).toMatch(/47 +permit +ipaddress 10.4.0.1\/32/);
});

it("decides by its mode", () => {
  const sw = bench("configure nets add 1 deny 10.1.9.0/24");
  const subjects = ["10.1.2.3", "10.1.9.0/24", "10.0.0.0/8", "10.2.0.0/16", "10.2.1.0/24"];
  const verdicts = (mode) => {
    sw.run(`configure nets mode ${mode}`);
    return subjects.map((subject) => permits(sw.config, "nets", subject));
  };
  expect(verdicts("permit")).toEqual([true, true, false, true, false]);
  expect(verdicts("deny")).toEqual([false, false, true, false, true]);
  expect(verdicts("none")).toEqual([true, false, false, true, false]);
  expect(permits(sw.config, null, "192.0.2.1")).toBe(true);
});

it("keeps each type of profile to its own entries and uses", () => {
  const sw = bench("create access-profile paths type as-path");
  expect(sw.refusal("configure paths add ipaddress 10.0.0.0/8")).toContain("is of type as-path");
  expect(sw.refusal("configure rip vlan default import-filter paths")).toContain("Name one of type ipaddress");
  expect(sw.refusal('configure paths add as-path "9-2"')).toContain("lower end of a range first");
  const values = { profile: "paths", sequence: 5 };
  const edit = { id: "e", operations: [{ op: "create", table: "accessProfileEntries", values }] };
  expect(compileDraft(sw.config, [edit], () => sw.config).errors).toMatchObject([{ field: "asPath" }]);
});

it.each([
  ["^7$", [7], true],
  ["^7$", [7, 8], false],
  ["^7", [77], false],
  ["^1 2-8 [11 20-22]$", [1, 5, 21], true],
  ["^[^1 2] .*$", [2, 9], false],
  // A matcher that backtracks would never finish this one.
  [`^${".*".repeat(45)} 2$`, Array(60).fill(1), false],
  ["^4+ 5? 6$", [4, 4, 4, 6], true],
  ["_9_", [1, 9, 3], true],
  ["{ 3 .* }$", [1, "{", 3, 4, "}"], true],
  ["^$", [], true],
])("matches %s against %j: %s", (expression, path, expected) => {
  expect(matchesAsPath(expression, path)).toBe(expected);
});

it("knows a community however it is written", () => {
  const sw = bench("create access-profile tags type bgp-community\nconfigure tags add bgp-community number 65538");
  expect([["1:2"], ["2:1"]].map((each) => permitsCommunities(sw.config, "tags", each))).toEqual([true, false]);
});

it("deletes a profile in one command, unless it is in use", () => {
  const sw = bench();
  expect(sw.planTo("delete access-profile nets")).toEqual(['delete access-profile "nets"']);
  sw.run("configure rip vlan default import-filter nets");
  expect(sw.refusal("delete access-profile nets")).toContain("still used by RIP interface Default");
});

it("finds profiles that are unused, permit nothing, or ignore a deny", () => {
  const sw = bench();
  expect(titles(sw)).toEqual(["Access profile nets is not used"]);
  sw.state = { ...sw.state, config: importConfig(`${sw.export()}\nconfigure future-thing filter nets\n`).config };
  expect(titles(sw)).toEqual([]);
  sw.run(`create access-profile empty ipaddress
    configure ospf asbr-filter empty
    configure nets add 1 deny 10.1.9.0/24`);
  expect(titles(sw)).toEqual([
    "Access profile empty is in use and permits nothing",
    "Entry 1 of access profile nets says deny, but permits",
  ]);
});
