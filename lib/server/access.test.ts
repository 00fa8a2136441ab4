import { request } from "node:http";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { schema } from "@/lib/switch/features";
import { ROUTES } from "./routes";
import { SOCKETS } from "./sockets";
import { PASSWORD, TestServer } from "./testing/test-server";

const SECRETS = `create account admin hidden-name encrypted "salted$hiddenhash"
configure snmp add community readonly hidden-community
configure radius primary shared-secret hidden-radius
configure snmpv3 add user hidden-v3 authentication md5 hidden-auth
configure ssl privkey pregenerated
hidden-key
.`;

let server, user;
beforeAll(async () => {
  server = await new TestServer().start();
  user = await server.addOperator("viewer", "user");
  await server.ok("POST switches", { name: "a", model: "summit48si", config: SECRETS });
  const commands = [
    "create account user hidden-other hidden-password",
    "configure snmp add community readwrite hidden-write",
    "save",
  ];
  await server.ok("POST switches/a/batches", { commands });
});
afterAll(() => server.remove());

const pathOf = (pattern) =>
  pattern
    .replace("/api/", "")
    .replace("{name}", "a")
    .replace("{reading}", "links")
    .replace(/\{\w+\}/, "nobody");

describe("every route", () => {
  it("is closed to strangers, but for these", () => {
    const open = ROUTES.filter((route) => route.access === "anyone").map((route) => route.id);
    expect(open.sort()).toEqual([
      "GET /api/health",
      "GET /api/openapi.json",
      "GET /api/session",
      "POST /api/session",
      "POST /api/setup",
    ]);
  });

  it("that writes is for administrators, but for one's own sign-in and tokens", () => {
    const writes = ROUTES.filter((route) => route.access === "user" && route.method !== "GET").map((route) => route.id);
    expect(writes.sort()).toEqual([
      "DELETE /api/session",
      "DELETE /api/tokens/{id}",
      "POST /api/tokens",
      "PUT /api/session/password",
    ]);
  });

  it.each(ROUTES.map((route) => [route.id, route]))(
    "%s refuses those it should",
    async (_, { method, path, access }) => {
      const status = async (headers) => (await server.call(`${method} ${pathOf(path)}`, undefined, headers)).status;
      expect(await status({ ...server.admin, origin: "http://elsewhere.example" })).toBe(403);
      if (access !== "anyone")
        expect([await status({}), await status({ authorization: "Bearer wrong" })]).toEqual([401, 401]);
      if (access === "admin") expect(await status(user)).toBe(403);
    },
  );

  it("is in the OpenAPI document", async () => {
    const { paths } = await server.ok("GET openapi.json");
    for (const { path, method } of ROUTES) expect(paths[path][method.toLowerCase()].summary).toBeTruthy();
    expect(paths["/api/switches/{name}/batches"].post.requestBody.content["application/json"].schema.required).toEqual([
      "commands",
    ]);
  });
});

describe.each(Object.keys(SOCKETS))("the socket %s", (pattern) => {
  it("needs a sign-in, and our own origin", async () => {
    await expect(server.connect(pathOf(pattern), {})).rejects.toThrow("401");
    await expect(server.connect(pathOf(pattern), { ...user, origin: "http://elsewhere.example" })).rejects.toThrow(
      "403",
    );
  });

  it("closes when its operator signs out", async () => {
    const own = await server.signIn("viewer");
    const { socket } = await server.connect(pathOf(pattern), own);
    await server.ok("DELETE session", undefined, own);
    await expect.poll(() => socket.readyState, { timeout: 30_000 }).toBe(socket.CLOSED);
  });
});

