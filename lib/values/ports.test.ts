import fc from "fast-check";
import { expect, it } from "vitest";
import { formatPorts, parsePorts, portRank, slotOf, sortPorts } from "./ports";

const rangeOf = (data) => ({ data, has: (port) => port === "mgmt" || data.includes(port) });
const standAlone = rangeOf(Array.from({ length: 12 }, (_, index) => `${index + 1}`));
const chassis = rangeOf([1, 2, 4].flatMap((slot) => [1, 2, 3, 4].map((port) => `${slot}:${port}`)));

it.each([
  ["7", "7"],
  ["07", "7"],
  ["8,1-3,2", "1-3,8"],
  ["1 - 3 , 10", "1-3,10"],
  ["ALL", "1-12"],
  ["mgmt,1", "1,mgmt"],
])("reads %s on a stand-alone switch", (text, list) => expect(formatPorts(parsePorts(text, standAlone))).toBe(list));

it.each([
  ["2:1", "2:1"],
  ["2:1-2:3", "2:1-2:3"],
  ["2:1-3", "2:1-2:3"],
  ["2:*", "2:1-2:4"],
  ["1:4-4:1", "1:4,2:1-2:4,4:1"],
  ["1:*-2:*", "1:1-1:4,2:1-2:4"],
  ["4:2,1:1", "1:1,4:2"],
])("reads %s on a chassis", (text, list) => expect(formatPorts(parsePorts(text, chassis))).toBe(list));

it.each([
  ["13", standAlone, "There is no port 13. This switch has ports 1-12."],
  ["0", standAlone, "no port 0"],
  ["1:1", standAlone, "no port 1:1"],
  ["5-2", standAlone, "Write 2-5"],
  ["1,,2", standAlone, "not a port"],
  ["1-", standAlone, "not a port"],
  ["3", chassis, "no port 3"],
  ["3:*", chassis, "no ports in slot 3"],
  ["1:1", rangeOf([]), "configure a module first"],
])("refuses %s", (text, range, message) => expect(parsePorts(text, range).message).toContain(message));

it("reads back any list that it writes", () => {
  fc.assert(
    fc.property(fc.shuffledSubarray(chassis.data, { minLength: 1 }), (ports) => {
      expect(parsePorts(formatPorts(sortPorts(ports)), chassis)).toEqual(sortPorts(ports));
    }),
    { seed: 1 },
  );
});

it("ranks ports as SNMP numbers them", () => {
  expect([portRank("3:12"), slotOf("3:12"), slotOf("12"), slotOf("mgmt")]).toEqual([3012, 3, 0, 0]);
});
