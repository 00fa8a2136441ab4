import { describe, expect, it } from "vitest";
import { vlans } from "@/lib/features/vlans/config";
import { importFragment } from "../import";
import { BenchSwitch } from "../testing/bench-switch";
import { compileDraft } from ".";

const START = "create vlan red\nconfig red tag 10\ncreate vlan blue\nconfig blue tag 20\ncreate vlan plain";

/** Compiles one edit for each operation. Revision 0 is START, and each script makes one more. */
function draft(operations, ...scripts) {
  const sw = new BenchSwitch("summit48si", START);
  const revisions = [sw.config, ...scripts.map((script) => (sw.run(script), sw.config))];
  const edits = operations.map((operation, index) => ({ id: `e${index}`, label: "", operations: [operation] }));
  const compiled = compileDraft(sw.config, edits, (source) => revisions[source]);
  return { ...compiled, commands: compiled.plan.steps.map(({ text }) => text) };
}

const create = (values) => ({ op: "create", table: "vlans", values });
const set = (name, values) => ({ op: "set", table: "vlans", keys: [{ name }], values });
const rename = (from, to) => ({ op: "rename", table: "vlans", from, to });
const undo = (revision) => ({ op: "undo", revision });

describe("edits", () => {
  it("create a VLAN from what was typed, moving its ports", () => {
    expect(draft([create({ name: " staff ", tag: "30", address: "10.0.1.1 / 24", untagged: "1-2" })]).commands).toEqual(
      [
        'configure vlan "Default" delete ports 1-2',
        'create vlan "staff"',
        'configure vlan "staff" tag 30',
        'configure vlan "staff" ipaddress 10.0.1.1 255.255.255.0',
        'configure vlan "staff" add ports 1-2 untagged',
      ],
    );
  });

  it("add members to the list as it now is", () => {
    const add = { op: "members", table: "vlans", key: { name: "red" }, field: "tagged", add: ["50"], remove: ["1"] };
    expect(vlans.get(draft([add], "config red add ports 1,49 tagged").config, "red").tagged).toEqual(["49", "50"]);
  });

  it("may be wrong alone and right together", () => {
    const { errors, commands } = draft([set("red", { tag: 20 }), set("blue", { tag: 10 })]);
    expect(errors).toEqual([]);
    expect(commands).toHaveLength(3);
  });

  it("that change nothing are idle", () => {
    const removeGone = { op: "remove", table: "vlans", key: { name: "gone" } };
    expect(draft([set("red", { tag: "10" }), removeGone])).toMatchObject({ idle: ["e0", "e1"], commands: [] });
  });

  it("plan a rename as one, though nothing else tells the VLAN apart", () => {
    expect(draft([rename("plain", "x"), rename("x", "simple")]).commands).toEqual([
      'configure vlan "plain" name "simple"',
    ]);
  });

  it("may give Default its name back while the rename is still a draft", () => {
    expect(draft([rename("Default", "base"), rename("base", "Default")])).toMatchObject({ errors: [], commands: [] });
  });

  it("warn when a kept line names what is renamed", () => {
    const running = importFragment(new BenchSwitch("summit48si", START).config, "enable teleporter vlan red").config;
    const { warnings } = compileDraft(
      running,
      [{ id: "e", label: "", operations: [rename("red", "pink")] }],
      () => running,
    );
    expect(warnings).toEqual([expect.stringContaining("red is still named by 1 kept line")]);
  });
});

describe("field errors", () => {
  it.each([
    [set("red", { tag: "5000" }), "tag", "out of range"],
    [set("red", { tag: 20 }), "tag", "used by VLAN blue"],
    [set("red", { address: "10.0.1.0/24" }), "address", "network address"],
    [set("red", { builtIn: "mgmt" }), "builtIn", "set by the switch"],
    [set("plain", { tagged: "49" }), "tag", "needs a tag"],
    [create({ name: "BLUE" }), "name", "blue"],
    [create({ name: "" }), "name", "needed"],
    [rename("red", "blue"), "name", "blue"],
    [rename("Mgmt", "other"), "name", "cannot be renamed"],
    [{ op: "set", table: "identity", keys: [{}], values: { sysLocation: 'a"b' } }, "sysLocation", "double quote"],
    [{ op: "set", table: "identity", keys: [{}], values: { sysLocation: "a\nreboot" } }, "sysLocation", "line break"],
  ])("%j is refused at its field", (operation, field, message) => {
    expect(draft([operation])).toMatchObject({
      errors: [{ edit: "e0", field, message: expect.stringContaining(message) }],
      commands: [],
    });
  });

  it("leave the faulty value on the page, and the other edits in the plan", () => {
    const { shown, errors, commands } = draft([set("plain", { tag: 30 }), set("red", { tag: 30 })]);
    expect(errors).toMatchObject([{ edit: "e1" }]);
    expect(vlans.get(shown, "red").tag).toBe(30);
    expect(commands).toEqual(['configure vlan "plain" tag 30']);
  });
});

describe("undo and restore", () => {
  it("undo keeps later changes to the same VLAN", () => {
    const scripts = [
      "config red tag 11\nconfig red add ports 49 tagged",
      "config red add ports 50 tagged\ndisable ports 3",
    ];
    expect(draft([undo(1)], ...scripts).commands).toEqual([
      'configure vlan "red" delete ports 49',
      'configure vlan "red" tag 10',
    ]);
  });

  it("undo follows a later rename", () => {
    expect(draft([undo(1)], "config red ipaddress 10.0.1.1/24", "config red name pink").commands).toEqual([
      'unconfigure vlan "pink" ipaddress',
    ]);
  });

  it("undo brings back a deleted VLAN, and takes away a created one", () => {
    expect(draft([undo(1)], "delete vlan red\ncreate protocol p1").commands).toEqual([
      'delete protocol "p1"',
      'create vlan "red"',
      'configure vlan "red" tag 10',
    ]);
  });

  it("undo gives a name back", () => {
    expect(draft([undo(1)], "config red name pink", "config pink tag 12").commands).toEqual([
      'configure vlan "pink" name "red"',
    ]);
  });

  it("undo is refused when a later change stands in its way", () => {
    expect(draft([undo(1)], "config red tag 11", "config plain tag 10").errors[0].message).toContain("Tag 10 is used");
  });

  it("restore drops later changes", () => {
    const { commands } = draft([{ op: "restore", source: 0 }], "config red tag 11", "disable ports 3");
    expect(commands.toSorted()).toEqual(['configure vlan "red" tag 10', "enable ports 3"]);
  });
});

describe("a script", () => {
  it("is read as an import is", () => {
    const text = "sw:1 # config red tag 11\r\n* sw:2 # show vlan\r\nred 11\r\n";
    expect(draft([{ op: "script", text }]).commands).toEqual(['configure vlan "red" tag 11']);
  });

  it("with a fault is set aside whole", () => {
    expect(draft([{ op: "script", text: "disable ports 1\n\ndisable ports 99" }])).toMatchObject({
      errors: [{ message: expect.stringMatching(/^Line 3: There is no port 99/) }],
      commands: [],
    });
  });
});
