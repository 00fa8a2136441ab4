import { describe, expect, it } from "vitest";
import { dhcpLeases } from "@/lib/features/dhcp/config";
import { BenchLab } from "../testing/bench-lab";
import { NO_DEFAULT, vlan } from "../testing/sketches";

const lab = (config, hosts) =>
  new BenchLab({ switches: [{ name: "s", model: "summit48si", config: [NO_DEFAULT, ...config].join("\n") }], hosts });
const client = (name, port, more = {}) => ({ name, at: `s/${port}`, ip: "dhcp", ...more });
const fixed = (name, port, ip, gateway, ...dhcpPools) => ({ name, at: `s/${port}`, ip, gateway, dhcpPools });
const change = (net, name, changes) =>
  net.edit({ hosts: net.lab.hosts.map((host) => (host.name === name ? { ...host, ...changes } : host)) });
const addressOf = (net, name) => net.simulation.topology(net.now).hosts.find((host) => host.name === name).ip;
const firstNote = (net, from, to) => net.trace(from, to).hops[0].note;

describe("the switch's DHCP server", () => {
  const SERVER = [
    vlan("desks", 10, "1-4", "10.0.1.1/24"),
    "configure desks dhcp-address-range 10.0.1.20 - 10.0.1.22\nenable dhcp ports 1-3 vlan desks",
  ];

  it("leases free addresses on its DHCP ports, and clients keep them", () => {
    const net = lab(SERVER, [client("a", 1), client("b", 2), fixed("printer", 4, "10.0.1.21/24")]);
    const start = net.now;
    expect(net.run("s", "show vlan desks dhcp-address-allocation")).toMatch(/10\.0\.1\.20 .* 1 [^]*10\.0\.1\.22 .* 2 /);
    expect(net.path("a", "b")).toBe("s delivered");
    net.wait(10);
    change(net, "a", { up: false });
    expect(net.read("s", dhcpLeases)).toMatchObject([{ address: "10.0.1.22", port: "2", assignedAt: start }]);
  });

  it("says why a client has no address", () => {
    const net = lab(SERVER, [client("a", 1), client("b", 2), client("c", 3), client("d", 4)]);
    expect(net.trace("a", "d").reason).toBe(
      "d gets no address by DHCP: DHCP is not enabled on port 4 of s in VLAN desks",
    );
    net.run("s", "enable dhcp ports 4 vlan desks");
    expect(net.trace("d", "a").reason).toContain("the pool of s is used up");
    expect(net.findings()).toEqual(["1 host on s gets no address by DHCP"]);
  });

  it("refuses a pool that is not one", () => {
    expect(() => lab([], [fixed("x", 1, "10.0.1.2/24", undefined, "10.0.1.9-10.0.2.9/24")])).toThrow("one subnet");
    expect(() => lab([], [fixed("x", 1, "dhcp", undefined, "10.0.1.9-10.0.1.19/24")])).toThrow("fixed address");
  });
});

describe("relay and UDP forwarding", () => {
  const campus = (script) =>
    lab(
      [
        vlan("sales", 10, "1", "10.0.1.1/24"),
        vlan("bench", 20, "2", "10.0.2.1/24"),
        vlan("spine", 30, "3-4", "10.0.3.1/24"),
        vlan("rack", 40, "5", "10.0.4.1/24"),
        script,
      ],
      [
        client("seller", 1),
        client("tester", 2),
        fixed("main", 3, "10.0.3.5/24", "10.0.3.1", "10.0.1.100-10.0.1.149/24"),
        fixed("spare", 4, "10.0.3.6/24", "10.0.3.1", "10.0.1.150-10.0.1.199/24"),
        fixed("racked", 5, "10.0.4.5/24", "10.0.4.1", "10.0.2.50-10.0.2.59/24"),
      ],
    );
  const PROFILES = `create udp-profile central
    create udp-profile local
    configure central add 67 ipaddress 10.0.3.5
    configure central add 67 ipaddress 10.0.3.6
    configure central add 137 ipaddress 10.0.3.6
    configure local add 67 vlan rack
    configure sales udp-profile central
    configure bench udp-profile local`;

  it("sends each VLAN to its own servers, and the spare answers when the first fails", () => {
    const net = campus(PROFILES);
    expect([addressOf(net, "seller"), addressOf(net, "tester")]).toEqual(["10.0.1.100/24", "10.0.2.50/24"]);
    expect(net.path("seller", "tester")).toBe("s delivered");
    expect(firstNote(net, "seller", "tester")).toContain("by DHCP from main, relayed by s");
    change(net, "main", { up: false });
    expect(addressOf(net, "seller")).toBe("10.0.1.150/24");
  });

  it("relays with bootprelay, and previews turning it off", () => {
    const net = campus("enable bootprelay\nconfigure bootprelay add 10.0.3.5");
    expect(net.trace("tester", "main").reason).toContain("main has no pool for 10.0.2.0/24");
    expect(net.simulation.impact("s", net.draft("s", "disable bootprelay"))).toMatchObject([
      { kind: "gateway", detail: expect.stringContaining("seller gets no address by DHCP") },
    ]);
    change(net, "main", { gateway: undefined });
    expect(net.trace("seller", "main").reason).toContain("the answer does not get back: main has no gateway");
  });

  it("forwards only the broadcasts that a profile names", () => {
    const net = campus(PROFILES);
    expect(net.trace("seller", "255.255.255.255", "udp", 137)).toMatchObject({
      outcome: "delivered",
      reason: "s forwards it to 10.0.3.6, where spare receives it",
      hops: [{ in: "1", out: "4", routedTo: "spine" }],
    });
    expect(net.trace("seller", "255.255.255.255", "udp", 138).reason).toContain("no switch forwards UDP port 138");
  });
});

