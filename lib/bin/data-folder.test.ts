// The built command, on data folders that are in use, damaged or not its own.
import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { PASSWORD } from "@/lib/server/testing/api-client";
import { apiProcess } from "@/lib/server/testing/api-process";
import { digestsIn, overwrite, placesOf, runSql, spoilPagesWith } from "@/lib/server/testing/data-folder";
import { TestServer } from "@/lib/server/testing/test-server";
import { databaseIn } from "@/lib/store/folder";

const scratch = fs.mkdtempSync(join(tmpdir(), "belvedere-folders-"));
const sound = join(scratch, "sound.db");
const server = apiProcess();
/** Root ignores permissions. */
const ordinaryUser = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};

function belvedere(args, user = {}) {
  return new Promise((resolve) => {
    const child = execFile(process.execPath, ["dist/belvedere.mjs", ...args], user, (_, stdout, stderr) =>
      resolve({ status: child.exitCode, stdout, stderr }),
    );
  });
}

const serve = (folder, port = 0, user) => belvedere(["serve", "--port", `${port}`, "--data", folder], user);
const backup = (folder, file) => belvedere(["backup", "--data", folder, file]);
const restore = (folder, file) => belvedere(["restore", "--data", folder, file]);

/** One line, without a stack, and the exit code for faulty input. */
const refusal = (pattern) => ({
  status: 1,
  stdout: "",
  stderr: expect.stringMatching(new RegExp(`^belvedere: .*${pattern}.*\\n$`)),
});

function soundFolder() {
  const folder = fs.mkdtempSync(join(scratch, "data-"));
  fs.copyFileSync(sound, databaseIn(folder));
  return folder;
}

/** Reads from a server that is started on a folder, and stopped again. */
async function readFrom(folder, ...paths) {
  const reader = await new TestServer().start({ data: folder });
  try {
    return await Promise.all(paths.map((path) => reader.ok(`GET ${path}`)));
  } finally {
    await reader.remove();
    expect(reader.reports).toEqual([]);
  }
}

const run = (...commands) => server.ok("POST switches/a/batches", { commands });

beforeAll(async () => {
  fs.chmodSync(scratch, 0o755);
  await server.start();
  server.admin = await server.signIn("admin");
  await server.ok("POST switches", { name: "a", model: "summit7i", config: "create vlan backed_up" });
  expect(await backup(server.data, sound)).toMatchObject({ status: 0, stderr: "" });
});
afterAll(async () => {
  await server.remove();
  fs.rmSync(scratch, { recursive: true });
});

const sizeOf = (file) => fs.statSync(file).size;
const NEWER = "INSERT INTO _prisma_migrations VALUES ('9999_future', '')";

const UNUSABLE = [
  [
    "has a bad header",
    (file) => overwrite(file, 0, Buffer.from("not SQLite at all")),
    "is damaged: it is not a database",
  ],
  ["is cut in half", (file) => fs.truncateSync(file, sizeOf(file) / 2), "is damaged"],
  ["lacks its last bytes", (file) => fs.truncateSync(file, sizeOf(file) - 100), "is damaged: the file is cut short"],
  ["is empty", (file) => fs.truncateSync(file), "is damaged: the file is empty"],
  ["has lost its operators' page", (file) => spoilPagesWith(file, "scrypt"), "is damaged"],
  [
    "has a name that is not UTF-8",
    (file) => overwrite(file, placesOf(file, "adminadmin")[0], Buffer.of(0xff)),
    "is damaged",
  ],
  ["is another program's", (_, folder) => runSql(folder, "DROP TABLE _prisma_migrations"), "not a Belvedere database"],
  ["is from a newer release", (_, folder) => runSql(folder, NEWER), "was written by a newer release"],
];

