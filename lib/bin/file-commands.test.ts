import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { SAMPLE_FILE } from "@/lib/switch/testing/sample-file";

const MODEL = ["--model", "summit48si"];
const OUT_OF_ORDER = "create vlan desks\nconfig desks add ports 1-4\nconfig default delete ports all\n";
let folder;

beforeAll(() => {
  // Built inside the project, where the bundle finds its packages.
  const cache = join(import.meta.dirname, "../../node_modules/.cache");
  mkdirSync(cache, { recursive: true });
  folder = mkdtempSync(join(cache, "belvedere-"));
  execFileSync(process.execPath, [join(import.meta.dirname, "build-cli.mjs"), folder]);
  const files = {
    "edge.cfg": SAMPLE_FILE,
    "windows.cfg": Buffer.from(`\uFEFF${SAMPLE_FILE.replaceAll("\n", "\r\n")}`, "utf16le"),
    "a.txt": "create vlan red\n\nconfig red tag 9999\nconfigure banner\nHello\n\nshow banner\n",
    "b.txt": "create vlan red\n",
    "image.bin": Buffer.from("\x7fELF\0\0\0\0"),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
});

afterAll(() => rmSync(folder, { recursive: true }));

function belvedere(args, input = "") {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["belvedere.mjs", ...args], {
    cwd: folder,
    input,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

const jsonLines = (text) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

describe("run", () => {
  it("gives each file a fresh switch and one JSON line, going on after a refusal", () => {
    const { status, stdout } = belvedere(["run", ...MODEL, "--json", "a.txt", "image.bin", "b.txt"]);
    const accepted = (line, output = "") => ({ line, ok: true, output });
    const refused = (line, text) => ({ line, ok: false, output: expect.stringContaining(text) });
    expect(status).toBe(1);
    expect(jsonLines(stdout)).toEqual([
      { file: "a.txt", results: [accepted(1), refused(3, "out of range"), accepted(4), accepted(7, "Hello")] },
      { file: "image.bin", results: [refused(1, "binary file")] },
      { file: "b.txt", results: [accepted(1)] },
    ]);
  });

  it("prints results to standard output and refusals to standard error", () => {
    expect(belvedere(["run", ...MODEL, "a.txt"])).toEqual({
      status: 1,
      stdout: "Hello\n",
      stderr: expect.stringMatching(/^a\.txt:3: Syntax error at token 9999/),
    });
  });

  it("starts from a configuration, whose listing is its export", () => {
    const exported = belvedere(["export", "edge.cfg"]);
    expect(exported.stdout).toContain('create vlan "staff"');
    expect(belvedere(["run", "--from", "windows.cfg", "-"], "show configuration\n")).toEqual(exported);
  });

  it("runs a log's commands at the log's line numbers", () => {
    const log = "login: admin\npassword:\nSummit7i:1 # create vlan red\n* Summit7i:2 # ";
    expect(jsonLines(belvedere(["run", "--json", "-"], log).stdout)).toEqual([
      { file: "-", results: [{ line: 3, ok: true, output: "" }] },
    ]);
  });
});

describe("check", () => {
  it("does not count kept lines as faults", () => {
    const { status, stdout } = belvedere(["check", "--json", "windows.cfg"]);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      model: "summit48si",
      applied: 12,
      kept: [{ line: 22, text: 'configure teleporter ports 1-4 label "Bay two"' }, { line: 23 }],
      errors: [],
    });
  });

  it("reports errors as JSON", () => {
    const { status, stdout } = belvedere(["check", ...MODEL, "--json", "a.txt"]);
    expect(status).toBe(1);
    expect(JSON.parse(stdout).errors).toEqual([
      { line: 3, text: "config red tag 9999", message: expect.stringContaining("out of range") },
    ]);
  });

  it("offers the order that works", () => {
    expect(belvedere(["check", ...MODEL, "-"], OUT_OF_ORDER)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("put line 2 after line 3"),
    });
  });
});

describe("export", () => {
  it("prints nothing from a file with faults, unless another order cures them", () => {
    expect(belvedere(["export", ...MODEL, "-"], OUT_OF_ORDER)).toMatchObject({ status: 1, stdout: "" });
    expect(belvedere(["export", ...MODEL, "--reorder", "-"], OUT_OF_ORDER)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('configure vlan "desks" add ports 1-4 untagged'),
    });
  });

  it("writes defaults and hides secrets when asked", () => {
    const { stdout } = belvedere(["export", "--detail", "--redact", "edge.cfg"]);
    expect(stdout).toContain("configure jumbo-frame size 9216");
    expect(stdout).not.toMatch(/0123456789abcdef|QUJD/);
  });
});

describe("plan", () => {
  it("prints the commands and nothing else", () => {
    const json = belvedere(["export", "--format", "json", "edge.cfg"]).stdout;
    expect(belvedere(["plan", "windows.cfg", "-"], json.replace('"tag": 10', '"tag": 11'))).toEqual({
      status: 0,
      stdout: 'configure vlan "staff" tag 11\n',
      stderr: "",
    });
  });

  it("takes the model from either file, and tells what it cannot do", () => {
    expect(belvedere(["plan", "b.txt", "edge.cfg"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('delete vlan "red"'),
      stderr: expect.stringContaining("kept line"),
    });
  });
});

it.each([
  [["frob"], 2, "unknown command"],
  [["check"], 2, "missing required argument"],
  [["check", "--model", "summit9000", "b.txt"], 2, "summit48si"],
  [["check", "b.txt"], 2, "--model"],
  [["run", "b.txt"], 2, "--model"],
  [["check", "nowhere.cfg"], 2, "no such file"],
  [["plan", "-", "-"], 2, "standard input"],
  [["export", "image.bin"], 1, "image.bin: This is a binary file"],
])("%j exits with %i", (args, status, message) => {
  expect(belvedere(args)).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
});

describe("the cache of compiled code", () => {
  const caches = () => readdirSync(folder).filter((name) => name.endsWith(".cache"));

  it("is made by the build, and a run does without one that is foreign or missing, and writes none", () => {
    const expected = belvedere(["check", "edge.cfg"]);
    expect(expected.status).toBe(0);
    expect(caches()).toEqual([expect.stringContaining(process.version)]);
    const cache = join(folder, caches()[0]);

    writeFileSync(cache, "made by something else");
    expect(belvedere(["check", "edge.cfg"])).toEqual(expected);
    expect(readFileSync(cache, "utf8")).toBe("made by something else");

    rmSync(cache);
    expect(belvedere(["check", "edge.cfg"])).toEqual(expected);
    expect(caches()).toEqual([]);
  });
});
