import { describe, expect, it } from "vitest";
import { banners } from "@/lib/features/banner";
import { identity } from "@/lib/features/identity/config";
import { vlans } from "@/lib/features/vlans/config";
import { LIMITS } from "@/lib/values/limits";
import { exportText } from "../export";
import { exportJson } from "../json";
import { SAMPLE_FILE } from "../testing/sample-file";
import { decodeFile, importConfig } from ".";

const clean = importConfig(SAMPLE_FILE);
const utf8 = (text) => Buffer.from(text);
const utf16be = (text) => Buffer.from(text, "utf16le").swap16();
const inCommands = (change) => SAMPLE_FILE.replaceAll(/^(configure|create|disable) .*/gm, change);
const summit = (text) => importConfig(text, { model: "summit48si" });

describe("the clean file", () => {
  it("applies what is modelled and keeps the rest", () => {
    expect(clean).toMatchObject({ model: "summit48si", applied: 12, errors: [], warnings: [] });
    expect(clean.kept.map(({ line }) => line)).toEqual([22, 23]);
    expect(vlans.get(clean.config, "staff")).toMatchObject({ tag: 10, address: "10.0.1.1/24", tagged: ["49"] });
  });

  it("comes back from its JSON export", () => {
    const json = JSON.stringify(exportJson(clean.config));
    expect(exportText(importConfig(decodeFile(utf16be(`\uFEFF${json}`))).config)).toBe(exportText(clean.config));
  });
});

describe("a faulty JSON export", () => {
  const json = JSON.stringify(exportJson(clean.config), null, 2);

  it.each([
    ['"tag": 10', '"tag": 5000', /tables\.vlans\[\d\]\.tag: 5000 is out of range/],
    ['"version": 1', '"version": 2', "format version 2"],
    ['"version": 1,', '"version": 1,,', "not valid JSON at line 3"],
    ['"configure teleporter ports', '"Dear teleporter ports', "tables.kept[0].text: A kept line is one command"],
    ['"tag": 10', '"tag": 1', "Tag 1 is used"],
  ])("names the fault when %s becomes %s", (from, to, message) => {
    expect(() => importConfig(json.replace(from, to))).toThrow(message);
  });

  it("does not quote the text round a syntax error", () => {
    expect(() => importConfig(json.replace('"abcdef$', "abcdef$"))).toThrow(/^This is not valid JSON: [^$]*'a'\.$/);
  });
});

it.each(["configure teleporter key pregenerated\nQUJD", "configure ssl teleporter pregenerated\nQUJD"])(
  "exports a key that the file did not close so that it imports the same: %j",
  (text) => {
    const exported = exportText(summit(text).config);
    expect(exportText(importConfig(exported).config)).toBe(exported);
  },
);