describe("network login", () => {
  const campus = () =>
    lab(
      [
        vlan("staff", 10, "1", "10.0.1.1/24"),
        vlan("lobby", 20, "9", "192.168.7.1/24"),
        "configure lobby dhcp-address-range 192.168.7.20 - 192.168.7.99\nenable netlogin ports 9 vlan lobby",
        "configure radius primary server 10.0.1.5 client-ip 10.0.1.1\nconfigure radius primary shared-secret word",
        "enable radius",
      ],
      [client("laptop", 9), fixed("server", 1, "10.0.1.5/24", "10.0.1.1", "10.0.1.50-10.0.1.59/24")],
    );

  it("gives a temporary address that reaches the login page and nothing else", () => {
    const net = campus();
    expect(net.run("s", "show netlogin info ports 9 vlan lobby")).toMatch(
      /Not Authenticated\nTemp IP: 192\.168\.7\.20/,
    );
    expect(net.trace("laptop", "server").reason).toBe("port 9 of s holds laptop until its user logs in");
    expect(net.trace("laptop", "server", "tcp", 80)).toMatchObject({
      outcome: "dropped",
      reason: expect.stringContaining("redirects it to the login page"),
    });
    expect(net.trace("laptop", "192.168.7.1", "tcp", 80).outcome).toBe("delivered");
  });

  it("moves the port to the VLAN that RADIUS names, where the host gets its lasting address", () => {
    const net = campus();
    change(net, "laptop", { user: "guest", userVlan: "staff" });
    expect(addressOf(net, "laptop")).toBe("10.0.1.50/24");
    expect(net.trace("laptop", "server").reply.outcome).toBe("delivered");
    expect(firstNote(net, "laptop", "server")).toContain("RADIUS has moved the port to VLAN staff");
    expect(net.run("s", "show netlogin info ports 9 vlan staff")).toMatch(/State: Authenticated[^]*User: guest/);
    net.run("s", "disable radius");
    expect(net.trace("laptop", "server").reason).toContain("RADIUS, which names the user's VLAN, is off");
  });
});

describe("subnets that share a router interface or a port", () => {
  it("routes between sub-VLANs by proxy ARP, until they are isolated", () => {
    const net = lab(
      [
        vlan("block", 10, "", "10.0.7.1/24"),
        vlan("east", 11, "1"),
        vlan("west", 12, "2"),
        "configure block add subvlan east\nconfigure block add subvlan west",
      ],
      [fixed("a", 1, "10.0.7.10/24", "10.0.7.1"), fixed("b", 2, "10.0.7.20/24", "10.0.7.1")],
    );
    expect(firstNote(net, "a", "b")).toMatch(
      /ARP for 10\.0\.7\.20 by proxy; passes to super-VLAN block;.*sub-VLAN west/,
    );
    net.run("s", "disable subvlan-proxy-arp vlan block");
    expect(net.trace("a", "b").reason).toContain("super-VLAN block of s isolates its sub-VLANs");
    expect(net.path("a", "10.0.7.1")).toBe("s delivered");
  });

  it("answers for a host whose mask is too wide", () => {
    const net = lab(
      [vlan("near", 10, "1", "10.8.1.1/24"), vlan("far", 20, "2", "10.8.2.1/24")],
      [fixed("wide", 1, "10.8.1.9/16"), fixed("b", 2, "10.8.2.9/24", "10.8.2.1")],
    );
    expect(net.trace("wide", "b").outcome).toBe("dropped");
    net.run("s", "configure iparp add proxy 10.8.0.0 255.255.0.0");
    expect(firstNote(net, "wide", "b")).toContain("answered ARP for 10.8.2.9 by proxy");
  });

  it("routes between multinetted subnets, and relays only for the primary", () => {
    const net = lab(
      [
        "create protocol dummy\ncreate vlan first\ncreate vlan second",
        "configure first protocol ip\nconfigure second protocol dummy",
        "configure first ipaddress 10.0.1.1/24\nconfigure second ipaddress 10.0.2.1/24",
        "configure first add ports 1-2\nconfigure second add ports 1-2",
        vlan("rack", 40, "5", "10.0.4.1/24"),
        "enable ipforwarding\nenable multinetting\nenable bootprelay\nconfigure bootprelay add 10.0.4.5",
      ],
      [
        client("a", 1),
        fixed("b", 2, "10.0.2.9/24", "10.0.2.1"),
        fixed("server", 5, "10.0.4.5/24", "10.0.4.1", "10.0.2.50-10.0.2.59/24", "10.0.1.50-10.0.1.50/24"),
      ],
    );
    expect(addressOf(net, "a")).toBe("10.0.1.50/24");
    expect(firstNote(net, "a", "b")).toContain("is multinetted onto the ports of VLAN first");
    expect(firstNote(net, "b", "a")).toContain("belongs to multinetted VLAN second");
    change(net, "b", { ip: "dhcp", gateway: undefined });
    expect(net.trace("b", "a").reason).toContain("the pool of server is used up");
  });
});
