import { mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, expect, it } from "vitest";
import { RADIUS_SECRET, RadiusStandIn } from "@/lib/remote/testing/radius-server";
import { needTool, startDaemon } from "@/lib/remote/testing/tools";
import { freeUdpPort } from "@/lib/remote/testing/udp";
import { PASSWORD, TestServer } from "../testing/test-server";

let server, primary, secondary;
beforeAll(async () => {
  server = await new TestServer().start();
  [primary, secondary] = [await new RadiusStandIn().start(), await new RadiusStandIn().start()];
});
afterAll(() => Promise.all([server.remove(), primary.close(), secondary.close()]));

const use = () => server.ok("PUT radius", { enabled: true, primary: primary.settings, secondary: secondary.settings });
const signIn = (username, password) => server.call("POST session", { username, password }, {});
const bearer = ({ json }) => ({ authorization: `Bearer ${json.token}` });

beforeEach(async () => {
  primary.users = { ann: { password: "one", serviceType: 6 }, bob: { password: "one", serviceType: 7 } };
  secondary.users = { ann: { password: "two" } };
  for (const each of [primary, secondary]) each.isSilent = false;
  await use();
});

it("gives administrator for Service-Type 6, and user for any other", async () => {
  expect((await signIn("ann", "one")).json.level).toBe("admin");
  expect((await signIn("bob", "one")).json.level).toBe("user");
});

it("takes a rejection as final", async () => {
  expect([(await signIn("ann", "two")).status, (await signIn("admin", PASSWORD)).status]).toEqual([401, 401]);
  expect(secondary.received).toEqual([]);
});

it("asks the secondary when the primary is silent, and local operators only when both are", async () => {
  primary.isSilent = true;
  await use();
  expect((await signIn("ann", "two")).json.level).toBe("user");
  expect((await signIn("admin", PASSWORD)).status).toBe(401);
  secondary.isSilent = true;
  await use();
  expect((await signIn("admin", PASSWORD)).json.level).toBe("admin");
  expect([(await signIn("ann", "two")).status, (await signIn("radius:ann", "")).status]).toEqual([401, 401]);
  expect(server.reports.at(-1)).toContain("secondary RADIUS server, 127.0.0.1, was passed over");
});

it("keeps a RADIUS user apart from the local operator of that name", async () => {
  primary.users.admin = { password: "theirs" };
  const theirs = bearer(await signIn("admin", "theirs"));
  const { operator } = await server.ok("GET session", undefined, theirs);
  expect(operator).toEqual({ username: "admin", level: "user", source: "radius" });
  const change = await server.call("PUT session/password", { current: PASSWORD, password: "new" }, theirs);
  expect([change.status, change.json.error.message]).toEqual([403, expect.stringContaining("RADIUS")]);

  await server.ok("DELETE operators/admin?source=radius");
  expect((await server.call("GET switches", undefined, theirs)).status).toBe(401);
  expect((await server.ok("GET session")).operator).toEqual({ username: "admin", level: "admin", source: "local" });
});

it("keeps a local administrator, and gives a RADIUS user no local password", async () => {
  await signIn("ann", "one");
  expect((await server.call("DELETE operators/admin")).status).toBe(422);
  expect((await server.call("PATCH operators/ann", { password: "local" })).status).toBe(404);
});

it("lowers earlier sign-ins and tokens when RADIUS gives a lower level", async () => {
  const earlier = bearer(await signIn("ann", "one"));
  const token = bearer(await server.call("POST tokens", { name: "script", level: "admin" }, earlier));
  primary.users.ann.serviceType = 1;
  await signIn("ann", "one");
  for (const headers of [earlier, token])
    expect((await server.call("GET operators", undefined, headers)).status).toBe(403);
});

it("limits attempts, tests among them", async () => {
  const test = () =>
    server.call("POST radius/test", { enabled: true, primary: primary.settings, username: "eve", password: "x" });
  const statuses = [];
  for (let round = 0; round < 3; round++) statuses.push((await signIn("eve", "x")).status, (await test()).status);
  expect(statuses).toEqual([401, 200, 401, 200, 401, 429]);
});

