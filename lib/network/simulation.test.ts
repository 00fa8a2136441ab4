import { describe, expect, it } from "vitest";
import { slotStates } from "@/lib/features/slots/config";
import { demoLab } from "./demo";
import { renameInLab, withoutSwitch } from "./lab";
import { BenchLab } from "./testing/bench-lab";

const campus = () => new BenchLab(demoLab());

describe("counters", () => {
  it("follow a flow from port to port", () => {
    const lab = campus();
    lab.wait(10);
    const [one, two] = [lab.traffic("floor2/1").counters, lab.traffic("floor2/2").counters];
    expect(one.rxBytes).toBeGreaterThan(0.75 * 30e6);
    expect(one.rxBytes).toBeLessThan(1.25 * 30e6);
    expect(two.txBytes).toBe(one.rxBytes);
    expect(one.txPackets).toBe(Math.floor(one.rxPackets / 2));
  });

  it("average the offered rate", () => {
    const lab = campus();
    lab.now += 30 * 86_400_000;
    expect((lab.traffic("floor2/1").counters.rxBytes * 8) / (30 * 86_400) / 1e6).toBeCloseTo(24, 2);
  });

  it("are the same however often they are sampled", () => {
    const [often, once] = [campus(), campus()];
    often.wait(600);
    once.now += 600_000;
    expect(often.traffic("core/1:3").counters).toEqual(once.traffic("core/1:3").counters);
  });

  it.each(["disable ports 2", "configure staff delete ports 2\nconfigure guest add ports 2"])(
    "stop after %s",
    (script) => {
      const lab = campus();
      lab.wait(10);
      lab.run("floor2", script);
      const before = [lab.traffic("floor2/1").counters, lab.traffic("floor2/2").counters];
      lab.wait(10);
      expect(before[0].rxBytes).toBeGreaterThan(0);
      expect([lab.traffic("floor2/1").counters, lab.traffic("floor2/2").counters]).toEqual(before);
    },
  );

  it("are cleared by port, and by a reboot", () => {
    const lab = campus();
    lab.wait(10);
    lab.simulation.clearCounters("floor2", lab.now, ["1"]);
    expect(lab.traffic("floor2/1").counters.rxBytes).toBe(0);
    expect(lab.traffic("floor2/2").counters.txBytes).toBeGreaterThan(0);
    lab.simulation.reboot("floor2", lab.now);
    expect(lab.traffic("floor2/2").counters.txBytes).toBe(0);
  });

  it("stay with a renamed switch, which logs nothing", () => {
    const lab = campus();
    lab.wait(10);
    const { counters } = lab.traffic("floor2/1");
    lab.simulation.rename("floor2", "attic");
    lab.switches.set("attic", { ...lab.switches.get("floor2"), name: "attic" });
    lab.switches.delete("floor2");
    lab.edit(renameInLab(lab.lab, "floor2", "attic"));
    expect(lab.traffic("attic/1").counters).toEqual(counters);
    expect(lab.log).toEqual([]);
  });
});

