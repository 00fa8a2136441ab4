import { describe, expect, it } from "vitest";
import { edpNeighbours } from "@/lib/features/ports/config";
import { slotStates } from "@/lib/features/slots/config";
import { sketch } from "../testing/sketches";

const udp = (from, to, mbps, more = {}) => ({ from, to, protocol: "udp" as const, mbps, ...more });

function pair(a = "", b = "", cables = ["a/10 b/10"], flows = [udp("pa", "pb", 10), udp("pb", "pa", 10)]) {
  return sketch({ switches: { a, b }, cables, hosts: { pa: "a/1 10.0.0.1/24", pb: "b/1 10.0.0.2/24" }, flows });
}

const fixed = (speed, duplex) => `configure ports 10 auto off speed ${speed} duplex ${duplex}`;

describe("negotiation", () => {
  it.each([
    ["", "", "100 full", "100 full"],
    [fixed(10, "half"), "", "10 half", "10 half"],
    [fixed(100, "full"), "", "100 full", "100 half"],
    [fixed(10, "full"), fixed(10, "full"), "10 full", "10 full"],
  ])("settles %j against %j", (a, b, ...expected) => {
    const lab = pair(a, b);
    expect(["a/10", "b/10"].map((at) => `${lab.link(at).speed} ${lab.link(at).duplex}`)).toEqual(expected);
  });

  it("leaves a speed mismatch down", () => {
    const lab = pair(fixed(10, "full"), fixed(100, "full"));
    expect(lab.link("b/10").state).toBe("ready");
    expect(lab.trace("pa", "pb").reason).toContain("port 10 of a runs at 10 Mb/s, and port 10 of b runs at 100 Mb/s");
    expect(lab.findings()).toEqual(["Port 10 of a has no link to port 10 of b"]);
  });

  it("gives a duplex mismatch collisions on the half side and CRC errors on the full", () => {
    const lab = pair(fixed(100, "full"));
    lab.wait(10);
    const [full, half] = [lab.traffic("a/10").counters, lab.traffic("b/10").counters];
    expect(half.txLateCollisions).toBeGreaterThan(0);
    expect([full.rxCrc, full.txCollisions, half.rxCrc]).toEqual([half.txLateCollisions, 0, 0]);
  });
});

describe("a link", () => {
  it("stays up opposite a disabled port, but carries nothing", () => {
    const lab = pair("disable ports 10");
    expect([lab.link("a/10").state, lab.link("b/10").state]).toEqual(["disabled", "active"]);
    expect(lab.trace("pb", "pa").reason).toBe("port 10 of a is disabled");
  });

  it("goes down with the power, and is logged by the switch that is left", () => {
    const lab = pair();
    lab.edit({ poweredOff: ["b"] });
    expect(lab.log).toEqual(["a: Port 10 link down"]);
    expect(lab.trace("pa", "pb").reason).toBe("b is powered off");
  });

  it("needs the module that its slot is configured for", () => {
    const config = "configure slot 1 module gm4x";
    const lab = sketch({ model: "alpine3804", switches: { a: config, b: config }, cables: ["a/1:1 b/1:1"] });
    lab.edit({ modules: [{ switch: "a", slot: 1, module: "fm32t" }] });
    expect([lab.read("a", slotStates)[0].state, lab.link("b/1:1").state]).toEqual(["mismatch", "ready"]);
    lab.run("a", "clear slot 1\nconfigure slot 1 module fm32t");
    expect(lab.read("a", slotStates)[0].state).toBe("operational");
  });

  it("loses the frames that a faulty cable damages", () => {
    const lab = pair();
    lab.edit({ cables: [{ ...lab.lab.cables[0], errorRate: 0.1 }] });
    lab.wait(20);
    const { rxCrc, rxAlignment, rxPackets } = lab.traffic("b/10").counters;
    expect((rxCrc + rxAlignment) / lab.traffic("a/10").counters.txPackets).toBeCloseTo(0.1, 3);
    expect(lab.traffic("b/1").counters.txPackets).toBeCloseTo(rxPackets, -1);
  });

  it("counts a jumbo frame as oversize until jumbo frames are enabled", () => {
    const jumbo = "enable jumbo-frame ports all";
    const lab = pair(jumbo, "", undefined, [udp("pa", "pb", 10, { frameSize: 9000 })]);
    lab.wait(10);
    expect(lab.traffic("b/10").counters).toMatchObject({
      rxPackets: 0,
      rxOversize: lab.traffic("a/1").counters.rxPackets,
    });
    lab.run("b", jumbo);
    expect(lab.traffic("b/1").rates.txBytes).toBeGreaterThan(0);
  });

  it("shows EDP neighbours while both ends speak it", () => {
    const lab = pair("", "configure snmp sysName far", ["a/10 b/12"]);
    expect(lab.read("a", edpNeighbours)).toMatchObject([{ port: "10", name: "far", remotePort: "12" }]);
    lab.run("b", "disable edp ports 12");
    expect(lab.read("a", edpNeighbours)).toEqual([]);
  });

  it("is shut by loopback detection when it leads back to its own switch", () => {
    const lab = pair("", "", ["a/10 b/10", "a/20 a/21"]);
    expect(lab.path("pa", "pb")).toMatch(/loop$/);
    lab.run("a", "enable lbdetect port 20");
    expect([lab.link("a/20").state, lab.path("pa", "pb")]).toEqual(["disabled", "a b delivered"]);
  });
});

