import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { standInKey } from "@/lib/remote/testing/stand-in";
import { LiveBench } from "../testing/live-bench";

const bench = new LiveBench();
const { server } = bench;
let viewer;
beforeAll(async () => {
  await bench.start();
  viewer = await server.addOperator("viewer", "user");
});
afterAll(async () => {
  await bench.remove();
  expect(server.reports).toEqual([]);
});

const WITH_ACCOUNT = 'create account admin "netops" "tr0ub4dor"\n';
const LOGIN = { username: "netops", password: "tr0ub4dor" };
const onDisk = () => readdirSync(server.data).map((file) => readFileSync(join(server.data, file), "latin1"));

describe.each(["telnet", "ssh"])("the emulator's own %s listener", (transport) => {
  it("is connected, changed, saved and watched", async () => {
    const [far, near] = [bench.about(`far-${transport}`), bench.about(`near-${transport}`)];
    const config = `${WITH_ACCOUNT}enable ssh2\nconfigure banner\nfar:3 # \nlogin: \n\ncreate vlan staff\n`;
    await server.ok("POST switches", { name: far.name, model: "summit200-24", config, license: "basic" });
    const access = await far.ok("PUT /access", { [transport]: 0 });
    const settings = { name: near.name, address: "127.0.0.1", transport, port: access[transport], ...LOGIN };
    const summary = await server.ok("POST live-switches", settings);
    expect(summary).toMatchObject({ live: true, model: "summit200-24", license: "basic", unsaved: false });
    expect((await near.ok("GET /live")).connection.hostKey).toBe(
      transport === "ssh" ? `ssh-ed25519 ${access.fingerprint ?? (await far.ok("GET /access")).fingerprint}` : null,
    );

    const commands = [
      "configure vlan staff tag 10",
      "configure vlan staff add ports 1-4 tagged",
      'configure snmp sysName "Second floor"',
      "configure banner\nKeep out\ncreate vlan notacommand\n",
      "create account user guest letmein",
      'configure account "netops"\nn3w-secret\nn3w-secret',
    ];
    expect((await near.send(commands, { acknowledge: true })).json).toMatchObject({ revision: 1 });
    expect(await near.ok("GET /config")).toBe(await far.ok("GET /config"));
    expect(await far.ok("GET /config")).toContain("Keep out");
    expect([(await near.ok("GET")).unsaved, (await far.ok("GET")).unsaved]).toEqual([true, true]);

    // This login needs the new password.
    expect((await near.send(["save configuration primary"])).status).toBe(200);
    expect([(await near.ok("GET")).unsaved, (await far.ok("GET")).unsaved]).toEqual([false, false]);
    await far.send(["delete vlan staff"]);
    await near.ok("POST /live/read");
    const [latest] = await near.ok("GET /revisions");
    expect(latest).toMatchObject({ origin: "device", commands: ['delete vlan "staff"'] });
    expect(onDisk().join()).not.toMatch(/n3w-secret|letmein|tr0ub4dor/);

    expect((await near.send(["reboot"], { acknowledge: true })).status).toBe(200);
    await near.ok("POST /live/read");
    expect(await near.ok("GET /config")).toContain('create vlan "staff"');
  });
});