describe("history", () => {
  it("has no spike after clearing, and a gap where samples were missed", () => {
    const lab = campus();
    lab.wait(20);
    lab.simulation.clearCounters("floor2", lab.now);
    lab.wait(20);
    lab.now += 58_000;
    lab.wait(22);
    const points = lab.simulation.history("floor2", "5m", lab.now, ["1"]).series["1"].rxBytes.slice(-60);
    expect(points.map((point) => point === null)).toEqual(points.map((_, index) => index >= 20 && index < 50));
    for (const point of points.filter((each) => each !== null)) expect(Math.abs(point / 3e6 - 1)).toBeLessThan(0.25);
  });

  it("survives a restart, whose downtime counts nothing", () => {
    const [before, after] = [campus(), campus()];
    before.wait(120);
    const saved = before.simulation.save("floor2");
    after.now = before.now + 1_800_000;
    after.simulation.advance(after.now);
    after.simulation.restore("floor2", saved);
    expect(after.traffic("floor2/1").counters).toEqual(before.traffic("floor2/1").counters);
    const known = (lab) => lab.simulation.history("floor2", "1h", lab.now).series.total.rxBytes.filter(Boolean);
    expect(known(after)).toEqual(known(before));
    expect(known(after)).toHaveLength(4);
    expect(() => after.simulation.restore("floor2", '{"version":2}')).toThrow("later release");
  });

  it("stays bounded", () => {
    const lab = campus();
    const sizeAfter = (days) => {
      for (let step = 0; step < days * 24; step++) {
        lab.now += 3_596_000;
        lab.wait(4);
      }
      return lab.simulation.save("floor2").length;
    };
    expect(sizeAfter(31) * 1.01).toBeGreaterThan(sizeAfter(10));
  });

  it("gives each VLAN a sparkline", () => {
    const lab = campus();
    lab.wait(70);
    const { staff } = lab.simulation.vlanHistory("floor2", lab.now);
    expect(staff).toHaveLength(30);
    expect(Math.min(...staff)).toBeGreaterThan(1e6);
  });
});

describe("a switch outside the lab", () => {
  it("is never asked for its configuration", () => {
    const lab = campus();
    const { device } = lab.switches.get("floor2");
    lab.switches.set("spare", {
      name: "spare",
      device,
      get config() {
        throw new Error("It was read.");
      },
    });
    lab.simulation.restore("spare", "not yet read");
    lab.setCable("floor2/1", false);
    lab.wait(4);
    expect(lab.simulation.topology(lab.now).switches.at(-1)).toMatchObject({ name: "spare", model: device.model });
    expect(lab.simulation.save("spare")).toBeUndefined();
  });

  it("keeps its counters, and its history goes on at zero", () => {
    const lab = campus();
    lab.wait(10);
    const { counters } = lab.traffic("floor2/1");
    lab.edit(withoutSwitch(lab.lab, "floor2"));
    lab.wait(6);
    const points = lab.simulation.history("floor2", "5m", lab.now).series.total.rxBytes.slice(-5);
    expect(points.map(Math.sign)).toEqual([1, 1, 0, 0, 0]);
    expect(lab.simulation.vlanHistory("floor2", lab.now).staff.slice(-5).map(Math.sign)).toEqual([1, 1, 0, 0, 0]);
    expect(lab.traffic("floor2/1").counters).toEqual(counters);
    lab.simulation.remove("floor2");
    expect(lab.traffic("floor2/1").counters.rxBytes).toBe(0);
  });
});

describe("readings", () => {
  it("serve a switch that has nothing plugged in", () => {
    const lab = new BenchLab({ switches: [{ name: "a", model: "summit48si" }] });
    lab.wait(4);
    lab.run("a", "create vlan own\nconfigure own ipaddress 10.0.0.1/32\nenable loopback-mode vlan own");
    expect(lab.simulation.history("a", "5m", lab.now).series.total.rxBytes.slice(-3)).toEqual([null, 0, 0]);
    expect(lab.simulation.save("a")).toBeUndefined();
    expect(lab.run("a", "ping 10.0.0.1")).toContain("4 packets received");
  });

  it("follow a batch before it is committed", () => {
    const lab = campus();
    const shown = lab.run("floor2", "configure ports 1 auto off speed 10 duplex half\nshow ports 1 configuration");
    expect(shown).toMatch(/ACTIVE\s+OFF\s+10\s+10\s+HALF\s+HALF/);
    expect(lab.log).toEqual(["floor2: Port 1 link active 10Mbs HALF duplex"]);
  });

  it("show the demo's empty slot and its duplex mismatch", () => {
    const lab = campus();
    lab.wait(10);
    expect(lab.read("core", slotStates)[4]).toMatchObject({ configured: "g8x", state: "empty" });
    expect(lab.traffic("floor2/22").counters.txLateCollisions).toBeGreaterThan(0);
  });
});
