import { describe, expect, it } from "vitest";
import { fdb } from "@/lib/features/fdb/table";
import { BenchLab } from "../testing/bench-lab";
import { labFile, NO_DEFAULT, sketch, vlan } from "../testing/sketches";

describe("a tagged trunk (figure 6)", () => {
  function trunk() {
    const file = labFile({
      model: "summit7i",
      switches: {
        one: [NO_DEFAULT, vlan("Marketing", 10, "1-4,9-12 25,29t"), vlan("Sales", 20, "5-8,13-16,32 25,29t")],
        two: [
          "configure slot 1 module g4x",
          NO_DEFAULT,
          vlan("Marketing", 10, "1:2 1:1t"),
          vlan("Sales", 20, "1:3-1:4 1:1t"),
        ],
      },
      cables: ["one/29 two/1:1"],
      hosts: { m1: "one/1 10.0.0.1/24", m2: "two/1:2 10.0.0.2/24", s1: "one/5 10.0.0.3/24", s2: "two/1:3 10.0.0.4/24" },
    });
    file.switches[1].model = "blackdiamond6808";
    file.hosts.push({ name: "server", at: "one/25", ip: "10.0.0.9/24", tag: 20 });
    return new BenchLab(file);
  }

  it("carries both VLANs and keeps them apart", () => {
    const lab = trunk();
    expect(lab.trace("m1", "m2").hops).toMatchObject([
      { switch: "one", in: "1", out: "29", vlan: "Marketing" },
      { switch: "two", in: "1:1", out: "1:2", vlan: "Marketing" },
    ]);
    expect([lab.path("s1", "s2"), lab.path("s2", "server")]).toEqual(["one two delivered", "two one delivered"]);
    expect(lab.trace("m1", "s2").reason).toBe("s2, on port 1:3 of two, is in VLAN Sales, not in VLAN Marketing");
    expect(lab.findings()).toEqual([]);
  });

  it("names the port that lacks a tag, from either side", () => {
    const lab = trunk();
    lab.run("two", "configure Sales delete ports 1:1");
    expect(lab.trace("s1", "s2")).toMatchObject({
      reason: "port 1:1 of two does not carry tag 20",
      hops: [{ out: "29" }, { in: "1:1", out: null }],
    });
    expect(lab.trace("s2", "s1").reason).toBe("port 1:1 of two does not carry tag 20 (VLAN Sales)");
    const [finding] = lab.simulation.findings();
    expect(finding).toMatchObject({
      severity: "high",
      title: "Tag 20 is on port 29 of one but not on port 1:1 of two",
    });
    lab.run(finding.switches[0], finding.fix.join("\n"));
    expect(lab.path("s1", "s2")).toBe("one two delivered");
  });
});

describe("VLANs", () => {
  const hosts = { pa: "a/1 10.0.0.1/24", pb: "b/1 10.0.0.2/24" };

  it("join by tag, whatever they are called", () => {
    const switches = { a: [NO_DEFAULT, vlan("red", 10, "1 49t")], b: [NO_DEFAULT, vlan("blue", 10, "1 49t")] };
    expect(sketch({ switches, cables: ["a/49 b/49"], hosts }).path("pa", "pb")).toBe("a b delivered");
  });

  it("take IP frames by protocol before the port's own VLAN", () => {
    const lab = sketch({
      switches: { a: "create vlan v\nconfigure v protocol ip\nconfigure v add ports 1", b: "" },
      cables: ["a/49 b/49"],
      hosts,
    });
    expect(lab.trace("pa", "pb").reason).toBe("port 49 of a does not carry VLAN v");
    lab.run("a", "configure v add ports 49");
    expect(lab.path("pa", "pb")).toBe("a b delivered");
  });

  it("follow a station's MAC address on a MAC VLAN port", () => {
    const lab = sketch({
      switches: { a: [NO_DEFAULT, vlan("v", 5, "49"), "enable mac-vlan mac-group any ports 1"], b: "" },
      cables: ["a/49 b/49"],
      hosts,
    });
    lab.edit({ hosts: [{ ...lab.lab.hosts[0], mac: "02:00:00:00:00:01" }, lab.lab.hosts[1]] });
    expect(lab.trace("pa", "pb").reason).toContain("MAC VLAN port with no VLAN for 02:00:00:00:00:01");
    lab.run("a", "configure mac-vlan add mac-address 02:00:00:00:00:01 mac-group any vlan v");
    expect(lab.path("pa", "pb")).toBe("a b delivered");
    expect(lab.run("a", "show mac-vlan")).toMatch(/1\s+v\s+any\s+Assigned/);
  });

  it("pass through a vMAN, which needs jumbo frames for a full-sized packet", () => {
    const customer = [NO_DEFAULT, vlan("v", 10, "1 49t")];
    const provider = [NO_DEFAULT, "configure dot1q ethertype 88a8", vlan("tunnel", 50, "49 50t")];
    const lab = sketch({
      switches: { a: customer, b: customer, p: provider, q: provider },
      cables: ["a/49 p/49", "p/50 q/50", "q/49 b/49"],
      hosts,
    });
    const full = () => lab.simulation.trace({ from: "pa", to: "pb", frameSize: 1518 });
    expect(lab.path("pa", "pb")).toBe("a p q b delivered");
    expect(full().reason).toBe("port 50 of p carries frames of up to 1522 bytes, and this one has 1526");
    for (const name of ["p", "q"]) lab.run(name, "enable jumbo-frame ports 50");
    expect(full().outcome).toBe("delivered");
  });

  it("storm round a loop, at line speed and on every port", () => {
    const lab = sketch({ switches: { a: "", b: "" }, cables: ["a/49 b/49", "a/50 b/50"], hosts });
    lab.wait(10);
    expect(lab.traffic("b/1").counters.txBroadcast).toBe(Math.floor((100e6 / 8 / 84) * 10));
    expect(lab.simulation.topology(lab.now).cables.map((cable) => cable.storm)).toEqual([true, true]);
    lab.setCable("a/50", false);
    expect([lab.traffic("b/1").rates.txPackets, lab.log]).toEqual([
      0,
      expect.arrayContaining(["a: Storm in VLAN Default has ended"]),
    ]);
  });
});

