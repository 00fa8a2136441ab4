import { expect, it } from "vitest";
import { exportText } from "@/lib/switch/export";
import { importConfig } from "@/lib/switch/import";
import { exportJson } from "@/lib/switch/json";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { hasHostKey, sshHostKey } from "./config";

const KEY = "dGhpcyBpcyBub3QgYSBrZXk+\nanVzdCBhIHRlc3Q=";
const PASTE = `configure ssh2 key pregenerated\n${KEY}\n`;

it("exports a pasted key unchanged, and hides it when redacting", () => {
  const { config } = new BenchSwitch("summit48si", PASTE);
  expect(exportText(config)).toContain(`${PASTE}\n`);
  expect(exportText(config, { redact: true })).toContain("# configure ssh2 key pregenerated <removed>\n");
  expect(exportText(config, { level: "user" })).not.toContain("dGhpcy");
  expect(JSON.stringify(exportJson(config, { level: "user" }))).not.toContain("dGhpcy");
});

it("ends the key at the next command, beside an SSL block that is only kept", () => {
  const ssl = "configure ssl privkey pregenerated\n\nc2VjcmV0\n.";
  const { config, kept, errors } = importConfig(`${PASTE}create vlan red\n${ssl}\n`, { model: "summit48si" });
  expect(errors).toEqual([]);
  expect(sshHostKey.get(config).pregenerated).toBe(KEY);
  expect(kept.map(({ text }) => text)).toEqual([ssl]);
});

it("keeps the old key when the new one is empty or not a key", () => {
  const sw = new BenchSwitch("summit48si", PASTE);
  expect(sw.run("configure ssh2 key pregenerated\n")).toContain("nothing has changed");
  expect(sw.refusal("configure ssh2 key pregenerated\nmy key is here\n")).toContain("Row 1 is not part of a key");
  expect(sshHostKey.get(sw.config).pregenerated).toBe(KEY);
});

it("records that the switch is to generate its own", () => {
  const sw = new BenchSwitch("summit48si", `${PASTE}\nconfigure ssh2 key`);
  expect(sshHostKey.get(sw.config)).toEqual({ generate: true, pregenerated: null });
  expect(sw.export()).toContain("configure ssh2 key\n");
  sw.run("unconfigure ssh2 key");
  expect(hasHostKey(sw.config)).toBe(false);
});

it("warns of SSH2 without a key, and its fix cures that", () => {
  const sw = new BenchSwitch("summit48si", "enable ssh2");
  const findings = () => sw.findings().filter(({ feature }) => feature === "ssh-key");
  expect(findings()).toMatchObject([{ title: "SSH2 is on, but has no host key" }]);
  sw.run(findings()[0].fix.join("\n"));
  expect(findings()).toEqual([]);
});
