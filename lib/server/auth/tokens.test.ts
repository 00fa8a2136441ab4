import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { PASSWORD, TestServer } from "../testing/test-server";

let server, viewer;
beforeAll(async () => {
  server = await new TestServer().start();
  viewer = await server.addOperator("viewer", "user");
});
afterAll(() => server.remove());

async function mint(body, by = server.admin) {
  const made = await server.ok("POST tokens", body, by);
  return { ...made, headers: { authorization: `Bearer ${made.token}` } };
}
const status = async (route, { headers }, body?) => (await server.call(route, body, headers)).status;
const names = async (headers?) => (await server.ok("GET tokens", undefined, headers)).map(({ name }) => name);

it("is shown once, stored hashed, and outlasts a restart with its last use", async () => {
  const token = await mint({ name: "backup", level: "admin" });
  expect(token.lastUsedAt).toBeNull();
  await server.ok("POST switches/demo-floor2/batches", { commands: ["create vlan scripted"] }, token.headers);
  await server.stop();
  for (const file of readdirSync(server.data, { withFileTypes: true }).filter((each) => each.isFile()))
    expect(readFileSync(join(server.data, file.name)).includes(token.token), file.name).toBe(false);
  await server.start();
  const { text, json } = await server.call("GET tokens");
  expect(json).toMatchObject([{ name: "backup", owner: { username: "admin" }, lastUsedAt: expect.any(Number) }]);
  expect(text).not.toMatch(/belvedere_|hash/i);
  expect(await status("GET operators", token)).toBe(200);
});

it("has the user level unless asked, and never more than its owner", async () => {
  const reader = await mint({ name: "reader" });
  expect([await status("GET switches", reader), await status("GET operators", reader)]).toEqual([200, 403]);
  expect((await server.call("POST tokens", { name: "x", level: "admin" }, viewer)).status).toBe(403);

  const token = await mint({ name: "theirs", level: "admin" }, await server.addOperator("other", "admin"));
  await server.ok("PATCH operators/other", { level: "user" });
  expect(await status("GET operators", token)).toBe(403);
  await server.ok("DELETE operators/other");
  expect(await status("GET switches", token)).toBe(401);
  expect(await names()).not.toContain("theirs");
});

it("cannot change who gets in", async () => {
  const token = await mint({ name: "leaked", level: "admin" });
  const body = { name: "x", username: "x", level: "admin", current: PASSWORD, password: "x", enabled: false };
  const routes = ["POST tokens", `DELETE tokens/${token.id}`, "PUT session/password", "POST operators"];
  for (const route of [...routes, "PATCH operators/admin", "DELETE operators/viewer", "PUT radius", "POST radius/test"])
    expect(await status(route, token, body), route).toBe(403);
});

it("is seen and revoked by its owner or an administrator, which closes its sockets", async () => {
  const [own, foreign] = [await mint({ name: "own" }, viewer), await mint({ name: "foreign" })];
  expect(await names(viewer)).toEqual(["own"]);
  expect((await server.call(`DELETE tokens/${foreign.id}`, undefined, viewer)).status).toBe(404);

  const paths = ["events", "switches/demo-floor2/terminal"];
  const connections = await Promise.all(paths.map((path) => server.connect(path, own.headers)));
  await server.ok(`DELETE tokens/${own.id}`);
  expect(await status("GET switches", own)).toBe(401);
  for (const { socket } of connections)
    await expect.poll(() => socket.readyState, { timeout: 30_000 }).toBe(socket.CLOSED);
});

it("expires", async (test) => {
  const expiresAt = Date.now() + 600_000;
  const token = await mint({ name: "brief", expiresAt });
  expect(await status("GET switches", token)).toBe(200);
  const clock = vi.spyOn(Date, "now").mockReturnValue(expiresAt);
  test.onTestFinished(() => clock.mockRestore());
  expect(await status("GET switches", token)).toBe(401);
});

it.each([
  [{ name: " " }, "name"],
  [{ name: "a\nb" }, "name"],
  [{ name: "BACKUP" }, "name"],
  [{ name: "in seconds", expiresAt: 2_000_000_000 }, "expiresAt"],
])("refuses %j", async (body, field) => {
  expect((await server.call("POST tokens", body)).json.error.field).toBe(field);
});
