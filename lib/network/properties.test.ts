import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { COUNTER_NAMES, utilization } from "@/lib/features/counters/counters";
import { spanningTrees } from "@/lib/features/stp/state";
import { BenchLab } from "./testing/bench-lab";
import { NO_DEFAULT, routers, sketch, vlan } from "./testing/sketches";

const RUNS = { seed: 7, numRuns: 40 };
const SWITCHES = 5;
const which = fc.nat(SWITCHES - 1);
const names = [...Array(SWITCHES).keys()].map((index) => `s${index}`);

/** Cable n joins port 10 + n of one switch to port 30 + n of another, or of the same. */
const cabling = fc
  .array(
    fc.record({ a: which, b: which, up: fc.integer({ min: 0, max: 5 }), errorRate: fc.constantFrom(0, 0, 0.05) }),
    { minLength: 3, maxLength: 9 },
  )
  .map((cables) =>
    cables.map(({ a, b, up, errorRate }, n) => ({
      from: `s${a}/${10 + n}`,
      to: `s${b}/${30 + n}`,
      up: up > 0,
      errorRate,
    })),
  );

const hosts = names.flatMap((name, index) =>
  [1, 2].map((port) => ({ name: `h${index}${port}`, at: `${name}/${port}`, ip: `10.0.0.${index * 10 + port}/24` })),
);
const hostName = fc.constantFrom(...hosts.map((host) => host.name));

const flows = fc
  .array(
    fc.record({
      from: hostName,
      to: hostName,
      protocol: fc.constantFrom("tcp", "udp", "icmp"),
      mbps: fc.integer({ min: 1, max: 150 }),
      frameSize: fc.constantFrom(64, 700, 1518, 4000),
    }),
    { minLength: 4, maxLength: 12 },
  )
  .map((all) => all.filter(({ from, to }) => from !== to));

const trunkPort = fc.oneof(fc.integer({ min: 10, max: 18 }), fc.integer({ min: 30, max: 38 }));
const change = fc.oneof(
  trunkPort.map((port) => `configure ports ${port} auto off speed 100 duplex full`),
  trunkPort.map((port) => `configure ports ${port} auto off speed 10 duplex half`),
  trunkPort.map((port) => `disable ports ${port}`),
  trunkPort.map((port) => `configure default add ports ${port} tagged`),
  fc.constantFrom(
    "disable stpd s0",
    "enable jumbo-frame ports all",
    "configure ports 1 qosprofile qp5",
    "configure qosprofile qp1 minbw 20 maxbw 60 priority low",
    "enable mirroring to port 2\nconfigure mirroring add vlan default",
  ),
);

const trafficLab = fc.record({
  cables: cabling,
  flows,
  changes: fc.array(fc.tuple(fc.constantFrom(...names), change), { maxLength: 6 }),
});

/** Makes each change in turn, with time between, and looks at the lab after each. */
function replay({ cables, flows, changes }, look) {
  const switches = names.map((name) => ({ name, model: "summit48si" as const, config: "enable stpd s0" }));
  const lab = new BenchLab({ switches, cables, hosts, flows });
  const places = [...hosts.map((host) => host.at), ...cables.flatMap(({ from, to }) => [from, to])];
  for (const [name, script] of [["s0", "show version"], ...changes]) {
    lab.run(name, script);
    lab.wait(7);
    look(lab, new Map(places.map((at) => [at, lab.traffic(at)])));
  }
}