it("tests each server without saving, with the stored secret only at its own address", async () => {
  const stored = await server.ok("GET radius");
  const credentials = { username: "ann", password: "one" };
  expect(await server.ok("POST radius/test", { ...stored, ...credentials, enabled: false })).toEqual([
    { role: "primary", outcome: "accepted", level: "admin" },
    { role: "secondary", outcome: "rejected", reason: "It rejected the name or password." },
  ]);
  const moved = { ...stored, primary: { ...stored.primary, port: await freeUdpPort() } };
  expect((await server.call("PUT radius", moved)).json.error.field).toBe("primary.secret");
  expect((await server.call("PUT radius", { enabled: true })).json.error.message).toBe("Give a primary server.");
  expect(await server.ok("GET radius")).toEqual(stored);
});

it("neither returns the secret nor stores it in clear, and without its key lets local operators in", async () => {
  expect((await server.call("GET radius")).text).not.toMatch(/secret/i);
  for (const file of readdirSync(server.data, { withFileTypes: true }).filter((each) => each.isFile()))
    expect(readFileSync(join(server.data, file.name)).includes(RADIUS_SECRET), file.name).toBe(false);
  const key = join(server.data, "secret.key");
  renameSync(key, `${key}.away`);
  expect((await signIn("admin", PASSWORD)).status).toBe(200);
  renameSync(`${key}.away`, key);
});

it("keeps a sign-in over a restart, where --local-sign-in is the way back in", async () => {
  const ann = bearer(await signIn("ann", "one"));
  await server.stop();
  await server.start({ localSignIn: true });
  expect((await server.ok("GET session", undefined, ann)).operator).toMatchObject({ level: "admin", source: "radius" });
  expect(await server.ok("GET radius")).toMatchObject({ enabled: true, isBypassed: true });
  expect((await signIn("ann", "one")).status).toBe(401);

  await server.ok("PUT radius", { enabled: false });
  await server.stop();
  await server.start();
});

const freeRadiusConfig = (folder, port) => `
prefix = /usr
libdir = /usr/lib/freeradius
run_dir = ${folder}
logdir = ${folder}
security {
  reject_delay = 0
}
client console {
  ipaddr = 127.0.0.1
  secret = ${RADIUS_SECRET}
  require_message_authenticator = yes
}
modules {
  pap {
  }
  files {
    filename = ${folder}/users
  }
}
server default {
  listen {
    type = auth
    ipaddr = 127.0.0.1
    port = ${port}
  }
  authorize {
    files
    pap
  }
  authenticate {
    Auth-Type PAP {
      pap
    }
  }
}
`;

const FREERADIUS_USERS = `
cleo Cleartext-Password := "a long pass phrase, with é in it"
\tService-Type = Administrative-User

dan Cleartext-Password := "short"
\tService-Type = NAS-Prompt-User

fay Cleartext-Password := "short"
`;

it("signs in through FreeRADIUS, and locally once it has stopped", async (test) => {
  const program = needTool(test, "freeradius", "freeradius");
  const [folder, port] = [mkdtempSync(join(tmpdir(), "belvedere-raddb-")), await freeUdpPort()];
  test.onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "radiusd.conf"), freeRadiusConfig(folder, port), { mode: 0o600 });
  writeFileSync(join(folder, "users"), FREERADIUS_USERS, { mode: 0o600 });
  const stop = await startDaemon(program, ["-X", "-d", folder], /Ready to process requests/);
  test.onTestFinished(stop);

  const settings = { enabled: true, primary: { ...primary.settings, port } };
  await server.ok("PUT radius", settings);
  expect((await signIn("cleo", "a long pass phrase, with é in it")).json.level).toBe("admin");
  expect([(await signIn("dan", "short")).json.level, (await signIn("fay", "short")).json.level]).toEqual([
    "user",
    "user",
  ]);
  expect([(await signIn("cleo", "wrong")).status, (await signIn("admin", PASSWORD)).status]).toEqual([401, 401]);

  const mistyped = { enabled: true, primary: { ...settings.primary, secret: "mistyped", timeout: 0.2 } };
  expect(await server.ok("POST radius/test", { ...mistyped, username: "dan", password: "short" })).toEqual([
    { role: "primary", outcome: "unanswered", reason: expect.stringContaining("shared secret") },
  ]);

  await stop();
  expect((await signIn("admin", PASSWORD)).status).toBe(200);
});
