import { describe, expect, it } from "vitest";
import { accounts } from "@/lib/features/accounts/config";
import { banners } from "@/lib/features/banner";
import { runLines } from "../execute";
import { hasUnsavedChanges } from "../state";
import { BenchSwitch } from "../testing/bench-switch";
import { Dialogue } from "./dialogue";
import { Tty } from "./tty";

const PAGER = "Press <SPACE> to continue or <Q> to quit:";

async function connect(level = "admin") {
  const sw = new BenchSwitch();
  const user = { name: level, level, account: level };
  let screen = "";
  const tty = new Tty({ send: async (text) => void (screen += text), hold() {} });
  const dialogue = new Dialogue(
    {
      user,
      state: () => sw.state,
      now: () => sw.now,
      async run(lines, session) {
        const outcome = runLines(sw.state, lines, { user, now: sw.now, session, typed: true });
        sw.state = outcome.state;
        return outcome;
      },
    },
    tty,
  );
  const terminal = {
    sw,
    ended: false,
    /** Sends keys, and gives what the screen got in answer. */
    async type(keys) {
      tty.receive(keys);
      await new Promise((resolve) => setImmediate(resolve));
      const shown = screen.replaceAll("\r\n", "\n");
      screen = "";
      return shown;
    },
  };
  void dialogue
    .converse()
    .then(() => tty.flush())
    .then(() => (terminal.ended = true));
  return Object.assign(terminal, { greeting: await terminal.type("") });
}

describe("the prompt", () => {
  it("counts commands, follows the name and marks unsaved changes", async () => {
    const { greeting, type } = await connect();
    expect(greeting).toBe("Summit48si:1 # ");
    expect(await type("\r")).toBe("\nSummit48si:1 # ");
    expect(await type("config snmp sysName edge\r")).toBe("config snmp sysName edge\n* edge:2 # ");
  });

  it("ends in > for a user", async () => expect((await connect("user")).greeting).toBe("Summit48si:1 > "));

  it("drops the line at Ctrl-C", async () => {
    const { type } = await connect();
    expect(await type("create vlan red\x03")).toBe("create vlan red\nSummit48si:1 # ");
  });

  it("completes at Tab, and helps at a question mark outside quotes", async () => {
    const { type } = await connect();
    expect(await type("crea\t")).toBe("create ");
    expect(await type("?")).toMatch(/Next possible completions:[^]*vlan[^]*:1 # create $/);
    expect(await type('vlan "a ?')).toBe('vlan "a ?');
  });

  it("takes a key that arrives in two pieces as one", async () => {
    const { type, sw } = await connect();
    for (const piece of ["configure banner\r", "\nac\x1b[", "Db\r", "\0", "\r\n"]) await type(piece);
    expect(banners.get(sw.config).login).toBe("abc");
  });
});

describe("history", () => {
  it("recalls the last command", async () => {
    const { type } = await connect();
    await type("show banner\r");
    expect(await type("\x1b[A")).toBe("show banner");
  });

  it("lists the last 49 commands, without passwords", async () => {
    const { type } = await connect();
    await type(`disable clipaging session\r${"show banner\r".repeat(60)}create account user pat s3cret\r`);
    const listed = (await type("history\r")).match(/^ +\d+ .*/gm);
    expect(listed).toHaveLength(49);
    expect(listed.at(-2)).toBe("  48  create account user pat <removed>");
  });
});

describe("the pager", () => {
  const rows = (text) => text.match(/(^|\x1b\[K)\d+ +Ee/gm)?.length ?? 0;

  it("gives a screen at Space, a line at Enter, and stops at Q", async () => {
    const { type } = await connect();
    expect((await type("show ports information\r")).endsWith(PAGER)).toBe(true);
    expect(rows(await type("\r"))).toBe(1);
    expect(rows(await type(" "))).toBe(23);
    expect(await type("Q")).toBe("\r\x1b[KSummit48si:2 # ");
  });

  it.each([
    ["disable clipaging", true],
    ["disable clipaging session", false],
  ])("is off after %s", async (command, isConfiguration) => {
    const { type, sw } = await connect();
    expect(rows(await type(`${command}\rshow ports information\r`))).toBe(50);
    expect(hasUnsavedChanges(sw.state)).toBe(isConfiguration);
  });
});

describe("passwords and banners", () => {
  it("asks for a password twice, unseen, even one that looks like a command", async () => {
    const { type, sw } = await connect();
    expect(await type("config account admin\rshow vlan\rshow vlan\r")).toBe(
      "config account admin\npassword: \nReenter password: \n* Summit48si:2 # ",
    );
    expect(accounts.get(sw.config, "admin").hash).toMatch(/^.{6}\$.{22}$/);
  });

  it("changes nothing when the two differ, or at Ctrl-C", async () => {
    const { type, sw } = await connect();
    expect(await type("create account user pat\rone\rtwo\r")).toContain("The two passwords differ");
    await type("create account user pat\rone\r\x03");
    expect(hasUnsavedChanges(sw.state)).toBe(false);
  });

  it("reads a banner up to an empty line", async () => {
    const { type, sw } = await connect();
    await type("config banner\r# Keep out?\rreboot\r\r");
    expect(banners.get(sw.config).login).toBe("# Keep out?\nreboot");
  });
});

describe("questions", () => {
  it("saves only at a yes, and asks until it gets an answer", async () => {
    const { type } = await connect();
    await type("create vlan red\r");
    expect(await type("save\rn\r")).toMatch(/Do you want to save.*\(y\/n\) n\n\* Summit48si:3 # $/);
    const asked = await type("save configuration primary\rmaybe\ry\r");
    expect(asked.match(/overwrite it\? \(y\/n\)/g)).toHaveLength(2);
    expect(asked).toMatch(/\nSummit48si:4 # $/);
  });

  it.each([
    ["y", false],
    ["n", true],
  ])("offers to save at logout, and takes %s", async (answer, unsaved) => {
    const terminal = await connect();
    expect(await terminal.type("create vlan red\rquit\r")).toMatch(
      /Do you wish to save your configuration changes\? \(y\/n\) $/,
    );
    await terminal.type(`${answer}\r`);
    expect([terminal.ended, hasUnsavedChanges(terminal.sw.state)]).toEqual([true, unsaved]);
  });

  it("logs out at once when all is saved", async () => {
    const terminal = await connect();
    expect([await terminal.type("exit\r"), terminal.ended]).toEqual(["exit\n", true]);
  });

  it("warns of unsaved changes before a reboot, and counts from 1 after it", async () => {
    const { type } = await connect();
    expect(await type("create vlan red\rreboot\ry\r")).toMatch(/There are unsaved changes[^]*\nSummit48si:1 # $/);
  });
});
