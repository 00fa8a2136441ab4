import { once } from "node:events";
import { createServer } from "node:net";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { sshTo, telnetTo } from "@/lib/remote/testing/clients";
import { reachableSwitch } from "../testing/reachable-switch";
import { TestServer } from "../testing/test-server";
import { KINDS } from "./kinds";

const OUTSIDE = "192.0.2.1";
const SECURED = `configure account admin\npw\npw\nconfigure account user\npw\npw
configure snmp community readonly ro-9\nconfigure snmp community readwrite rw-9`;

/** Whatever address is asked for, these bind on loopback, so that the guard can be tried safely. */
const asked = [];
const onLoopback = (kind) => ({
  ...kind,
  open(services, place) {
    asked.push(place.host);
    return kind.open(services, { ...place, host: "127.0.0.1" });
  },
});
const options = { listeners: { kinds: { telnet: onLoopback(KINDS.telnet), ssh: onLoopback(KINDS.ssh) } } };

const server = new TestServer();
beforeAll(() => server.start(options));
afterAll(() => server.remove());

async function occupy(port = 0) {
  const blocker = createServer();
  await once(blocker.listen(port, "127.0.0.1"), "listening");
  return { port: blocker.address().port, release: () => new Promise((resolve) => blocker.close(resolve)) };
}

async function answers(port) {
  const screen = telnetTo(port);
  return screen
    .until(/login: $/)
    .then(
      () => true,
      () => false,
    )
    .finally(screen.hangUp);
}

describe("the access route", () => {
  it("starts with everything off, and is for administrators", async () => {
    expect(await server.ok("GET switches/demo-floor2/access")).toMatchObject({ telnet: null, ssh: null, snmp: null });
    const user = await server.addOperator("viewer", "user");
    expect((await server.call("GET switches/demo-floor2/access", undefined, user)).status).toBe(403);
    expect((await server.call("PUT switches/demo-floor2/access", { telnet: 0 }, user)).status).toBe(403);
  });

  it.each([{ telnet: 70000 }, { ssh: "22" }, { telnet: -1 }, { host: "example.org" }, { tlenet: 23 }])(
    "refuses %j",
    async (body) => expect((await server.call("PUT switches/demo-floor2/access", body)).status).toBe(400),
  );

  it("leaves alone what is left out, and the configuration", async () => {
    const sw = await reachableSwitch(server);
    const [before, session] = [await server.ok(`GET ${sw.path}`), await sw.open("ssh")];
    expect(await server.ok(`PUT ${sw.path}/access`, { telnet: null })).toMatchObject({ telnet: null, ssh: sw.ssh });
    await server.ok(`PUT ${sw.path}/access`, { ssh: sw.ssh });
    expect(await answers(sw.telnet)).toBe(false);
    expect(await session.send("show session\r")).toContain("ssh2");
    expect(await server.ok(`GET ${sw.path}`)).toEqual(before);
  });

  it("changes nothing when a port is in use", async () => {
    const [sw, taken] = [await reachableSwitch(server), await occupy()];
    const { status, json } = await server.call(`PUT ${sw.path}/access`, { telnet: null, ssh: taken.port });
    await taken.release();
    expect([status, json.error.message]).toEqual([422, expect.stringContaining("something else is using that port")]);
    expect(await server.ok(`GET ${sw.path}/access`)).toMatchObject({ telnet: sw.telnet, ssh: sw.ssh });
    expect(await answers(sw.telnet)).toBe(true);
  });

  it("swaps two ports, and refuses one port for both", async () => {
    const sw = await reachableSwitch(server);
    await server.ok(`PUT ${sw.path}/access`, { telnet: sw.ssh, ssh: sw.telnet });
    expect((await server.call(`PUT ${sw.path}/access`, { ssh: sw.ssh })).status).toBe(422);
    expect(await answers(sw.ssh)).toBe(true);
  });

  it("follows a rename, and closes with the switch", async () => {
    const sw = await reachableSwitch(server);
    const session = await sw.open("telnet");
    await server.ok(`PATCH ${sw.path}`, { name: "renamed" });
    expect(await session.send("create vlan red\r")).toContain("* Summit48si:2 # ");
    expect(await server.ok("GET switches/renamed/access")).toMatchObject({ telnet: sw.telnet });
    await server.ok("DELETE switches/renamed");
    expect(await session.rest()).toContain("This switch has been deleted.");
    expect(await answers(sw.telnet)).toBe(false);
  });

  it("comes back after a restart with the same key, and remembers a port that was taken meanwhile", async () => {
    const sw = await reachableSwitch(server);
    const session = await sw.open("telnet");
    await server.stop();
    expect(await session.rest()).toContain("has been closed");
    const taken = await occupy(sw.telnet);
    await server.start(options);
    await taken.release();
    expect(server.reports.join()).toContain(`${sw.name}: Telnet cannot listen on 127.0.0.1 port ${sw.telnet}`);
    expect(await server.ok(`GET ${sw.path}/access`)).toMatchObject({
      telnet: sw.telnet,
      fingerprint: sw.fingerprint,
      obstacles: { telnet: [{ cause: "unbound" }], ssh: [] },
    });
    expect((await sw.open("ssh")).greeting).toBe("Summit48si:1 # ");
    expect((await server.ok(`PUT ${sw.path}/access`, { telnet: sw.telnet })).obstacles.telnet).toEqual([]);
    expect(await answers(sw.telnet)).toBe(true);
  });
});

describe("off loopback", () => {
  it.each([
    ["", "Accounts admin and user have no password. An SNMP community is still the default."],
    [`${SECURED}\ncreate account user noc ""`, "Account noc has no password."],
    [`${SECURED}\nconfigure snmp add community readonly private`, "An SNMP community is still the default."],
  ])("nothing is bound while the switch is open to anyone (%#)", async (config, cause) => {
    const sw = await reachableSwitch(server, config);
    asked.length = 0;
    const { status, json } = await server.call(`PUT ${sw.path}/access`, { host: OUTSIDE });
    expect([status, json.error.message, asked]).toEqual([422, expect.stringContaining(cause), []]);
    expect(await answers(sw.telnet)).toBe(true);
  });

  it("a listener falls silent while a password is missing, even for a login that has begun", async () => {
    const sw = await reachableSwitch(server, SECURED);
    await server.ok(`PUT ${sw.path}/access`, { host: OUTSIDE });
    expect(asked.slice(-2)).toEqual([OUTSIDE, OUTSIDE]);
    const early = telnetTo(sw.telnet);
    await early.until(/login: $/);

    await sw.run("configure account admin\n\n");
    early.type("admin\r\r");
    expect(await early.rest()).not.toContain("#");
    expect(await answers(sw.telnet)).toBe(false);
    await expect(sshTo(sw.ssh, { username: "admin" })).rejects.toThrow();
    expect((await server.ok(`GET ${sw.path}/access`)).obstacles.ssh).toMatchObject([{ cause: "exposed" }]);

    await sw.run("reboot");
    expect(await answers(sw.telnet)).toBe(true);
    await sw.run("unconfigure switch all");
    expect(await answers(sw.telnet)).toBe(false);
    await server.ok(`PUT ${sw.path}/access`, { telnet: null });
  });
});
