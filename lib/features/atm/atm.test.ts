import { describe, expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";

const chassis = (script = "") =>
  new BenchSwitch(
    "blackdiamond6808",
    `configure slot 1 module a3c
    configure slot 2 module g8x
    create vlan red
    configure red tag 20
    configure red add ports 1:1 tagged
    configure atm add pvc 3 / 300 encap l2 vlan red ports 1:1
    create vlan blue
    configure blue tag 30
    configure blue add ports 1:2 tagged
    ${script}`,
  );

describe("PVCs", () => {
  it.each([
    ["configure atm add pvc 3/16 encap l2 vlan blue ports 1:2", "from 17 to 4095"],
    ["configure atm add pvc 3/301 encap l2 vlan red ports 1:1", "already uses PVC 3/300"],
    ["configure atm add pvc 3/300 encap l2 vlan blue ports 1:2", "is paired with port 1:2"],
    ["configure atm add pvc 3/301 encap l2 vlan blue ports 1:3", "needs port 1:3 in VLAN blue"],
    ["configure red delete ports 1:1", "Add the port before the PVC, and delete it after"],
    ["configure atm delete pvc 3/301 ports 1:1", "There is no PVC 3/301"],
  ])("refuse `%s`", (line, cause) => expect(chassis().refusal(line)).toContain(cause));

  it("keep a routed port alone in its VLAN, and warn of a peer outside its subnet", () => {
    const sw = chassis(`configure blue ipaddress 10.0.0.1/30
      configure atm add pvc 4/40 encap ip peer-ipaddress 10.0.0.9 vlan blue ports 1:2`);
    expect(sw.refusal("configure blue add ports 2:1 tagged")).toContain("alone in VLAN blue");
    expect(sw.findings().map(({ title }) => title)).toContain(
      "The peer of PVC 4/40 on port 1:2 is no neighbour of VLAN blue",
    );
  });

  it("are changed by deleting and adding", () => {
    const steps = [
      'configure atm delete pvc 3/300 vlan "red" ports 1:1',
      'configure atm add pvc 3/301 encap l2 vlan "red" ports 1:1',
    ];
    expect(chassis().planTo(steps.join("\n"))).toEqual(steps);
  });

  it("are shown with their VLAN's tag and why they are down", () => {
    expect(chassis().run("show atm pvc 3/300")).toMatch(/red \(ID 20\)[^]*down: port 1:1 has no link/);
  });
});

it("lets a routed PVC change its peer, but not carry IS-IS", () => {
  const pvc = (peer) => `configure atm add pvc 2/200 encap ip peer-ipaddress ${peer} vlan hop ports 1:4`;
  const sw = new BenchSwitch(
    "blackdiamond6808",
    `configure slot 1 module a3c
    create vlan hop
    configure hop add ports 1:4
    configure hop ipaddress 10.6.0.1/24
    enable ipforwarding
    ${pvc("10.6.0.2")}
    ${pvc("10.6.0.3")}`,
  );
  expect(sw.export().match(/peer-ipaddress \S+/g)).toEqual(["peer-ipaddress 10.6.0.3"]);
  expect(sw.refusal("configure isis add vlan hop level-2-only")).toContain("routed PVC 2/200");
});