describe("forms that give the same configuration", () => {
  const curly = inCommands((line) => line.replaceAll(/"([^"]*)"/g, "“$1”").replaceAll(/(\d)-(\d)/g, "$1–$2"));
  const windows1252 = curly.replaceAll("“", "\x93").replaceAll("”", "\x94").replaceAll("–", "\x96");

  it.each([
    ["CRLF", utf8(SAMPLE_FILE.replaceAll("\n", "\r\n"))],
    ["CR", utf8(SAMPLE_FILE.replaceAll("\n", "\r"))],
    ["CR CR LF", utf8(SAMPLE_FILE.replaceAll("\n", "\r\r\n"))],
    ["a UTF-8 byte-order mark", utf8(`\uFEFF${SAMPLE_FILE}`)],
    ["UTF-16LE with a mark", Buffer.from(`\uFEFF${SAMPLE_FILE}`, "utf16le")],
    ["UTF-16BE with a mark", utf16be(`\uFEFF${SAMPLE_FILE}`)],
    ["UTF-16LE without a mark", Buffer.from(SAMPLE_FILE, "utf16le")],
    ["UTF-16BE without a mark", utf16be(SAMPLE_FILE)],
    ["Windows-1252", Buffer.from(windows1252, "latin1")],
    ["curly quotes and long dashes", utf8(curly)],
    ["tabs", utf8(inCommands((line) => line.replaceAll(" ", "\t")))],
    ["non-breaking spaces", utf8(inCommands((line) => line.replaceAll(" ", "\u00a0")))],
    ["zero-width spaces", utf8(inCommands((line) => `\u200b${line}`))],
    ["an indent on every line", utf8(SAMPLE_FILE.replaceAll(/^/gm, "    "))],
    ["trailing spaces", utf8(SAMPLE_FILE.replaceAll("\n", "  \n"))],
    [
      "upper case",
      utf8(SAMPLE_FILE.replaceAll(/^(configure|create) (vlan|snmp \w+|banner)/gm, (s) => s.toUpperCase())),
    ],
    ["comments in other scripts", utf8(SAMPLE_FILE.replace("# Identity", "# Имя 名前 اسم"))],
    ["a comment in another code page", Buffer.from(SAMPLE_FILE.replace("Identity", "\xc8\xec\xff\x85"), "latin1")],
    ["a Markdown fence", utf8(`\`\`\`${SAMPLE_FILE.slice(1)}\`\`\`\n`)],
    ["no final newline", utf8(SAMPLE_FILE.trimEnd())],
    ["a DOS end-of-file mark", utf8(`${SAMPLE_FILE}\x1a`)],
  ])("%s", (_, bytes) => {
    const imported = importConfig(decodeFile(bytes));
    expect(imported).toMatchObject({ errors: [], warnings: [], kept: clean.kept });
    expect(exportText(imported.config)).toBe(exportText(clean.config));
  });

  it("reads each line of a file with two encodings in its own", () => {
    const bytes = Buffer.concat([
      utf8('configure snmp sysLocation "Zürich"\n'),
      Buffer.from('configure snmp sysContact "Café \x80"\n', "latin1"),
    ]);
    expect(identity.get(summit(decodeFile(bytes)).config)).toMatchObject({
      sysLocation: "Zürich",
      sysContact: "Café €",
    });
  });
});

describe("a banner's content", () => {
  const rows = [
    "# Summit24 Configuration generated today",
    "core:1 # show configuration",
    "login: your own name",
    "Press <SPACE> to continue or <Q> to quit:",
    "# Module vlan configuration.",
    "hostname edge",
    "interface FastEthernet0/1",
    "create account admin x <removed>",
    "  “kept” – as written",
  ].join("\n");

  it("is no prompt, header, removed secret or other vendor's file", () => {
    const imported = summit(`configure banner\n${rows}\n\ncreate vlan staff\n`);
    expect(imported).toMatchObject({ applied: 2, errors: [], warnings: [] });
    expect(banners.get(imported.config).login).toBe(rows);
    expect(() => importConfig(`configure banner\n${rows}\n\n`)).toThrow("does not name its model");
  });

  it("brings a warning when it swallows commands", () => {
    expect(summit("configure banner\nWelcome\ncreate vlan staff\n").warnings).toEqual([
      { line: 1, message: expect.stringContaining("No empty line ends this banner") },
    ]);
  });
});

