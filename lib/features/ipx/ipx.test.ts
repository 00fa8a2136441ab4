import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";

const TWO = `create vlan east
  create vlan west
  configure east xnetid E1 enet_8022
  configure west xnetid F2 enet_ii`;

it("keeps NetIDs unique, and plans a trade", () => {
  const sw = new BenchSwitch("summit48si", TWO);
  expect(sw.refusal("configure west xnetid e1 enet_ii")).toContain("VLAN east already has NetID 000000e1");
  expect(sw.refusal("configure west xnetid 0 enet_ii")).toContain("reserved");
  const trade = "unconfigure east xnetid\nconfigure west xnetid e1 enet_ii\nconfigure east xnetid f2 enet_8022";
  expect(sw.planTo(trade).slice(-2)).toEqual([
    'configure vlan "east" xnetid 000000f2 enet_8022',
    'configure vlan "west" xnetid 000000e1 enet_ii',
  ]);
  expect(sw.run("show vlan")).toMatch(/east .*---XPN [^]*\(X\) IPX RIP Enabled/);
  expect(sw.run("show vlan east")).toContain("NetID 000000e1, enet_8022");
});

it("starts RIP and GNS replies with a new NetID", () => {
  const sw = new BenchSwitch("summit48si", `${TWO}\nconfigure ipxrip delete all\ndisable ipxsap gns-reply`);
  expect(sw.run("show ipxconfig east")).toMatch(/Down +Disabled +Enabled +Disabled/);
  sw.run("unconfigure east xnetid\nconfigure east xnetid e3 enet_snap");
  expect(sw.run("show ipxconfig east")).toMatch(/Down +Enabled +Enabled +Enabled/);
});

it("uses a static route while its next hop's network is up", () => {
  const sw = new BenchSwitch("summit48si", `${TWO}\nconfigure ipxroute add default e1 02:00:00:00:00:01 2 9`);
  expect(sw.run("show ipxroute")).toMatch(/^ default +02:00:00:00:00:01 +2 +9 +east/m);
  expect(sw.run("enable loopback-mode east\nshow ipxroute")).toMatch(/^\*default/m);
});

it("warns of a filter that does not match the encapsulation, and needs Full L3", () => {
  const sw = new BenchSwitch(
    "summit48si",
    `${TWO}\nconfigure east protocol ipx_8022\nconfigure west protocol ipx_snap`,
  );
  expect(sw.findings().flatMap(({ title }) => (title.includes("protocol filter") ? title : []))).toEqual([
    "The protocol filter of VLAN west does not take its enet_ii frames",
  ]);
  expect(new BenchSwitch("summit48si", "", "basic").refusal(TWO)).toContain("Full L3");
});

it("lets ESRP know a VLAN by its NetID, which it then cannot lose", () => {
  const sw = new BenchSwitch("summit48si", `${TWO}\nenable esrp vlan east`);
  expect(sw.refusal("unconfigure east xnetid")).toContain("while it runs ESRP");
  const trade = sw.planTo(`configure east xnetid 9 enet_8022
    configure west xnetid e1 enet_ii
    configure east xnetid f2 enet_8022`);
  sw.run(trade.join("\n"));
  expect(sw.run("show esrp east")).toContain("000000f2");
});

it("shows NetIDs in the list of VLANs, and that routes are not shared", () => {
  const sw = new BenchSwitch("summit48si", "create vlan print\nconfigure print xnetid 4F1A enet_snap");
  expect(sw.run("show vlan")).toMatch(/print has NetID 0*4F1A, enet_snap/i);
  expect(sw.run("show ipxconfig")).toMatch(/Route Sharing\W+Disabled/);
});
