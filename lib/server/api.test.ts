import { afterAll, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { TestServer } from "./testing/test-server";

let server, name;
let serial = 0;
beforeAll(async () => (server = await new TestServer().start()));
afterAll(() => server.remove());
beforeEach(async () => {
  name = `sw${++serial}`;
  await server.ok("POST switches", { name, model: "summit48si" });
});

const batch = (commands, more, headers) => server.call(`POST switches/${name}/batches`, { commands, ...more }, headers);
const exported = (query = "") => server.ok(`GET switches/${name}/config${query}`);
const summary = () => server.ok(`GET switches/${name}`);
const patiently = { timeout: 30_000 };

describe("batches", () => {
  it("make one revision, and show commands none", async () => {
    const { json } = await batch(["create vlan red", "configure red tag 10", "show vlan red"]);
    expect(json).toMatchObject({
      revision: 1,
      results: [{ line: 1, ok: true, output: "" }, { line: 2 }, { output: expect.stringContaining("Tag 10") }],
    });
    expect((await batch(["show vlan", "configure red tag 10"])).json.revision).toBe(1);
    expect(await server.ok("GET switches")).toContainEqual(
      expect.objectContaining({ name, model: "summit48si", revision: 1, unsaved: true }),
    );
  });

  it("are all or nothing, and name the command at fault", async () => {
    const before = await exported();
    const { status, json } = await batch([
      "configure banner\nhello\n",
      "create vlan red",
      "save secondary",
      "configure red add ports 1",
    ]);
    expect([status, json.error.line, json.error.code]).toEqual([422, 4, "refused"]);
    expect(json.error.message).toContain("Port 1 is already untagged in VLAN Default");
    expect(await exported()).toBe(before);
    expect((await server.call(`GET switches/${name}/config?area=secondary`)).status).toBe(404);
  });

  it("can be tried dry, and are refused on a stale revision", async () => {
    expect((await batch(["create vlan red"], { dryRun: true })).json).toMatchObject({
      revision: 0,
      results: [{ ok: true }],
    });
    expect((await batch(["create vlan red"], { baseRevision: 0 })).status).toBe(200);
    expect((await batch(["create vlan blue"], { baseRevision: 0 })).json.error.code).toBe("stale");
  });
});

it("bad requests name their cause", async () => {
  const fault = async (...call) => {
    const { status, json } = await server.call(...call);
    return `${status} ${json.error.message}`;
  };
  expect(await fault("POST switches", "{oops")).toBe("400 The request body is not valid JSON.");
  expect(await fault("POST switches", { name: "a/b", model: "summit7i" })).toMatch(/^400 name: Use up to 64/);
  expect(await fault("POST switches", { name: "x", model: "catalyst" })).toMatch(/^400 model: .*summit48si/);
  const within = (confirmWithin) => fault(`POST switches/${name}/batches`, { commands: ["show vlan"], confirmWithin });
  expect(await within(null)).toBe("400 confirmWithin: Give a number.");
  expect(await within(86_401)).toBe("400 confirmWithin: Give at most 86400.");
  expect(await fault("POST switches", { name: name.toUpperCase(), model: "summit7i" })).toMatch(
    /^409 There is already/,
  );
  expect(await fault("POST switches", { name: "x", model: "summit7i", config: "\ndisable ports 99" })).toMatch(
    /^422 .*line 2: There is no port 99/,
  );
  expect(await fault("GET switches/x/ports")).toBe("404 There is no switch called x.");
  expect(await fault("GET switches/%E0/ports")).toMatch(/^404/);
  expect(await fault("POST session", { username: "x".repeat(20_000) })).toMatch(/^413/);
  expect(await fault("POST switches", { name: "x", model: "summit7i", config: "#".repeat(11e6) })).toMatch(
    /^413 .*10 MB/,
  );
  expect(server.reports).toEqual([]);
});

it("saved areas, reboot and the unsaved mark", async () => {
  await batch(["create vlan first", "save primary", "create vlan second", "save secondary", "create vlan third"]);
  expect(await exported("?area=primary")).not.toContain('second"');
  await batch(["use configuration secondary", "reboot"]);
  expect(await exported()).toMatch(/"first"[^]*"second"/);
  expect(await exported()).not.toContain("third");
  expect((await summary()).unsaved).toBe(false);
  await batch(["create vlan brief"]);
  await batch(["delete vlan brief"]);
  expect((await summary()).unsaved).toBe(false);
});

it("a scheduled reboot happens", async () => {
  await batch(["create vlan unsaved", "configure time 01/01/2030 11:59:58", "reboot time 01/01/2030 12:00:00"]);
  await expect.poll(exported, patiently).not.toContain("unsaved");
  expect((await server.ok(`GET switches/${name}/revisions`))[0]).toMatchObject({
    origin: "schedule",
    commands: ["reboot"],
  });
});

describe("a batch with confirmWithin", () => {
  it("holds the switch in its author's name until it is confirmed", async () => {
    const colleague = await server.addOperator("colleague", "admin");
    await batch(["create vlan risky"], { confirmWithin: 600 });
    for (const command of ["create vlan other", "save", "reboot"]) {
      const { status, json } = await batch([command], {}, colleague);
      expect([status, json.error.message]).toEqual([409, expect.stringMatching(/^admin has a change/)]);
    }
    expect((await batch(["show vlan"], {}, colleague)).status).toBe(200);
    await server.ok(`POST switches/${name}/confirm`);
    expect((await batch(["create vlan other"], {}, colleague)).status).toBe(200);
    expect(await exported()).toContain("risky");
    expect((await server.call(`POST switches/${name}/confirm`)).status).toBe(409);
  });

  it("is undone at its deadline, even where no command could undo it", async () => {
    const before = await exported();
    await batch(["configure vlan Default name native", "disable ports all"], { confirmWithin: 0.2 });
    await expect.poll(exported, patiently).toBe(before);
    expect((await summary()).trial).toMatchObject({ author: "admin", revision: 1, revertedBy: 2 });
  });

  it("cannot save", async () => {
    expect((await batch(["create vlan risky", "save"], { confirmWithin: 60 })).json.error.message).toContain(
      "cannot save",
    );
  });
});

it("a terminal's change is a revision, and everyone hears of it", async () => {
  const events = await server.connect("events");
  const terminal = await server.connect(`switches/${name}/terminal`);
  terminal.type("cre vlan typed\rshow session\r");
  await expect.poll(() => terminal.received, patiently).toMatch(/admin +web[^]*\* Summit48si:3 # $/);
  expect(events.received).toContain(`{"type":"switch","name":"${name}"}`);
  expect((await server.ok(`GET switches/${name}/revisions`))[0]).toMatchObject({
    author: "admin",
    origin: "terminal",
    commands: ["cre vlan typed"],
  });

  const [{ id }] = (await server.ok(`GET switches/${name}/readings/sessions`)).value;
  await batch([`clear session ${id}`]);
  await expect.poll(() => terminal.received, patiently).toContain("has ended this session");
});

it("a lab's traffic is counted at both ends, follows a rename, and stops with its port", async () => {
  const lab = (switchName) => ({
    switches: [{ name: switchName, model: "summit7i", config: "" }],
    hosts: [1, 2].map((port) => ({ name: `pc${port}`, at: `${switchName}/${port}`, ip: `10.0.0.${port}/24` })),
    flows: [{ from: "pc1", to: "pc2", protocol: "udp", port: 9, mbps: 8 }],
  });
  await server.ok("POST labs", lab("first"));
  await server.ok("POST labs", lab("second"));
  await server.ok("PATCH switches/second", { name: (name = "renamed") });
  const ports = () => server.ok(`GET switches/${name}/ports`);
  await expect.poll(async () => Number((await ports())[1].txBytes), patiently).toBeGreaterThan(100_000);

  await batch(["disable ports 1"]);
  const [one, two, three] = await ports();
  expect([one.link, two.link, three.link]).toEqual(["disabled", "active", "ready"]);
  expect(Number(two.txBytes) / Number(one.rxBytes)).toBeCloseTo(1, 1);
  expect((await ports())[0].rxBytes).toBe(one.rxBytes);

  const faulty = { ...lab("third"), cables: [{ from: "third/1", to: "third/5" }] };
  expect((await server.call("POST labs", faulty)).json.error.message).toContain("third/1 is already taken");
  expect((await server.call("GET switches/third")).status).toBe(404);
});

it("a draft's reading follows its edits, and leaves the switch alone", async () => {
  await batch(["create access-list wide ip destination 10.1.0.0/16 source any deny ports any precedence 10"]);
  const values = { name: "host", action: "permit", destination: "10.1.0.5", ports: "", precedence: "20" };
  const edits = [{ id: "1", label: "", operations: [{ op: "create", table: "accessLists", values }] }];
  const { value } = await server.ok(`POST switches/${name}/draft/readings/accessListOrder`, { edits });
  expect(value).toMatchObject([
    { name: "wide", shadow: null },
    { name: "host", ports: null, shadow: { cause: "covered", by: ["wide"] } },
  ]);
  expect((await server.ok(`GET switches/${name}/readings/accessListOrder`)).value).toHaveLength(1);
  expect((await server.call(`POST switches/${name}/draft/readings/nothing`, { edits })).status).toBe(404);
});
