import { createServer } from "node:net";
import { once } from "node:events";
import { afterEach, describe, expect, it } from "vitest";
import { StandIn, standInKey } from "../testing/stand-in";
import { Expect } from "./expect";
import { PATIENCE } from "./line";
import { Screen } from "./screen";
import { DeviceSession } from "./session";
import { echoLength, readPrompt, refusalIn } from "./wording";

const QUICK = { ...PATIENCE, settle: 20, block: 100 };
const open = [];
afterEach(() => Promise.all(open.splice(0).map((each) => each.close())));

async function standIn(habits = {}, config = "") {
  const device = await Object.assign(new StandIn(config), habits).listen();
  open.push(device);
  return device;
}

const logIn = (device, changes = {}, patience = QUICK) =>
  DeviceSession.open({ ...device.settings, ...changes }, patience);

describe("reading a screen", () => {
  it("reads every form of the prompt", () => {
    expect(readPrompt("* Floor 2:14 # ")).toEqual({ unsaved: true, name: "Floor 2", counter: 14, isAdmin: true });
    expect(readPrompt("core > ")).toEqual({ unsaved: false, name: "core", counter: undefined, isAdmin: false });
    for (const line of ["#", "# ", "core:4 # show vlan", "login: "]) expect(readPrompt(line)).toBeUndefined();
  });

  it.each([
    "ERROR: no",
    "Error: no",
    "Syntax error at token x",
    "Ambiguous token: s",
    "%% Invalid input",
    "Incomplete command",
  ])("takes %s for a refusal", (line) => expect(refusalIn(["", line])).toBe(line));

  it("takes no warning for one", () => expect(refusalIn(["WARNING: error counters are off"])).toBeUndefined());

  it("finds the end of an echo that is wrapped, scrolled or late", () => {
    const command = "configure vlan engineering add ports 1-12 tagged";
    expect(echoLength(["configure vlan engine", "ering add ports 1-12 ", "tagged", "output"], command)).toBe(3);
    expect(echoLength(["configure vlan engine"], command)).toBeUndefined();
    expect(echoLength(["core:2 # $ing add ports 1-12 tagged"], command)).toBe(1);
    expect(echoLength(["the end of a banner", `core:1 # ${command}`], command)).toBe(2);
  });

  it.each([["\r\x1b[K"], ["\b \b".repeat(41)], [`\r${" ".repeat(41)}\r`], ["\r\n"]])(
    "leaves no trace of a pager that is erased with %j",
    (erase) => {
      const screen = new Screen();
      screen.add("one\r\nPress <SPACE> to continue or <Q> to quit:");
      expect(screen.takePager()).toBe(true);
      screen.add(`${erase}two\r\n\r\n`);
      expect(screen.lines).toEqual(["one", "two", ""]);
    },
  );

  it("gives up on output without end", async () => {
    const listener = new Expect(QUICK);
    const waiting = listener.until(() => undefined);
    for (let sent = 0; sent < 14; sent++) listener.text("x".repeat(2 ** 20));
    await expect(waiting).rejects.toThrow("more than 12 MB");
    expect(listener.screen.last.length).toBeLessThan(10_000);
  });
});

