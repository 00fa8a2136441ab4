import { describe, expect, it } from "vitest";
import { multilinkStatus } from "@/lib/features/wan-vlans/status";
import { BenchLab } from "../testing/bench-lab";

const HOSTS = [
  { name: "pc1", at: "a/1:1", ip: "10.0.1.10/24", gateway: "10.0.1.1" },
  { name: "pc2", at: "b/1:1", ip: "10.0.1.20/24" },
];

const STAFF = `configure default delete ports 1:1
  create vlan staff
  configure staff tag 10
  configure staff add ports 1:1`;
const GROUP = "create multilink trunk\nconfigure trunk add ports 4:1-4:3 tag\nenable trunk";
const BRIDGED = `${STAFF}\n${GROUP}\nconfigure staff add multilink trunk`;
const SINGLE = `${STAFF}\nconfigure staff add ports 4:1 tagged`;

function joined(a: string, { b = a, module = "wm4t1", lines = 3, hosts = HOSTS, flows = [] } = {}) {
  const chassis = `configure slot 1 module fm32t\nconfigure slot 4 module ${module}`;
  return new BenchLab({
    switches: [
      { name: "a", model: "alpine3808", config: `${chassis}\n${a}` },
      { name: "b", model: "alpine3808", config: `${chassis}\n${b}` },
    ],
    cables: Array.from({ length: lines }, (_, n) => ({ from: `a/4:${n + 1}`, to: `b/4:${n + 1}` })),
    hosts,
    flows,
  });
}

describe("a WAN line", () => {
  it.each([
    ["wm4t1", "t1 framing sf", "LOF", 1.544],
    ["wm4t1", "t1 linecoding ami", "LCV", 1.544],
    ["wm4e1", "e1 framing no-crc4", "LOF", 1.984],
    ["wm4e1", "e1 timeslots 1-8", "LCP", 0.512],
    ["wm1t3", "t3 framing m13", "LOF", 44.736],
  ])("on a %s is down until both ends have `%s`", (module, words, code, speed) => {
    const lab = joined(SINGLE, { module, lines: 1 });
    lab.run("a", `configure ports 4:1 ${words}`);
    expect(lab.run("b", `show ports ${words.slice(0, 2)} alarms`)).toContain(`${code}: port 4:1 of b uses`);
    expect(lab.trace("pc1", "pc2").outcome).toBe("dropped");
    lab.run("b", `configure ports 4:1 ${words}`);
    expect(lab.link("a/4:1")).toMatchObject({ state: "active", speed });
    expect(lab.path("pc1", "pc2")).toBe("a b delivered");
  });

  it("loops the far end under ATT only if that listens for the request", () => {
    const lab = joined(`${SINGLE}\nconfigure ports 4:1 t1 fdl att`, { lines: 1 });
    lab.run("a", "enable ports 4:1 t1 loopback remote line");
    expect(lab.link("a/4:1").state).toBe("active");
    lab.run("b", "configure ports 4:1 t1 lbdetect inband");
    expect(lab.run("b", "restart ports 4:1")).toContain("has put port 4:1 of b in remote line loopback");
    lab.run("a", "enable ports 4:1 t1 loopback remote loopdown");
    expect(lab.link("a/4:1").state).toBe("active");
  });

  it("carries a jumbo frame only once the MRU has room for it", () => {
    const lab = joined(`${SINGLE}\nenable jumbo-frame ports 1:1,4:1`, { lines: 1 });
    const outcome = () => lab.simulation.trace({ from: "pc1", to: "pc2", frameSize: 1526 }).outcome;
    expect(outcome()).toBe("dropped");
    for (const name of ["a", "b"]) lab.run(name, "configure ppp mru 1532 ports 4:1");
    expect(outcome()).toBe("delivered");
  });

  it("ends a vMAN by sending the tunnel's frames without its tag", () => {
    const provider = `configure dot1q ethertype 88a8
      configure default delete ports 1:1
      create vlan tunnel
      configure tunnel tag 50
      configure tunnel add ports 1:1
      configure tunnel add ports 4:1 tagged`;
    const lab = joined(provider, { b: SINGLE, lines: 1, hosts: [{ ...HOSTS[0], tag: 10 }, HOSTS[1]] });
    expect(lab.trace("pc1", "pc2").outcome).toBe("dropped");
    lab.run("a", "enable vman termination ports 4:1");
    expect(lab.path("pc1", "pc2")).toBe("a b delivered");
  });
});

describe("a multilink group", () => {
  it("is one link, at the rate of the members that are up", () => {
    const lab = joined(BRIDGED, { flows: [{ from: "pc1", to: "pc2", protocol: "udp", mbps: 20 }] });
    const carried = () => Math.round((lab.traffic("b/1:1").rates.txBytes * 8) / 1_500_000);
    expect([lab.read("a", multilinkStatus)[0].rate, carried()]).toEqual([4.632, 3]);
    expect(lab.findings().filter((title) => /loop|storm/i.test(title))).toEqual([]);
    lab.setCable("a/4:1", false);
    expect([lab.read("a", multilinkStatus)[0].rate, carried()]).toEqual([3.088, 2]);
    expect(lab.run("a", "show vlan staff")).toMatch(/Tagged:\s+4:1 +\*4:2 \*4:3/);
    lab.setCable("a/4:1", true);
    lab.run("b", "disable trunk");
    expect(lab.read("a", multilinkStatus)[0]).toMatchObject({ state: "down", rate: 0 });
    expect(lab.trace("pc1", "pc2").reason).toContain("multilink group trunk of b is disabled");
  });

  it("wants multilink and the right password at the far end", () => {
    expect(joined(BRIDGED, { b: SINGLE }).run("a", "show multilink alarms")).toContain("of b uses plain PPP");
    const lab = joined(BRIDGED);
    lab.run("a", "create account pppuser east right\nconfigure ppp authentication chap multilink trunk");
    expect(lab.read("b", multilinkStatus)[0].state).toBe("down");
    lab.run("b", "configure ppp user east right multilink trunk");
    expect(lab.read("b", multilinkStatus)[0].active).toEqual(["4:1", "4:2", "4:3"]);
  });

  it("leaves out a line that leads to another group", () => {
    const lab = joined(BRIDGED);
    lab.run(
      "b",
      "configure trunk delete ports 4:3\ncreate multilink spare\nconfigure spare add ports 4:3\nenable spare",
    );
    expect(lab.read("a", multilinkStatus)[0].active).toEqual(["4:1", "4:2"]);
  });

  it("routes under IPCP, and still does without its first line", () => {
    const site = (n: number) => `configure default ipaddress 10.0.${n}.1/24
      create vlan line
      configure line tag ${n}00
      configure line ipaddress 10.9.0.${n}/30
      ${GROUP}
      configure ppp ipcp on ports 4:1-4:3
      configure line add multilink trunk
      enable ipforwarding
      configure iproute add default 10.9.0.${3 - n}`;
    const far = { name: "pc2", at: "b/1:1", ip: "10.0.2.20/24", gateway: "10.0.2.1" };
    const lab = joined(site(1), { b: site(2), hosts: [HOSTS[0], far] });
    expect(lab.path("pc1", "pc2")).toBe("a b delivered");
    lab.setCable("a/4:1", false);
    expect(lab.path("pc2", "pc1")).toBe("b a delivered");
    expect(lab.run("a", "show iproute")).toMatch(/\*.*10\.9\.0\.0\/30/);
  });
});
