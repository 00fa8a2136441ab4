import { expect, it } from "vitest";
import { KeyQueue } from "./keys";
import { LineEditor } from "./line-editor";

const [LEFT, RIGHT, UP, DOWN] = ["\x1b[D", "\x1b[C", "\x1b[A", "\x1b[B"];

function type(keys, options = {}, columns = 80) {
  const editor = new LineEditor("> ", { columns }, options);
  const [queue, echo] = [new KeyQueue(), []];
  queue.add(keys);
  while (queue.length > 0) echo.push(editor.press(queue.take()));
  return { text: editor.text, echo: echo.join("") };
}

it.each([
  ["Backspace", "abc\x7f\bx", "ax"],
  ["Backspace at the start", "\x7fa", "a"],
  ["the arrows", `ac${LEFT}b${RIGHT}${RIGHT}d`, "abcd"],
  ["Delete and Ctrl-D", `abcd${LEFT.repeat(3)}\x1b[3~\x04`, "ad"],
  ["Ctrl-K", `abcd${LEFT}${LEFT}\x0b`, "ab"],
  ["Ctrl-U", `abcd${LEFT}\x15`, "d"],
  ["Ctrl-W", "show vlan red \x17", "show vlan "],
  ["Ctrl-A and Ctrl-E", "b\x01a\x05c", "abc"],
  ["Home and End", "b\x1b[Ha\x1b[Fc", "abc"],
  ["Insert", "abc\x01\x1b[2~X\x1b[2~Y", "XYbc"],
  ["unknown keys", "a\x1b[15~\x07b", "ab"],
  ["a character of two code units", `a😀b${LEFT}${LEFT}x${RIGHT}\x7f`, "axb"],
])("%s", (_, keys, text) => expect(type(keys).text).toBe(text));

it.each([
  [UP, "two"],
  [`${UP}\x10${UP}`, "one"],
  [`${UP}${UP}\x0e`, "two"],
  [`${UP}${DOWN}${DOWN}`, ""],
])("recalls history with %j", (keys, text) => expect(type(keys, { history: ["one", "two"] }).text).toBe(text));

it("echoes plain typing as it is, and a password not at all", () => {
  expect(type("show vlan").echo).toBe("show vlan");
  expect(type("s3cret\x7f", { hidden: true })).toEqual({ text: "s3cre", echo: "" });
});

it("moves up a row when the line has wrapped", () => {
  expect(type("abcdefghij\x01", {}, 10).echo).toBe("abcdefgh \bij\x1b[1A");
});

it("redraws the line after Ctrl-L", () => expect(type("ab\x0c").echo).toBe("ab\x1b[2J\x1b[H> ab"));
