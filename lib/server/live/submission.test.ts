import { cpSync } from "node:fs";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { LiveBench } from "../testing/live-bench";
import { TestServer } from "../testing/test-server";

const bench = new LiveBench();
beforeAll(() => bench.start());
afterEach(() => void (bench.patience.silence = 60_000));
afterAll(async () => {
  await bench.remove();
  expect(bench.server.reports).toEqual([]);
});

const BATCH = ['create vlan "red"', 'configure vlan "red" tag 7', 'configure vlan "red" add ports 3 tagged'];
const soon = { timeout: 60_000 };
const states = (lines) => lines.map(({ state }) => state);

describe("a submit", () => {
  it("can schedule a download, but not make one", async () => {
    const { send } = await bench.connect();
    expect((await send(["download configuration every 02:30"])).status).toBe(200);
    expect((await send(["download configuration 127.0.0.1 a.cfg"])).json.error.message).toContain("cannot follow");
  });

  it("is tried on the twin first, and a dry run stays there", async () => {
    const { send, device } = await bench.connect();
    const heard = device.heard.length;
    expect((await send([BATCH[0], "configure vlan red tag 1"])).json.error).toMatchObject({ code: "refused", line: 2 });
    expect((await send(BATCH, { dryRun: true })).json).toMatchObject({ revision: 0, risks: [] });
    expect(device.heard).toHaveLength(heard);
  });

  it.each([
    [[BATCH[0]], { confirmWithin: 60 }, "cannot revert"],
    [["save", BATCH[0]], {}, "after every change"],
    [[BATCH[0], "reboot"], {}, "batch of its own"],
    [["configure banner\nopen end"], {}, "not closed"],
    [["create\tvlan red"], {}, "control character"],
    [["create vlan red # why ?"], {}, "question mark"],
    [["telnet 10.0.0.1"], {}, "cannot follow"],
    [["download configuration 10.0.0.1 other.cfg"], {}, "cannot follow"],
    [["ping continuous 10.0.0.1"], {}, "cannot follow"],
    [[BATCH[0], "logout"], {}, "on its own"],
  ])("refuses %j %j before anything is sent", async (commands, more, why) => {
    const { send, device } = await bench.connect();
    expect((await send(commands, more)).json.error.message).toContain(why);
    expect(device.changes).toEqual([]);
  });

  it("refuses when the switch has drifted, and records the drift", async () => {
    const { send, ok, device } = await bench.connect();
    device.run("create vlan theirs");
    for (const commands of [BATCH, ["save"]]) {
      device.run(`configure snmp sysLocation "${commands.length}"`);
      expect(await send(commands)).toMatchObject({ status: 409, json: { error: { code: "stale" } } });
    }
    expect(device.changes).toEqual([]);
    expect((await ok("GET /revisions"))[1].commands).toContain('create vlan "theirs"');
    expect((await send(BATCH, { baseRevision: 2 })).json.revision).toBe(3);
    expect([device.changes, device.isUnsaved]).toEqual([BATCH, true]);
  });

  it.each([0, 1, 2])("stops at a refusal of line %i, and undoes what was sent", async (index) => {
    const { send, ok, device } = await bench.connect();
    const before = device.text;
    device.on(/red/, { says: "Error: out of resources" }, index);
    const { status, json } = await send([...BATCH, "save"]);
    expect([status, json.error.line]).toEqual([422, index + 1]);
    expect(json.error.message).toContain("out of resources");
    expect(device.changes).toEqual([...BATCH.slice(0, index + 1), ...(index > 0 ? ['delete vlan "red"'] : [])]);
    expect([device.text, (await ok("GET")).revision, (await ok("GET /live")).isInterrupted]).toEqual([
      before,
      0,
      false,
    ]);
  });

  it("undoes the part of a refused line that took effect, and leaves a change that someone else made meanwhile", async () => {
    const { send, ok, device } = await bench.connect();
    device.on(/disable ports/, { says: "ERROR: port 2 is busy", runs: "disable ports 1\ncreate vlan theirs" });
    expect((await send(["disable ports 1-2"])).status).toBe(422);
    expect(device.changes).toEqual(["disable ports 1-2", "enable ports 1"]);
    expect((await ok("GET /revisions"))[0]).toMatchObject({ origin: "device", commands: ['create vlan "theirs"'] });
  });

  it("reports a line that was taken without effect, stores what the switch has, and does not save", async () => {
    const { send, ok, device } = await bench.connect();
    device.on(/add ports/, "ignore");
    const { error } = (await send([...BATCH, "save"])).json;
    expect(error).toMatchObject({ code: "diverged", reasons: [BATCH[2]] });
    expect([await ok("GET /config"), device.isUnsaved]).toEqual([device.text, true]);
  });

  it("says no to a question that it did not expect, unless told to say yes, and never to one about saving", async () => {
    const { send, device } = await bench.connect();
    const asks = { asks: "This takes a while. Go on? (y/n)" };
    device.on(/ tag /, asks);
    expect((await send(BATCH)).json.error.message).toContain("This takes a while");
    device.on(/ tag /, asks);
    expect((await send(BATCH, { answerYes: true })).status).toBe(200);
    expect((await send(["reboot"], { acknowledge: true, answerYes: true })).status).toBe(200);
    expect(device.text).not.toContain("red");
  });

  it("sends actions and scheduled reboots to the switch", async () => {
    const { send, device } = await bench.connect();
    const commands = [
      "download configuration every 03:00",
      "clear counters",
      "reboot time 01/01/2030 03:00:00",
      "reboot cancel",
    ];
    expect((await send(commands)).json.error.code).toBe("unacknowledged");
    expect((await send(commands, { acknowledge: true })).status).toBe(200);
    expect(device.changes).toEqual(commands);
  });

  it("sets a password through the dialogue, and repeats no secret that the switch quotes", async () => {
    const { send, ok, device } = await bench.connect();
    await send(["create account admin ops s3cret", "configure account user\nsave\nsave"]);
    expect(device.changes).toEqual([
      ...['create account admin "ops"', "s3cret", "s3cret"],
      ...["configure account user", "save", "save"],
    ]);
    expect(JSON.stringify(await ok("GET /revisions"))).not.toContain("s3cret");
    expect(await ok("GET /config")).toBe(device.text);
    expect((await send(['create account user x encrypted "abc$def"'])).json.error.message).toContain("does not hold");
    device.on(/community/, { says: "Syntax error at token hu$h.hush" });
    expect((await send(["configure snmp add community readonly hu$h.hush"])).text).not.toContain("hush");
  });

  it("takes jobs one at a time, and holds up no other switch", async () => {
    const { send, device } = await bench.connect();
    const answers = await Promise.all(["a", "b", "c"].map((name) => send([`create vlan ${name}`])));
    expect(answers.map(({ json }) => json.revision).sort()).toEqual([1, 2, 3]);
    device.on(/stuck/, "stallBefore");
    const stuck = send(["create vlan stuck"]);
    await expect.poll(() => device.changes, soon).toContain("create vlan stuck");
    expect((await bench.about("demo-floor2").send(["create vlan meanwhile"])).status).toBe(200);
    await device.close();
    expect((await stuck).json.error.code).toBe("interrupted");
  });
});