it.each(UNUSABLE)("a database that %s is neither served nor restored, and no byte changes", async (_, spoil, words) => {
  const [folder, target] = [soundFolder(), soundFolder()];
  spoil(databaseIn(folder), folder);
  const before = [digestsIn(folder), digestsIn(target)];
  const [served, restored] = await Promise.all([serve(folder), restore(target, databaseIn(folder))]);
  expect([served, restored]).toEqual([refusal(words), refusal(words)]);
  if (!words.includes("newer")) expect(served.stderr).toContain("`belvedere restore`");
  expect([digestsIn(folder), digestsIn(target)]).toEqual(before);
});

describe("serve", () => {
  it("leaves a folder and a port to the server that has them", async () => {
    expect(await serve(server.data)).toEqual(refusal("Another Belvedere is using"));
    const unmade = join(scratch, "unmade");
    expect(await serve(unmade, server.port)).toEqual(refusal("something else is using that port"));
    expect(fs.existsSync(unmade)).toBe(false);
    await run("create vlan still_running");
  });

  it("leaves alone the log of a newer release that was killed", async () => {
    const killed = await apiProcess().start();
    await killed.stop("SIGKILL");
    // Its connection stays open, as a killed one's does, so that the row is only in the log.
    const { default: Database } = await import("libsql");
    const newer = new Database(databaseIn(killed.data));
    newer.exec(NEWER);
    const folder = fs.mkdtempSync(join(scratch, "data-"));
    fs.cpSync(killed.data, folder, { recursive: true });
    newer.close();
    await killed.remove();
    const before = digestsIn(folder);
    expect(Object.keys(before)).toContain("belvedere.db-wal");
    expect(await serve(folder)).toEqual(refusal("was written by a newer release"));
    expect(digestsIn(folder)).toEqual(before);
  });
});

describe("a read-only folder", () => {
  async function needOrdinaryUser(test) {
    const { status } = await belvedere(["--version"], ordinaryUser).catch(() => ({}));
    if (status !== 0) test.skip("an ordinary user cannot run this checkout");
  }

  function handOver(...paths) {
    if (ordinaryUser.uid) for (const path of paths) fs.chownSync(path, ordinaryUser.uid, ordinaryUser.gid);
  }

  it.for(["", "belvedere.db"])("is refused at the start, by name: /%s", async (name, test) => {
    await needOrdinaryUser(test);
    const folder = soundFolder();
    handOver(folder, databaseIn(folder));
    const [path, before] = [join(folder, name), digestsIn(folder)];
    fs.chmodSync(path, 0o500);
    const served = await serve(folder, 0, ordinaryUser);
    fs.chmodSync(path, 0o700);
    expect(served).toEqual(refusal(`Cannot write to ${path}: permission is denied`));
    expect(digestsIn(folder)).toEqual(before);
  });

  it("under a running server refuses what needs a new file, and loses nothing that it accepts", async (test) => {
    await needOrdinaryUser(test);
    const running = Object.assign(apiProcess(), { user: ordinaryUser });
    test.onTestFinished(() => running.remove());
    handOver(running.data);
    await running.start();
    fs.chmodSync(running.data, 0o500);
    running.admin = await running.signIn("admin");
    const radius = await running.call("PUT radius", { enabled: false, primary: { address: "127.0.0.1", secret: "s" } });
    await running.ok("POST switches/demo-core/batches", { commands: ["create vlan accepted"] });
    await running.stop("SIGKILL");
    fs.chmodSync(running.data, 0o700);
    expect(radius.json.error.message).toBe("The key file for credentials cannot be written (EACCES).");
    await running.start();
    expect(await running.ok("GET switches/demo-core/config")).toContain("accepted");
    expect(await running.ok("GET radius")).toMatchObject({ primary: null });
  });
});

