import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { MAX_LINE_LENGTH } from "@/lib/cli/tokens";
import { LAB_LIMITS } from "@/lib/network/lab";
import { COMMANDS } from "@/lib/switch/grammar";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { orRefused } from "@/lib/switch/testing/fuzz";
import { describeSize, LIMITS } from "@/lib/values/limits";
import { Problem } from "@/lib/values/problem";
import { withCommas } from "@/lib/values/wording";
import { TestServer } from "./testing/test-server";

const model = "summit48si";
let server;
beforeAll(async () => {
  server = await new TestServer().start();
  await server.ok("POST switches", { name: "a", model });
});
afterAll(async () => {
  expect(server.reports).toEqual([]);
  await server.remove();
});

async function answer(route, body) {
  const { status, json } = await server.call(route, body);
  return `${status} ${json.error?.message ?? json.errors?.[0]?.message ?? "fine"}`;
}

const comments = (size) => "".padEnd(size, `#${"x".repeat(9000)}\n`);
const nested = (depth) => `${"[".repeat(depth)}${"]".repeat(depth)}`;
const many = (length, make) => Array.from({ length }, (_, index) => make(index));
const edit = (operation, id = "e") => ({ id, label: "", operations: [operation] });
const preview = (text) => answer("POST imports", { model, text });
const batch = (commands) => answer("POST switches/a/batches", { commands, dryRun: true });
const draft = (edits) => answer("POST switches/a/draft", { edits });
const padded = (route, size) => answer(route, `{"name":"t","password":"x"}`.padEnd(size));

describe.each([
  ["a file's bytes", LIMITS.fileBytes, (size) => preview(comments(size)), /^413 .*limit of 10 MB/],
  ["a file's lines", LIMITS.lines, (size) => preview("\n".repeat(size)), /^422 .*limit of 200,000 lines/],
  ["a file's line", LIMITS.lineLength, (size) => preview("#".repeat(size)), /^422 Line 1 .*10,000 characters/],
  ["a batch's commands", LIMITS.lines, (size) => batch(Array(size).fill("")), /^413 .*200,000 lines/],
  ["a batch's lines", LIMITS.lines, (size) => batch(["", "\r\n".repeat(size - 2)]), /^413 .*200,000 lines/],
  ["a batch's line", LIMITS.lineLength, (size) => batch(["#".repeat(size)]), /^413 .*10,000 characters/],
  ["a command", MAX_LINE_LENGTH, (size) => batch(["show vlan #".padEnd(size, "x")]), /^422 .*200 characters/],
  ["a ping's sizes", 1000, (size) => batch([`ping size 1-${size} 10.0.0.1`]), /^422 .*1000 sizes/],
  ["a user's request", LIMITS.requestBytes, (size) => padded("POST tokens", size), /^413 .*16 KB/],
  ["a request", LIMITS.adminRequestBytes, (size) => padded("POST password-hashes", size), /^413 .*16 MB/],
  [
    "nesting",
    LIMITS.jsonDepth,
    (size) => answer("POST password-hashes", `{"password":"x","text":"[[\\"[\\\\","more":${nested(size - 1)}}`),
    /^413 .*32 levels/,
  ],
  [
    "a request's values",
    LIMITS.requestValues,
    (size) => answer("POST password-hashes", { password: "x", more: Array(size - 1).fill(0) }),
    /^413 .*500,000 values/,
  ],
  [
    "a draft's edits",
    LIMITS.draftEdits,
    (size) => draft(many(size, (index) => ({ id: `${index}`, label: "", operations: [] }))),
    /^413 .*5,000 edits/,
  ],
  [
    "a form's value",
    LIMITS.lineLength,
    (size) => draft([edit({ op: "create", table: "vlans", values: { name: "v", tag: 2, tagged: "1".padEnd(size) } })]),
    /^200 .*10,000 characters/,
  ],
  [
    "a lab's edits",
    LIMITS.labEdits,
    (size) => answer("PATCH lab", { edits: Array(size).fill({ op: "power", switch: "a", on: true }) }),
    /^413 .*1,000 edits/,
  ],
])("the limit on %s", (_, limit, send, refusal) => {
  it("can be reached", async () => expect(await send(limit)).toMatch(/^20\d fine$/));
  it("is named when it is passed", async () => expect(await send(limit + 1)).toMatch(refusal));
});