describe("an interrupted submit", () => {
  const cases = [0, 1, 2].flatMap((index) => ["dropBefore", "dropAfter"].map((mishap) => [mishap, index]));

  it.each(cases)("by %s at line %i is reported exactly, and can be finished", async (mishap, index) => {
    const { send, ok, call, device } = await bench.connect();
    device.on(/red/, mishap, index);
    const { status, json } = await send([...BATCH, "save"]);
    const expected = [0, 1, 2, 3].map((line) => (line < index ? "applied" : line === index ? "doubt" : "unsent"));
    expect([status, json.error.code, states(json.error.sent)]).toEqual([502, "interrupted", expected]);
    expect((await send(["create vlan other"])).json.error.code).toBe("held");

    const report = await ok("GET /live/interruption");
    expect([report.isFresh, states(report.rounds[0].lines), report.byHand]).toEqual([true, expected, ["save"]]);
    expect(report.finish.commands).toEqual(BATCH.slice(mishap === "dropAfter" ? index + 1 : index));
    await ok("POST /live/interruption", { way: "finish", baseRevision: report.revision });
    expect([device.text.includes(BATCH[2]), device.isUnsaved]).toEqual([true, true]);
    expect([await ok("GET /config"), (await call("GET /live/interruption")).status]).toEqual([device.text, 404]);
  });

  it("by a stall offers plans while the switch is out of reach, and sends them only after a read", async () => {
    const { send, ok, call, device } = await bench.connect();
    const before = device.text;
    device.on(/ tag /, "stallAfter");
    bench.patience.silence = 3000;
    const sending = send(BATCH);
    await expect.poll(() => device.changes, soon).toHaveLength(2);
    device.isDown = true;
    expect((await sending).json.error.message).toMatch(/said nothing.*1 applied, 1 in doubt, 1 never sent/);
    expect(await ok("GET /live/interruption")).toMatchObject({
      isFresh: false,
      finish: { commands: BATCH.slice(1) },
      undo: { commands: ['delete vlan "red"'] },
    });
    expect((await call("POST /live/interruption", { way: "undo" })).json.error.code).toBe("no_contact");
    device.isDown = false;
    expect((await call("POST /live/interruption", { way: "undo" })).json.error.code).toBe("stale");
    await ok("POST /live/interruption", { way: "undo" });
    expect([device.text, await ok("GET /config")]).toEqual([before, before]);
  });

  it("is none when the drop comes before the first line, and is one when it comes before the check", async () => {
    const { send, ok, device } = await bench.connect();
    device.on(/^show configuration/, "dropAfter");
    expect((await send(BATCH)).json.error.code).toBe("no_contact");
    expect([device.changes, (await ok("GET /live")).isInterrupted]).toEqual([[], false]);
    device.on(/^show configuration/, "dropAfter", 1);
    expect(states((await send(BATCH)).json.error.sent)).toEqual(["applied", "applied", "applied"]);
    expect((await ok("GET /live/interruption")).finish.commands).toEqual([]);
    await ok("DELETE /live/interruption");
    expect((await send(["create vlan other"])).status).toBe(200);
  });

  it.each([
    ["dropBefore", "doubt"],
    [{ says: "Error: in use" }, "refused"],
  ])("covers an undo that meets %j", async (mishap, state) => {
    const { send, ok, device } = await bench.connect();
    device.on(/add ports/, { says: "Error: no" }).on(/^delete/, mishap);
    expect((await send(BATCH)).json.error.message).toContain("The undo is unfinished");
    const { rounds } = await ok("GET /live/interruption");
    expect(rounds.map(({ lines }) => states(lines))).toEqual([["applied", "applied", "refused"], [state]]);
    await ok("POST /live/interruption", { way: "undo" });
    expect(device.text).not.toContain('"red"');
  });

  it("leaves a save in doubt without holding the switch", async () => {
    const { send, device } = await bench.connect();
    device.on(/^save/, "dropAfter");
    expect(states((await send([BATCH[0], "save"])).json.error.sent)).toEqual(["applied", "doubt"]);
    expect((await send([BATCH[1]])).status).toBe(200);
  });

  it.each(["dropBefore", "dropAfter"])("in a change of its own password (%s) still logs in", async (mishap) => {
    const { send, ok, device } = await bench.connect();
    device.on(/account/, mishap);
    await send(["configure account admin\nfresh-pw\nfresh-pw"], { acknowledge: true });
    const report = await ok("GET /live/interruption");
    expect(report).toMatchObject({ isFresh: true, finish: { commands: [] } });
    expect(JSON.stringify(report)).not.toContain("fresh-pw");
    expect(device.passwords.at(-1)).toBe(mishap === "dropAfter" ? "fresh-pw" : "");
  });

  it("by a crash of the server is reported from the journal", async () => {
    const { send, device, name } = await bench.connect();
    device.on(/ tag /, "stallAfter");
    const sending = send(BATCH);
    await expect.poll(() => device.changes, soon).toHaveLength(2);
    const survivor = new TestServer();
    cpSync(bench.server.data, survivor.data, { recursive: true });
    await survivor.start({ patience: bench.patience });
    try {
      const { ok } = bench.about(name, survivor);
      const { cause, rounds } = await ok("GET /live/interruption");
      expect([cause, states(rounds[0].lines)]).toEqual([
        expect.stringContaining("server stopped"),
        ["applied", "doubt", "unsent"],
      ]);
      await ok("POST /live/read");
      await ok("POST /live/interruption", { way: "finish" });
      expect(device.changes).toEqual(BATCH);
    } finally {
      await survivor.remove();
      await device.close();
      await sending;
    }
  });
});
