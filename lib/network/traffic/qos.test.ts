import { describe, expect, it } from "vitest";
import { frameSizes, utilization } from "@/lib/features/counters/counters";
import { queueTraffic } from "@/lib/features/qos/state";
import { NO_DEFAULT, sketch, vlan } from "../testing/sketches";

/** Two flows of 80 Mb/s, from two switches' distance, into one 100 Mb/s port. */
function contest(a = "", b = "") {
  const flow = (from, more = {}) => ({
    from,
    to: "sink",
    protocol: "udp" as const,
    port: 9,
    mbps: 80,
    frameSize: 980,
    ...more,
  });
  const base = [NO_DEFAULT, vlan("v", 10, "1-3 49t")];
  return sketch({
    switches: { a: [...base, a], b: [...base, b] },
    cables: ["a/49 b/49"],
    hosts: { x: "a/1 10.0.0.1/24", y: "a/2 10.0.0.2/24", sink: "b/1 10.0.0.3/24" },
    flows: [flow("x", { dscp: 46 }), flow("y")],
  });
}

const delivered = (lab) => lab.simulation.topology(lab.now).flows.map((flow) => Math.round(flow.deliveredMbps));
const FAVOUR_X =
  "create access-list x ip destination any source 10.0.0.1/32 permit qosprofile qp3 ports any precedence 1";

it("counts received frames by their size", () => {
  const lab = contest();
  lab.wait(10);
  const { rxPackets } = lab.traffic("a/1").counters;
  expect(rxPackets).toBeGreaterThan(0);
  expect(lab.read("a", frameSizes)["1"]).toEqual([0, 0, 0, 0, rxPackets, 0, 0]);
});

describe("a full link", () => {
  it("runs at line speed, is shared in proportion, and counts what it drops", () => {
    const lab = contest();
    lab.wait(10);
    const { rates, counters } = lab.traffic("b/1");
    expect(delivered(lab)).toEqual([49, 49]);
    expect(utilization(rates.txBytes, rates.txPackets, 100)).toBeCloseTo(100, 6);
    const { packets, overflows } = lab.read("b", queueTraffic)["1"].QP1;
    expect([packets, overflows]).toEqual([counters.txPackets, lab.traffic("b/49").counters.rxLost]);
    expect(overflows / packets).toBeCloseTo(62 / 98, 2);
  });

  it.each([
    ["an access list", "", FAVOUR_X],
    ["DiffServ", "", "enable diffserv examination ports 49"],
    ["802.1p from the switch before", "configure ports 1 qosprofile qp3\nenable dot1p replacement ports 49", ""],
  ])("serves first what %s puts in a higher queue", (_, a, b) => {
    expect(delivered(contest(a, b))).toEqual([80, 18]);
  });

  it("does not carry a profile to the next switch without a mark", () => {
    expect(delivered(contest("configure ports 1 qosprofile qp3"))).toEqual([49, 49]);
  });

  it("keeps a queue's minimum, and holds one to its maximum", () => {
    expect(delivered(contest("", `${FAVOUR_X}\nconfigure qosprofile qp1 minbw 50 maxbw 100 priority low`))).toEqual([
      50, 48,
    ]);
    expect(delivered(contest("", `${FAVOUR_X}\nconfigure qosprofile qp3 minbw 0 maxbw 15 priority normal`))).toEqual([
      15, 80,
    ]);
  });

  it("shapes what comes in by a rate-shaped port", () => {
    const lab = contest();
    lab.run(
      "a",
      "configure v ipaddress 10.0.0.9/24\nenable ipforwarding\nconfigure v delete ports 1\nconfigure v add ports 9 loopback-vid 99\nconfigure v add ports 1 soft-rate-limit",
    );
    lab.run("a", "configure qosprofile qp1 minbw 0 maxbw 15 priority low 9");
    expect(delivered(lab)).toEqual([15, 80]);
  });
});
