import { describe, expect, it } from "vitest";
import { accounts } from "@/lib/features/accounts/config";
import { exportText } from "../export";
import { exportJson } from "../json";
import { SAMPLE_FILE } from "../testing/sample-file";
import { importConfig } from ".";

const clean = importConfig(SAMPLE_FILE);
const summit = (text) => importConfig(text, { model: "summit48si" });
const body = SAMPLE_FILE.replace(/^#\n.*\n.*\n/, "");
const rancid = (text) =>
  `#RANCID-CONTENT-TYPE: extreme\n#\n#Chassis type: Summit48si\n#\n#Memory: 128 MB\n#\n${text.replaceAll(/\n+/g, "\n").trimStart()}`;
const oxidized = (text) =>
  `# Image : Extremeware  Version 7.0.0\n# \n# SysName:          edge-1\n# Platform:         Summit48si\n${text}`;

describe("backups", () => {
  it("reads Oxidized's, with the model from its preamble", () => {
    const imported = importConfig(oxidized(body));
    expect(imported).toMatchObject({ model: "summit48si", errors: [], warnings: [] });
    expect(exportText(imported.config)).toBe(exportText(clean.config));
  });

  it("reads rancid's, which has lost the empty lines that end a banner, a key and an empty password", () => {
    const imported = importConfig(rancid(`configure account user\n\n\nconfigure banner netlogin\n\n${body}`));
    expect(imported).toMatchObject({ model: "summit48si", errors: [], warnings: [] });
    expect(exportText(imported.config)).toBe(exportText(clean.config));
  });

  it("refuses an ExtremeXOS backup by its preamble", () => {
    expect(() => summit("# Image   : ExtremeXOS version 12.0\ncreate vlan a\n")).toThrow("ExtremeXOS");
  });
});

describe("removed secrets", () => {
  it.each([
    "# create account admin pat <key removed>",
    "#create account admin pat encrypted <removed>",
    "create account admin pat <removed>",
    'create account admin "pat" encrypted "<secret hidden>"',
    "create account admin pat encrypted",
  ])("never make an account out of %j", (line) => {
    const { config, errors, kept, warnings } = summit(`create vlan a\n${line}\ncreate vlan b\n`);
    expect(accounts.find(config, "pat")).toBeUndefined();
    expect({ errors, kept }).toEqual({ errors: [], kept: [] });
    expect(warnings).toEqual([{ line: 2, message: expect.stringMatching(/password of account pat.*not created/) }]);
  });

  it.each([
    "configure account admin encrypted\n<removed>\n<removed>",
    "configure account admin encrypted\n<secret hidden>\n<secret hidden>",
    "configure account admin encrypted\n# <removed>",
    "# configure account admin encrypted <key removed>\nabcdef$012\nabcdef$012",
  ])("say that admin is left without a password by %j", (text) => {
    const { config, errors, warnings, applied } = summit(`${text}\ncreate vlan a\n`);
    expect(accounts.get(config, "admin").hash).toBeNull();
    expect({ errors, applied }).toEqual({ errors: [], applied: 1 });
    expect(warnings).toEqual([{ line: 1, message: expect.stringContaining("admin has no password") }]);
  });

  it("are each named", () => {
    const { warnings, kept } = summit(
      "# configure ssh2 key pregenerated\n# <key removed>\nconfigure snmp add community readonly <configuration removed>\ncreate vlan a",
    );
    expect(kept).toEqual([]);
    expect(warnings).toEqual([
      { line: 1, message: expect.stringContaining("ssh2 key") },
      { line: 3, message: expect.stringContaining("community readonly") },
    ]);
  });

  it("do not hide a fault on the next line", () => {
    expect(summit("create account admin pat <removed>\nnonsense\n").errors).toMatchObject([{ line: 2 }]);
  });

  it("are named when a redacted export is imported, in either format", () => {
    const exports = [
      exportText(clean.config, { redact: true }),
      JSON.stringify(exportJson(clean.config, { redact: true })),
    ];
    for (const text of exports) {
      expect(text).not.toMatch(/0123456789abcdef|QUJD/);
      const { config, errors, warnings } = importConfig(text);
      expect(errors).toEqual([]);
      for (const what of [/account admin/, /account noc/, /teleporter key|kept line 2/])
        expect(warnings).toContainEqual(expect.objectContaining({ message: expect.stringMatching(what) }));
      expect(accounts.find(config, "noc")).toBeUndefined();
    }
  });

  it("warns of an account that a file gives no password at all", () => {
    expect(summit("create account user pat\ncreate vlan a").warnings).toEqual([
      { line: 1, message: expect.stringContaining("has none") },
    ]);
  });

  it("leaves the mark alone in ordinary text", () => {
    expect(summit('configure snmp sysContact "<removed>"')).toMatchObject({ applied: 1, warnings: [] });
  });
});
