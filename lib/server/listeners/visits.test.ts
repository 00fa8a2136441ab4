import { once } from "node:events";
import { connect } from "node:net";
import ssh2 from "ssh2";
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from "vitest";
import { execOn, shellOn, sshTo, telnetTo } from "@/lib/remote/testing/clients";
import { reachableSwitch } from "../testing/reachable-switch";
import { TestServer } from "../testing/test-server";

const MINUTE = 60_000;
const ACCOUNTS = `configure account admin\nS3cret\nS3cret\ncreate account pppuser peer pw`;
const ADMIN = { username: "admin", password: "S3cret" };

const server = new TestServer();
beforeAll(() => server.start());
afterAll(() => server.remove());
afterEach(() => void vi.useRealTimers());

/** Moves the clock, but leaves timers and sockets real. */
const skip = (ms) => vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + ms });

describe("a Telnet login", () => {
  it("shows the banner, hides the password, and is counted and logged", async () => {
    const sw = await reachableSwitch(server, `${ACCOUNTS}\nconfigure banner\nKeep out\n`);
    const screen = telnetTo(sw.telnet);
    expect(await screen.until(/login: $/)).toBe("Keep out\n\nlogin: ");
    expect(await screen.send("admin\rs3cret\r", /login: $/)).toBe("admin\npassword: \n\nLogin incorrect\nlogin: ");
    await screen.send("hunter2\r\r", /login: $/);
    expect(await screen.send("ADMIN\r\nS3cret\r\n")).toBe("ADMIN\npassword: \n\nSummit48si:1 # ");
    screen.type("exit\r");
    await screen.rest();
    expect(await sw.run("show accounts")).toMatch(/admin +R\/W +1 +1 /);
    const log = await sw.run("show log");
    expect(log).toContain("USER: Login failed for user admin through telnet (127.0.0.1)");
    expect(log).toContain("USER: admin logged in through telnet (127.0.0.1)");
    expect(log).toContain("USER: admin logged out from telnet (127.0.0.1)");
    expect(log).not.toContain("hunter2");
    expect(await server.ok(`GET ${sw.path}`)).toMatchObject({ revision: 0, unsaved: false });
  });

  it("ends after three tries, and takes no PPP peer", async () => {
    const screen = telnetTo((await reachableSwitch(server, ACCOUNTS)).telnet);
    screen.type("peer\rpw\radmin\r\ruser\rx\radmin\rS3cret\r");
    const shown = await screen.rest();
    expect([shown.match(/incorrect/g).length, shown.includes("#")]).toEqual([3, false]);
  });

  it("ends when it takes too long", async () => {
    const screen = telnetTo((await reachableSwitch(server)).telnet);
    await screen.until(/login: $/);
    skip(MINUTE);
    expect(await screen.rest()).toBe("\nLogin timed out.\n");
  });

  it("runs all that a client sent before closing its side", async () => {
    const sw = await reachableSwitch(server);
    const socket = connect(sw.telnet, "127.0.0.1").end("admin\n\ncreate vlan a1\ncreate vlan a2\nshow ports info\n");
    const shown = Buffer.concat(await socket.toArray()).toString();
    expect(shown).toMatch(/\r\n50 +Ee[^]*\* Summit48si:4 # $/);
  });
});

describe("an SSH login", () => {
  it("takes a password, after the banner", async () => {
    const sw = await reachableSwitch(server, `${ACCOUNTS}\nconfigure banner\nKeep out\n`);
    const client = new ssh2.Client();
    const banner = once(client, "banner");
    await sshTo(sw.ssh, ADMIN, client);
    expect((await banner)[0]).toBe("Keep out\r\n");
    expect(await sw.run("show accounts")).toMatch(/admin +R\/W +1 +0 /);
  });

  it("takes a password by keyboard-interactive", async () => {
    const sw = await reachableSwitch(server, ACCOUNTS);
    const client = new ssh2.Client().on("keyboard-interactive", (...given) => given.at(-1)(["S3cret"]));
    await sshTo(sw.ssh, { username: "admin", tryKeyboard: true }, client);
    expect(await sw.run("show session")).toMatch(/admin +ssh2/);
  });

  it("needs nothing only for an account without a password", async () => {
    const sw = await reachableSwitch(server, ACCOUNTS);
    expect(await (await shellOn(await sshTo(sw.ssh, { username: "user" }))).until()).toBe("Summit48si:1 > ");
    for (const login of [{ username: "admin" }, { username: "nobody" }, { ...ADMIN, password: "wrong" }])
      await expect(sshTo(sw.ssh, login)).rejects.toThrow("authentication methods failed");
  });

  it("ends after three tries", async () => {
    const sw = await reachableSwitch(server, ACCOUNTS);
    const authHandler = ["a", "b", "c", "S3cret"].map((password) => ({
      type: "password",
      username: "admin",
      password,
    }));
    await expect(sshTo(sw.ssh, { username: "admin", authHandler })).rejects.toThrow();
    expect(await sw.run("show accounts")).toMatch(/admin +R\/W +0 +3 /);
  });
});

describe("SSH without a screen", () => {
  it("runs the lines of a command all or nothing, and gives a status", async () => {
    const sw = await reachableSwitch(server);
    const client = await sshTo(sw.ssh, { username: "admin" });
    expect(await execOn(client, "create vlan red\nsave")).toEqual({
      output: "Configuration saved to primary.\n",
      status: 0,
    });
    const refused = await execOn(client, "create vlan blue\ncreate vlan red");
    expect(refused).toEqual({ output: expect.stringMatching(/^ERROR: .*\nLine 2 was refused/), status: 1 });
    expect((await execOn(client, "show ports stats")).output).toMatch(/^Port Statistics[^\x1b]*\n50 .*\n$/);
    expect(await sw.run("show vlan")).not.toContain("blue");
    expect((await execOn(client, "reboot")).status).toBe(0);
    await once(client, "close");
  });

  it("runs a shell to the end of its input, without pausing", async () => {
    const sw = await reachableSwitch(server);
    const screen = await shellOn(await sshTo(sw.ssh, { username: "admin" }), false);
    await screen.until();
    expect(await screen.send("show ports info\n")).toMatch(/\n50 +Ee/);
    screen.channel.end("create vlan red\n");
    expect([await screen.rest(), await screen.status]).toEqual([expect.stringMatching(/\* Summit48si:3 # $/), 0]);
  });
});

it("an SSH window can change its size", async () => {
  const screen = await (await reachableSwitch(server)).open("ssh");
  screen.channel.setWindow(100, 80, 0, 0);
  expect(await screen.send("show ports info\r")).toMatch(/\n50 +Ee/);
});

it("0 on a port display clears the counters, but not for a user", async () => {
  const { telnet } = await server.ok("PUT switches/demo-floor2/access", { telnet: 0 });
  await server.ok("POST switches/demo-floor2/batches", {
    commands: ['create account admin a1 ""', 'create account user u1 ""'],
  });
  const sent = async () =>
    Math.max(...(await server.ok("GET switches/demo-floor2/ports")).map((port) => Number(port.txBytes)));
  skip(10 * MINUTE);
  expect(await sent()).toBeGreaterThan(0);
  const [user, admin] = [telnetTo(telnet), telnetTo(telnet)];
  await user.send("u1\r\rshow ports stats\r0", /needs an administrator/);
  expect(await sent()).toBeGreaterThan(0);
  await admin.send("a1\r\rshow ports stats\r0\r", /:2 # $/);
  expect(await sent()).toBe(0);
});

describe.each([
  ["telnet", "telnet"],
  ["ssh", "ssh2"],
])("%s", (transport, word) => {
  it("gives a user-level account no way to configure", async () => {
    const sw = await reachableSwitch(server, ACCOUNTS);
    const screen = await sw.open(transport, { username: "user" });
    const shown = await screen.send("create vlan a1\rcreate vlan a2\rshow accounts\rshow log\r", /:5 > $/);
    expect(shown.match(/needs an administrator-level account/g)).toHaveLength(3);
    expect(shown).not.toContain("logged in");
  });

  it("takes eight connections, and a ninth once one has left", async () => {
    const sw = await reachableSwitch(server);
    const screens = await Promise.all(Array.from({ length: 8 }, () => sw.open(transport)));
    await expect(sw.open(transport)).rejects.toThrow();
    await sw.open(transport === "ssh" ? "telnet" : "ssh");
    screens[0].type("exit\r");
    await screens[0].rest();
    expect((await sw.open(transport)).greeting).toContain(":1 # ");
  });

  it("counts connections that have not logged in", async () => {
    const sw = await reachableSwitch(server);
    for (let count = 0; count < 8; count++)
      await once(
        connect(sw[transport], "127.0.0.1").on("error", () => {}),
        "data",
      );
    expect(await telnetTo(sw[transport]).rest()).toMatch(/^All 8 .* sessions are in use/);
  });

  it("outlives a client that vanishes in the middle of a paste, and one that talks nonsense", async () => {
    const sw = await reachableSwitch(server);
    const screen = await sw.open(transport);
    await screen.send("show configuration detail\r".repeat(5000), /End of configuration/);
    screen.hangUp();
    const noise = connect(sw[transport], "127.0.0.1").on("error", () => {});
    noise
      .resume()
      .end(Buffer.concat([Buffer.from("SSH-2.0-x\r\n"), Buffer.alloc(100_000, "\xff\xfa\0\x1b[", "latin1")]));
    await new Promise((resolve) => noise.on("close", resolve));
    await expect.poll(() => sw.run("show session"), { timeout: 60_000 }).not.toContain("admin");
    expect((await sw.open(transport)).greeting).toContain(":1 # ");
    expect(server.reports).toEqual([]);
  });

  it("answers only while it is enabled, and leaves an open session alone", async () => {
    const sw = await reachableSwitch(server);
    const screen = await sw.open(transport);
    await screen.send(`disable ${word}\r`);
    await expect(sw.open(transport)).rejects.toThrow();
    const { obstacles } = await server.ok(`GET ${sw.path}/access`);
    expect(obstacles[transport]).toMatchObject([{ cause: "disabled", fix: `enable ${word}` }]);
    await screen.send(`enable ${word}\r`);
    await sw.open(transport);
  });

  it("answers only whom its access profile permits", async () => {
    const sw = await reachableSwitch(
      server,
      `create access-profile noc type ipaddress\nenable ${word} access-profile noc`,
    );
    await expect(sw.open(transport)).rejects.toThrow();
    expect((await server.ok(`GET ${sw.path}/access`)).obstacles[transport]).toMatchObject([{ cause: "profile" }]);
    await sw.run("configure access-profile noc add ipaddress 127.0.0.0/8");
    await sw.open(transport);
  });

  it("ends an idle session", async () => {
    const screen = await (await reachableSwitch(server, "enable idletimeouts")).open(transport);
    skip(20 * MINUTE);
    expect(await screen.rest()).toContain("it was idle for 20 minutes");
  });

  it("ends a session whose account is deleted", async () => {
    const sw = await reachableSwitch(server);
    const screen = await sw.open(transport, { username: "user" });
    await sw.run("delete account user");
    expect(await screen.rest()).toContain("its account was deleted");
  });

  it("drops every session at a reboot", async () => {
    const sw = await reachableSwitch(server);
    const [own, other] = [await sw.open(transport), await sw.open(transport)];
    own.type("reboot\ry\rcreate vlan late\r");
    expect(await own.rest()).toMatch(/Rebooted with the primary configuration\.\n\nThe switch is rebooting\.\n$/);
    expect(await other.rest()).toBe("\nThe switch is rebooting.\n");
    expect(await sw.run("show vlan")).not.toContain("late");
  });

  it("is gone while the switch is powered off", async () => {
    const sw = await reachableSwitch(server);
    const screen = await sw.open(transport);
    await server.ok("PATCH lab", { edits: [{ op: "power", switch: sw.name, on: false }] });
    expect(await screen.rest()).toContain("is powered off");
    await expect(sw.open(transport)).rejects.toThrow();
    expect((await server.ok(`GET ${sw.path}/access`)).obstacles[transport]).toMatchObject([{ cause: "power" }]);
  });
});
