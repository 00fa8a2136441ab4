import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, expect, it } from "vitest";
import { TftpStandIn } from "@/lib/remote/testing/tftp-server";
import { startTftpd } from "@/lib/remote/testing/tftpd";
import { reachableSwitch } from "../testing/reachable-switch";
import { TestServer } from "../testing/test-server";

const SLOWLY = { timeout: 30_000 };

let server, tftp, name;
let switches = 0;
const allow = (port, service = "tftp") =>
  server.ok("PUT settings", { destinations: [{ service, address: "127.0.0.1", port }] });

beforeAll(async () => void (server = await new TestServer().start()));
afterAll(() => server.remove());
beforeEach(async () => {
  tftp = await new TftpStandIn().start();
  await allow(tftp.port);
  name = `sw${++switches}`;
  await server.ok("POST switches", { name, model: "summit48si", config: "create vlan old" });
  return () => tftp.close();
});

const batch = (commands, more = {}) =>
  server.call(`POST switches/${name}/batches`, { commands: [commands].flat(), ...more });
const refusal = async (commands, more?) => (await batch(commands, more)).json.error.message;
const exported = (query = "") => server.ok(`GET switches/${name}/config${query}`);
const log = async () => (await batch("show log")).json.results[0].output;
const serve = (file, text) => tftp.files.set(file, Buffer.from(text));

it("tftpd-hpa takes a configuration, and serves it back", async (test) => {
  const { folder, port } = await startTftpd(test);
  await allow(port);
  const [backup, change, before] = [join(folder, "backup.cfg"), join(folder, "change.cfg"), await exported()];
  expect((await batch(`upload configuration 127.0.0.1 ${backup}`)).json.results[0].output).toMatch(
    /^Uploaded \d+ bytes/,
  );
  await expect.poll(() => readFileSync(backup, "utf8"), SLOWLY).toBe(before);

  writeFileSync(change, "create vlan added\r\n", { mode: 0o644 });
  await batch(`download configuration 127.0.0.1 ${change} incremental`);
  expect(await exported()).toMatch(/added[^]*old|old[^]*added/);
  await batch(`download configuration 127.0.0.1 ${backup}`);
  expect(await exported()).toBe(before);
  expect(await refusal(`download configuration 127.0.0.1 ${folder}/absent`)).toContain("no such file");
});

it("downloads and uploads a file that is large enough for another thread", async () => {
  serve("large.cfg", Array.from({ length: 4000 }, (_, index) => `create vlan large${index}\n`).join(""));
  expect((await batch("download configuration 127.0.0.1 large.cfg incremental")).status).toBe(200);
  expect((await batch("upload configuration 127.0.0.1 back.cfg")).status).toBe(200);
  expect(`${tftp.files.get("back.cfg")}`).toContain('create vlan "large3999"');
});

it("sends nothing to a host that is not allowed, by a name, in a dry run or with other commands", async () => {
  const upload = "upload configuration 127.0.0.1 a";
  expect((await batch(upload, { dryRun: true })).json.results[0].output).toBe("Nothing has been transferred.");
  expect((await batch(["create vlan x", upload])).json.error).toMatchObject({
    line: 2,
    message: expect.stringContaining("of its own"),
  });
  expect(await refusal([upload, "no such command"])).not.toContain("TFTP");
  expect(await refusal("upload configuration localhost a")).toContain("looks up no names");
  await allow(tftp.port, "syslog");
  for (const more of [{}, { dryRun: true }])
    expect(await refusal(upload, more)).toContain("not an allowed TFTP server");
  expect(await refusal("download configuration 127.0.0.1 a")).toContain("not an allowed TFTP server");
  expect((await server.ok(`GET switches/${name}`)).revision).toBe(0);

  await allow(tftp.port);
  await batch("download configuration 127.0.0.1 first");
  expect(tftp.texts[0]).toContain("first");
});