describe("on random labs", () => {
  it("what one end of a cable sends, the other receives or counts as an error", () => {
    let crossed = 0;
    const holds = fc.property(trafficLab, (input) =>
      replay(input, (lab, traffic) => {
        for (const [from, to] of input.cables.flatMap(({ from, to }) => [
          [from, to],
          [to, from],
        ])) {
          const [sent, got] = [traffic.get(from).counters, traffic.get(to).counters];
          const missing = sent.txPackets - got.rxPackets - got.rxCrc - got.rxAlignment - got.rxOversize;
          // Each counter is rounded down by itself. A disabled port loses what it is sent.
          expect(missing).toBeGreaterThanOrEqual(-1);
          expect(missing).toBeLessThanOrEqual(4 + (lab.link(to).state === "disabled" ? got.rxLost : 0));
          expect(Math.abs(sent.txBytes - got.rxBytes)).toBeLessThanOrEqual(1);
          crossed += Number(sent.txPackets > 1000);
        }
      }),
    );
    fc.assert(holds, RUNS);
    expect(crossed).toBeGreaterThan(100);
  });

  it("no rate passes line speed, and no counter runs backwards", () => {
    let full = 0;
    const holds = fc.property(trafficLab, (input) => {
      let earlier;
      replay(input, (lab, traffic) => {
        for (const [at, { rates, counters }] of traffic) {
          const { speed = 100 } = lab.link(at);
          const busiest = Math.max(
            utilization(rates.txBytes, rates.txPackets, speed),
            utilization(rates.rxBytes, rates.rxPackets, speed),
          );
          expect(busiest).toBeLessThan(100.001);
          full += Number(busiest > 99.9);
          expect(COUNTER_NAMES.filter((name) => !(counters[name] >= (earlier?.get(at).counters[name] ?? 0)))).toEqual(
            [],
          );
        }
        earlier = traffic;
      });
    });
    fc.assert(holds, RUNS);
    expect(full).toBeGreaterThan(100);
  });

  it("spanning tree leaves each VLAN a tree that reaches all that the cables do", () => {
    const tuning = fc.record({ priority: fc.nat(2), port: trunkPort, cost: fc.integer({ min: 1, max: 60 }) });
    const domain = (name, tag, port, { priority, port: costly, cost }) =>
      `${vlan(name, tag, `${port} 10-38t`)}\ncreate stpd s${name}\nconfigure stpd s${name} add vlan ${name}\nconfigure stpd s${name} tag ${tag}
      configure stpd s${name} priority ${priority}\nconfigure stpd s${name} ports cost ${cost} ${costly}\nenable stpd s${name}`;
    const tunings = fc.array(fc.tuple(tuning, tuning), { minLength: SWITCHES, maxLength: SWITCHES });

    /** The group of each switch that these cables make, and how many of them close a cycle. */
    function join(cables) {
      let [groups, cycles] = [names.map((_, index) => index), 0];
      for (const { from, to } of cables) {
        const [a, b] = [groups[from[1]], groups[to[1]]];
        cycles += Number(a === b);
        groups = groups.map((group) => (group === Math.max(a, b) ? Math.min(a, b) : group));
      }
      return { groups, cycles };
    }

    const holds = fc.property(cabling, tunings, (cables, tuned) => {
      const configOf = ([red, blue]) => [NO_DEFAULT, domain("red", 10, 1, red), domain("blue", 20, 2, blue)].join("\n");
      const lab = new BenchLab({
        switches: names.map((name, index) => ({ name, model: "summit48si", config: configOf(tuned[index]) })),
        cables,
        hosts,
      });
      const live = cables.filter((cable) => cable.up);
      const { groups } = join(live);
      for (const [stpd, port] of [
        ["sred", 1],
        ["sblue", 2],
      ]) {
        const portsOf = (name) => lab.read(name, spanningTrees).find((tree) => tree.name === stpd).ports;
        const forwarding = names.flatMap((name) =>
          portsOf(name)
            .filter(({ state }) => state === "forwarding")
            .map((each) => `${name}/${each.port}`),
        );
        expect(join(live.filter(({ from, to }) => forwarding.includes(from) && forwarding.includes(to)))).toEqual({
          groups,
          cycles: 0,
        });
        const outcomes = names.map((_, index) => lab.trace(`h0${port}`, `h${index}${port}`).outcome);
        expect(outcomes).toEqual(groups.map((group) => (group === 0 ? "delivered" : "dropped")));
      }
    });
    fc.assert(holds, RUNS);
  });

  it("OSPF takes a cheapest path", () => {
    const pairs = [1, 2, 3, 4, 5].flatMap((a) => [1, 2, 3, 4, 5].filter((b) => b > a).map((b) => [a, b] as const));
    const costs = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 36, maxLength: 36 });
    const holds = fc.property(fc.subarray(pairs, { minLength: 3 }), costs, (links, costList) => {
      const cost = (a, b) => costList[a * 6 + b];
      const setCosts = (n) =>
        links
          .filter((link) => link.includes(n))
          .map(([a, b]) => `configure ospf vlan link${a}_${b} cost ${cost(n, a + b - n)}`);
      const lab = sketch(
        routers(links, (n) => ["configure ospf add vlan all area 0.0.0.0", ...setCosts(n), "enable ospf"].join("\n")),
      );
      const cheapest = (from, to, seen = [from]) =>
        from === to
          ? 0
          : Math.min(
              ...links
                .filter((link) => link.includes(from))
                .map(([a, b]) => a + b - from)
                .filter((n) => !seen.includes(n))
                .map((n) => cost(from, n) + cheapest(n, to, [...seen, n])),
            );
      const present = [...new Set(links.flat())];
      for (const [from, to] of present.flatMap((a) => present.map((b) => [a, b]))) {
        const { outcome, hops } = lab.trace(`h${from}`, `h${to}`);
        const path = hops.map((hop) => Number(hop.switch[1]));
        const paid = path.slice(1).reduce((sum, n, index) => sum + cost(path[index], n), 0);
        expect(outcome === "delivered" ? paid : Infinity).toBe(cheapest(from, to));
      }
    });
    fc.assert(holds, RUNS);
  });
});
