import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { Vault } from "./vault";

const folder = mkdtempSync(join(tmpdir(), "belvedere-vault-"));
afterAll(() => rmSync(folder, { recursive: true }));

it("opens what it sealed, with a key that only its owner can read", () => {
  const file = join(folder, "a.key");
  const sealed = new Vault(file).seal("pässword");
  expect(sealed).not.toContain("ssword");
  expect(new Vault(file).seal("pässword")).not.toBe(sealed);
  expect(new Vault(file).open(sealed)).toBe("pässword");
  expect(statSync(file).mode & 0o077).toBe(0);
});

it("says so when the key is missing, damaged or another one", () => {
  const sealed = new Vault(join(folder, "b.key")).seal("secret");
  const file = join(folder, "c.key");
  expect(() => new Vault(file).open(sealed)).toThrow("is missing");
  new Vault(file).seal("makes a key");
  expect(() => new Vault(file).open(sealed)).toThrow("another key");
  writeFileSync(file, "short");
  expect(() => new Vault(file).open(sealed)).toThrow("64 hexadecimal digits");
});