it("a complete download asks, replaces and reboots, but does not save", async () => {
  serve("new.cfg", "create vlan fresh\nenable later-feature\n");
  const terminal = await server.connect(`switches/${name}/terminal`);
  terminal.type("download configuration 127.0.0.1 new.cfg\rn\rdownload configuration 127.0.0.1 new.cfg\ry\r");
  await expect.poll(() => terminal.received, SLOWLY).toMatch(/Line 2: Kept[^]*Rebooted[^]*\* Summit48si:1 # $/);
  terminal.socket.close();
  expect(tftp.texts.filter((text) => text.includes("new.cfg"))).toHaveLength(1);
  expect(await exported()).toContain("fresh");
  expect(await exported()).not.toContain('"old"');
  expect(await exported("?area=primary")).toContain('"old"');
  expect((await server.ok(`GET switches/${name}/revisions`))[0]).toMatchObject({ origin: "tftp", author: "admin" });
  expect(await log()).toContain("System booted from a downloaded configuration");
});

it.each(["telnet", "ssh"])("works over %s, among pasted lines, and not for a user", async (transport) => {
  serve("more", "create vlan fetched\n");
  const sw = await reachableSwitch(server);
  const screen = await sw.open(transport);
  const lines = [
    "create vlan typed",
    "download config 127.0.0.1 more inc",
    "upload config 127.0.0.1 copy",
    "create vlan after",
  ];
  await screen.send(`${lines.join("\r")}\r`, /:5 # $/);
  expect(`${tftp.files.get("copy")}`.match(/create vlan "\w+"/g).sort()).toEqual([
    'create vlan "fetched"',
    'create vlan "typed"',
  ]);

  const user = await sw.open(transport, { username: "user" });
  await user.send("upload configuration 127.0.0.1 stolen\r");
  expect(tftp.files.has("stolen")).toBe(false);
});

it("an incremental download is all or nothing, and saves if the file says so", async () => {
  const before = await exported();
  serve("bad", "create vlan a1\nconfigure a1 tag 9999\n\ncreate vlan old\nsave\n");
  expect(await refusal("download configuration 127.0.0.1 bad incremental")).toMatch(/2 errors.*\nLine 2: .*\nLine 4: /);
  serve("empty", "# nothing\n");
  expect(await refusal("download configuration 127.0.0.1 empty")).toContain("holds no commands");
  serve("image", "\x7fELF\0\0\0\x01\x02\0\0\0");
  expect(await refusal("download configuration 127.0.0.1 image")).toContain("binary file");
  expect(await exported()).toBe(before);

  serve("good", "create vlan a1\nsave\n");
  expect((await batch("download configuration 127.0.0.1 good incremental")).json.results[0].output).toBe(
    "Downloaded 20 bytes from good on 127.0.0.1.\nApplied 1 command.\nConfiguration saved to primary.",
  );
  expect(await exported("?area=primary")).toMatch(/"a1"/);
  expect(await log()).not.toContain("booted");
});

it("lets other changes through while it waits for the server", async () => {
  serve("slow", "create vlan late\n");
  const asked = new Promise(
    (resolve) => (tftp.onPacket = (packet, from) => resolve(() => tftp.send(tftp.answerTo(packet), from))),
  );
  const download = batch("download configuration 127.0.0.1 slow incremental");
  const answer = await asked;
  await batch("create vlan meanwhile");
  answer();
  expect((await download).json.revision).toBe(2);
  expect(await exported()).toMatch(/"late"[^]*"meanwhile"|"meanwhile"[^]*"late"/);
});

it("makes a timed download after a reboot, from the secondary if the primary fails, also after a restart", async () => {
  serve("nightly", "create vlan nightly\n");
  const servers = ["primary 127.0.0.1 absent", "secondary 127.0.0.1 nightly"];
  await batch([
    ...servers.map((each) => `configure download server ${each}`),
    "download configuration every 02:30",
    "save",
  ]);
  await server.stop();
  await server.start();
  await batch("reboot");
  await expect.poll(exported, SLOWLY).toContain('create vlan "nightly"');
  expect(await log()).toMatch(/Timed download from the primary server failed: .*no such file/);
});
