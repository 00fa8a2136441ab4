import type { Cable, Flow, Host } from "../lab";
import type { LabInput } from "./bench-lab";
import { NO_DEFAULT, vlan } from "./sketches";

export interface CampusSize {
  /** Up to 48. Each has two distribution switches. The floors of even ones bridge to them, and the rest run OSPF. */
  readonly buildings: number;
  /** In each building, up to 28. */
  readonly floors: number;
  /** On each floor, up to 48. */
  readonly hosts: number;
  readonly flows: number;
}

const SERVERS = 12;
const SERVICES = [
  { protocol: "tcp", port: 443 },
  { protocol: "tcp", port: 445 },
  { protocol: "tcp", port: 993 },
  { protocol: "udp", port: 5060, dscp: 46, frameSize: 218 },
  { protocol: "icmp" },
] as const;

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

/** One of a core switch's ports, from 1. */
const corePort = (n: number) => `${Math.ceil(n / 8)}:${((n - 1) % 8) + 1}`;

const FILTERS = [
  "create access-list no-telnet tcp destination any ip-port 23 source any ip-port any deny ports any precedence 10",
  "create access-list no-tftp udp destination any ip-port 69 source any ip-port any deny ports any precedence 20",
  "create access-list guests ip destination 10.0.0.0/8 source 192.168.0.0/16 deny ports any precedence 30",
  "create access-list calls udp destination any ip-port 5060 source any ip-port any permit qp6 ports any precedence 40",
  "create access-list to-servers ip destination 10.0.0.0/16 source any permit ports any precedence 50",
];

class Campus {
  readonly switches: { name: string; model: "summit48si" | "summit7i" | "blackdiamond6816"; lines: string[] }[] = [];
  readonly cables: Omit<Cable, "up">[] = [];
  readonly hosts: Host[] = [];
  private transits = 0;

  add(name: string, model: Campus["switches"][number]["model"], ...lines: string[]): void {
    this.switches.push({ name, model, lines });
  }

  configure(name: string, ...lines: string[]): void {
    this.switches.find((each) => each.name === name)?.lines.push(...lines);
  }

  /** A cable with a subnet of its own. */
  routedLink(...ends: [from: string, to: string]): void {
    const n = ++this.transits;
    this.cables.push({ from: ends[0], to: ends[1] });
    ends.forEach((at, side) => {
      const [name = "", port = ""] = at.split("/");
      this.configure(name, vlan(`link${n}`, 1000 + n, port, `172.16.${n >> 6}.${(n % 64) * 4 + side + 1}/30`));
    });
  }

  runOspf(name: string): void {
    const ospf = ["configure ospf add vlan all area 0.0.0.0", "enable iproute sharing", "enable ospf"];
    this.configure(name, ...ospf, ...FILTERS);
  }

  plug(name: string, at: string, subnet: string, last: number): void {
    this.hosts.push({ name, at, ip: `${subnet}.${last}/24`, gateway: `${subnet}.1` });
  }
}

function addCore(campus: Campus, side: number): void {
  const name = `core${side}`;
  campus.add(name, "blackdiamond6816", ...upTo(16).map((slot) => `configure slot ${slot} module g8x`), NO_DEFAULT);
  campus.configure(name, vlan("servers", 50, "15:1-16:7", `10.0.${side}.1/24`));
  for (const n of upTo(SERVERS))
    campus.plug(`server${side}-${n}`, `${name}/${corePort(112 + n)}`, `10.0.${side}`, 10 + n);
}