describe("connecting", () => {
  it("keeps and reports lines that the twin does not model or refuses, through the pager", async () => {
    const extra = "enable wireless ports 3\nconfigure ports 99 auto on\n";
    const { ok, device } = await bench.connect("configure banner\n# End of configuration file\nSummit48si:5 # \n\n", {
      extra,
      hasSessionPaging: false,
      chunk: 7,
    });
    expect(await ok("GET /config")).toContain(extra);
    expect((await ok("GET /live")).refused).toMatchObject([{ text: "configure ports 99 auto on" }]);
    expect(await ok("POST /live/read")).toMatchObject({ revision: 0, unsaved: false });
    expect(device.changes).toEqual([]);
  });

  it("sees that the switch is unsaved, and leaves it so", async () => {
    const { ok, device } = await bench.connect();
    device.run("create vlan late");
    expect(await ok("POST /live/read")).toMatchObject({ revision: 1, unsaved: true });
    expect(device.isUnsaved).toBe(true);
    device.run("save");
    expect(await ok("POST /live/read")).toMatchObject({ revision: 1, unsaved: false });
  });

  it("asks for the model if it is not a known one", async () => {
    const { settings } = await bench.standIn("", { header: "Summit4" });
    const refused = await server.call("POST live-switches", { name: "odd", ...settings });
    expect(refused.json.error).toMatchObject({ field: "model", message: expect.stringContaining("Summit4,") });
    await server.ok("POST live-switches", { name: "odd", ...settings, model: "summit48i" });
    expect(await bench.about("odd").ok("POST /live/read")).toMatchObject({ model: "summit48i", revision: 0 });
  });

  it("adds nothing when the login or the read fails, and says why", async () => {
    const device = await bench.standIn();
    const attempt = async (changes = {}) =>
      (await server.call("POST live-switches", { name: "never", ...device.settings, ...changes })).json.error;
    expect(await attempt({ password: "guess" })).toMatchObject({ code: "no_contact", field: "password" });
    expect((await attempt({ username: "user" })).message).toContain("needs an administrator's");
    expect(await attempt({ address: "a b" })).toMatchObject({ code: "malformed", field: "address" });
    expect(await attempt({ password: "a\rreboot" })).toMatchObject({ code: "malformed" });
    expect(await attempt({ name: "demo-floor2" })).toMatchObject({ code: "exists" });
    device.on(/^show configuration/, "dropAfter");
    expect((await attempt()).message).toContain("was lost");
    device.on(/^show configuration/, { says: "create vlan half" });
    expect((await attempt()).message).toContain("not a whole");
    expect((await server.call("GET switches/never")).status).toBe(404);
  });

  it("tests settings without storing them, and reads a release that has no detailed configuration", async () => {
    const device = await bench.standIn('configure snmp sysName "attic"');
    device.on(/ detail$/, { says: "Syntax error at token detail" });
    expect(await server.ok("POST live-switches/test", device.settings)).toMatchObject({ sysName: "attic" });
  });
});

describe("a connection", () => {
  it("never gives out a credential, nor the account's name to a user", async () => {
    const { ok, call, device } = await bench.connect(WITH_ACCOUNT, {}, { ...LOGIN, community: "c0mmun1ty" });
    expect((await ok("GET /live")).connection).toMatchObject({ username: "netops", hasCommunity: true });
    await ok("PATCH /live", { password: "wrong-one" });
    expect((await call("GET /live")).text).not.toMatch(/tr0ub4dor|c0mmun1ty|wrong-one/);
    const seen = await call("GET /live", undefined, viewer);
    expect(seen.json).toMatchObject({ connection: null, problem: { kind: "unreachable" } });
    const logins = device.passwords.length;
    const screen = await call("GET /live/screen?command=show%20vlan", undefined, viewer);
    expect([screen.status, device.passwords.length]).toEqual([502, logins]);
    expect(seen.text + screen.text).not.toMatch(/netops|127\.0/);
    expect(onDisk().join()).not.toMatch(/tr0ub4dor|c0mmun1ty/);
    expect((await call("POST /live/read", {}, viewer)).status).toBe(403);

    const other = await bench.standIn();
    for (const route of ["PATCH /live", "POST /live/test"])
      expect((await call(route, { port: other.settings.port })).json.error.field).toBe("password");
    expect(other.passwords).toEqual([]);
    expect(await ok("PATCH /live", LOGIN)).toMatchObject({ problem: null });
    expect(device.passwords.at(-1)).toBe("tr0ub4dor");
  });

  it("stops at a changed host key until an administrator accepts that very key", async () => {
    const { ok, call, send, device } = await bench.connect("", { ssh: { hostKeys: [standInKey()] } });
    device.ssh = { hostKeys: [standInKey()] };
    expect((await send(["create vlan a"])).json.error.message).toContain("host key has changed");
    expect(device.passwords).toHaveLength(1);
    expect((await call("POST /live/accept", { offered: "another" })).status).toBe(409);
    const { offered } = (await ok("GET /live")).problem;
    await ok("POST /live/accept", { offered });
    expect(await ok("GET /live")).toMatchObject({ problem: null, connection: { hostKey: offered } });
  });

  it("notices another switch at the same address", async () => {
    const { ok, send, device } = await bench.connect();
    device.mac = "00:04:96:ab:cd:ef";
    for (const command of ["create vlan a", "clear counters"])
      expect((await send([command])).json.error.message).toContain("Another switch answers");
    expect(device.changes).toEqual([]);
    await ok("POST /live/accept", { offered: device.mac });
    expect((await send(["create vlan a"])).status).toBe(200);
  });

  it("is read on schedule, also after a restart, and shows when it cannot be", async () => {
    const { ok, device } = await bench.connect("", {}, { readEvery: 0.2 });
    await server.stop();
    await bench.start();
    device.run("create vlan elsewhere");
    const soon = { timeout: 60_000 };
    await expect.poll(async () => (await ok("GET /revisions"))[0], soon).toMatchObject({ origin: "device" });
    device.isDown = true;
    await expect.poll(async () => (await ok("GET /live")).problem?.kind, soon).toBe("unreachable");
    device.isDown = false;
    await expect.poll(async () => (await ok("GET /live")).problem, soon).toBeNull();
    await ok("DELETE");
  });

  it("leaves an emulated switch behind when it is disconnected, and ends its terminals", async () => {
    const { ok, send, call, device, name } = await bench.connect();
    const terminal = await server.connect(`switches/${name}/terminal`);
    await ok("DELETE /live");
    await expect.poll(() => terminal.received).toContain("is now emulated");
    expect((await send(["create vlan a"])).status).toBe(200);
    expect([(await ok("GET")).live, (await call("GET /live")).status, device.changes]).toEqual([false, 404, []]);
  });
});

