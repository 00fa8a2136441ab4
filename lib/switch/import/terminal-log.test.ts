import { describe, expect, it } from "vitest";
import { accounts } from "@/lib/features/accounts/config";
import { banners } from "@/lib/features/banner";
import { vlans } from "@/lib/features/vlans/config";
import { exportText } from "../export";
import { SAMPLE_FILE } from "../testing/sample-file";
import { importConfig } from ".";

const clean = exportText(importConfig(SAMPLE_FILE).config);
const PAGER = "Press <SPACE> to continue or <Q> to quit:";
const LOGIN = `=~=~=~=~=~=~=~=~=~=~=~= PuTTY log 2030.01.15 12:00:00 =~=~=~=~=~=~=~=~=~=~=~=
Create no trouble here
login: admin
password:

Use the tab key for help.
`;
const session = (listing, prompt = "* edge-1:2 # ") =>
  `${LOGIN}${prompt}show vlan\nName  VID\nstaff 10\n${prompt}sh conf\n${listing}${prompt}exit\nDo you wish to save your configuration changes? (y/n) n\nConnection closed by foreign host.\n`;
const summit = (text) => importConfig(text, { model: "summit48si" });

function expectClean(text) {
  const { config, errors, warnings } = importConfig(text);
  expect({ errors, warnings }).toEqual({ errors: [], warnings: [] });
  expect(exportText(config)).toBe(clean);
}

describe("a logged listing", () => {
  it.each(["* edge-1:2 # ", "*edge-1:19# ", "Core Room 2:7 # ", "edge-1 # ", "edge-1:3 > "])(
    "at the prompt %j",
    (prompt) => expectClean(session(SAMPLE_FILE, prompt)),
  );

  it.each(["\r\n", "\r", "\n\r", "\r\r\n", "\r\0\n"])("with the line end %j", (end) =>
    expectClean(session(SAMPLE_FILE).replaceAll("\n", end)),
  );

  it.each([
    ["erased to the line's end", `${PAGER}\r\x1b[K`],
    ["in reverse video", `\x1b[7m${PAGER}\x1b[m\x1b[60;D\x1b[K`],
    ["with its escape characters lost", `[7m${PAGER}[m[60;D[K`],
    ["overwritten with spaces", `${PAGER}\r${" ".repeat(42)}\r`],
    ["erased with backspaces", PAGER + "\b \b".repeat(PAGER.length)],
    ["not erased", PAGER],
    ["on a line of its own", `${PAGER}\r\n`],
  ])("with a pager prompt %s, before any line", (_, pager) => {
    const lines = SAMPLE_FILE.split("\n");
    for (let at = 0; at < lines.length - 1; at++) expectClean(session(lines.with(at, pager + lines[at]).join("\r\n")));
  });

  it("with colours and console messages", () => {
    const noisy = SAMPLE_FILE.replace(
      "create vlan",
      "Jan 15 12:00:01 SYST: Port 1 link down\n\x1b[1;32mcreate\x1b[0m vlan",
    );
    expectClean(session(noisy));
  });

  it("copied without the command that printed it", () => expectClean(`${SAMPLE_FILE}edge-1:3 # `));

  it("reports faults at the log's own line numbers", () => {
    const log = session(SAMPLE_FILE.replace("disable ports 20", `${PAGER}\r\x1b[Kdisable ports 99`));
    const line = log.split("\n").findIndex((text) => text.includes("ports 99")) + 1;
    expect(importConfig(log).errors).toMatchObject([{ line, text: "disable ports 99" }]);
  });

  it("warns when the pager was quit", () => {
    const log = session(`${SAMPLE_FILE.split("\n").slice(0, 8).join("\n")}\n${PAGER}\r\x1b[K`);
    expect(importConfig(log).warnings).toMatchObject([{ message: expect.stringContaining("cut off") }]);
  });

  it("takes the last whole listing, and what was typed after it", () => {
    const first = SAMPLE_FILE.replace("tag 10", "tag 9");
    const log = `sw:1 # show config\n${first}sw:2 # config staff tag 10\nsw:3 # show configuration detail\n${SAMPLE_FILE}sw:4 # create vlan late\nsw:5 # show config\n#\n# Summit48si Configuration generated now\nsw:6 # `;
    const { config, errors, warnings } = importConfig(log);
    expect(errors).toEqual([]);
    expect(vlans.get(config, "staff").tag).toBe(10);
    expect(vlans.find(config, "late")).toBeDefined();
    expect(warnings).toMatchObject([{ message: expect.stringContaining("3 times") }]);
  });
});

describe("typed commands", () => {
  it("are applied as corrected, without their output, on the model that the prompt names", () => {
    const { model, config, errors, applied } = importConfig(
      `${LOGIN}Summit7i:1 # create vlan stsf\b \b\b \baff
* Summit7i:2 # config staff tag 99\x1b[2D\x1b[K10
* Summit7i:3 # config staff
Next possible completions:
  add  delete
  delete  tag
* Summit7i:3 # configure banner
other:1 # not a prompt

* Summit7i:4 # save
Do you want to save configuration to the primary area? (y/n) y
Summit7i:5 # `,
    );
    expect({ model, errors, applied }).toEqual({ model: "summit7i", errors: [], applied: 3 });
    expect(vlans.get(config, "staff").tag).toBe(10);
    expect(banners.get(config).login).toBe("other:1 # not a prompt");
  });

  it("are left out, with a warning, where the switch refused them", () => {
    const { config, kept, warnings } = summit(
      "sw:1 # create vlna a\nSyntax error at token vlna\nsw:2 # create vlan a\n",
    );
    expect(vlans.find(config, "a")).toBeDefined();
    expect(kept).toEqual([]);
    expect(warnings).toEqual([{ line: 1, message: expect.stringContaining("refused it: create vlna a") }]);
  });

  it("do not create an account whose password was not echoed", () => {
    const { config, warnings } = summit("sw:1 # create account admin pat\npassword:\nReenter password:\nsw:2 # ");
    expect(accounts.find(config, "pat")).toBeUndefined();
    expect(warnings).toContainEqual({ line: 1, message: expect.stringContaining("password of account pat") });
  });

  it("are not lost around a stray prompt in a script", () => {
    expect(summit("use image secondary\ncreate vlan a\nsw:1 # create vlan b\ncreate vlan c\n").applied).toBe(4);
  });

  it("are not seen in a port number before a comment", () => {
    const script = "config slot 1 module g8x\ndisable ports 1:2 # enable later\ndisabel ports 1:3 # enable later\n";
    expect(importConfig(script, { model: "blackdiamond6808" })).toMatchObject({ applied: 2, errors: [{ line: 3 }] });
  });
});