function addFloor(campus: Campus, building: number, floor: number, size: CampusSize): void {
  const [name, pair] = [`floor${building}-${floor}`, [1, 2].map((side) => `dist${building}-${side}`)];
  const [half, isBridged] = [Math.ceil(size.hosts / 2), building % 2 === 0];
  campus.add(name, "summit48si", NO_DEFAULT, `configure snmp sysName "${name}"`);
  for (const [index, kind] of ["staff", "voice"].entries()) {
    const [id, tag, subnet] = [`${kind}${floor}`, 100 * (index + 1) + floor, `10.${building}.${100 * index + floor}`];
    const ports = index === 0 ? "1-24" : "25-48";
    for (const n of upTo(index === 0 ? half : size.hosts - half))
      campus.plug(`${kind}${building}-${floor}-${n}`, `${name}/${24 * index + n}`, subnet, 10 + n);
    campus.configure(name, isBridged ? vlan(id, tag, `${ports} 49-50t`) : vlan(id, tag, ports, `${subnet}.1/24`));
    if (!isBridged) continue;
    for (const [side, dist] of pair.entries())
      campus.configure(dist, vlan(id, tag, `${floor}t 30t`, `${subnet}.${side + 1}/24`));
    for (const each of [name, ...pair]) campus.configure(each, `configure stpd campus add vlan ${id}`);
  }
  for (const [side, dist] of pair.entries()) {
    const [from, to] = [`${name}/${49 + side}`, `${dist}/${floor}`];
    if (isBridged) campus.cables.push({ from, to });
    else campus.routedLink(from, to);
  }
  if (isBridged) campus.configure(name, vlan("mgmt1", 99, "49-50t", `10.${building}.99.${10 + floor}/24`));
  if (isBridged) campus.configure(name, `configure iproute add default 10.${building}.99.1`);
  else campus.runOspf(name);
}

function addBuilding(campus: Campus, building: number, size: CampusSize): void {
  const pair = [1, 2].map((side) => `dist${building}-${side}`);
  for (const [side, name] of pair.entries()) {
    campus.add(name, "summit7i", NO_DEFAULT);
    for (const core of [1, 2])
      campus.routedLink(`${name}/${30 + core}`, `core${core}/${corePort(2 * building - 1 + side)}`);
  }
  for (const floor of upTo(size.floors)) addFloor(campus, building, floor, size);
  if (building % 2 === 0) {
    campus.cables.push({ from: `${pair[0]}/30`, to: `${pair[1]}/30` });
    for (const [side, name] of pair.entries()) {
      campus.configure(name, vlan("mgmt1", 99, `1-${size.floors}t 30t`, `10.${building}.99.${side + 1}/24`));
      campus.configure(name, `configure stpd campus priority ${4096 * (side + 1)}`);
    }
    for (const name of [...pair, ...upTo(size.floors).map((floor) => `floor${building}-${floor}`)]) {
      campus.switches.find((each) => each.name === name)?.lines.unshift("create stpd campus");
      campus.configure(name, "configure stpd campus add vlan mgmt1", "enable stpd campus");
    }
  }
  for (const name of pair) campus.runOspf(name);
}

/** Three in five go to a server, and the rest to another desk. */
function flowsAmong(hosts: readonly Host[], count: number): Flow[] {
  const [servers, desks] = [hosts.slice(0, 2 * SERVERS), hosts.slice(2 * SERVERS)];
  return upTo(count).map((n) => {
    const service = SERVICES[n % SERVICES.length] ?? SERVICES[0];
    const index = (n + Math.floor(n / desks.length)) % desks.length;
    const other = desks[(index + 1 + ((n * 7919) % (desks.length - 1))) % desks.length];
    const to = service.protocol === "tcp" ? servers[(n * 7) % servers.length] : other;
    return { ...service, from: desks[index]?.name ?? "", to: to?.name ?? "", mbps: 0.1 * (1 + (n % 13)) };
  });
}

/** A routed campus in which every flow gets through: two cores with servers, and buildings of floors with desks. */
export function campusLab(size: CampusSize): LabInput {
  const campus = new Campus();
  for (const side of [1, 2]) addCore(campus, side);
  campus.routedLink("core1/16:8", "core2/16:8");
  for (const building of upTo(size.buildings)) addBuilding(campus, building, size);
  for (const side of [1, 2]) campus.runOspf(`core${side}`);
  const { switches, cables, hosts } = campus;
  return {
    switches: switches.map(({ name, model, lines }) => ({ name, model, config: lines.join("\n") })),
    cables,
    hosts,
    flows: flowsAmong(hosts, size.flows),
  };
}