describe.each(["telnet", "ssh"])("a session over %s", (transport) => {
  const device = (habits, config) =>
    standIn({ ...habits, ssh: transport === "ssh" ? { hostKeys: [standInKey()] } : undefined }, config);

  it("follows the counter, the asterisk and a new name, with everything cut into single characters", async () => {
    const session = await logIn(await device({ chunk: 1, columns: 30 }));
    expect(session.prompt).toMatchObject({ name: "Summit48si", counter: 2, unsaved: false });
    expect(await session.send({ line: 'configure snmp sysName "east:7 # wing"' })).toEqual({ output: "" });
    expect(session.prompt).toMatchObject({ name: "east:7 # wing", counter: 3, unsaved: true });
    await session.send({ line: "disable cli-prompt-number" });
    expect((await session.send({ line: "create vlan 9" })).refusal).toMatch(/^(Error|Syntax error)/);
    expect(session.prompt.counter).toBeUndefined();
  });

  it("answers the pager where it cannot be turned off for the session, and logs out without saving", async () => {
    const paged = await device();
    const session = await logIn(paged);
    await session.send({ line: "create vlan blue" });
    const { output } = await session.send({ line: "show ports info", isShow: true });
    expect(output.split("\n").length).toBeGreaterThan(50);
    expect(output).toBe(paged.run("show ports info").replaceAll(/ +$/gm, ""));
    await session.close();
    await expect.poll(() => paged.heard.slice(-2)).toEqual(["logout", "n"]);
    expect(paged.isUnsaved).toBe(true);
    expect(paged.text).not.toContain("clipaging");
  });

  it("names a wrong password, after one attempt", async () => {
    const guarded = await device();
    await expect(logIn(guarded, { password: "guess" })).rejects.toMatchObject({ kind: "login" });
    expect(guarded.passwords).toEqual(["guess"]);
  });

  it("sends a banner whose rows look like prompts and questions", async () => {
    const target = await device({ chunk: 3 });
    const block = ["Summit48si:3 # ", "Go on? (y/n)", "password:", "Error: not one", ""];
    const session = await logIn(target);
    expect(await session.send({ line: "configure banner", block })).toEqual({ output: "" });
    expect(target.run("show banner")).toBe("Summit48si:3 #\nGo on? (y/n)\npassword:\nError: not one");
  });

  it("holds back a block or a password when its command is refused", async () => {
    const target = await device();
    target.on(/banner/, { says: "Error: busy" }).on(/account/, "ignore");
    const session = await logIn(target, {}, { ...QUICK, block: 30_000 });
    expect(await session.send({ line: "configure banner", block: ["reboot", ""] })).toMatchObject({
      refusal: "Error: busy",
    });
    const reply = await session.send({ line: "configure account admin", block: ["pw", "pw"], isPassword: true });
    expect(reply.refusal).toContain("did not ask");
    expect(target.changes).toEqual(["configure banner", "configure account admin"]);
  });

  it("tells a stall from a lost connection, and is closed after either", async () => {
    const target = await device();
    target.on(/create/, "dropAfter").on(/delete/, "stallBefore");
    const patience = { ...QUICK };
    const [dropping, stalling] = [await logIn(target), await logIn(target, {}, patience)];
    await expect(dropping.send({ line: "create vlan a" })).rejects.toMatchObject({ kind: "closed" });
    patience.silence = 50;
    await expect(stalling.send({ line: "delete vlan a" })).rejects.toMatchObject({ kind: "stalled" });
    expect([dropping.isOpen, stalling.isOpen]).toEqual([false, false]);
  });

  it("gives up on a port that never speaks, and on one that is closed", async () => {
    const mute = createServer((socket) => socket.on("error", () => undefined).resume());
    await once(mute.listen(0, "127.0.0.1"), "listening");
    const settings = { address: "127.0.0.1", port: mute.address().port, transport, username: "admin", password: "" };
    const patience = { ...QUICK, connect: 200, silence: 200 };
    await expect(logIn({ settings }, {}, patience)).rejects.toMatchObject({ kind: "unreachable" });
    await new Promise((resolve) => mute.close(resolve));
    await expect(logIn({ settings })).rejects.toThrow("refused the connection");
  });
});

describe("SSH", () => {
  it("refuses a changed host key before it sends a password", async () => {
    const device = await standIn({ ssh: { hostKeys: [standInKey()] } });
    const { hostKey } = (await logIn(device)).line;
    expect(hostKey).toMatch(/^ecdsa-sha2-nistp256 SHA256:[\w+/]{43}$/);
    await logIn(device, { hostKey });
    device.ssh = { hostKeys: [standInKey()] };
    await expect(logIn(device, { hostKey })).rejects.toMatchObject({ kind: "hostKey", offered: expect.any(String) });
    expect(device.passwords).toHaveLength(2);
  });

  const old = {
    kex: ["diffie-hellman-group1-sha1"],
    serverHostKey: ["ssh-dss"],
    cipher: ["3des-cbc"],
    hmac: ["hmac-md5"],
  };
  it.each([["kex"], ["serverHostKey"], ["cipher"], ["kex", "serverHostKey", "cipher", "hmac"]])(
    "uses an old %s only by opt-in",
    async (...kinds) => {
      const hostKeys = [standInKey(kinds.includes("serverHostKey") ? "dsa" : "ec")];
      const algorithms = Object.fromEntries(kinds.map((kind) => [kind, old[kind]]));
      const device = await standIn({ ssh: { hostKeys, algorithms } });
      await expect(logIn(device)).rejects.toThrow("Allow old SSH algorithms");
      expect(device.passwords).toEqual([]);
      expect((await logIn(device, { legacyAlgorithms: true })).prompt.name).toBe("Summit48si");
    },
  );

  it("says so when Telnet meets it", async () => {
    const device = await standIn({ ssh: { hostKeys: [standInKey()] } });
    await expect(logIn(device, { transport: "telnet" }, { ...QUICK, silence: 1500 })).rejects.toThrow("speaks SSH");
  });
});
