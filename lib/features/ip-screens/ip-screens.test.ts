import { expect, it } from "vitest";
import { provide, supplyFrom } from "@/lib/config/view";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { pluggedLinks } from "../ports/config";
import { ipTraffic } from "./statistics";

const SCRIPT = `configure default delete ports 1-4
  create vlan block
  configure block ipaddress 10.1.0.1/24
  create vlan leaf
  configure leaf add ports 1
  configure block add subvlan leaf
  create vlan self
  configure self ipaddress 10.2.0.1/24
  configure bootprelay add 10.9.0.5`;

it("shows an interface up by loopback mode, or by any link of a sub-VLAN's load-sharing group", () => {
  const sw = new BenchSwitch("summit7i", `${SCRIPT}\nenable sharing 1 grouping 1-2`);
  const states = () => sw.run("show ipconfig").match(/(?<=\/24 +)\w+/g);
  expect(states()).toEqual(["Down", "Down"]);
  sw.supply = supplyFrom([provide(pluggedLinks, () => ({ 2: { state: "active" } }))]);
  expect(states()).toEqual(["Up", "Down"]);
  sw.run("enable loopback-mode self");
  expect(states()).toEqual(["Up", "Up"]);
  expect(sw.run("show ipconfig")).toMatch(/Bootp Servers: +10\.9\.0\.5/);
  expect(sw.run("show ipconfig leaf")).toContain("not a router interface");
});

it("counts nothing alone, and adds up what the interfaces count", () => {
  const sw = new BenchSwitch("summit7i", SCRIPT);
  expect(sw.run("show ipstats")).not.toMatch(/[1-9]/);
  const traffic = { block: { ip: { packetsIn: 5 } }, self: { ip: { packetsIn: 7 }, icmpOut: { echoReplies: 2 } } };
  sw.supply = supplyFrom([provide(ipTraffic, () => traffic)]);
  expect(sw.run("show ipstats")).toMatch(/Packets in: +12\n[^]*Echo replies +0 +2\n/);
  expect(sw.run("show ipstats vlan block")).toMatch(/Packets in: +5\n/);
});
