import { expect, it } from "vitest";
import { provide, supplyFrom } from "@/lib/config/view";
import { BenchSwitch, TEST_TIME } from "@/lib/switch/testing/bench-switch";
import { learnedIpFdb } from "./caches";
import { interfaceFacing, ipInterfaces } from "./config";

const SCRIPT = "create vlan wide\nconfigure wide ipaddress 10.4.0.1/16\ncreate vlan bare";

it("applies a command without a VLAN to those that have an address", () => {
  const sw = new BenchSwitch("summit7i", `${SCRIPT}\nenable ipforwarding\nenable ipforwarding fast-direct-broadcast`);
  expect(ipInterfaces.rows(sw.config)).toMatchObject([{ vlan: "wide", forwarding: true, fastDirectBroadcast: true }]);
});

it("faces an address with the narrowest subnet, and flags the nesting", () => {
  const sw = new BenchSwitch("summit7i", `${SCRIPT}\nconfigure bare ipaddress 10.4.8.1/24`);
  const facing = ["10.4.8.9", "10.4.9.9", "10.5.0.1"].map((ip) => interfaceFacing(sw.config, ip)?.name);
  expect(facing).toEqual(["bare", "wide", undefined]);
  expect(sw.findings().map((each) => each.title)).toContain("The subnet of VLAN bare lies inside that of VLAN wide");
});

it("lists the IP FDB until it is cleared", () => {
  const sw = new BenchSwitch("summit7i", SCRIPT);
  const host = { ip: "10.4.0.9", mac: "02:00:00:00:00:09", vlan: "wide", port: "3", seenAt: TEST_TIME };
  sw.supply = supplyFrom([provide(learnedIpFdb, () => [host])]);
  expect(sw.run("show ipfdb")).toMatch(/10\.4\.0\.9 +02:00:00:00:00:09 +wide +3/);
  expect(sw.run("show ipfdb vlan bare")).toContain("entries = 0");
  expect(sw.run("clear ipfdb\nshow ipfdb")).toContain("entries = 0");
});