describe("files that get a message", () => {
  it.each([
    ["ExtremeXOS", "#\n# Module vlan configuration.\n#\ncreate vlan staff\n", /ExtremeXOS.*line 2/],
    ["an ExtremeXOS fragment", "create vlan staff\nconfigure vr VR-Default add ports 1\n", /ExtremeXOS.*line 2/],
    ["Cisco", "!\nversion 12.2\nhostname edge\nenable secret 5 x\ninterface Gi0/1\n", /Cisco.*line 2/],
    ["a Cisco log", "edge#show run\nBuilding configuration...\nhostname edge\n!\nedge#", /Cisco/],
    ["Junos", "set system host-name edge\nset vlans staff vlan-id 10\n", /Junos/],
    ["rich text", "{\\rtf1\\ansi create vlan staff\\par}", /rich text/],
  ])("%s", (_, text, message) => expect(() => summit(text)).toThrow(message));

  it("does not judge by a comment that mentions another system", () => {
    expect(summit("# To move to ExtremeXOS, like the Cisco core\ncreate vlan staff\n").applied).toBe(1);
  });

  it.each([
    ["noise", Uint8Array.from({ length: 4096 }, (_, index) => (index * 167) % 251), "binary file"],
    ["zeros", new Uint8Array(512), "binary file"],
    ["gzip", Uint8Array.of(0x1f, 0x8b, 8, 65), "gzip"],
    ["zip", Buffer.from("PK\x03\x04text"), "zip archive"],
    ["too many bytes", new Uint8Array(LIMITS.fileBytes + 1), "10 MB"],
  ])("refuses %s", (_, bytes, message) => expect(() => decodeFile(bytes)).toThrow(message));

  it("takes 200,000 lines and no more", () => {
    expect(summit(`${"#\n".repeat(199_999)}create vlan staff\n`).applied).toBe(1);
    expect(() => summit("#\n".repeat(200_001))).toThrow("200,000 lines");
  });

  it("refuses a file that has lost its line ends", () => {
    expect(() => summit(`#\n${"create vlan a ".repeat(1000)}`)).toThrow("Line 2 is longer");
  });

  it("says that an empty file is empty", () => {
    expect(() => importConfig(" \n")).toThrow("empty");
    expect(summit("").warnings).toEqual([{ message: expect.stringContaining("empty") }]);
  });

  it("asks for a model when the file names none, or an unknown one", () => {
    expect(() => importConfig("create vlan staff")).toThrow(expect.objectContaining({ field: "model" }));
    const unknown = SAMPLE_FILE.replace("Summit48si", "Summit9000");
    expect(() => importConfig(unknown)).toThrow(/Line 2 names the model Summit9000/);
    expect(summit(unknown).warnings).toEqual([{ line: 2, message: expect.stringContaining("Summit9000") }]);
  });

  it.each([
    ["Summit7iSX", "summit7i"],
    ["BD6808", "blackdiamond6808"],
    ["SUMMIT300-24", "summit300-24"],
  ])("knows the header %s", (name, model) => {
    expect(importConfig(`# ${name} Configuration generated today\n`).model).toBe(model);
  });

  it("names the ports that the model lacks", () => {
    const { errors, warnings } = importConfig(SAMPLE_FILE, { model: "summit24" });
    expect(errors).toMatchObject([{ line: 10, message: "There is no port 49. This switch has ports 1-25." }]);
    expect(warnings[0].message).toContain("Summit24 lacks ports");
  });

  it("warns that a file without its footer was cut off", () => {
    const { errors, warnings } = importConfig(SAMPLE_FILE.split("\n").slice(0, 10).join("\n"));
    expect(errors).toEqual([]);
    expect(warnings).toEqual([{ line: 10, message: expect.stringContaining("cut off") }]);
  });

  it("reports every fault at once, and goes on", () => {
    const { errors, applied } = summit(
      "create vlan a\nconfig a tag 5000\nnonsense here\nconfig b tag 2\nconfig a tag 7",
    );
    expect(errors.map(({ line }) => line)).toEqual([2, 3, 4]);
    expect(applied).toBe(2);
  });

  it.each([
    "create account boss pat Tr0ub4dor",
    "create account admin admin Tr0ub4dor",
    `create account admin pat Tr0ub4dor${"x".repeat(30)}`,
    "craete account admin pat Tr0ub4dor",
    "configure account admin\nTr0ub4dor\nTr0ub4dor2",
    "configure acount admin\nTr0ub4dor\nTr0ub4dor",
  ])("never echoes the password in %j", (text) => {
    const { errors, warnings } = summit(text);
    expect(errors.length).toBeGreaterThan(0);
    expect(JSON.stringify([errors, warnings])).not.toContain("Tr0ub4dor");
  });
});
