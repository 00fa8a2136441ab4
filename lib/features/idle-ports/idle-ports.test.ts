import { expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";

it("flags only the ports that have no reason to be in no VLAN", () => {
  const sw = new BenchSwitch("summit48si");
  const titles = () => sw.findings().flatMap((each) => (each.feature === "idle-ports" ? [each.title] : []));
  expect(titles()).toEqual([]);
  sw.run(`configure default delete ports 2-7
    enable sharing 1 grouping 1-2
    enable mirroring to port 3
    enable mac-vlan mac-group any ports 4
    disable ports 5`);
  expect(titles()).toEqual(["Ports 6-7 are in no VLAN"]);
});
