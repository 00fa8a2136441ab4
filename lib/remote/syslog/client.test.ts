import { expect, it } from "vitest";
import { syslogPacket } from "./client";

const MESSAGE = {
  facility: "local3",
  severity: "warning",
  shownAt: Date.UTC(2005, 2, 7, 5, 4, 3),
  hostName: "floor 2",
  subsystem: "SYST",
};
const textOf = (message) => Buffer.from(syslogPacket({ ...MESSAGE, message })).toString();

it("writes the priority, a padded day and a one-word host name", () => {
  expect(textOf("Fan failed")).toBe("<156>Mar  7 05:04:03 floor_2 SYST: Fan failed");
});

it("keeps a message to one line of 1,024 bytes", () => {
  expect(textOf("a\r\n<0>b\x1b[2J\0c\u2028d\x85e")).toMatch(/SYST: a <0>b \[2J c d e$/);
  const long = textOf("é".repeat(2000));
  expect([Buffer.byteLength(long), long.at(-1)]).toEqual([1023, "é"]);
});
