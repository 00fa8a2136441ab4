import { expect, test } from "vitest";
import { redirectStatus } from "@/lib/features/flow-redirect/show";
import { slbConnections, slbStatus } from "@/lib/features/slb/status";
import { checkLab } from "../lab-check";
import { NO_DEFAULT, sketch, vlan } from "../testing/sketches";

const VIP = "10.9.0.80";
const CLIENTS = [1, 2, 3, 4, 5, 6];
const SIDES = [NO_DEFAULT, vlan("front", 2, "1-8", "10.1.0.1/24"), vlan("back", 3, "11-14", "10.2.0.1/24")];
const ROLES = "configure front slb-type client\nconfigure back slb-type server\nenable slb";
const clients = Object.fromEntries(CLIENTS.map((n) => [`c${n}`, `lb/${n} 10.1.0.1${n}/24 10.1.0.1`]));
const servers = Object.fromEntries([1, 2, 3].map((n) => [`s${n}`, `lb/1${n} 10.2.0.1${n}/24 10.2.0.1`]));
const requests = (to) => CLIENTS.map((n) => ({ from: `c${n}`, to, protocol: "tcp", port: 80, mbps: 1 }));

function farm({ method = "round-robin", mode = "translation", weights = ["", "", ""], port = 80, more = "" } = {}) {
  const pool = [
    `create slb pool farm lb-method ${method}`,
    ...weights.map((weight, index) => `configure slb pool farm add 10.2.0.1${index + 1}:${port} ${weight}`),
    `create slb vip shop pool farm mode ${mode} ${VIP}:80`,
  ];
  return sketch({
    switches: { lb: [...SIDES, ...pool, ROLES, more] },
    hosts: { ...clients, ...servers },
    flows: requests(VIP),
  });
}

/** The number of the server that each client got. */
const chosen = (lab) =>
  lab
    .read("lb", slbConnections)
    .map(({ node }) => node.split(":")[0].at(-1))
    .join("");
const unplug = (lab, ...names) =>
  lab.edit({ hosts: lab.lab.hosts.map((host) => ({ ...host, up: !names.includes(host.name) })) });

test("each method shares the connections in its own way", () => {
  expect(chosen(farm())).toBe("123123");
  expect(chosen(farm({ method: "ratio", weights: ["ratio 4", "", ""] }))).toBe("111123");
  expect(chosen(farm({ method: "priority", weights: ["", "priority 2", "priority 2"] }))).toBe("232323");
});

test("round-robin takes turns in the pool, but least connections counts within one virtual server", () => {
  const withSecond = (method) => {
    const lab = farm({ method, more: "create slb vip news pool farm mode translation 10.9.0.81:80" });
    lab.edit({ flows: [requests(VIP)[0], requests("10.9.0.81")[1]] });
    return chosen(lab);
  };
  expect([withSecond("round-robin"), withSecond("least-connections")]).toEqual(["12", "11"]);
});

test("nodes that are down, disabled or full are skipped, and standby nodes step in", () => {
  const lab = farm({ method: "priority", weights: ["", "priority 2", "priority 2"] });
  unplug(lab, "s2");
  expect(chosen(lab)).toBe("333333");
  expect(lab.findings()).toContain("Node 10.2.0.12:80 does not answer lb");
  lab.run("lb", "configure slb node 10.2.0.13:80 max-connections 4");
  expect(chosen(lab)).toBe("333311");
  lab.run("lb", "disable slb node 10.2.0.13:80\ndisable slb node 10.2.0.11:80");
  expect(lab.trace("c1", VIP, "tcp").reason).toContain("has no node to use");
  lab.run("lb", "disable slb node 10.2.0.12 ping-check");
  expect(lab.trace("c1", VIP, "tcp").reason).toContain("s2 is pulled");
  expect(chosen(lab)).toBe("222222");
});

