import { afterEach, beforeEach, expect, it } from "vitest";
import { runSql } from "./testing/data-folder";
import { TestServer } from "./testing/test-server";

let server;
beforeEach(async () => {
  server = await new TestServer().start();
  await server.ok("POST switches", { name: "a", model: "summit48si", license: "basic", config: "enable lldp ports 1" });
});
afterEach(() => server.remove());

const run = (commands, more) => server.ok("POST switches/a/batches", { commands, ...more });
const exported = () => server.ok("GET switches/a/config");
const sql = (statement) => runSql(server.data, statement);

it("everything is there after a restart, unsaved changes too", async () => {
  await run(["create account admin noc s3cret", "configure banner\n# not a comment\n", "save secondary"]);
  await run(["configure vlan Default name native"]);
  await run(["unconfigure switch"]);
  // Past a snapshot, and with more log entries than the log holds.
  for (let index = 2; index < 56; index++)
    await run([
      `create vlan v${index}`,
      ...Array.from({ length: 20 }, (_, step) => `configure v${index} tag ${index * 20 + step}`),
    ]);
  await run(["configure account noc\n\n", "enable license fullL3 12345", "reboot cancel"]);

  const paths = [
    "",
    "/config",
    "/config?area=primary",
    "/config?area=secondary",
    "/config?revision=2",
    "/revisions?limit=100",
    "/readings/eventLog",
    "/readings/bootStatus",
  ];
  const everything = () => Promise.all(paths.map((path) => server.ok(`GET switches/a${path}`)));
  const before = await everything();
  const { admin } = server;
  await server.stop();
  await server.start();
  expect(await everything()).toEqual(before);
  expect(before[0]).toMatchObject({ unsaved: true, license: "fullL3", revision: 58 });
  expect((await server.call("GET switches", undefined, admin)).status).toBe(200);
  expect(server.reports).toEqual([]);
});

it("counters survive a restart, and a deleted demo stays deleted", async () => {
  const counted = async () => Number((await server.ok("GET switches/demo-floor2/ports"))[0].rxBytes);
  await expect.poll(counted, { timeout: 30_000 }).toBeGreaterThan(1_000_000);
  const before = await counted();
  await server.ok("DELETE switches/demo-core");
  await server.stop();
  await server.start();
  expect(await counted()).toBeGreaterThanOrEqual(before);
  expect((await server.call("GET switches/demo-core")).status).toBe(404);
});

it("damaged counters are reported once, whether or not their switch is in the lab", async () => {
  await server.stop();
  sql(`UPDATE Switch SET traffic = '{"version":1,"cou' WHERE name IN ('a', 'demo-floor2')`);
  await server.start();
  for (const name of ["demo-floor2", "a", "a"]) await server.ok(`GET switches/${name}/ports`);
  const message = "The saved counters are damaged, or come from a later release. They start again from zero.";
  expect(server.reports).toEqual([`demo-floor2: ${message}`, `a: ${message}`]);
});

it("a deadline that passes while the server is down is met as it starts", async () => {
  await run(["create vlan risky"], { confirmWithin: 3600 });
  await server.stop();
  await server.start();
  expect(await exported()).toContain("risky");
  await server.stop();
  sql(`UPDATE Switch SET trial = json_set(trial, '$.deadline', 1) WHERE name = 'a'`);
  await server.start();
  expect(await exported()).not.toContain("risky");
});

it("a stored line that this release refuses is kept and reported", async () => {
  await run(["create vlan red"]);
  await server.stop();
  sql(`UPDATE Revision SET planned = planned || char(10) || 'configure vlan "red" tag 9999' WHERE number = 1`);
  await server.start();
  expect(await exported()).toMatch(/# Kept, not modelled\nenable lldp ports 1\nconfigure vlan "red" tag 9999\n/);
  expect(server.reports).toEqual([expect.stringContaining("tag 9999")]);
});

it("a write that fails refuses the change, and memory and disk still agree", async () => {
  sql("CREATE TRIGGER full BEFORE INSERT ON LogEntry BEGIN SELECT RAISE(FAIL, 'disk full'); END");
  const { status, json } = await server.call("POST switches/a/batches", { commands: ["create vlan lost"] });
  expect([status, json.error.code]).toEqual([503, "not_stored"]);
  expect(await exported()).not.toContain("lost");
  sql("DROP TRIGGER full");
  expect((await run(["create vlan kept"])).revision).toBe(1);
  const before = await exported();
  await server.stop();
  await server.start();
  expect(await exported()).toBe(before);
});

it.each([
  ["NUL", "a\0b"],
  ["control characters", "a\x01\x1b[2J\x7f\x85b"],
  ["a byte-order mark and non-characters", "\uFEFFa\uFFFE\uFFFFb"],
  ["Unicode's line breaks", "a\u2028b\u2029c\vd\fe"],
  ["four-byte and combining characters", "a😀e\u0301\u202Eb"],
  ["a lone high surrogate", "a\uD800b"],
  ["a lone low surrogate", "a\uDC00b"],
])("text with %s comes back as it was, or is refused", async (_, text) => {
  const attempts = [
    ["POST switches/a/batches", { commands: [`configure snmp sysLocation "${text}"`, "create vlan after", "save"] }],
    ["POST switches/a/batches", { commands: [`configure banner\n${text}\n`, "create vlan later", "save secondary"] }],
    ["POST switches", { name: "b", model: "summit7i", config: `configure teleporter "${text}"\ncreate vlan last` }],
    ["POST labs", { switches: [{ name: "c", model: "summit7i", config: `configure banner\n${text}\n\n` }] }],
  ];
  for (const attempt of attempts) expect([200, 201, 422]).toContain((await server.call(...attempt)).status);

  const asData = ["running", "primary", "secondary"].map((area) => `config?format=json&area=${area}`);
  const paths = ["a", "b", "c"].flatMap((name) =>
    [...asData, "revisions", "readings/eventLog"].map((path) => `GET switches/${name}/${path}`),
  );
  const everything = () => Promise.all(paths.map(async (path) => (await server.call(path)).json));
  const before = await everything();
  await server.stop();
  await server.start();
  expect(await everything()).toEqual(before);
  expect(server.reports).toEqual([]);
});
