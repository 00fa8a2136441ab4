import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { reachableSwitch, TRANSPORTS } from "../testing/reachable-switch";
import { TestServer } from "../testing/test-server";

const PAGER = /Press <SPACE> to continue or <Q> to quit:$/;
const QUESTION = /\(y\/n\) $/;
const OXIDIZED_PROMPT = /^\s?\*?\s?[-\w]+\s?[-\w.~]+(:\d+)? [#>] $/m;

const server = new TestServer();
beforeAll(() => server.start());
afterAll(() => server.remove());

const ports = (text) => [...text.matchAll(/(?:^|\x1b\[K)(\d+) +(?:Ee|READY|ACTIVE)/gm)].map(([, port]) => Number(port));
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** The first whole frame of a port display that holds this text. */
async function frameWith(screen, keys, text) {
  const pattern = new RegExp(`\\x1b\\[H(?:(?!\\x1b\\[H)[^])*?${text}[^]*?\\x1b\\[J`);
  return pattern.exec(await screen.send(keys, pattern))[0];
}

describe.each(TRANSPORTS)("over %s", (transport) => {
  async function open(config, login) {
    const sw = await reachableSwitch(server, config);
    const revisions = async () => await server.ok(`GET ${sw.path}/revisions`);
    return { sw, revisions, screen: await sw.open(transport, login) };
  }

  it("a command is echoed, counted, and stored as a revision", async () => {
    const { screen, revisions } = await open();
    expect(await screen.send("config snmp sysName edge\r")).toBe("config snmp sysName edge\n* edge:2 # ");
    expect(await screen.send("create vlam x\r")).toMatch(/\nSyntax error at token vlam\n[^]*\* edge:3 # $/);
    expect((await revisions())[0]).toMatchObject({
      author: "admin",
      origin: transport === "web" ? "terminal" : transport,
      commands: ["config snmp sysName edge"],
    });
  });

  it("a line can be completed, edited and recalled", async () => {
    const { sw, screen } = await open();
    await screen.send("crea\tvlan rd\x1b[De\r");
    await screen.send("\x1b[A\x17blué\x7fe\r");
    expect(await sw.run("show configuration")).toMatch(/create vlan "blue"\n[^]*create vlan "red"\n/);
  });

  it("the pager follows the window", async () => {
    const { screen } = await open("", { window: { columns: 80, rows: 10 } });
    expect(ports(await screen.send("show ports info\r", PAGER))).toEqual(range(1, 7));
    expect(ports(await screen.send("\r", PAGER))).toEqual([8]);
    expect(ports(await screen.send(" ", PAGER))).toEqual(range(9, 17));
    expect(await screen.send("q")).toBe("\r\x1b[KSummit48si:2 # ");
  });

  it("both banners and a password are read line by line", async () => {
    const { sw, screen } = await open();
    await screen.send("configure banner\rKeep out\r\rconfigure banner netlogin\rWelcome\r\r", /:3 # $/);
    expect(await sw.run("show banner", "show banner netlogin")).toBe("Keep out\nWelcome");
    expect(await screen.send("create account admin noc\rs3cret\rs3cret\r")).not.toContain("s3cret");
    expect((await sw.open("telnet", { username: "noc", password: "s3cret" })).greeting).toContain(":1 # ");
  });

  it("saving asks first, and so does leaving unsaved", async () => {
    const { sw, screen } = await open();
    await screen.send("create vlan red\r");
    expect(await screen.send("save\r", QUESTION)).toContain("Do you want to save");
    expect(await screen.send("y\r")).toBe("y\nConfiguration saved to primary.\nSummit48si:3 # ");
    await screen.send("create vlan blue\r");
    expect(await screen.send("logout\r", QUESTION)).toContain("Do you wish to save your configuration changes?");
    screen.type("y\r");
    expect(await screen.rest()).toBe("y\nConfiguration saved to primary.\n");
    expect(await server.ok(`GET ${sw.path}`)).toMatchObject({ unsaved: false });
  });

  it("a port display refreshes in place, and takes U, D and Esc", async () => {
    const { sw, screen } = await open("", { window: { columns: 100, rows: 25 } });
    expect(ports(await frameWith(screen, "show ports stats\r", "Page 1 of 3"))).toEqual(range(1, 20));
    expect(ports(await frameWith(screen, "DDD", "Page 3 of 3"))).toEqual(range(41, 50));
    expect(ports(await frameWith(screen, "u", "Page 2 of 3"))).toEqual(range(21, 40));
    await sw.run("disable ports 21");
    await frameWith(screen, "", "21 +DISABLED");
    expect(await screen.send("\x1b")).toMatch(/\n\* Summit48si:2 # $/);
  });

  it("utilization cycles at Space, and ends at Return", async () => {
    const { screen } = await open();
    expect(await frameWith(screen, "show ports 1 utilization\r", "Rx pkt/s")).not.toContain("byte/s");
    await frameWith(screen, " ", "Rx byte/s");
    await frameWith(screen, " ", "Rx %");
    await frameWith(screen, " ", "Rx pkt/s");
    expect(await screen.send("\r")).toMatch(/\nSummit48si:2 # $/);
  });

  it("a port display is printed once while paging is off", async () => {
    const { screen } = await open("disable clipaging");
    const shown = await screen.send("show ports rxerrors\r");
    expect([ports(shown), shown.includes("\x1b")]).toEqual([range(1, 50), false]);
  });

  it("a pasted script gets a prompt, a result and a revision for each line", async () => {
    const { sw, screen } = await open();
    const lines = range(1, 1000).flatMap((n) => [`create vlan v${n}`, `configure v${n} tag ${n + 1}`]);
    lines.splice(700, 0, "create vlan v1", "show ports stats", "show vlan", "create account user pat s3cret");
    screen.type(`${lines.join("\n")}\n# done\nexit\nn\n`);
    const shown = await screen.rest();
    const prompts = lines.map((line, index) => `* Summit48si:${index + 1} # ${line}`);
    expect(shown.match(/^.*:\d+ # .*/gm).slice(0, -2)).toEqual(prompts.slice(1));
    expect(shown.match(/^.*\nERROR/gm)).toEqual(["* Summit48si:701 # create vlan v1\nERROR"]);
    expect(shown).not.toContain("\x1b");
    expect(await server.ok(`GET ${sw.path}`)).toMatchObject({ revision: 2001, unsaved: true });
  });

  it("pasted lines are each refused while a change is on trial", async () => {
    const { sw, screen } = await open();
    await server.ok(`POST ${sw.path}/batches`, { commands: ["create vlan trial"], confirmWithin: 600 });
    const shown = await screen.send("create vlan a1\rcreate vlan a2\rcreate vlan a3\r", /:4 # $/);
    expect(shown.match(/waiting to be confirmed/g)).toHaveLength(3);
  });

  it("a session is listed, and told when it is cleared", async () => {
    const { sw, screen } = await open();
    const row = /^ *(\d+) .* admin +(\w+) +local +127\.0\.0\.1$/m.exec(await screen.send("show session\r"));
    expect(row[2]).toBe(transport === "ssh" ? "ssh2" : transport);
    await sw.run(`clear session ${row[1]}`);
    expect(await screen.rest()).toBe("\nAn administrator has ended this session.\n");
    expect(await sw.run("show session")).not.toContain("admin");
  });

  it("Oxidized finds its prompt after each command, and leaves without saving", async () => {
    const { sw, screen } = await open();
    await sw.run("create vlan unsaved");
    const shown = {};
    for (const command of [
      "disable clipaging session",
      "show version",
      "show diagnostics",
      "show licenses",
      "show switch",
      "show configuration",
      "show policy detail",
    ])
      shown[command] = (await screen.send(`${command}\n`, OXIDIZED_PROMPT)).split("\n").slice(1, -1).join("\n");
    expect(`${shown["show configuration"]}\n`).toBe(await server.ok(`GET ${sw.path}/config`));
    expect(shown["show version"]).toContain("Version 7.0.0");
    screen.type("exit\nn\n");
    expect(await screen.rest()).toMatch(/\(y\/n\) n\n$/);
    expect(await server.ok(`GET ${sw.path}`)).toMatchObject({ unsaved: true });
  });

  it("NOC and ZipTie get each of their screens through the pager", async () => {
    const { sw, screen } = await open();
    const screens =
      "version detail,switch,configuration,vlan,vlan detail,ports info,ipfdb,iparp,fdb,accounts,iproute detail,stpd detail,configuration detail";
    const withoutTimes = (text) => text.replaceAll(/\d+m?:\d\dm?(:\d\d)?s?|Change: \d+s/g, "").trimEnd();
    for (const command of screens.split(",").map((words) => `show ${words}`)) {
      let shown = await screen.send(`${command}\r`, /(quit:|# )$/);
      while (PAGER.test(shown)) shown = shown.replace(PAGER, "") + (await screen.send(" ", /(quit:|# )$/));
      const body = shown.replaceAll("\r\x1b[K", "").split("\n").slice(1, -1).join("\n");
      expect(withoutTimes(body)).toBe(withoutTimes(await sw.run(command)));
    }
    expect(await screen.send("disable clipaging session\rshow memory\r", /memory[^]*# $/)).toContain(
      "\nSyntax error at token memory\n",
    );
  });
});
