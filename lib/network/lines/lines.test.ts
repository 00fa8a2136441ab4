import { describe, expect, it } from "vitest";
import { pppStatus } from "@/lib/features/ppp/status";
import { BenchLab } from "../testing/bench-lab";

const CHASSIS = "configure slot 1 module g8x\nconfigure slot 8 module p3c";

function joined(a = "", b = a, far = { ip: "10.0.1.20/24" }) {
  return new BenchLab({
    switches: [
      { name: "a", model: "blackdiamond6808", config: `${CHASSIS}\n${a}` },
      { name: "b", model: "blackdiamond6808", config: `${CHASSIS}\n${b}` },
    ],
    cables: [{ from: "a/8:1", to: "b/8:1" }],
    hosts: [
      { name: "pc1", at: "a/1:1", ip: "10.0.1.10/24", gateway: "10.0.1.1" },
      { name: "pc2", at: "b/1:1", ...far },
    ],
  });
}

describe("a PoS line", () => {
  it("bridges at its rate as it leaves the factory", () => {
    const lab = joined("configure sonet trace path west ports 8:1", "");
    expect(lab.link("a/8:1")).toMatchObject({ state: "active", speed: 155.52 });
    expect(lab.path("pc1", "pc2")).toBe("a b delivered");
    expect(lab.run("b", "show sonet 8:1")).toMatch(/Received: +J0 "1" +J1 "west" +C2 0x16/);
  });

  it.each([
    ["configure sonet framing sdh ports 8:1", "LOF", "sonet"],
    ["configure ppp pos scrambling off ports 8:1", "PLM-P", "sonet"],
    ["configure sonet signal label 01 ports 8:1", "PLM-P", "sonet"],
    ["configure ppp pos checksum 16 ports 8:1", "LCP", "ppp"],
    ["enable jumbo-frame ports 8:1", "LCP", "ppp"],
  ])("is down from when one end has `%s` until the other has it too", (line, code, screen) => {
    const lab = joined();
    lab.run("a", line);
    expect(lab.link("b/8:1").state).toBe("ready");
    expect(lab.run("b", `show ${screen} 8:1`)).toContain(`${code}: port 8:1 of`);
    expect(lab.log.join("\n")).toContain(`b: Port 8:1 ${code} alarm: `);
    expect(JSON.stringify(lab.simulation.topology(lab.now))).toContain(`(${code})`);
    expect(lab.findings()).toContain("Port 8:1 of a has no link to port 8:1 of b");
    lab.run("b", line);
    expect(lab.log).toContain(`b: Port 8:1 ${code} alarm cleared`);
    expect(lab.path("pc1", "pc2")).toBe("a b delivered");
  });

  it("admits only a peer with a PPP account", () => {
    const lab = joined("configure ppp authentication chap ports 8:1", "configure ppp user east wrong ports 8:1");
    expect(lab.run("a", "show ppp 8:1")).toContain("has no PPP account on a");
    lab.run("a", "create account pppuser east right");
    expect(lab.run("b", "show ppp 8:1")).toContain("password that port 8:1 of b gives is rejected by a");
    expect(lab.read("a", pppStatus)[0]).toMatchObject({ phase: "authenticate", lcp: true, ncp: false });
    lab.run("b", "configure ppp user east right ports 8:1");
    expect(lab.read("a", pppStatus)[0]).toMatchObject({ phase: "network", ncp: true, peer: { user: "east" } });
  });

  it("degrades, fails PPP's quality and then fails as its errors grow", () => {
    const lab = joined("configure ppp quality 98 ports 8:1");
    const after = (errorRate: number) => {
      lab.edit({ cables: [{ ...lab.lab.cables[0], errorRate }] });
      return lab.log.splice(0).flatMap((line) => /^a: Port 8:1 (\S+) alarm:/.exec(line)?.[1] ?? []);
    };
    expect([after(0.001), after(0.01), after(0.03), after(0.1)]).toEqual([[], ["SD"], ["LQM"], ["SF"]]);
    expect(lab.run("a", "show sonet 8:1 detail")).toMatch(/SF events: +1\n/);
  });

  it("routes under IPCP, whatever the ends say about tags", () => {
    const site = (n: number, how: string) => `configure default delete ports 8:1
      configure default ipaddress 10.0.${n}.1/24
      configure ppp bcp off ports 8:1
      configure ppp ipcp on ports 8:1
      create vlan line
      configure line tag ${n}0
      configure line ipaddress 192.168.100.${n}/30
      configure line add ports 8:1 ${how}
      enable ipforwarding
      configure iproute add default 192.168.100.${3 - n}`;
    const lab = joined(site(1, "tagged"), site(2, "untagged"), { ip: "10.0.2.20/24", gateway: "10.0.2.1" });
    expect([lab.path("pc1", "pc2"), lab.path("pc2", "pc1")]).toEqual(["a b delivered", "b a delivered"]);
    expect(lab.run("a", "show ppp 8:1 detail")).toMatch(/Remote address: +192.168.100.2/);
    lab.run("a", "configure isis add vlan line level-2-only");
    expect(lab.run("a", "show ppp 8:1")).toMatch(/OSINLCP state: +closed/);
    lab.run("b", "configure isis add vlan line level-2-only");
    expect(lab.run("a", "show ppp 8:1")).toMatch(/OSINLCP state: +opened/);
    for (const name of ["a", "b"]) lab.run(name, "configure slot 4 module mpls\nconfigure mpls add vlan line");
    expect(lab.run("a", "show ppp 8:1")).toMatch(/MPLSCP state: +opened/);
    lab.run("b", "configure ppp ipcp off ports 8:1\nconfigure ppp bcp on ports 8:1");
    expect(lab.run("a", "show ppp 8:1")).toContain("NCP: port 8:1 of a uses IPCP, but port 8:1 of b uses BCP");
  });

  it("joins VLANs of different tags by mapping, and carries one inside another by nesting", () => {
    const site = (tag: number) => `configure default delete ports 1:1
      create vlan staff
      configure staff tag ${tag}
      configure staff add ports 1:1
      configure staff add ports 8:1 tagged`;
    const lab = joined(site(10), site(20));
    expect(lab.trace("pc1", "pc2").outcome).toBe("dropped");
    lab.run("a", "configure dot1q tagmapping 10/20 ports 8:1");
    expect(lab.path("pc1", "pc2")).toBe("a b delivered");
    lab.run("a", "configure dot1q tagnesting 10 push 99 ports 8:1");
    expect(lab.trace("pc1", "pc2").reason).toContain("does not carry tag 99");
    lab.run("b", "configure dot1q tagnesting 20 push 99 ports 8:1");
    expect(lab.path("pc1", "pc2")).toBe("a b delivered");
  });
});