it("a file is measured in bytes, wherever it comes in", async () => {
  const config = "é".repeat(LIMITS.fileBytes / 2 + 1);
  const base64 = Buffer.from(config).toString("base64");
  expect(await answer("POST switches", { name: "b", model, config })).toMatch(/^413 .*10 MB/);
  expect(await answer("POST imports", { base64 })).toMatch(/^413 .*10 MB/);
});

it("a file inside a lab or a draft has the same limits", async () => {
  const text = comments(LIMITS.fileBytes + 1);
  expect(await answer("POST labs", { switches: [{ name: "b", model, config: text }] })).toMatch(/^422 Switch b.*10 MB/);
  expect(await draft([edit({ op: "script", text })])).toContain("10 MB");
  expect(await preview(`{"format":"belvedere-configuration","tables":{},"version":${nested(100_000)}}`)).toMatch(
    /^422 .*32 levels/,
  );
});

it.each([
  ["switches", { name: "b", model }],
  ["cables", { from: "a/1", to: "a/2" }],
  ["hosts", { name: "h", at: "a/1", ip: "dhcp" }],
  ["flows", { from: "h", to: "g", protocol: "udp", mbps: 1 }],
  ["modules", { switch: "a", slot: 1, module: null }],
])("a lab file with too many %s is refused", async (list, entry) =>
  expect(await answer("POST labs", { [list]: Array(LAB_LIMITS[list] + 1).fill(entry) })).toContain(
    `413 ${list}: A lab holds at most ${withCommas(LAB_LIMITS[list])} ${list}`,
  ),
);

it("a draft in which every edit breaks a rule faults them all", async () => {
  const clashing = (index) => edit({ op: "create", table: "vlans", values: { name: `v${index}`, tag: 1 } }, `${index}`);
  const { errors, commands } = await server.ok("POST switches/a/draft", { edits: many(300, clashing) });
  expect([commands, errors.length > 0]).toEqual([[], true]);
});

it("a socket closes at a message over its limit", async () => {
  const { socket, type } = await server.connect("switches/a/terminal");
  type("x".repeat(LIMITS.socketMessageBytes));
  await expect.poll(() => socket.readyState, { timeout: 30_000 }).toBe(socket.CLOSED);
});

describe("a range", () => {
  it("of ports is checked before it is counted out", async () => {
    expect(await batch(["disable ports 1-999999999"])).toMatch(/^422 There is no port 999999999. .* 1-50/);
    expect(await answer("GET switches/a/history?ports=1-999999999")).toMatch(/^422 There is no port/);
  });

  it("of anything is refused, or stays a range, in every value of every command", () => {
    const { config } = new BenchSwitch("blackdiamond6808", "configure slot 1 module f96t");
    const huge = ["1-999999999", "1 - 999999999", "1:1-999999999:999999999", "999999999999", "0.0.0.0/0"];
    const texts = [...huge, "1.0.0.1-223.255.255.254", "1.0.0.1 - 223.255.255.254"];
    const types = new Set(COMMANDS.flatMap(({ args }) => Object.values(args)));
    const values = orRefused(() => [...types].flatMap((type) => texts.map((text) => type.parse(text, config))));
    const accepted = values.filter((value) => !(value instanceof Problem));
    expect(accepted.filter((value) => JSON.stringify(value).length > 200)).toEqual([]);
  });
});

it("docs/limits.md gives every limit's value", () => {
  const page = readFileSync("docs/limits.md", "utf8");
  for (const [name, value] of Object.entries({ ...LIMITS, ...LAB_LIMITS, MAX_LINE_LENGTH }))
    expect(page, name).toContain(` ${name.endsWith("Bytes") ? describeSize(value) : withCommas(value)} `);
});
