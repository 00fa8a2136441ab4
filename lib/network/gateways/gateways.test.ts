import { describe, expect, it } from "vitest";
import { esrpStatus } from "@/lib/features/esrp/state";
import { systemMac } from "@/lib/features/identity/config";
import { vrrpStatus } from "@/lib/features/vrrp/state";
import { NO_DEFAULT, sketch, vlan } from "../testing/sketches";

/** Two edge switches, each cabled to routers a and b, which reach a server's router by RIP. */
function campus(scripts, cables = ["a/1 e1/1", "b/1 e1/2", "a/2 e2/1", "b/2 e2/2"]) {
  const rip = "configure rip add vlan all\nenable rip";
  const edge = [NO_DEFAULT, vlan("staff", 10, "1-2t 48")];
  const router = (n, { address, script }) => [
    NO_DEFAULT,
    vlan("staff", 10, "1-4t 47-48", address),
    vlan(n === 1 ? "uplink" : "spare", 20 + n, "10", `10.9.${n}.1/24`),
    rip,
    script,
  ];
  return sketch({
    switches: {
      a: router(1, scripts.a),
      b: router(2, scripts.b),
      e1: edge,
      e2: edge,
      core: [
        NO_DEFAULT,
        vlan("uplink", 21, "1", "10.9.1.2/24"),
        vlan("spare", 22, "2", "10.9.2.2/24"),
        vlan("farm", 30, "48", "10.5.0.1/24"),
        rip,
      ],
    },
    cables: [...cables, "a/10 core/1", "b/10 core/2"],
    hosts: {
      pc1: "e1/48 10.1.0.11/24 10.1.0.1",
      pc2: "e2/48 10.1.0.12/24 10.1.0.1",
      server: "core/48 10.5.0.9/24 10.5.0.1",
    },
  });
}

const mastersBy = (reading) => (lab) =>
  ["a", "b"].filter((name) => lab.read(name, reading)[0].state === "Master").join();
const onBoth = (lab, script) => ["a", "b"].forEach((name) => lab.run(name, script));
const previewed = (lab, name, script) => lab.simulation.impact(name, lab.draft(name, script)).map(({ title }) => title);

describe("ESRP", () => {
  const master = mastersBy(esrpStatus);
  const pair = (a = "configure staff esrp priority 5", b = "") =>
    campus({
      a: { address: "10.1.0.1/24", script: `${a}\nenable esrp vlan staff` },
      b: { address: "10.1.0.1/24", script: `${b}\nenable esrp vlan staff` },
    });
  const [higherMac, lowerMac] = systemMac("a") > systemMac("b") ? ["a", "b"] : ["b", "a"];

  it("switches and routes through the master only, and fails over when that loses a port", () => {
    const lab = pair();
    expect(lab.path("pc1", "pc2")).toBe("e1 a e2 delivered");
    expect(lab.path("server", "pc1")).toBe("core a e1 delivered");
    expect(lab.findings()).toEqual([]);
    expect(lab.run("e1", "show esrp-aware vlan staff")).toContain(systemMac("a"));
    expect(lab.run("a", "show vlan")).toMatch(/staff.* fr-M /);
    expect(lab.run("b", "show esrp")).toMatch(/staff.*Slave\s+0\/2\/0\s+\S+ 5\/2\/0/);
    expect(previewed(lab, "b", "configure staff esrp priority 9")).toEqual([
      "The master of ESRP VLAN staff moves from a to b",
    ]);

    lab.run("a", "configure staff add ports 1 restart");
    lab.setCable("a/2", false);
    expect(lab.path("pc1", "pc2")).toBe("e1 b e2 delivered");
    expect(lab.path("pc2", "server")).toBe("e2 b core delivered");
    expect(lab.path("server", "pc1")).toBe("core b e1 delivered");
    expect(lab.log).toEqual(
      expect.arrayContaining(["b: Now master of ESRP VLAN staff", "a: Restarted port 1 of VLAN staff"]),
    );
    expect(lab.run("a", "show esrp vlan staff counters")).toMatch(/to slave:\s+1/);
  });

  // Here a has the priority, b has more ports, and a has more tracked ports.
  it.each([
    ["ports-track-priority-mac", "b"],
    ["ports-track-priority", "b"],
    ["track-ports-priority-mac", "a"],
    ["track-ports-priority", "a"],
    ["priority-ports-track-mac", "a"],
    ["priority-track-ports-mac", "a"],
    ["priority-mac-only", "a"],
  ])("elects by %s", (algorithm, winner) => {
    const lab = pair("configure staff esrp priority 5\nconfigure staff add track-vlan uplink");
    lab.setCable("a/2", false);
    onBoth(lab, `configure staff esrp esrp-election ${algorithm}`);
    expect(master(lab)).toBe(winner);
  });

  it("breaks a tie by MAC address, or leaves it with the incumbent", () => {
    const lab = pair("");
    expect(master(lab)).toBe(higherMac);
    onBoth(lab, "configure staff esrp esrp-election ports-track-priority");
    lab.run(higherMac, "configure staff esrp priority 255");
    lab.run(higherMac, "configure staff esrp priority 0");
    expect(master(lab)).toBe(lowerMac);
  });

  it.each(["track-vlan uplink", "track-iproute 10.5.0.0/24", "track-ping 10.5.0.9 2 2", "track-rip failover 1"])(
    "hands over on %s, and takes back",
    (tracking) => {
      const lab = pair(
        `configure staff esrp priority 5\nconfigure staff add ${tracking}`,
        "configure staff esrp priority 3",
      );
      expect(master(lab)).toBe("a");
      lab.setCable("a/10", false);
      expect(lab.path("pc1", "server")).toBe("e1 b core delivered");
      lab.setCable("a/10", true);
      expect(master(lab)).toBe("a");
    },
  );

  it("forwards on a standby between host ports only, and leaves don't-count ports out", () => {
    const lab = pair();
    lab.edit({
      cables: [...lab.lab.cables, { from: "a/4", to: "b/4" }],
      hosts: [...lab.lab.hosts, { name: "nas", at: "b/48", ip: "10.1.0.20/24" }],
    });
    expect(master(lab)).toBe("b");
    lab.run("b", "configure esrp port-mode normal ports 48 dont-count");
    expect(lab.trace("nas", "pc1").reason).toBe("b is in ESRP standby for VLAN staff");
    lab.run("b", "configure esrp port-mode host ports 4\nconfigure esrp port-mode host ports 48 dont-count");
    expect(lab.path("nas", "pc1")).toBe("b a e1 delivered");
  });

  it("fails a domain's members over with its master VLAN", () => {
    const lab = pair();
    for (const name of ["a", "b", "e1", "e2"]) lab.run(name, vlan("voice", 11, "1-2t"));
    expect(lab.findings()).toEqual(["VLAN voice has a loop"]);
    onBoth(lab, "configure staff add domain-member vlan voice");
    expect(lab.findings()).toEqual([]);
  });

  it.each(["configure staff esrp group 1", "configure staff ipaddress 10.1.0.2/24", "disable edp ports 1-2"])(
    "has two masters and a loop after %s on one switch",
    (script) => {
      const lab = pair();
      expect(previewed(lab, "b", script)).toContain("ESRP VLAN staff gets a second master, b");
      lab.run("b", script);
      expect([master(lab), lab.trace("pc1", "pc2").outcome]).toEqual(["a,b", "loop"]);
    },
  );

  it("reports algorithms that differ, and an election that nobody can win", () => {
    const lab = pair("configure staff esrp esrp-election priority-mac-only");
    onBoth(lab, "configure staff esrp priority 255");
    expect(lab.findings()).toEqual([
      "a and b have different election algorithms for ESRP VLAN staff",
      "ESRP VLAN staff has no master",
    ]);
  });
});

