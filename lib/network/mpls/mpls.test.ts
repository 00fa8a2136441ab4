import { describe, expect, it } from "vitest";
import { accountingBins } from "@/lib/features/arm/accounting";
import { learnedIpFdb } from "@/lib/features/ip/caches";
import { incomingLabels, ldpPeers, outgoingLabels } from "@/lib/features/mpls/readings";
import { NO_DEFAULT, sketch, vlan } from "../testing/sketches";

const OSPF = "configure ospf add vlan all area 0.0.0.0\nenable ospf";
const MPLS = "configure mpls add vlan all\nenable mpls";

/** Chassis r1, r2 and so on, each with host h<n> in 10.9.<n>.0/24. */
function chassis(module, links, script, flows = []) {
  const numbers = [...new Set(links.flat())];
  const configOf = (n) => [
    `configure slot 1 module ${module}\nconfigure slot 2 module g8x`,
    NO_DEFAULT,
    vlan("lan", 2, "2:8", `10.9.${n}.1/24`),
    ...links
      .filter((link) => link.includes(n))
      .map(([a, b]) => vlan(`link${a}${b}`, a * 10 + b, `2:${n === a ? b : a}`, `10.${a}.${b}.${n}/24`)),
    OSPF,
    script,
  ];
  return sketch({
    model: "blackdiamond6808",
    switches: Object.fromEntries(numbers.map((n) => [`r${n}`, configOf(n)])),
    cables: links.map(([a, b]) => `r${a}/2:${b} r${b}/2:${a}`),
    hosts: Object.fromEntries(numbers.map((n) => [`h${n}`, `r${n}/2:8 10.9.${n}.10/24 10.9.${n}.1`])),
    flows,
  });
}

const ROW = [
  [1, 2],
  [2, 3],
];
const udp = (to, frameSize = 64) => ({ from: "h1", to, protocol: "udp", mbps: 1, frameSize });
const notes = (lab, to = "h3") => lab.trace("h1", to).hops.map((hop) => hop.note);
const labelsFor = (lab, name, fec) => lab.read(name, outgoingLabels).filter((each) => each.fec === fec);

describe("LDP", () => {
  it("finds neighbours, and builds a path that pushes, swaps and pops", () => {
    const lab = chassis("mpls", ROW, MPLS);
    lab.run("r1", "configure mpls ldp hello 12 4");
    expect(lab.read("r2", ldpPeers)).toMatchObject([
      { lsrId: "10.9.1.1", address: "10.1.2.1", role: "active", holdTime: 12 },
      { lsrId: "10.9.3.1", address: "10.2.3.3", role: "passive", holdTime: 15 },
    ]);
    expect(notes(lab)).toEqual([
      expect.stringContaining("is given label 0x00012"),
      expect.stringContaining("has label 0x00012 swapped for 0xCBC02"),
      expect.stringContaining("has label 0xCBC02 popped"),
    ]);
    expect(lab.run("r1", "show mpls forwarding prefix 10.9.3.0/24")).toMatch(/10\.1\.2\.2 +0x00012 +link12/);
    expect(lab.run("r1", "show mpls forwarding host 10.9.3.1")).toMatch(/10\.9\.3\.1\/32 +10\.1\.2\.2/);
    expect(lab.run("r2", "show mpls label 18 detail")).toMatch(/10\.9\.3\.0\/24[^]*transit[^]*port 2:3/);
    expect(lab.run("r1", "show iproute 10.9.3.0/24")).toMatch(/UG-+um?-+L/);
  });

  it("keeps a label in reserve, and uses it when the link fails", () => {
    const lab = chassis("mpls", [...ROW, [1, 3]], MPLS);
    const used = () => labelsFor(lab, "r1", "10.9.3.0/24").map(({ nextHop, active }) => `${nextHop} ${active}`);
    expect(used()).toEqual(["10.1.3.3 true", "10.1.2.2 false"]);
    lab.setCable("r1/2:3", false);
    expect(used()).toEqual(["10.1.2.2 true"]);
  });

  it("binds nothing beyond a filter or a pulled module, and the packets go unlabelled", () => {
    const lab = chassis("mpls", ROW, MPLS);
    lab.run("r3", "configure mpls vlan link23 ldp propagate none");
    expect(labelsFor(lab, "r1", "10.9.3.0/24")).toEqual([]);
    expect(lab.path("h1", "h3")).toBe("r1 r2 r3 delivered");
    expect(notes(lab).join()).not.toContain("label");
    lab.edit({ modules: [{ switch: "r2", slot: 1, module: null }] });
    expect(lab.read("r1", ldpPeers)).toEqual([]);
  });

  it("pops one router early with PHP, and for exported static routes", () => {
    const lab = chassis("mpls", ROW, `configure mpls php enabled\n${MPLS}`);
    expect(notes(lab)[1]).toContain("popped, as the next router asked");
    lab.run("r3", "configure iproute add 172.20.0.0/16 10.9.3.10\nconfigure mpls ldp advertise static all");
    expect(labelsFor(lab, "r2", "172.20.0.0/16")).toEqual([]);
    lab.run("r3", "enable ospf export static cost 5 ase-type-1");
    expect(labelsFor(lab, "r2", "172.20.0.0/16")[0]).toMatchObject({ label: 3, active: true });
  });

  it("hides the middle of a path when the TTL is not propagated", () => {
    const lab = chassis("mpls", [...ROW, [3, 4]], MPLS);
    expect(lab.run("r1", "traceroute 10.9.4.10")).toContain("10.1.2.2");
    lab.run("r1", "configure mpls propagate-ip-ttl disabled");
    expect(lab.run("r1", "traceroute 10.9.4.10")).not.toMatch(/10\.1\.2\.2|10\.2\.3\.3/);
    expect(lab.findings()).toEqual(["r2 propagates the IP TTL into labels, and r1 does not"]);
  });

  it("counts by label, and fragments what exceeds the IP MTU", () => {
    const lab = chassis("mpls", ROW, MPLS, [udp("h3", 1518)]);
    lab.wait(20);
    const { received, out } = lab.read("r2", incomingLabels).find(({ fec }) => fec === "10.9.3.0/24");
    expect(received.packets).toBeGreaterThan(1000);
    expect(out.sent).toEqual(received);
    const { sent } = labelsFor(lab, "r1", "10.9.3.0/24")[0];
    // Each packet of 1500 bytes arrives as two, with one more IP header.
    expect(received.bytes / sent.bytes).toBeCloseTo(1520 / 1500, 3);
    expect(
      Number(lab.traffic("r1/2:2").counters.txPackets) / Number(lab.traffic("r1/2:8").counters.rxPackets),
    ).toBeCloseTo(2, 1);
  });

  it("reports LDP on one end of a link", () => {
    const lab = chassis("mpls", ROW, MPLS);
    const script = "configure mpls delete vlan link12 ldp";
    expect(lab.simulation.impact("r2", lab.draft("r2", script))).toMatchObject([{ title: "1 LDP session ends" }]);
    lab.run("r2", script);
    expect(lab.findings()).toEqual(["LDP runs on r1 but not on r2 in 10.1.2.0/24"]);
  });
});

