import { describe, expect, it } from "vitest";
import { atmStatus, pvcStatus } from "@/lib/features/atm/status";
import { BenchLab } from "../testing/bench-lab";

const CHASSIS = "configure slot 1 module f48t\nconfigure slot 8 module a3c\nconfigure default delete ports 1:1-1:2,8:1";

function joined(a: string, b: string, hosts, flows = []) {
  return new BenchLab({
    switches: [
      { name: "a", model: "blackdiamond6808", config: `${CHASSIS}\n${a}` },
      { name: "b", model: "blackdiamond6808", config: `${CHASSIS}\n${b}` },
    ],
    cables: [{ from: "a/8:1", to: "b/8:1" }],
    hosts,
    flows,
  });
}

const tenant = (n: number) => `create vlan tenant${n}
  configure tenant${n} tag 10${n}
  configure tenant${n} add ports 1:${n}
  configure tenant${n} add ports 8:1 tagged
  configure atm add pvc 5/10${n} encap l2 vlan tenant${n} ports 8:1`;

function bridged(flows = []) {
  const both = `${tenant(1)}\n${tenant(2)}`;
  const hosts = [1, 2].flatMap((n) => [
    { name: `a${n}`, at: `a/1:${n}`, ip: `10.0.${n}.1/24` },
    { name: `b${n}`, at: `b/1:${n}`, ip: `10.0.${n}.2/24` },
  ]);
  return joined(both, both, hosts, flows);
}

describe("an ATM line", () => {
  it("bridges each VLAN on its own PVC, and loses only the one whose PVC differs", () => {
    const lab = bridged();
    expect(lab.link("a/8:1")).toMatchObject({ state: "active", speed: 155.52 });
    expect([lab.path("a1", "b1"), lab.path("a2", "b2")]).toEqual(["a b delivered", "a b delivered"]);
    lab.run("b", "configure atm delete pvc 5/102 ports 8:1");
    expect(lab.path("a1", "b1")).toBe("a b delivered");
    expect(lab.trace("a2", "b2").reason).toContain("port 8:1 of b has no PVC 5/102");
    expect(lab.findings()).toContain("Port 8:1 of a has the alarm PVC");
    lab.run("b", "configure atm add pvc 5/101 encap l2 vlan tenant2 ports 8:1");
    expect(lab.read("b", pvcStatus).map(({ fault }) => fault)).toEqual([
      null,
      "port 8:1 of a does not have VLAN tenant2 on PVC 5/101",
    ]);
    expect(lab.trace("b2", "a2").outcome).toBe("dropped");
  });

  it.each([
    ["configure atm scrambling off ports 8:1", "PLM-P"],
    ["configure sonet framing sdh ports 8:1", "LOF"],
    ["configure atm delete pvc all ports 8:1", "PVC"],
  ])("is down after `%s` at one end", (line, code) => {
    const lab = bridged();
    lab.run("a", line);
    expect(lab.link("b/8:1").state).toBe("ready");
    expect(lab.run("b", "show atm 8:1")).toContain(`${code}: port 8:1 of`);
  });

  it("counts the cells that frames are cut into", () => {
    const lab = bridged([{ from: "a1", to: "b1", protocol: "udp", mbps: 10, frameSize: 1000 }]);
    lab.wait(20);
    const [[sent], [received]] = [lab.read("a", atmStatus), lab.read("b", atmStatus)];
    expect(sent.txCells / sent.txPdus).toBeCloseTo(22, 0);
    expect(received.rxCells).toBe(sent.txCells);
    expect(lab.read("a", pvcStatus)[0].txPackets).toBeGreaterThan(10_000);
  });

  it("routes between two sites, whatever their tags, if each names the other as its peer", () => {
    const site = (n: number, how: string) => `create vlan farm
      configure farm add ports 1:1
      configure farm ipaddress 10.0.${n}.1/24
      create vlan line
      configure line tag ${n}0
      configure line add ports 8:1 ${how}
      configure line ipaddress 10.9.0.${n}/24
      configure atm add pvc 5/101 encap ip peer-ipaddress 10.9.0.${3 - n} vlan line ports 8:1
      enable ipforwarding
      configure iproute add default 10.9.0.${3 - n}`;
    const lab = joined(site(1, "tagged"), site(2, "untagged"), [
      { name: "pc1", at: "a/1:1", ip: "10.0.1.9/24", gateway: "10.0.1.1" },
      { name: "pc2", at: "b/1:1", ip: "10.0.2.9/24", gateway: "10.0.2.1" },
    ]);
    expect([lab.path("pc1", "pc2"), lab.path("pc2", "pc1")]).toEqual(["a b delivered", "b a delivered"]);
    expect(lab.findings().filter((title) => title.includes("8:1"))).toEqual([]);
    lab.run("b", "configure line ipaddress 10.9.0.7/24");
    expect(lab.run("a", "show atm pvc all")).toContain("10.9.0.2, is not that of VLAN line on b");
    expect(lab.trace("pc1", "pc2").outcome).toBe("dropped");
  });
});