test.each([
  ["transparent", 80, false],
  ["translation", 80, true],
  ["port-translation", 8080, true],
])(
  "in %s mode the request reaches the node, and the answer comes from the virtual server",
  (mode, port, isTranslated) => {
    const lab = farm({ mode, port });
    const { reason, hops, reply } = lab.trace("c2", VIP, "tcp", 80);
    expect(hops[0].note).toContain(`gives it to 10.2.0.12:${port} by round-robin in ${mode} mode`);
    expect([reason, reply.reason]).toEqual(["s2 receives it", "c2 receives it"]);
    expect(reply.hops[0].note.includes(`translated back to ${VIP}:80`)).toBe(isTranslated);
    lab.wait(10);
    expect(lab.traffic("lb/12").counters.txPackets).toBeGreaterThan(1000);
  },
);

test("a virtual server answers pings, and only clients on its own port", () => {
  const lab = farm();
  expect(lab.trace("c1", VIP).reply.outcome).toBe("delivered");
  expect(lab.trace("c1", VIP, "tcp", 22).reason).toContain("no virtual server on port 22");
  expect(lab.trace("s1", VIP, "tcp").reason).toContain("only from SLB client VLANs");
});

test("persistence keeps a range of clients on one node", () => {
  expect(chosen(farm({ more: "enable slb vip shop client-persistence mask /30" }))).toBe("122223");
  const proxies = ["10.1.0.11", "10.1.0.13"].map((ip) => `configure slb proxy-client-persistence add ${ip}/32`);
  expect(chosen(farm({ more: [...proxies, "enable slb proxy-client-persistence"].join("\n") }))).toBe("121312");
});

test("OSPF carries a virtual server's host route to another router", () => {
  const ospf = "configure ospf add vlan front area 0.0.0.0\nenable ospf";
  const pool = "create slb pool farm\nconfigure slb farm add 10.2.0.11:80";
  const lab = sketch({
    switches: {
      lb: [...SIDES, pool, `create slb vip shop pool farm mode translation ${VIP}:80`, ROLES, ospf],
      core: [NO_DEFAULT, vlan("front", 2, "1", "10.1.0.2/24"), vlan("far", 4, "2", "10.3.0.1/24"), ospf],
    },
    cables: ["lb/1 core/1"],
    hosts: { s1: servers.s1, pc: "core/2 10.3.0.9/24 10.3.0.1" },
  });
  expect(lab.trace("pc", VIP, "tcp").reason).toBe(`core has no route to ${VIP}`);
  lab.run("lb", "enable ospf export vip cost 1 ase-type-2");
  expect(lab.trace("pc", VIP, "tcp").reason).toBe("s1 receives it");
});

test("an active-active pair splits the virtual servers, and one takes both when the other fails", () => {
  const unit = (n) => [
    NO_DEFAULT,
    vlan("front", 2, "1", `10.1.0.${n}/24`),
    vlan("back", 3, "2", `10.2.${n}.1/24`),
    `create slb pool farm\nconfigure slb farm add 10.2.${n}.9:80`,
    ...[1, 2].map((site) => `create slb vip site${site} pool farm mode transparent 10.1.0.8${site}:80 unit ${site}`),
    `configure slb failover unit ${n} remote 10.1.0.${3 - n} local 10.1.0.${n}:1028\nenable slb failover`,
    ROLES,
  ];
  const lab = sketch({
    switches: { one: unit(1), two: unit(2), hub: "" },
    cables: ["one/1 hub/1", "two/1 hub/2"],
    hosts: { pc: "hub/3 10.1.0.50/24", s1: "one/2 10.2.1.9/24 10.2.1.1", s2: "two/2 10.2.2.9/24 10.2.2.1" },
  });
  const served = () => ["10.1.0.81", "10.1.0.82"].map((ip) => lab.trace("pc", ip, "tcp").reason.split(" ")[0]);
  expect(served()).toEqual(["s1", "s2"]);
  expect(lab.read("one", slbStatus).vips.map(({ state }) => state)).toEqual(["Up", "Standby"]);
  lab.run("two", "configure slb failover ping-check 10.1.0.254\nenable slb failover ping-check");
  expect(served()).toEqual(["s1", "s1"]);
  lab.edit({ poweredOff: ["one"] });
  expect(served()).toEqual(["s2", "s2"]);
});

