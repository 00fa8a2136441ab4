import { expect, it } from "vitest";
import { toCsv } from "./download";

it("CSV quotes what needs it, and keeps formulas as text", () => {
  const cells = ["plain", 'a "b", c', "two\nlines", "=cmd|x", "@x", -5, null];
  expect(toCsv([cells])).toBe(`plain,"a ""b"", c","two\nlines",'=cmd|x,'@x,-5,\r\n`);
});
