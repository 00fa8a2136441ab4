import { cpSync, readFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from "vitest";
import { telnetTo } from "@/lib/remote/testing/clients";
import { databaseIn } from "@/lib/store/folder";
import { picker } from "@/lib/switch/testing/random-commands";
import { Refusal } from "@/lib/values/problem";
import { overwrite, PAGE_BYTES, placesOf, runSql, spoilPagesWith } from "../testing/data-folder";
import { LiveBench } from "../testing/live-bench";
import { TestServer } from "../testing/test-server";

// A longer search: DAMAGE_RUNS=500 DAMAGE_SEED=7 npx vitest run damage
const RUNS = Number(process.env.DAMAGE_RUNS ?? 12);
const SEED = Number(process.env.DAMAGE_SEED ?? 2026);

const WAY_OUT = "Stop the server, and put a backup back with `belvedere restore`.";
const damageTo = (what) => expect.stringMatching(new RegExp(`^${what} is damaged: [^\\n]*${WAY_OUT}`));

const bench = new LiveBench();
let live, sound, server, file;

beforeAll(async () => {
  await bench.start();
  const { server: original } = bench;
  // Long enough to fill pages of its own.
  const config = Array.from({ length: 900 }, (_, index) => `create vlan victim_${index}`).join("\n");
  await original.ok("POST labs", {
    switches: [
      { name: "victim", model: "summit7i", config },
      { name: "neighbour", model: "summit7i", config: "" },
    ],
    cables: [{ from: "victim/1", to: "neighbour/1" }],
  });
  for (const vlan of ["one", "two"])
    await original.ok("POST switches/victim/batches", { commands: [`cre vlan ${vlan}`] });
  await original.ok("PUT switches/victim/access", { telnet: 0 });
  await original.ok("PUT settings", { supportAddress: "help@example.com" });
  live = await bench.connect();
  const names = (await original.ok("GET switches")).map(({ name }) => name);
  sound = new Map(
    await Promise.all(names.map(async (name) => [name, await original.ok(`GET switches/${name}/config`)])),
  );
  await original.stop();
  runSql(original.data, `UPDATE SwitchDocument SET json = '{"telnet":0}' WHERE name = 'access'`);
});
afterAll(() => bench.remove());

function copyFolder() {
  server = new TestServer();
  file = databaseIn(server.data);
  cpSync(databaseIn(bench.server.data), file);
}
beforeEach(copyFolder);
afterEach(() => server.remove());

const OF_VICTIM = "switchId = (SELECT id FROM Switch WHERE name = 'victim')";

async function expectOthersToWork(damaged) {
  for (const [name, text] of sound)
    if (name !== damaged) expect(await server.ok(`GET switches/${name}/config`)).toBe(text);
  await server.ok("POST switches/neighbour/batches", { commands: ["disable ports 1"] });
  for (const path of ["switches", "lab/topology", "metrics", "switches/neighbour/ports"])
    await server.ok(`GET ${path}`);
}

it.each([
  ["a page of its configuration", () => spoilPagesWith(file, '"victim_450"')],
  [
    "one byte, which is no longer UTF-8",
    () => placesOf(file, '"victim_450"').forEach((at) => overwrite(file, at, Buffer.of(0xff))),
  ],
  ["a revision that is gone", () => runSql(server.data, `DELETE FROM Revision WHERE number = 1 AND ${OF_VICTIM}`)],
  ["its log", () => runSql(server.data, `UPDATE LogEntry SET message = CAST(x'ff' AS TEXT) WHERE ${OF_VICTIM}`)],
  ["its state", () => runSql(server.data, `UPDATE Switch SET device = '{"up' WHERE name = 'victim'`)],
])("a switch is damaged in %s: it is named, and the others work", async (_, spoil) => {
  spoil();
  await server.start();
  const calls = [["GET switches/victim/config"], ["POST switches/victim/batches", { commands: ["create vlan x"] }]];
  for (const call of calls)
    expect((await server.call(...call)).json.error).toEqual({ code: "damaged", message: damageTo("Switch victim") });
  const terminal = await server.connect("switches/victim/terminal");
  await expect.poll(() => terminal.received.trim(), { timeout: 30_000 }).toEqual(damageTo("Switch victim"));
  await expectOthersToWork("victim");
  expect(server.reports).toEqual([damageTo("Switch victim")]);
});

it("a damaged switch's listener turns callers away, and the switch can be deleted", async () => {
  await server.start();
  const { telnet } = await server.ok("GET switches/victim/access");
  await server.stop();
  runSql(server.data, `UPDATE SwitchDocument SET json = '{"telnet":${telnet}}' WHERE name = 'access'`);
  runSql(server.data, `UPDATE Revision SET planned = CAST(x'ff' AS TEXT) WHERE ${OF_VICTIM}`);
  await server.start();
  expect(await telnetTo(telnet).rest()).toBe("");
  await server.ok("DELETE switches/victim");
  await expectOthersToWork("victim");
});

it.each([
  ["Document", "lab", "The lab"],
  ["Document", "settings", "The record of the console's settings"],
  ["SwitchDocument", "access", "The list of listeners of switch victim"],
])("the console starts without a damaged %s called %s, and says so", async (table, name, what) => {
  runSql(server.data, `UPDATE ${table} SET json = CAST(x'7bff' AS TEXT) WHERE name = '${name}'`);
  await server.start();
  expect(server.reports).toEqual([damageTo(what)]);
  await expectOthersToWork();
  expect(await server.ok("GET switches")).toHaveLength(sound.size);
});

it("a live switch whose connection is damaged does not pass for an emulated one", async () => {
  runSql(server.data, `UPDATE SwitchDocument SET json = '{}' WHERE name = 'live'`);
  await server.start();
  const { json } = await bench.about(live.name, server).send(["create vlan nowhere"]);
  expect(json.error.message).toEqual(damageTo(`The connection of switch ${live.name}`));
  await expectOthersToWork(live.name);
});

it("whichever page is damaged, every answer is either right or says so", { timeout: RUNS * 60_000 }, async () => {
  const pages = Array.from({ length: readFileSync(file).length / PAGE_BYTES }, (_, page) => page);
  const pick = picker(SEED);
  for (let run = 0; run < RUNS; run++) {
    await server.remove();
    copyFolder();
    // All of a page, or only its rows.
    const [page, from] = [pick(pages), pick([0, PAGE_BYTES / 2])];
    overwrite(file, page * PAGE_BYTES + from, Buffer.alloc(PAGE_BYTES - from, 0xff));
    const where = `page ${page}, from byte ${from}`;
    const refusal = await server.start().then(
      () => undefined,
      (error) => error,
    );
    if (refusal) {
      expect([refusal instanceof Refusal, refusal.message], where).toEqual([true, damageTo(".*")]);
      continue;
    }
    for (const [name, text] of sound) {
      const answer = await server.call(`GET switches/${name}/config`);
      if (answer.status === 200) expect(answer.text, where).toBe(text);
      else expect(answer.json.error.message, where).toEqual(damageTo(`.*${name}`));
      const { json } = await server.call(`GET switches/${name}/revisions`);
      if (json.error) expect(json.error.message, where).toEqual(damageTo(`.*${name}`));
    }
    expect(
      server.reports.filter((report) => /\n +at /.test(report)),
      where,
    ).toEqual([]);
  }
});