describe("the FDB", () => {
  const mac = (n) => `02:00:00:00:00:0${n}`;
  const host = (n, at) => ({ name: `h${n}`, at, ip: `10.0.0.${n}/24`, mac: mac(n) });
  const learned = (lab) => lab.read("a", fdb).map(({ mac, ports, kind }) => `${mac.at(-1)} ${ports} ${kind}`);

  function lab(config = "") {
    const file = labFile({
      switches: { a: config, b: "" },
      cables: ["a/49 b/49"],
      flows: [{ from: "h1", to: "h2", protocol: "udp", mbps: 1 }],
    });
    return new BenchLab({ ...file, hosts: [host(1, "a/1"), host(2, "b/2"), host(3, "b/3")] });
  }

  it("learns every station, and ages out the silent", () => {
    const net = lab();
    expect(learned(net)).toEqual(["1 1 dynamic", "2 49 dynamic", "3 49 dynamic"]);
    net.wait(302);
    expect(learned(net)).toEqual(["1 1 dynamic", "2 49 dynamic"]);
    net.run("a", "configure default ipaddress 10.0.0.254/24\nping 10.0.0.3");
    expect(learned(net)).toContain("3 49 dynamic");
  });

  it.each([
    [`create fdbentry ${mac(3)} vlan default blackhole`, `a has a blackhole entry for ${mac(3)} in VLAN Default`],
    [
      `create fdbentry ${mac(3)} vlan default ports 7`,
      `a has a static entry for ${mac(3)} on port 7, but it is behind port 49`,
    ],
    [
      "configure ports 49 vlan default limit-learning 1",
      `port 49 of a is at its learning limit in VLAN Default, and blackholes ${mac(3)}`,
    ],
  ])("stops a station both ways after %s", (config, reason) => {
    const net = lab(config);
    expect([net.trace("h1", "h3").reason, net.trace("h3", "h1").reason]).toEqual([reason, reason]);
    expect(net.path("h1", "h2")).toBe("a b delivered");
  });

  it("delivers only to permanent addresses where learning is off", () => {
    const net = lab("disable learning ports 1");
    expect(net.trace("h2", "h1").reason).toContain("has learning off");
    net.run("a", `create fdbentry ${mac(1)} vlan default ports 1`);
    expect(net.path("h2", "h1")).toBe("b a delivered");
  });

  it("keeps newcomers out of a locked port", () => {
    const net = lab();
    net.run("a", "configure ports 49 vlan default lock-learning");
    net.edit({ hosts: [host(4, "b/4"), ...net.lab.hosts] });
    expect(learned(net)).toEqual(["1 1 dynamic", "2 49 locked", "3 49 locked", "4 49 blackhole"]);
    expect([net.path("h3", "h1"), net.path("h4", "h1")]).toEqual(["b a delivered", "b a dropped"]);
    net.run("a", "configure ports 49 vlan default unlock-learning");
    expect(net.path("h4", "h1")).toBe("b a delivered");
  });

  it("deletes a locked address like a permanent one, and then keeps it out", () => {
    const net = lab();
    net.run("a", "configure ports 49 vlan default lock-learning");
    net.run("a", `delete fdbentry ${mac(2)} vlan default`);
    expect(learned(net)).toEqual(["1 1 dynamic", "2 49 blackhole", "3 49 locked"]);
    expect([net.path("h2", "h1"), net.path("h3", "h1")]).toEqual(["b a dropped", "b a delivered"]);
    expect(() => net.run("a", `delete fdbentry ${mac(1)} vlan default`)).toThrow("There is no permanent FDB entry");

    net.run("a", "configure ports 49 vlan default unlock-learning");
    net.run("a", "configure ports 49 vlan default lock-learning");
    expect(net.path("h2", "h1")).toBe("b a delivered");
  });

  it("holds a host on a network login port until it has a user", () => {
    const net = lab("configure default ipaddress 10.0.0.254/24\nenable netlogin ports 1 vlan default");
    expect(net.trace("h1", "h2").reason).toBe("port 1 of a holds h1 until its user logs in");
    net.edit({ hosts: net.lab.hosts.map((each) => ({ ...each, user: "guest" })) });
    expect(net.path("h1", "h2")).toBe("a b delivered");
  });
});