describe("backup", () => {
  it("copies one moment of a server that goes on writing", async () => {
    const file = join(scratch, "busy.db");
    const first = (await run("create vlan p0", "create vlan q0")).revision;
    let [pairs, result] = [1, undefined];
    const copying = backup(server.data, file).then((done) => (result = done));
    for (; !result; pairs++)
      await run(...["p", "q"].flatMap((kind) => [`delete vlan ${kind}${pairs - 1}`, `create vlan ${kind}${pairs}`]));
    expect(await copying).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^Backed up \d+ switches to /),
      stderr: "",
    });
    expect(fs.statSync(file).mode & 0o777).toBe(0o600);

    const folder = join(scratch, "new", "folder");
    expect(await restore(folder, file)).toMatchObject({ status: 0, stderr: "" });
    const [{ revision }, text] = await readFrom(folder, "switches/a", "switches/a/config");
    expect(text.match(/(?<=create vlan ")[pq]\d+/g)).toEqual([`p${revision - first}`, `q${revision - first}`]);
    expect(text).toBe(await server.ok(`GET switches/a/config?revision=${revision}`));
  });

  it("overwrites nothing, and leaves nothing behind when it fails", async () => {
    const damaged = soundFolder();
    spoilPagesWith(databaseIn(damaged), "backed_up");
    const before = digestsIn(scratch);
    expect(await backup(server.data, sound)).toEqual(refusal("already exists"));
    expect(await backup(scratch, join(scratch, "x.db"))).toEqual(refusal("Cannot find a database"));
    expect(await backup(server.data, join(scratch, "no", "x.db"))).toEqual(refusal("its folder does not exist"));
    expect(await backup(damaged, join(scratch, "x.db"))).toEqual(refusal("is damaged"));
    expect(await backup(server.data, "-")).toMatchObject({ status: 2 });
    expect(digestsIn(scratch)).toEqual(before);
  });

  it("leaves out the key to the credentials, and says so", async () => {
    await server.ok("PUT radius", { enabled: false, primary: { address: "127.0.0.1", secret: "the shared secret" } });
    const file = join(scratch, "sealed.db");
    expect((await backup(server.data, file)).stderr).toContain("but not their key: secret.key");
    const key = fs.readFileSync(join(server.data, "secret.key"), "utf8").trim();
    for (const secret of [key, "the shared secret", PASSWORD])
      expect(fs.readFileSync(file).includes(secret)).toBe(false);
    expect((await restore(soundFolder(), file)).stderr).toContain("need the key");
  });
});

describe("restore", () => {
  const keptBy = ({ stderr }) => /is kept in (.*)/.exec(stderr)[1];

  it("is refused while a server runs, and for a file that is missing or damaged deep inside", async () => {
    expect(await restore(server.data, sound)).toEqual(refusal("Another Belvedere is using"));
    const [folder, damaged] = [soundFolder(), databaseIn(soundFolder())];
    const before = digestsIn(folder);
    expect(await restore(folder, join(scratch, "absent.db"))).toEqual(refusal("there is no such file"));
    for (const at of placesOf(damaged, "backed_up")) overwrite(damaged, at, Buffer.of(0xff));
    expect(await restore(folder, damaged)).toEqual(refusal("is damaged: its table Revision cannot be read"));
    expect(digestsIn(folder)).toEqual(before);
  });

  it("replaces a database that is corrupt, and keeps it", async () => {
    const folder = soundFolder();
    fs.writeFileSync(databaseIn(folder), "ruined");
    const kept = keptBy(await restore(folder, sound));
    expect(fs.readFileSync(databaseIn(kept), "utf8")).toBe("ruined");
    expect(await readFrom(folder, "switches/a/config")).toEqual([expect.stringContaining("backed_up")]);
  });

  it("takes a killed server's log away with its database, and can be undone", async () => {
    await run("create vlan only_in_the_log");
    const latest = await server.ok("GET switches/a/config");
    await server.stop("SIGKILL");
    const kept = keptBy(await restore(server.data, sound));
    await server.start();
    expect(await server.ok("GET switches/a")).toMatchObject({ revision: 0 });
    await server.stop();
    expect(await restore(server.data, databaseIn(kept))).toMatchObject({ status: 0 });
    await server.start();
    expect(await server.ok("GET switches/a/config")).toBe(latest);
  });
});
