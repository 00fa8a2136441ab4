import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { asPathExpression, matchesAsPath } from "@/lib/features/access-profiles/as-path";
import { LIMITS } from "@/lib/values/limits";
import { compileDraft } from "./draft";
import { editSchema } from "./draft/edits";
import { runBatch } from "./execute";
import { exportText } from "./export";
import { schema } from "./features";
import { COMMANDS, completeLine, parseLine } from "./grammar";
import { decodeFile, importConfig, importFragment } from "./import";
import { exportJson } from "./json";
import { newSwitch } from "./state";
import { AWKWARD_WORDS, fuzz, mutateJson, mutateText, orRefused, picks } from "./testing/fuzz";
import { randomLines, startingPoints } from "./testing/random-commands";
import { SAMPLE_FILE } from "./testing/sample-file";

const CONFIGS = startingPoints();
const STATES = CONFIGS.map((config) => newSwitch("fuzzed", config, 0));
const anyText = fc.string({ unit: fc.oneof(fc.constantFrom(...AWKWARD_WORDS), fc.string({ unit: "binary" })) });

describe("a command line", () => {
  function tryLine({ state, text }) {
    const [line] = text.split("\n");
    for (const level of ["admin", "user"]) {
      const outcome = orRefused(() => {
        expect(completeLine(line, state.config, level).line).toBeTypeOf("string");
        expect(parseLine(line, state.config, level).output ?? "accepted").not.toBe("");
        return runBatch(state, [text], { user: { name: level, level }, now: 0 });
      });
      // A refusal is a result, never thrown, and what was accepted can be written out.
      if (outcome.results.some(({ ok }) => !ok)) expect(outcome.state).toBe(state);
      else if (outcome.state.config !== state.config && level === "admin") exportText(outcome.state.config);
    }
  }

  it("with slips in it is run or refused", () => {
    const lines = picks.map((pick) => {
      const state = pick(STATES);
      return { state, text: mutateText(randomLines(pick(COMMANDS), state.config, pick).join("\n"), pick) };
    });
    fuzz(1500, withoutState(lines), tryLine);
  });

  it("of random text is run or refused", () => {
    const lines = fc.tuple(fc.constantFrom("", "show ", "configure ", "create vlan ", "disable ports "), anyText);
    fuzz(500, lines, (parts) => tryLine({ state: STATES[0], text: parts.join("") }));
  });
});

/** Keeps a whole switch out of the report of a failure. */
function withoutState(inputs) {
  return inputs.map(({ state, ...rest }) => Object.defineProperty(rest, "state", { value: state }));
}

it("no value takes quadratic time over a long run of one character", () => {
  const types = new Set(COMMANDS.flatMap(({ args }) => Object.values(args)).map((type) => type.parse));
  for (const filler of [" ", "1", "a"]) {
    const text = `1${filler.repeat(500_000)}!`;
    for (const parse of types) expect(orRefused(() => parse(text, CONFIGS[0]))).toBeDefined();
  }
});