describe("load sharing", () => {
  const cables = ["a/10 b/10", "a/11 b/11"];
  const group = (how) => `enable sharing 10 grouping 10-11 ${how}`;
  const sent = (lab) => ["a/10", "a/11"].map((at) => Math.round(lab.traffic(at).rates.txPackets));

  it("fails over to the member that is left", () => {
    const lab = pair(group(""), group(""), cables);
    const used = lab.trace("pa", "pb").hops[0].out;
    lab.setCable(`a/${used}`, false);
    expect(lab.trace("pa", "pb").hops[0].out).toBe(used === "10" ? "11" : "10");
    expect(lab.path("pa", "pb")).toBe("a b delivered");
  });

  it("splits one flow only with round-robin", () => {
    const [left, right] = sent(pair(group("algorithm round-robin"), group(""), cables));
    expect([left > 0, left]).toEqual([true, right]);
    expect(sent(pair(group("algorithm address-based"), group(""), cables))).toContain(0);
  });

  it("makes a loop when only one end has a static group, and does not form when only one has LACP", () => {
    const lab = pair(group(""), "", cables);
    expect(lab.path("pa", "pb")).toMatch(/loop$/);
    expect(lab.findings()).toContain("Load-sharing group 10 of a has no matching group on b");
    expect(pair(group("dynamic"), "", cables).trace("pa", "pb")).toMatchObject({
      outcome: "delivered",
      hops: [{ out: "10" }, {}],
    });
  });
});

describe("a redundant port", () => {
  it.each([
    ["enable", "10"],
    ["disable", "11"],
  ])("takes over, and after %s smartredundancy leaves the link on port %s", (smart, final) => {
    const lab = pair(`configure ports 10 redundant 11\n${smart} smartredundancy 10`, "", ["a/10 b/10", "a/11 b/11"]);
    const used = () => lab.trace("pa", "pb").hops[0].out;
    expect([used(), lab.link("b/11").state]).toEqual(["10", "ready"]);
    lab.setCable("a/10", false);
    expect(used()).toBe("11");
    lab.setCable("a/10", true);
    expect(used()).toBe(final);
  });
});

describe("a monitor port", () => {
  it("sends a copy of both directions of a mirrored port", () => {
    const lab = pair("enable mirroring to port 5\nconfigure mirroring add port 1");
    lab.edit({ hosts: [...lab.lab.hosts, { name: "probe", at: "a/5", ip: "10.9.9.9/24" }] });
    const { rxBytes, txBytes } = lab.traffic("a/1").rates;
    expect(lab.traffic("a/5").rates.txBytes).toBeCloseTo(rxBytes + txBytes, 3);
  });
});