describe("a user-level operator", () => {
  it("gets no account, community or key from any route", async () => {
    const exports = ["format=json", "format=json&detail", "detail", "area=primary", "revision=0", "redact=false"].map(
      (query) => `switches/a/config?${query}`,
    );
    const readings = schema.features
      .flatMap((feature) => feature.readings)
      .map(({ id }) => `switches/a/readings/${id}`);
    const rest = ROUTES.filter((route) => route.method === "GET").map((route) => pathOf(route.path));
    for (const path of [...exports, ...readings, ...rest]) {
      expect((await server.call(`GET ${path}`, undefined, user)).text, path).not.toContain("hidden");
    }
    expect(await server.ok("GET switches/a/config")).toMatch(/hiddenhash[^]*hidden-key/);
  });

  it("gets none from the terminal, and changes nothing there", async () => {
    const terminal = await server.connect("switches/a/terminal", user);
    const lines = [
      "disable clipaging session",
      "show configuration detail",
      "show accounts",
      "show management",
      "show log",
      "show radius",
    ];
    terminal.type(
      `${lines.join("\r")}\rdelete account h\t\x15configure account user\rx\rx\rcreate vlan mine\rshow vlan\r`,
    );
    await expect.poll(() => terminal.received, { timeout: 30_000 }).toMatch(/Total number of Vlan\(s\) : 3/);
    expect(terminal.received).toContain("Summit48si:1 > ");
    expect(terminal.received).not.toContain("hidden");
    expect((await server.ok("GET switches/a")).revision).toBe(1);
  });
});

it("no password reaches history or the log in clear", async () => {
  const texts = [await server.ok("GET switches/a/revisions"), await server.ok("GET switches/a/readings/eventLog")];
  expect(JSON.stringify(texts)).toContain("create account user hidden-other <removed>");
  expect(JSON.stringify(texts)).not.toMatch(/hidden-password|hidden-write/);
});

describe("signing in", () => {
  it("sets an HttpOnly, SameSite cookie, and gives a page no token", async () => {
    const { headers, json } = await server.call(
      "POST session",
      { username: "ADMIN", password: PASSWORD },
      { origin: server.url },
    );
    expect(headers.get("set-cookie")).toMatch(/HttpOnly; SameSite=Lax/);
    expect(json).toEqual({ username: "admin", level: "admin" });
    expect(
      (await server.call("GET switches", undefined, { cookie: headers.get("set-cookie").split(";")[0] })).status,
    ).toBe(200);
  });

  it("is limited to five wrong passwords, even all at once", async () => {
    await server.addOperator("forgetful", "user");
    const attempt = (password) => server.call("POST session", { username: "forgetful", password }, {});
    const answers = await Promise.all(Array.from({ length: 8 }, () => attempt("wrong")));
    expect(answers.map(({ status }) => status).sort()).toEqual([401, 401, 401, 401, 401, 429, 429, 429]);
    const { status, headers } = await attempt(PASSWORD);
    expect([status, Number(headers.get("retry-after")) > 0]).toEqual([429, true]);
  });

  it("ends when the operator is changed or removed, and the last administrator stays", async () => {
    const other = await server.addOperator("other", "admin");
    await server.ok("PATCH operators/other", { level: "user" });
    expect((await server.call("GET switches", undefined, other)).status).toBe(401);
    expect((await server.call("DELETE operators/admin")).json.error.message).toContain("only administrator");
    expect((await server.call("PATCH operators/admin", { level: "user" })).status).toBe(422);
  });
});

it("first-run set-up happens once, and by another name than loopback needs the token", async () => {
  const fresh = await new TestServer().start({ adminPassword: undefined });
  const byName = (body) =>
    new Promise((resolve) =>
      request(`${fresh.url}/api/setup`, { method: "POST", headers: { host: "console.example" } }, (response) =>
        resolve(response.resume().statusCode),
      ).end(JSON.stringify(body)),
    );
  expect((await fresh.ok("GET session")).setup).toEqual({ needsToken: false });
  expect(await byName({ password: PASSWORD })).toBe(403);
  expect(await byName({ password: PASSWORD, token: fresh.setupToken })).toBe(201);
  expect((await fresh.call("POST setup", { password: "another" })).status).toBe(403);
  expect(await fresh.signIn("admin")).toHaveProperty("authorization");
  await fresh.remove();
});
