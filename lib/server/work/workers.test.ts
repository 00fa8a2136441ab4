import { Piscina } from "piscina";
import { afterAll, beforeAll, beforeEach, expect, it, vi } from "vitest";
import { exportText } from "@/lib/switch/export";
import { importConfig } from "@/lib/switch/import";
import { TestServer } from "../testing/test-server";

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const ROUTES = many(6000, (index) => `configure iproute add 20.${index >> 8}.${index & 255}.0/24 10.0.0.2`);
const FILE = ["create vlan a", "configure vlan a ipaddress 10.0.0.1/24", ...ROUTES].join("\n");

let server, sent;
beforeAll(async () => {
  sent = vi.spyOn(Piscina.prototype, "run");
  server = await new TestServer().start();
  await server.ok("POST switches", { name: "big", model: "summit48si", config: FILE });
});
beforeEach(() => void sent.mockClear());
afterAll(async () => {
  sent.mockRestore();
  await server.remove();
});

const jobsSent = () => sent.mock.calls.map(([order]) => order.name);
const run = (commands, more) => server.call("POST switches/big/batches", { commands, ...more });

it("reads and exports a large file on another thread, with the same result", async () => {
  await server.stop();
  await server.start();
  const exported = await server.ok("GET switches/big/config");
  expect(exported).toBe(exportText(importConfig(FILE, { model: "summit48si" }).config));
  expect(jobsSent()).toEqual(["readSwitch", "exportText"]);
});

it("keeps a small change to a large switch on this thread, but not its save", async () => {
  expect((await run(["create vlan small"])).json.revision).toBe(1);
  expect(jobsSent()).toEqual([]);
  await run(["save"]);
  expect(jobsSent()).toEqual(["prepareApart"]);
  expect(await server.ok("GET switches/big")).toMatchObject({ revision: 1, unsaved: false });
});

it("loses neither a long batch nor a change that overtakes it", async () => {
  const long = run(many(4000, (index) => `create vlan overtaken${index}`));
  await expect.poll(jobsSent, { interval: 1, timeout: 60_000 }).toEqual(["prepareApart"]);
  expect((await run(["create vlan quick"])).status).toBe(200);
  expect((await long).status).toBe(200);
  expect(await server.ok("GET switches/big")).toMatchObject({ revision: 3 });
  const exported = await server.ok("GET switches/big/config");
  expect([exported.includes('"quick"'), exported.includes('"overtaken3999"')]).toEqual([true, true]);
});

it("brings back refusals and errors as they are", async () => {
  const refused = await run([
    ...ROUTES.slice(0, 3000).map((line) => line.replace("add 20", "add 21")),
    "create vlan a",
  ]);
  expect(refused.json.error).toMatchObject({ code: "refused", line: 3001 });
  expect((await run(["save"], { baseRevision: 99 })).json.error.code).toBe("stale");
  const faulty = { name: "x", model: "summit48si", config: `${FILE}\ncreate vlan b\nconfigure b tag 9999` };
  expect((await server.call("POST switches", faulty)).json.error).toMatchObject({ code: "refused", line: 6004 });
  expect((await server.call("POST imports", { text: FILE })).json.error).toMatchObject({ field: "model" });
  expect(jobsSent()).toEqual(["prepareApart", "prepareApart", "configFor", "previewImport"]);
});

it("works out a large switch's readings and screens there too, as this thread does once it is cabled", async () => {
  const more = ROUTES.map((line) => line.replace("add 20", "add 22"));
  await server.ok("POST switches", { name: "bigger", model: "summit48si", config: [FILE, ...more].join("\n") });
  const look = async () => [
    await server.ok("GET switches/bigger/readings/ipRoutes"),
    await server.ok("POST switches/bigger/batches", { commands: ["show vlan"] }),
  ];
  sent.mockClear();
  const apart = await look();
  expect(await server.ok("GET switches/bigger/support-bundle")).toContain("22.23.111.0");
  expect(jobsSent()).toEqual(["readingAlone", "prepareApart", "bundleAlone"]);
  await server.ok("PATCH lab", {
    edits: [{ op: "host", new: { name: "pc", at: "bigger/1", ip: "192.0.2.1/24", up: false } }],
  });
  sent.mockClear();
  expect(await look()).toEqual(apart);
  expect(jobsSent()).toEqual(["prepareApart"]);
});

it("still gives a large switch's terminal the network's readings and its own settings", async () => {
  const terminal = await server.connect("switches/big/terminal");
  terminal.type("disable clipaging session\rshow ports stats\rshow configuration\r");
  await expect.poll(() => terminal.received, { timeout: 120_000 }).toContain("End of configuration file");
  expect(terminal.received).toContain("Port Statistics");
  terminal.socket.close();
});
