import { describe, expect, it } from "vitest";
import { accessListHits } from "@/lib/features/access-lists/show";
import { arpTable } from "@/lib/features/arp/table";
import { chain, NO_DEFAULT, routers, sketch, vlan } from "../testing/sketches";

describe("access lists (figures 24 to 29)", () => {
  const build = (flows = []) =>
    sketch({
      model: "summit7i",
      switches: { s: [NO_DEFAULT, vlan("NET10", 10, "1,3", "10.10.10.1/24"), vlan("NET20", 20, "2", "10.10.20.1/24")] },
      hosts: { a: "s/1 10.10.10.100/24 10.10.10.1", b: "s/2 10.10.20.100/24 10.10.20.1", c: "s/3 10.10.10.101/24" },
      flows,
    });
  const passing = (lab, from, to) =>
    ["tcp", "udp", "icmp"].filter((protocol) => lab.trace(from, to, protocol, 23).outcome === "delivered").join();
  const denyAll = "create access-list denyall ip destination any source any deny ports any";
  const permitTcp = `create access-list tcp1 tcp destination 10.10.20.100/32 ip-port any source 10.10.10.100/32 ip-port any permit qosprofile qp1 ports any precedence 20
    create access-list tcp2 tcp destination 10.10.10.100/32 ip-port any source 10.10.20.100/32 ip-port any permit qosprofile qp1 ports any precedence 21`;
  const established =
    "create access-list one-way tcp destination 10.10.10.100/32 ip-port 23 source any ip-port any permit-established ports any precedence 8";

  it("let through what each step of the example says", () => {
    const lab = build();
    const both = () => [passing(lab, "a", "b"), passing(lab, "b", "a")];
    expect(both()).toEqual(["tcp,udp,icmp", "tcp,udp,icmp"]);
    lab.run("s", denyAll);
    expect(both()).toEqual(["icmp", "icmp"]);
    lab.run("s", permitTcp);
    expect(both()).toEqual(["tcp,icmp", "tcp,icmp"]);
    lab.run("s", established);
    expect(both()).toEqual(["tcp,icmp", "icmp"]);
    lab.run("s", "create access-list denyping icmp destination any source any type 8 code 0 deny ports any");
    expect(both()).toEqual(["tcp", ""]);
    expect(passing(lab, "a", "c")).toBe("icmp");
  });

  it("stop a TCP flow at its SYN, and count the hits", () => {
    const telnet = (from, to) => ({ from, to, protocol: "tcp", port: 23, mbps: 10 });
    const lab = build([telnet("a", "b"), telnet("b", "a")]);
    lab.run("s", [denyAll, permitTcp, established].join("\n"));
    lab.wait(30);
    expect(lab.simulation.topology(lab.now).flows.map((flow) => flow.outcome)).toEqual(["delivered", "dropped"]);
    const hits = lab.read("s", accessListHits);
    expect(hits).toMatchObject({ denyall: 0, tcp1: lab.traffic("s/1").counters.rxPackets });
    expect(hits["one-way"]).toBeCloseTo(10, -1);
  });
});

describe("routing between protocol VLANs (figure 62)", () => {
  it("takes IP traffic through the router, once forwarding is on", () => {
    const lab = sketch({
      model: "blackdiamond6808",
      switches: {
        s: [
          ...[1, 2].map((slot) => `configure slot ${slot} module f32t`),
          NO_DEFAULT,
          ...["Finance", "Personnel"].map(
            (name, index) =>
              `create vlan ${name}\nconfigure ${name} protocol ip\nconfigure ${name} add ports ${index + 1}:*\nconfigure ${name} ipaddress 192.207.${35 + index}.1`,
          ),
          "create vlan MyCompany\nconfigure MyCompany add ports all",
        ],
      },
      hosts: { f: "s/1:1 192.207.35.11/24 192.207.35.1", p: "s/2:1 192.207.36.12/24 192.207.36.1" },
    });
    expect(lab.trace("f", "p").reason).toBe("IP forwarding is off in VLAN Finance of s");
    lab.run("s", "enable ipforwarding");
    expect(lab.trace("f", "p")).toMatchObject({
      outcome: "delivered",
      hops: [{ in: "1:1", out: "2:1", vlan: "Finance", routedTo: "Personnel" }],
    });
    expect(lab.read("s", arpTable).map(({ ip, port }) => `${ip} ${port}`)).toEqual([
      "192.207.35.11 1:1",
      "192.207.36.12 2:1",
    ]);
  });
});

