import { describe, expect, it } from "vitest";
import { hashText } from "./hash";
import { contains, dottedMask, interfaceAddressFault, parseIp, parseMask, parsePrefix, subnetOf } from "./ip";
import { isMulticastMac, macFrom, parseMac } from "./mac";
import { compareNatural, parseName } from "./names";
import { Problem } from "./problem";
import { formatClock, formatLogTime, parseDate, parseTimeOfDay } from "./time";
import { count, series } from "./wording";

describe("addresses", () => {
  it("reads leading zeros as decimal", () => expect(parseIp("010.000.001.009")).toBe("10.0.1.9"));

  it.each(["10.0.1", "10.0.1.256", "10.0.1.1.1", "ten", ""])("refuses the address %j", (text) =>
    expect(parseIp(text)).toBeInstanceOf(Problem),
  );

  it("reads every mask back from its dotted form", () => {
    for (let length = 0; length <= 32; length++) expect(parseMask(dottedMask(length))).toBe(length);
    expect(dottedMask(20)).toBe("255.255.240.0");
  });

  it.each(["33", "255.0.255.0", "0.0.0.255", "-1"])("refuses the mask %s", (text) =>
    expect(parseMask(text)).toBeInstanceOf(Problem),
  );

  it("fills in a missing mask as asked", () => {
    const classful = ["10.1.1.1", "172.16.1.1", "192.0.2.1"].map((ip) => parsePrefix(ip, "classful"));
    expect(classful).toEqual(["10.1.1.1/8", "172.16.1.1/16", "192.0.2.1/24"]);
    expect(parsePrefix("10.1.1.1", "host")).toBe("10.1.1.1/32");
    expect(parsePrefix("10.1.1.1").message).toContain("needs a mask");
  });

  it("works on subnets above 128.0.0.0", () => {
    expect(subnetOf("192.168.77.9/20")).toBe("192.168.64.0/20");
    expect(["192.168.79.255", "192.168.80.0"].map((ip) => contains("192.168.77.9/20", ip))).toEqual([true, false]);
    expect(contains("0.0.0.0/0", "203.0.113.1")).toBe(true);
  });

  it.each([
    ["10.0.1.0/24", "network"],
    ["10.0.1.255/24", "broadcast"],
    ["127.0.0.1/8", "reserved"],
    ["224.0.0.5/24", "multicast"],
  ])("gives no interface %s", (prefix, word) => expect(interfaceAddressFault(prefix)).toContain(word));

  it.each(["10.0.1.0/23", "10.0.1.0/31", "10.0.1.255/32"])("lets an interface have %s", (prefix) =>
    expect(interfaceAddressFault(prefix)).toBeUndefined(),
  );

  it("normalises MAC addresses", () => {
    expect(parseMac("0-4-96-A-B-C")).toBe("00:04:96:0a:0b:0c");
    expect(parseMac("00:04:96:0a:0b")).toBeInstanceOf(Problem);
    expect(macFrom("00:04:96", 0xff010203)).toBe("00:04:96:01:02:03");
    expect(["01:00:5e:00:00:01", "02:00:00:00:00:01"].map(isMulticastMac)).toEqual([true, false]);
  });
});

describe("names", () => {
  it.each(["a", "floor_2", "r&d", "pat's", "n".repeat(32)])("takes %s", (name) => expect(parseName(name)).toBe(name));

  it.each([
    ["2nd", "begin with a letter"],
    ["two words", "spaces"],
    ["café", "ASCII"],
    ["n".repeat(33), "32 characters"],
    ["VLAN", "keyword"],
  ])("refuses %s", (name, reason) => expect(parseName(name).message).toContain(reason));

  it("sorts numbers by value", () => {
    expect(["v10", "v2", "v", "2:10", "2:9", "v02"].sort(compareNatural)).toEqual([
      "2:9",
      "2:10",
      "v",
      "v2",
      "v02",
      "v10",
    ]);
  });
});

describe("times", () => {
  it("reads real dates only", () => {
    expect(parseDate("2/29/2028", 2036)).toBe(Date.UTC(2028, 1, 29));
    for (const text of ["2/29/2027", "13/1/2027", "2027-01-01", "1/1/2037"])
      expect(parseDate(text, 2036)).toBeInstanceOf(Problem);
  });

  it("reads the 24-hour clock", () => {
    expect(["1", "0:01", "23:59:59"].map(parseTimeOfDay)).toEqual([3_600_000, 60_000, 86_399_000]);
    for (const text of ["24:00", "1:60", "1pm"]) expect(parseTimeOfDay(text)).toBeInstanceOf(Problem);
  });

  it("writes them as a switch does", () => {
    const time = Date.UTC(2030, 0, 5, 7, 8, 9);
    expect([formatLogTime(time), formatClock(time)]).toEqual(["Jan 5 07:08:09", "Sat Jan 5 07:08:09 2030"]);
  });
});

it("words counts and lists", () => {
  expect([count(1, "port"), count(1200, "entry", "entries")]).toEqual(["1 port", "1,200 entries"]);
  expect([series(["a"], "or"), series(["a", "b", "c"], "and")]).toEqual(["a", "a, b and c"]);
});

it("hashes as FNV-1a", () => expect(["", "a"].map(hashText)).toEqual([0x811c9dc5, 0xe40c292c]));
