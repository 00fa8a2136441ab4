import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { afterEach, beforeEach, expect, it } from "vitest";
import { needTool } from "@/lib/remote/testing/tools";
import { databaseIn } from "@/lib/store/folder";
import { PASSWORD } from "../testing/api-client";
import { apiProcess } from "../testing/api-process";
import { reachableSwitch } from "../testing/reachable-switch";

const NOT_STORED = "The change could not be written to disk, so it was not made.";

let server, target, limitFiles;
beforeEach(async (test) => {
  server = undefined;
  const prlimit = needTool(test, "prlimit", "util-linux");
  // The system then fails every write of the server's beyond that place in any file, as it would on a full disk.
  limitFiles = (bytes) => execFileSync(prlimit, [`--pid=${server.child.pid}`, `--fsize=${bytes}:`]);
  server = await apiProcess().start();
  server.admin = await server.signIn("admin");
  target = await reachableSwitch(server, "create vlan first");
});
afterEach(() => server?.remove());

/** There is room for the start of a transaction, so that one is left in part. */
const fillDisk = () => limitFiles(statSync(`${databaseIn(server.data)}-wal`).size + 5000);
const exported = () => server.ok(`GET ${target.path}/config`);

function everything() {
  const ofSwitch = ["config", "config?area=primary", "config?area=secondary", "revisions", "readings/eventLog"];
  const paths = ["switches", "lab", "operators", "settings", ...ofSwitch.map((path) => `${target.path}/${path}`)];
  return Promise.all(paths.map(async (path) => (await server.call(`GET ${path}`)).text));
}

async function expectDiskToAgree(signal) {
  const inMemory = await everything();
  await server.stop(signal);
  await server.start();
  expect(await everything()).toEqual(inMemory);
}

it("a full disk refuses every kind of change, keeps nobody out, and is got over", async () => {
  const before = await everything();
  fillDisk();
  const changes = [
    [`POST ${target.path}/batches`, { commands: ["create vlan lost", "save secondary"] }],
    ["POST switches", { name: "lost", model: "summit7i" }],
    ["PATCH switches/demo-core", { name: "lost" }],
    ["DELETE switches/demo-core"],
    ["POST operators", { username: "lost", password: PASSWORD, level: "user" }],
  ];
  for (const change of changes) {
    const { status, json } = await server.call(...change);
    expect([status, json.error?.message], change[0]).toEqual([503, expect.stringContaining(NOT_STORED)]);
  }
  limitFiles(0);
  expect((await server.call("PUT settings", { supportAddress: "lost@example.com" })).status).toBe(503);

  const screens = [await target.open("web"), await target.open("telnet"), await target.open("ssh")];
  for (const screen of screens) {
    expect(await screen.send("create vlan typed\r", /\n.*:2 # $/)).toContain(`ERROR: ${NOT_STORED}`);
    expect(await screen.send("show vlan first\r", /:3 # $/)).toContain('"first"');
  }
  const newcomer = await server.signIn("admin");
  await server.ok("GET switches", undefined, newcomer);
  await server.ok("DELETE session", undefined, newcomer);
  expect(await everything()).toEqual(before);
  expect(server.output).toContain("A write to the database failed");

  limitFiles("unlimited");
  expect(await screens[2].send("create vlan typed\r", /:4 # $/)).not.toContain("ERROR");
  await server.ok("POST switches", { name: "found", model: "summit7i" });
  expect(await server.ok(`GET ${target.path}`)).toMatchObject({ revision: 1 });
  await expectDiskToAgree("SIGKILL");
  expect(await exported()).toMatch(/"first"[^]*"typed"/);
});

it.each(["SIGKILL", "SIGTERM"])(
  "a change that was refused does not turn up after %s on a full disk",
  async (signal) => {
    await target.run("create vlan second");
    fillDisk();
    await expect(target.run("create vlan lost", "save")).rejects.toThrow(NOT_STORED);
    limitFiles(0);
    const { child } = server;
    await expectDiskToAgree(signal);
    expect(child.exitCode ?? child.signalCode).toBe(signal === "SIGTERM" ? 0 : signal);
    expect(await exported()).toContain("second");
  },
);

it("a change on trial is undone as soon as there is room to record that", async () => {
  await server.ok(`POST ${target.path}/batches`, { commands: ["create vlan risky"], confirmWithin: 5 });
  limitFiles(0);
  await expect.poll(() => server.output, { timeout: 60_000 }).toContain("A write to the database failed");
  expect(await exported()).toContain("risky");
  limitFiles("unlimited");
  await expect.poll(exported, { timeout: 60_000 }).not.toContain("risky");
});
