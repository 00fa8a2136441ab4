import { expect, it } from "vitest";
import { runLines } from "@/lib/switch/execute";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";

const basic = (model = "summit48si") => new BenchSwitch(model, "", "basic");

it("refuses OSPF on a Basic switch, but not RIP or restated defaults", () => {
  const sw = basic();
  sw.run(`disable ospf
    create ospf area 0.0.0.0
    configure ospf area 0.0.0.0 external-filter "None"
    configure ospf vlan default timer 5 1 10 40
    disable ospf export static
    enable rip`);
  for (const line of ["enable ospf", "create ospf area 0.0.0.1", "enable ospf export rip cost 1 ase-type-1"])
    expect(sw.refusal(line)).toContain("OSPF needs the Full L3 licence");
});

it("keeps the licence through a reset, and the key nowhere", () => {
  const sw = basic();
  const { commands } = runLines(sw.state, ["enable license fullL3 7654321"], sw);
  expect(commands).toEqual(["enable license fullL3 <removed>"]);
  sw.run("enable license fullL3 7654321\nenable ospf");
  expect(sw.export()).not.toMatch(/licen|7654321/i);
  sw.run("unconfigure switch all");
  expect(sw.run("show switch")).toMatch(/License: +Full L3/);
});

it("stays Basic after a bad key or a refused batch", () => {
  const sw = basic();
  expect(sw.refusal("enable license fullL3 abc")).toContain("whole number");
  sw.refusal("enable license fullL3 1\ndelete vlan nosuch");
  expect(sw.config.license).toBe("basic");
});

it("gives Full L3 to the models that always ship with it", () => {
  const licenses = ["summit1i", "blackdiamond6804", "alpine3804"].map((model) => basic(model).config.license);
  expect(licenses).toEqual(["fullL3", "fullL3", "basic"]);
});