describe("VRRP", () => {
  const master = mastersBy(vrrpStatus);
  const joining = (role) =>
    `configure vrrp add vlan staff\nconfigure vrrp vlan staff add ${role} vrid 1 10.1.0.1\nenable vrrp`;
  const pair = (address = "10.1.0.1/24", role = "master") =>
    campus({ a: { address, script: joining(role) }, b: { address: "10.1.0.3/24", script: joining("backup") } }, [
      "a/1 e1/1",
      "b/1 e2/1",
      "e1/2 e2/2",
    ]);

  it("sends hosts through the owner, and then through a backup that answers no ping", () => {
    const lab = pair();
    expect(lab.read("b", vrrpStatus)[0].master).toEqual({ name: "a", address: "10.1.0.1", priority: 255 });
    expect(lab.path("pc2", "server")).toBe("e2 e1 a core delivered");
    expect(lab.path("pc1", "10.1.0.1")).toBe("e1 a delivered");
    expect(lab.run("e1", "show fdb")).toMatch(/00:00:5e:00:01:01/i);
    expect(lab.findings()).toEqual([]);

    lab.edit({ poweredOff: ["a"] });
    expect(lab.path("pc1", "server")).toBe("e1 e2 b core delivered");
    expect(lab.trace("pc1", "10.1.0.1").reason).toContain("only the owner of 10.1.0.1");
    expect(lab.log).toContain("b: Now master of virtual router 1 of VLAN staff");
  });

  it("elects by priority and then address, and preempts unless told not to", () => {
    const lab = pair("10.1.0.2/24", "backup");
    expect(master(lab)).toBe("b");
    lab.run("a", "configure vrrp vlan staff vrid 1 dont_preempt\nconfigure vrrp vlan staff vrid 1 priority 200");
    expect(master(lab)).toBe("b");
    lab.run("a", "configure vrrp vlan staff vrid 1 preempt");
    expect(master(lab)).toBe("a");
  });

  it("takes even the owner's address away when any tracked route is lost", () => {
    const lab = pair();
    lab.run("a", "configure staff add track-iproute 10.9.1.0/24\nconfigure staff add track-iproute 10.1.0.0/24");
    expect(master(lab)).toBe("a");
    lab.setCable("a/10", false);
    expect(lab.run("a", "show vrrp detail")).toContain("Backup (there is no route to 10.9.1.0/24)");
    expect(lab.path("pc1", "server")).toBe("e1 e2 b core delivered");
    expect(lab.findings()).toEqual([]);
  });

  it("has two masters when the intervals differ", () => {
    const lab = pair();
    lab.run("b", "configure vrrp vlan staff vrid 1 advertisement-interval 5");
    expect(master(lab)).toBe("a,b");
    expect(lab.findings()).toContain(
      "a and b have different advertisement intervals for virtual router 1 of VLAN staff",
    );
  });
});