test("a unit that follows ESRP is served by the master alone", () => {
  const member = (n) => [
    NO_DEFAULT,
    vlan("front", 2, "1", `10.1.0.${n}/24`),
    vlan("back", 3, "2", "10.2.0.1/24"),
    `configure back esrp priority ${10 - n}\nenable esrp back`,
    "create slb pool farm\nconfigure slb farm add 10.2.0.9:80",
    "create slb vip shop pool farm mode translation 10.1.0.80:80\nconfigure slb esrp back add unit 1",
    ROLES,
  ];
  const lab = sketch({
    switches: { one: member(1), two: member(2), hub: "", rack: "" },
    cables: ["one/1 hub/1", "two/1 hub/2", "one/2 rack/1", "two/2 rack/2"],
    hosts: { pc: "hub/3 10.1.0.50/24", web: "rack/3 10.2.0.9/24 10.2.0.1" },
  });
  const path = () => lab.trace("pc", "10.1.0.80", "tcp").reply.hops.map((hop) => hop.switch);
  expect(path()).toEqual(["rack", "one", "hub"]);
  lab.setCable("one/2", false);
  expect(path()).toEqual(["rack", "two", "hub"]);
});

test("GoGo mode hashes clients over servers with one address", () => {
  const twins = { s1: "lb/11 10.2.0.9/24 10.2.0.1", s2: "lb/12 10.2.0.9/24 10.2.0.1" };
  const lab = sketch({
    switches: { lb: [...SIDES, "enable slb gogo 11 grouping 11-12"] },
    hosts: { ...clients, ...twins },
  });
  const reached = () => new Set(CLIENTS.map((n) => lab.trace(`c${n}`, "10.2.0.9", "tcp").reason.split(" ")[0]));
  expect(reached()).toEqual(new Set(["s1", "s2"]));
  expect(lab.findings()).toEqual([]);
  unplug(lab, "s1");
  expect(reached()).toEqual(new Set(["s2"]));
});

test("web requests go to a cache that answers, and to the site itself when none does", () => {
  const rule = `create flow-redirect web tcp destination 10.3.0.0/24 ip-port 80 source any
    configure web add next-hop 10.2.0.11
    configure web add next-hop 10.2.0.12`;
  const lab = sketch({
    switches: { lb: [...SIDES, vlan("world", 4, "20", "10.3.0.1/24"), rule] },
    hosts: { ...clients, ...servers, site: "lb/20 10.3.0.9/24 10.3.0.1" },
    flows: requests("site"),
  });
  const taker = (from, port = 80) => lab.trace(from, "site", "tcp", port).reason.split(" ")[0];
  const cache = taker("c1");
  expect(["s1", "s2"]).toContain(cache);
  expect([taker("c2"), taker("c1", 443), taker(cache)]).toEqual([cache, "site", "site"]);
  expect(lab.trace("c1", "site", "tcp").reply.outcome).toBe("delivered");
  lab.wait(10);
  expect(lab.read("lb", redirectStatus)[0].packets).toBeGreaterThan(1000);
  unplug(lab, cache);
  expect(taker("c1")).toBe(cache === "s1" ? "s2" : "s1");
  unplug(lab, "s1", "s2");
  expect(taker("c1")).toBe("site");
});

test("a flow's destination is a host or a unicast address", () => {
  const lab = farm();
  const configs = new Map([["lb", lab.switches.get("lb").config]]);
  const checking = (to) => () => checkLab({ ...lab.lab, flows: requests(to) }, configs);
  expect(checking("10.9.0.300")).toThrow("is not an IP address");
  expect(checking("127.0.0.1")).toThrow("reserved");
  expect(checking("nobody")).toThrow('There is no host "nobody"');
  lab.edit({ flows: requests("10.2.0.1") });
  lab.wait(10);
  expect(lab.traffic("lb/1").counters.txPackets).toBeGreaterThan(100);
});
