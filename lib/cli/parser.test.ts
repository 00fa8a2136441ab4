import { describe, expect, it } from "vitest";
import { Problem } from "@/lib/values/problem";
import { prefix } from "./address-types";
import { flag, integer, oneOf, secret, shaped, text } from "./basic-types";
import { complete } from "./completion";
import { buildGrammar } from "./grammar";
import { parse } from "./parser";
import { parseSyntax } from "./syntax";
import { tokenize } from "./tokens";

// A small language of its own, so that these tests do not change as the switch gains commands.
const name = {
  ...shaped("vlan name", String, []),
  spec: { kind: "reference", table: "vlans" },
  introducedBy: "vlan",
  parse: (word, names) => names.find((each) => each === word.toLowerCase()) ?? new Problem(`There is no VLAN ${word}.`),
  suggest: (names) => names,
};
const args = {
  name,
  tag: integer(1, 4095),
  address: prefix(),
  label: text(12),
  key: secret(text(8)),
  duplex: oneOf("half", "full"),
  detail: flag("detail"),
};
const grammar = buildGrammar(
  [
    "configure vlan <name> tag <tag>",
    "configure vlan <name> ipaddress <address> {<detail>}",
    "configure ports <tag> duplex <duplex>",
    "configure policy label <label>",
    "configure policy key <key> {<detail>}",
    "create vlan <label>",
    "show vlan {<name>} {<detail>}",
    "show version",
  ].map((syntax) => ({ id: syntax, syntax: parseSyntax(syntax), args })),
);
const NAMES = ["staff", "store", "pol"];
const read = (line, names = NAMES) => parse(grammar, line, names);

describe("reading a command", () => {
  it.each([
    "configure vlan staff tag 10",
    "CONF VL Staff TA 10",
    "config staff tag 10",
    'config "staff" tag 10',
    "  config\tstaff  tag 10   # a comment",
    "config “staff” tag 10",
  ])("%j", (line) => expect(read(line)).toMatchObject({ ok: true, args: { name: "staff", tag: 10 } }));

  it.each([
    "10.0.1.1/24",
    "10.0.1.1 / 24",
    "10.0.1.1 /24",
    "10.0.1.1/ 24",
    "10.0.1.1 255.255.255.0",
    "10.0.1.1/255.255.255.0",
  ])("takes the mask in %s", (address) =>
    expect(read(`config staff ipaddress ${address} detail`).args).toMatchObject({
      address: "10.0.1.1/24",
      detail: true,
    }),
  );

  it("takes port for ports, and abbreviates choices", () => {
    expect(read("config port 3 dup h").args).toEqual({ tag: 3, duplex: "half" });
  });

  it("tells a name from a keyword that it abbreviates by what follows", () => {
    expect(read("config pol tag 5").args).toEqual({ name: "pol", tag: 5 });
    expect(read("config pol label x").args).toEqual({ label: "x" });
  });

  it("keeps quoted text whole, and never takes it for a keyword", () => {
    expect(read('config policy label "a # b  c"').args).toEqual({ label: "a # b  c" });
    expect(read('config policy label ""').args).toEqual({ label: "" });
    expect(read('show "version"').ok).toBe(false);
  });

  it("starts a comment only at the start of a word", () => {
    expect(tokenize("a b#c #d").map((token) => token.text)).toEqual(["a", "b#c"]);
  });

  it("gives the line without its secret", () => {
    expect(read('config policy key "a b" detail').redacted).toBe("config policy key <removed> detail");
  });
});

describe("error texts", () => {
  it.each([
    ["frob", "syntax", "Syntax error at token frob\nAvailable commands:\n  configure  create  show"],
    ["c vlan x", "syntax", "Ambiguous token: c\nAvailable commands:\n  configure  create"],
    ["show v", "syntax", "Ambiguous token: v\nNext possible completions:\n  version  vlan"],
    ["config staff frob", "syntax", "Syntax error at token frob\nNext possible completions:\n  ipaddress  tag"],
    ["show version now", "syntax", "Syntax error at token now\nNext possible completions:\n  <cr>"],
    ["config staff tag", "incomplete", "Incomplete command\nNext possible completions:\n  <tag>"],
    ["config staff tag 0", "value", "Syntax error at token 0\n0 is out of range. Give a number from 1 to 4095."],
    ["config port 1 duplex x", "value", 'Syntax error at token x\n"x" is not a choice here. Use half or full.'],
    ['create vlan "open', "syntax", "Syntax error: The quote at column 13 is never closed."],
  ])("%s", (line, kind, output) => expect(read(line)).toMatchObject({ ok: false, kind, output }));

  it.each(["guests", "p", "poli"])("says that there is no VLAN %s, even where that starts a keyword", (missing) => {
    expect(read(`config ${missing} tag 5`)).toMatchObject({ kind: "value", missing });
  });

  it("does not take an unknown keyword for a missing name", () => {
    expect(read("config teleporter speed 5").kind).toBe("syntax");
  });
});

describe("completion", () => {
  const tab = (line, names = NAMES) => complete(grammar, line, names);

  it("finishes the only keyword or name", () => {
    expect([tab("conf"), tab("config vlan STA")]).toEqual([{ line: "configure " }, { line: "config vlan staff " }]);
  });

  it("goes as far as the choices agree, and lists them", () => {
    expect(tab("config vlan s")).toEqual({
      line: "config vlan st",
      help: "Next possible completions:\n  staff  store",
    });
  });

  it("lists keywords, values, names and the end of the command", () => {
    expect(tab("show vlan ").help).toBe("Next possible completions:\n  detail  <vlan name>  staff  store  pol  <cr>");
  });

  it("lists one line of names, then an ellipsis", () => {
    const names = Array.from({ length: 40 }, (_, index) => `floor${index}`);
    const { help } = tab("config vlan ", names);
    expect(help).toMatch(/floor0 [^]*\.\.\.$/);
    expect(help).not.toContain("floor39");
  });

  it("points at a wrong word", () => expect(tab("show frob ").help).toMatch(/^Syntax error at token frob\n/));
});
