import { describe, expect, it } from "vitest";
import { ipStatistics } from "@/lib/features/ip-screens/statistics";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { BenchLab } from "../testing/bench-lab";
import { chain, routers, sketch } from "../testing/sketches";

const row = () => sketch(routers(chain(3), () => "configure rip add vlan all\nenable rip"));

describe("ping", () => {
  it("gets replies across routers, and is counted", () => {
    const lab = row();
    expect(lab.run("r1", "ping 10.0.3.10")).toMatch(
      /16 bytes from 10.0.3.10: icmp_seq=3 ttl=62[^]*4 packets received, 0% packet loss/,
    );
    expect(lab.read("r1", ipStatistics).total).toMatchObject({
      icmpOut: { echoRequests: 4 },
      icmpIn: { echoReplies: 4 },
    });
    expect(lab.run("r1", "ping size 100-102 10.0.3.1")).toMatch(/108 bytes[^]*110 bytes[^]*3 packets transmitted/);
  });

  it("needs a way back to its source address", () => {
    const lab = row();
    lab.run("r1", "configure rip delete vlan lan");
    expect(lab.run("r1", "ping 10.0.3.10 from 10.0.1.1")).toContain(
      "Cause: the reply does not get back: r3 has no route to 10.0.1.1.",
    );
  });

  it("over UDP needs the far switch's echo server", () => {
    const lab = row();
    expect(lab.run("r1", "ping udp 10.0.3.1")).toContain("Port unreachable");
    lab.run("r3", "enable udp-echo-server");
    expect(lab.run("r1", "ping udp 10.0.3.1")).toContain(" 0% packet loss");
  });

  it("finds a lab host by name once DNS is configured", () => {
    const lab = row();
    expect(() => lab.run("r1", "ping h2")).toThrow("without a name server");
    expect(lab.run("r1", "configure dns-client add 10.0.1.53\nping h2")).toContain("bytes from 10.0.2.10");
  });

  it("is open to users, and refuses what cannot be sent", () => {
    const sw = new BenchSwitch();
    sw.user = { name: "user", level: "user" };
    expect(sw.run("ping continuous 192.0.2.1")).toContain("100% packet loss");
    expect(sw.refusal("ping 192.0.2.1 from 192.0.2.2")).toContain("not an address of this switch");
    expect(sw.refusal("ping udp 192.0.2.1 with record-route")).toContain("UDP ping");
    expect(sw.refusal("ping size 70 - 64 192.0.2.1")).toContain("backwards");
  });
});

describe("traceroute", () => {
  it("lists each router, but for one that keeps quiet", () => {
    const lab = row();
    const hops = () => lab.run("r1", "traceroute 10.0.3.10").split("\n").slice(1);
    expect(hops()).toEqual([" 1  10.1.2.2", " 2  10.2.3.3", " 3  10.0.3.10"]);
    lab.run("r2", "disable icmp time-exceeded");
    expect(hops()).toEqual([" 1  * * *", " 2  10.2.3.3", " 3  10.0.3.10"]);
  });

  it("stops where the packets do", () => {
    expect(row().run("r1", "traceroute 10.0.3.77")).toMatch(
      / 3 {2}\* \* \*\nCause: nothing answers ARP for 10.0.3.77 in VLAN lan of r3.$/,
    );
  });
});

describe("telnet", () => {
  it("tells whether a connection to one TCP port gets through", () => {
    const lab = row();
    lab.run("r2", "create access-list noterm tcp destination any ip-port 23 source any ip-port any deny ports any");
    expect(lab.run("r1", "telnet 10.0.3.10")).toMatch(/port 23[^]*Unable to connect: .*noterm/);
    expect(lab.run("r1", "telnet 10.0.3.10 2323")).toMatch(/port 2323[^]*is open/);
  });
});

describe("nslookup", () => {
  it("gives a lab host's address once DNS is configured", () => {
    const lab = row();
    expect(() => lab.run("r1", "nslookup h2")).toThrow("without a name server");
    expect(lab.run("r1", "configure dns-client add 10.0.1.53\nnslookup h2")).toContain("Address: 10.0.2.10");
    expect(lab.run("r1", "nslookup nobody")).toContain("No host in the lab");
  });
});

it("tries the connection of ssh2 and scp2 through access lists, and says that nothing more is done", () => {
  const lab = new BenchLab({
    switches: [
      { name: "a", model: "summit48si", config: "configure default ipaddress 10.0.1.1/24" },
      { name: "b", model: "summit48si" },
    ],
    cables: [{ from: "a/49", to: "b/49" }],
    hosts: [{ name: "server", at: "b/1", ip: "10.0.1.9/24" }],
  });
  lab.run("b", "create access-list guard tcp dest any ip-port 22 source any ip-port any deny ports any precedence 5");
  expect(lab.run("a", "ssh2 cipher 3des compression on ops@10.0.1.9 ls -l")).toMatch(/Cannot connect.*guard/);
  expect(lab.run("a", "ssh2 port 2222 user ops 10.0.1.9 uptime")).toMatch(/can be reached.*No command was run/);
  expect(lab.run("a", "scp2 port 2222 configuration ops@10.0.1.9:a.cfg")).toMatch(/can be reached.*No file was copied/);
  expect(lab.run("a", "scp2 ops@10.0.1.9:a.xtr image secondary")).toMatch(/Cannot connect.*No file was copied/);
});