describe("the routing module", () => {
  const MAP = `create access-profile far type ipaddress
    configure far add ipaddress 10.9.3.0/24
    create route-map rates
    configure rates add 10 permit
    configure rates 10 add match nlri-list far
    configure iproute route-map ospf-intra rates`;
  const binsOf = (lab) => lab.read("r1", accountingBins).find(({ vlan }) => vlan === "lan").bins;

  it("bills each destination to its bin, until the link or the module fails", () => {
    const lab = chassis("arm", ROW, "", [udp("h2"), udp("h3")]);
    lab.run("r1", `${MAP}\nconfigure rates 10 add set accounting-index 1 value 3\nenable accounting`);
    lab.wait(10);
    const before = binsOf(lab);
    expect(before.filter(({ packets }) => packets > 0).map(({ bin }) => bin)).toEqual([0, 3]);
    expect(before[3].octets / before[3].packets).toBeCloseTo(46, 1);
    expect(lab.run("r1", "show accounting lan")).toMatch(/1-2 +0 +0\n +3 +\d{4,} +\d+\n +4-7/);
    expect(notes(lab)[0]).toContain("is counted by the ARM in accounting bin 3");
    expect(lab.run("r1", "show diag slot 1 iproute 10.1.2.2")).toMatch(/ho +10\.1\.2\.2\/32/);

    lab.setCable("r2/2:3", false);
    lab.wait(10);
    expect(binsOf(lab)[3]).toEqual(before[3]);
    expect(binsOf(lab)[0].packets).toBeGreaterThan(before[0].packets);

    lab.edit({ modules: [{ switch: "r1", slot: 1, module: null }] });
    lab.run("r1", "clear accounting counters");
    lab.wait(10);
    expect(binsOf(lab).map(({ packets }) => packets)).toEqual([0, 0, 0, 0, 0, 0, 0, 0]);
    expect(Number(lab.traffic("r1/2:8").counters.rxPackets)).toBeGreaterThan(40_000);
  });

  it("keeps LPM-routed hosts out of the IP FDB, a route map overruling the VLAN", () => {
    const lab = chassis("arm", ROW, "", [udp("h2"), udp("h3")]);
    const cached = () => lab.read("r1", learnedIpFdb).map(({ ip }) => ip);
    lab.run("r1", `${MAP}\nconfigure rates 10 add set iphost-routing\nenable ipforwarding lpm-routing link12`);
    expect(cached()).toEqual(["10.9.2.10", "10.9.3.10"]);
    lab.run("r1", "enable lpm");
    expect(cached()).toEqual(["10.9.3.10"]);
    expect(notes(lab, "h2")[0]).toContain("is LPM routed by the ARM");
  });
});