describe("a file", () => {
  const pager = "\x1b[7mPress <SPACE> to continue or <Q> to quit:\x1b[m\x1b[60;D\x1b[K";
  const FORMS = [
    (text) => text,
    (text) => `\`\`\`\n${text.replaceAll('"', "“")}\`\`\``,
    (text) => `#RANCID-CONTENT-TYPE: extreme\n${text.replaceAll(/\n+/g, "\n").replace(/"\w+\$\w+"/, "<removed>")}`,
    (text) => `login: admin\r\n* edge:1 # sh conf\r\n${text.replace("\n\n", `\n${pager}\n`)}edge:2 # cre vlx\ban a\r\n`,
  ];
  const ENCODINGS = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(text, "latin1"),
    (text) => Buffer.from(text, "utf16le"),
    (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  ];

  function tryFile(text) {
    const imported = orRefused(() => importConfig(text, { model: /generated/.test(text) ? undefined : "summit48si" }));
    if (imported) expect(exportText(imported.config)).toContain("End of configuration file");
    orRefused(() => importFragment(CONFIGS[0], text));
  }

  it("of any form and encoding, with slips in it, is read or refused", () => {
    const files = picks.map((pick) => {
      const text = pick([true, false]) ? SAMPLE_FILE : exportText(pick(CONFIGS));
      return pick(ENCODINGS)(mutateText(pick(FORMS)(text), pick)).toString("latin1");
    });
    fuzz(150, files, (bytes) => tryFile(orRefused(() => decodeFile(Buffer.from(bytes, "latin1"))) ?? ""));
  });

  it("of random bytes or text is read or refused", () => {
    const decoded = fc.uint8Array({ maxLength: 40 }).map((bytes) => orRefused(() => decodeFile(bytes)) ?? "");
    fuzz(200, fc.oneof(decoded, anyText), tryFile);
  });

  it("in JSON, with slips in it, is read or refused", () => {
    const files = picks.map((pick) => {
      const json = exportJson(pick(CONFIGS), { redact: pick([true, false]) });
      const changed = pick([true, false, false])
        ? mutateJson(json, pick)
        : { ...json, tables: mutateJson(json.tables, pick) };
      const text = JSON.stringify(changed);
      return pick([true, false, false, false]) ? mutateText(text, pick) : text;
    });
    fuzz(200, files, tryFile);
  });

  // A pattern that took quadratic time would need hours for any of these.
  it.each([
    ["// ", " "],
    ["", " "],
    ["```", "a"],
    ['{"a":"', "\\"],
    ["{", "["],
    ["", "\r"],
  ])("of one line of the largest size (%j, then %j) is refused", (start, filler) => {
    const text = start.padEnd(LIMITS.fileBytes, filler);
    expect(orRefused(() => importConfig(text, { model: "summit48si" }))).toBeUndefined();
  });
});

it("a draft's edits, with slips in them, are planned or faulted", () => {
  const drafts = picks.map((pick) => {
    const state = pick(STATES);
    const filled = schema.tables.filter((table) => table.size(state.config) > 0);
    function operation() {
      const table = pick(pick([filled, filled, schema.tables]));
      const typed = (name) => pick(table.field(name).type.examples(state.config)) ?? null;
      const values = Object.fromEntries(Object.keys(table.fields).map((name) => [name, typed(name)]));
      const [key, field] = [pick(table.rows(state.config)) ?? values, pick(Object.keys(values)) ?? ""];
      const valid = pick([
        { op: "create", values },
        { op: "set", keys: [key], values: { [field]: values[field] } },
        { op: "remove", key },
        { op: "rename", from: `${key.name}`, to: "renamed" },
        { op: "members", key, field, add: [values[field]], remove: [] },
        {
          op: "script",
          text: randomLines(pick(COMMANDS), state.config, pick).join("\n"),
          replace: pick([true, false]),
        },
        { op: "undo", revision: 1 },
      ]);
      return pick([true, false]) ? mutateJson({ ...valid, table: table.id }, pick) : { ...valid, table: table.id };
    }
    const given = ["a", "b", "c"].map((id) => ({ id, label: "", operations: [operation()] }));
    return { state, edits: given.flatMap((edit) => editSchema.safeParse(edit).data ?? []) };
  });
  fuzz(500, withoutState(drafts), ({ state: { config }, edits }) => {
    const stored = (revision) => (revision === 0 ? schema.factory(config.model) : config);
    expect(orRefused(() => compileDraft(config, edits, stored))).toHaveProperty("plan");
  });
});

describe("an AS-path expression", () => {
  it("is matched or refused", () => {
    const unit = fc.constantFrom(..."^$.*+?[]{}()_- 19", "65535", "65536", "[^", "\\");
    const path = fc.array(fc.constantFrom(1, 9, 19, "{", "}", "(", ")"), { maxLength: 60 });
    fuzz(2000, fc.tuple(fc.string({ unit, maxLength: 30 }), path), ([expression, hops]) => {
      const isValid = asPathExpression.parse(expression, undefined) === expression;
      const matches = orRefused(() => matchesAsPath(expression, hops));
      expect(isValid || expression === "" || expression.length > 100 ? [true, false] : [false]).toContain(matches);
    });
  });

  it("never backtracks", () =>
    expect(orRefused(() => matchesAsPath(`^${".*".repeat(48)}2$`, Array(255).fill(1)))).toBe(false));
});
