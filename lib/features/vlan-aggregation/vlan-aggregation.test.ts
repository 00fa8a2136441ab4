import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { admitsHost } from "./config";

const SCRIPT = `create vlan block
  create vlan flat1
  create vlan flat2
  create vlan other
  configure block ipaddress 10.6.0.1/24
  configure block add subvlan flat1
  configure block add subvlan flat2`;

const bench = (script = "") => new BenchSwitch("summit7i", `${SCRIPT}\n${script}`);

it.each([
  ["configure flat1 add subvlan other", "cannot be a super-VLAN"],
  ["configure other add subvlan block", "cannot be a sub-VLAN"],
  ["configure other add subvlan flat1", "already a sub-VLAN of block"],
  ["configure other add subvlan other", "its own sub-VLAN"],
  ["configure flat1 ipaddress 10.7.0.1/24", "cannot both have an IP address"],
  ["configure flat1 add secondary-ip 10.7.0.1/24", "cannot both have an IP address"],
  ["configure other ipaddress 10.7.0.1/24\nconfigure block add subvlan other", "cannot both have an IP address"],
  ["configure flat1 subvlan-address-range 10.6.0.9 - 10.6.0.8", "lower address first"],
])("refuses %s", (script, reason) => expect(bench().refusal(script)).toContain(reason));

it("limits a sub-VLAN's hosts to its range, until that is lifted", () => {
  const sw = bench("configure flat1 subvlan-address-range 10.6.0.10 - 10.6.0.19");
  const admitted = () =>
    ["10.6.0.9", "10.6.0.10", "10.6.0.19", "10.6.0.20"].map((ip) => admitsHost(sw.config, "flat1", ip));
  expect(admitted()).toEqual([false, true, true, false]);
  expect(sw.run("show vlan flat1")).toContain("Super-VLAN:\tblock\n     Address range:\t10.6.0.10 - 10.6.0.19");
  sw.run("configure flat1 subvlan-address-range 0.0.0.0 – 0.0.0.0");
  expect(admitted()).toEqual([true, true, true, true]);
});

it("shows a super-VLAN's members and further addresses", () => {
  const screen = bench("disable subvlan-proxy-arp block\nconfigure block add secondary-ip 10.6.0.2/24").run(
    "show vlan block",
  );
  expect(screen).toContain("Secondary IP:\t10.6.0.2/24\n     Sub-VLANs:\tflat1 flat2 (isolated)");
});

it("accepts ranges that overlap or stray, and flags them", () => {
  const sw = bench(`configure flat1 subvlan-address-range 10.6.0.10 - 10.6.0.19
    configure flat2 subvlan-address-range 10.6.0.19 - 10.6.1.9`);
  expect(sw.findings().flatMap((each) => (each.feature === "vlan-aggregation" ? [each.title] : []))).toEqual([
    "The address ranges of sub-VLANs flat1 and flat2 overlap",
    "The address range of sub-VLAN flat2 goes outside 10.6.0.0/24",
  ]);
});