describe("a user's requests", () => {
  it("do not pile up behind a switch that is slow", async () => {
    const { call, device } = await bench.connect();
    device.on(/^show vlan/, "stallBefore");
    const asked = Array.from({ length: 5 }, () => call("GET /live/screen?command=show%20vlan", undefined, viewer));
    expect((await Promise.race(asked)).json.error.code).toBe("held");
    await device.close();
    for (const { text } of await Promise.all(asked)) expect(text).not.toContain("127.0.0.1");
  });
});

describe("what is simulated", () => {
  it("is refused for a live switch, by every route that would give it", async () => {
    const { call, ok, name, send } = await bench.connect();
    const routes = [
      ...["fdb", "systemFacts", "bootStatus", "eventLog", "spanningTrees"].map((id) => `GET /readings/${id}`),
      ...["GET /vlan-history", "GET /jacks", "GET /config?area=primary", "GET /diff?from=primary&to=running"],
      ...["POST /draft/impact", "POST /draft/download", "POST /draft/readings/fdb", "PUT /access"],
    ];
    for (const route of routes) {
      const body = { GET: undefined, POST: { edits: [] }, PUT: { telnet: 0 } }[route.split(" ")[0]];
      expect((await call(route, body)).json.error?.code, route).toBe("unavailable");
    }
    expect((await call("GET /readings/accessListOrder")).status).toBe(200);
    expect((await send(["show switch"], { dryRun: true })).json.results).toEqual([{ line: 1, ok: true, output: "" }]);
    expect(await ok("GET /support-bundle")).toContain("System MAC: 00:04:96:12:34:56");
    for (const route of ["lab/topology", "lab/file"])
      expect((await server.call(`GET ${route}`)).text).not.toContain(name);
    const cable = { op: "cable", new: { from: `${name}/1`, to: "demo-floor2/20" } };
    expect((await server.call("PATCH lab", { edits: [cable] })).status).toBe(422);
    expect((await server.call(`GET lab/trace?from=${name}&to=10.0.0.1`)).status).toBe(422);
  });

  it("gives way to the switch's own screens, of which a user gets those without secrets", async () => {
    const { call, name, device } = await bench.connect(WITH_ACCOUNT);
    const screen = (command, who) => call(`GET /live/screen?command=${encodeURIComponent(command)}`, undefined, who);
    expect((await screen("show switch", viewer)).json.output).toContain("00:04:96:12:34:56");
    for (const command of ["show log", "show management", "show accounts", "show wireless"])
      expect((await screen(command, viewer)).status, command).toBe(422);
    expect((await screen("show configuration", viewer)).text).not.toContain("netops");
    expect((await screen("show configuration")).text).toContain("netops");
    expect((await screen("reboot")).status).toBe(400);

    const terminal = await server.connect(`switches/${name}/terminal`);
    terminal.type("create vlan a\rcreate vlan b\rshow version\rdisable telnet\r");
    const soon = { timeout: 60_000 };
    await expect.poll(() => terminal.received, soon).toContain("Enter it again");
    expect(terminal.received).toContain("Version 7.3.2.3");
    expect(device.changes).toEqual(["create vlan a", "create vlan b"]);
    terminal.type("disable telnet\rlogout\rn\r");
    await expect.poll(() => terminal.socket.readyState, soon).toBe(3);
    expect([device.changes.at(-1), device.isUnsaved]).toEqual(["disable telnet", true]);
  });
});
