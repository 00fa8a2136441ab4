import { describe, expect, it } from "vitest";
import { demoLab } from "./demo";
import { withoutSwitch } from "./lab";
import { checkLab } from "./lab-check";
import { configsOf, parseLabFile } from "./lab-file";
import { BenchLab } from "./testing/bench-lab";

const switches = [
  { name: "a", model: "summit48si" },
  { name: "b", model: "alpine3804", config: "configure slot 1 module wm4t1" },
];
const pc = { name: "pc", at: "a/1", ip: "10.0.0.1/24" };

describe("a lab file", () => {
  it.each([
    [{ cables: [{ from: "a/49", to: "c/49" }] }, 'Cable 1 (a/49 to c/49): There is no switch "c"'],
    [{ cables: [{ from: "a/51", to: "a/1" }] }, "a has no port 51. It has ports 1-50."],
    [{ cables: [{ from: "a49", to: "a/1" }] }, 'cables[0].from: "a49" is not a switch and a port'],
    [{ cables: [{ from: "a/1", to: "a/2" }], hosts: [pc] }, "Host pc: Port a/1 is already taken. Cable 1"],
    [{ hosts: [{ ...pc, ip: "10.0.0.256/24" }] }, 'hosts[0].ip (pc): "10.0.0.256" is not an IP address'],
    [{ hosts: [{ ...pc, ip: "10.0.0.1" }] }, "needs a mask"],
    [{ hosts: [{ ...pc, ip: "10.0.0.255/24" }] }, "Host pc: 10.0.0.255 is the broadcast address"],
    [{ hosts: [pc, { ...pc, at: "a/2" }] }, "Host pc: Another host has this name"],
    [{ hosts: [{ ...pc, at: "b/1:1" }] }, "A host needs an Ethernet port"],
    [
      { hosts: [pc], flows: [{ from: "pc", to: "x", protocol: "udp", mbps: 1 }] },
      'Flow 1 (pc to x): There is no host "x"',
    ],
    [{ modules: [{ switch: "b", slot: 1, module: "g8x" }] }, "A g8x module does not fit"],
    [{ poweredOff: ["c"] }, 'There is no switch "c"'],
    [{ switches: [switches[0], switches[0]] }, "Switch a: Another switch has this name"],
    [{ switches: [{ ...switches[0], config: "\nconfigure default tag 5000" }] }, "Switch a, line 2"],
  ])("is refused for %j", (entries, message) => {
    expect(() => configsOf(parseLabFile({ switches, ...entries }))).toThrow(message);
  });

  it.each([null, 7, [], { hosts: 3 }, { hosts: [null] }])("is refused when it is %j", (json) => {
    expect(() => parseLabFile(json)).toThrow(/expected/);
  });
});

describe("a lab", () => {
  it("loses a switch's cables, hosts and flows with it", () => {
    const file = demoLab();
    const configs = configsOf(file);
    configs.delete("floor2");
    expect(() => checkLab(file, configs)).toThrow("floor2");
    const rest = withoutSwitch(file, "floor2");
    checkLab(rest, configs);
    expect(rest.cables).toHaveLength(4);
  });

  it("keeps a cable whose port has gone, as a link that is down", () => {
    const lab = new BenchLab(demoLab());
    lab.run("datacentre", "clear slot 1");
    expect(lab.simulation.topology(lab.now).cables[4]).toMatchObject({
      state: "down",
      reason: "datacentre has no port 1:1",
    });
    const configs = new Map([...lab.switches].map(([name, state]) => [name, state.config]));
    expect(() => checkLab(lab.lab, configs)).toThrow("no port 1:1");
    expect(() => checkLab(lab.lab, configs, lab.lab)).not.toThrow();
  });
});