describe("static routes", () => {
  const triangle = () =>
    sketch(
      routers(
        [
          [1, 2],
          [2, 3],
          [1, 3],
        ],
        (n) => ["", "", "configure iproute add 10.0.3.0/24 10.2.3.3", ""][n],
      ),
    );

  it("go by the longest match, then the metric, and need the interface up", () => {
    const lab = triangle();
    expect(lab.trace("h1", "h3").reason).toBe("r1 has no route to 10.0.3.10");
    lab.run("r1", "configure iproute add default 10.1.3.3");
    expect(lab.trace("h1", "h3")).toMatchObject({
      outcome: "delivered",
      reply: { reason: "r3 has no route to 10.0.1.10" },
    });
    lab.run("r1", "configure iproute add 10.0.3.0/24 10.1.2.2 5\nconfigure iproute add 10.0.3.0/24 10.1.3.3 9");
    expect(lab.path("h1", "h3")).toBe("r1 r2 r3 delivered");
    lab.setCable("r1/12", false);
    expect(lab.path("h1", "h3")).toBe("r1 r3 delivered");
    lab.run("r1", "configure iproute add blackhole 10.0.3.0/24");
    expect(lab.trace("h1", "h3").reason).toBe("r1 has a blackhole route for 10.0.3.0/24");
  });

  it("can send a packet round in a circle", () => {
    const lab = sketch(routers(chain(2), (n) => `configure iproute add default 10.1.2.${3 - n}`));
    expect(lab.path("h1", "10.9.9.9")).toBe("r1 r2 r1 loop");
    expect(lab.run("r1", "traceroute 10.9.9.9 ttl 3")).toMatch(/1 {2}10.1.2.2\n 2 {2}10.1.2.1\n 3 {2}10.1.2.2$/);
  });
});

describe("ARP", () => {
  const lab = (config, hosts) => sketch({ switches: { s: [NO_DEFAULT, ...config] }, hosts });
  const two = [vlan("a", 10, "1", "10.0.1.1/24"), vlan("b", 20, "2", "10.0.2.1/24")];

  it.each([
    ["s/1 10.0.1.10/24", "x has no gateway, and 10.0.2.10 is outside its subnet"],
    ["s/1 10.0.1.10/24 10.0.1.9", "nothing answers ARP for 10.0.1.9, the gateway of x, in VLAN a of s"],
    ["s/1 10.0.1.10/24 10.0.2.1", "the gateway of x, 10.0.2.1, is outside 10.0.1.0/24"],
    ["s/1 10.0.2.11/24", "y, on port 2 of s, is in VLAN b, not in VLAN a"],
    ["s/3 10.0.1.10/24 10.0.1.1", "port 3 of s is in no VLAN that takes untagged IP frames"],
  ])("fails for a host at %s", (x, reason) => {
    expect(lab(two, { x, y: "s/2 10.0.2.10/24 10.0.2.1" }).trace("x", "y")).toMatchObject({
      outcome: "dropped",
      reason,
    });
  });

  it("is answered by proxy for a host with too wide a mask, and overruled by a static entry", () => {
    const net = lab(two, { x: "s/1 10.0.1.10/16", y: "s/2 10.0.2.10/24 10.0.2.1" });
    expect(net.path("x", "y")).toBe("s dropped");
    net.run("s", "configure iparp add proxy 10.0.0.0 255.255.0.0");
    expect(net.path("x", "y")).toBe("s delivered");
    net.run("s", "configure iparp add 10.0.2.10 02:00:00:00:00:99");
    expect(net.trace("x", "y").reason).toContain("static ARP entry");
  });

  it("joins the sub-VLANs of a super-VLAN unless they are isolated", () => {
    const subs = [
      vlan("a", 10, "1"),
      vlan("b", 20, "2"),
      vlan("top", 30, "", "10.0.1.1/24"),
      "configure top add subvlan a",
      "configure top add subvlan b",
    ];
    const net = lab(subs, { x: "s/1 10.0.1.10/24", y: "s/2 10.0.1.20/24" });
    expect(net.trace("x", "y")).toMatchObject({ outcome: "delivered", reply: { outcome: "delivered" } });
    net.run("s", "disable subvlan-proxy-arp vlan top");
    expect(net.path("x", "y")).toBe("s dropped");
  });

  it("reaches a multinetted subnet through its primary VLAN", () => {
    const subnet = (name, protocol, n) =>
      `create vlan ${name}\nconfigure ${name} protocol ${protocol}\nconfigure ${name} ipaddress 10.0.${n}.1/24\nconfigure ${name} add ports 1-2`;
    const net = lab(["create protocol mnet", subnet("a", "ip", 1), subnet("b", "mnet", 2), "enable ipforwarding"], {
      x: "s/1 10.0.1.10/24 10.0.1.1",
      y: "s/2 10.0.2.10/24 10.0.2.1",
    });
    expect(net.path("x", "y")).toBe("s dropped");
    net.run("s", "enable multinetting");
    expect([net.path("x", "y"), net.path("y", "x")]).toEqual(["s delivered", "s delivered"]);
  });
});

describe("a jumbo packet", () => {
  it("is fragmented where it is routed to an ordinary VLAN", () => {
    const lab = sketch({
      switches: {
        s: [
          NO_DEFAULT,
          "enable jumbo-frame ports 1",
          vlan("a", 10, "1", "10.0.1.1/24"),
          vlan("b", 20, "2", "10.0.2.1/24"),
        ],
      },
      hosts: { x: "s/1 10.0.1.10/24 10.0.1.1", y: "s/2 10.0.2.10/24 10.0.2.1" },
      flows: [{ from: "x", to: "y", protocol: "udp", mbps: 10, frameSize: 9018 }],
    });
    expect(lab.traffic("s/2").rates.txPackets / lab.traffic("s/1").rates.rxPackets).toBeCloseTo(7);
  });
});
