import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";

const chassis = (script = "") => new BenchSwitch("blackdiamond6808", `configure slot 1 module arm\n${script}`);

it("takes four modules of one kind", () => {
  const sw = chassis([2, 3, 4].map((slot) => `configure slot ${slot} module arm`).join("\n"));
  expect(sw.refusal("configure slot 5 module arm")).toContain("4 ARM or MPLS modules at most");
  expect(sw.refusal("configure slot 4 module mpls")).toContain("cannot share a switch");
});

it("plans a change from ARMs to MPLS modules", () => {
  const script = "clear slot 1\nconfigure slot 2 module mpls\nconfigure slot 1 module mpls";
  expect(chassis("configure slot 2 module arm").planTo(script)).toEqual([
    "unconfigure slot 1",
    "unconfigure slot 2",
    "configure slot 1 module mpls",
    "configure slot 2 module mpls",
  ]);
});

it("runs accounting or selective LPM, on a BlackDiamond only", () => {
  const sw = chassis("enable accounting");
  expect(sw.refusal("enable lpm")).toContain("cannot both be on");
  expect(sw.refusal("enable slb")).toContain("SLB and accounting cannot both be on");
  expect(sw.planTo("disable accounting\nenable lpm")).toEqual(["disable accounting", "enable lpm"]);
  expect(new BenchSwitch("summit48si").run("show configuration detail")).not.toMatch(/mpls|npcard|disable lpm/);
  expect(new BenchSwitch("summit48si", "disable accounting").refusal("enable lpm")).toContain("BlackDiamond module");
});

it("flags LPM VLANs and their routes, and leaves the management VLAN out", () => {
  const sw = chassis(`create vlan edge
    configure edge ipaddress 10.4.0.1/24
    enable loopback-mode vlan edge
    enable ipforwarding
    enable ipforwarding lpm-routing`);
  expect(sw.run("show lpm")).toMatch(/Disabled\n.*Default edge MacVlanDiscover$/);
  expect(sw.run("show vlan")).toMatch(/edge .* f--I/);
  expect(sw.run("show iproute vlan edge")).toContain("U------u-P");
  expect(sw.run("show diag slot 1 iproute")).toMatch(/d +10\.4\.0\.0\/24 .* mf_L +edge +0 +fI/);
  expect(sw.refusal("show diag slot 2 iproute")).toContain("no working ARM");
  expect(sw.findings().map(({ title }) => title)).toContain("VLANs ask for LPM routing, but selective LPM is off");
});
