import { request } from "node:http";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { PASSWORD, TestServer } from "../testing/test-server";

let server;
beforeAll(async () => {
  server = await new TestServer().start();
});
afterAll(() => server.remove());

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
