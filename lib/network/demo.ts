import { labFileSchema, type Flow, type Host, type LabFile } from "./lab";

/** Each VLAN's tag is also the third number of its subnet. */
const TAGS = { staff: 10, printers: 20, voice: 30, guest: 40, servers: 50, netmgmt: 99 };
type VlanName = keyof typeof TAGS;

interface Member {
  readonly untagged?: string;
  readonly tagged?: string;
  /** The last number of the switch's own address. */
  readonly address?: number;
}

function vlan(name: VlanName, { untagged, tagged, address }: Member): string[] {
  return [
    `create vlan ${name}`,
    `configure vlan ${name} tag ${TAGS[name]}`,
    ...(untagged ? [`configure vlan ${name} add ports ${untagged} untagged`] : []),
    ...(tagged ? [`configure vlan ${name} add ports ${tagged} tagged`] : []),
    ...(address ? [`configure vlan ${name} ipaddress 10.0.${TAGS[name]}.${address}/24`] : []),
  ];
}

function identity(name: string, location: string): string[] {
  return [`configure snmp sysName "${name}"`, `configure snmp sysLocation "${location}"`];
}

function descriptions(byPort: Record<string, string>): string[] {
  return Object.entries(byPort).map(([port, text]) => `configure ports ${port} display-string "${text}"`);
}

/** One tree for every VLAN that has redundant uplinks. */
function spanningTree(settings: readonly string[] = []): string[] {
  const members = ["staff", "printers", "voice", "guest", "netmgmt"].map(
    (name) => `configure stpd campus add vlan ${name}`,
  );
  return ["create stpd campus", ...members, ...settings, "enable stpd campus"];
}

const VOICE_FIRST = "configure vlan voice qosprofile QP6";
const TO_CORE = "configure iproute add default 10.0.99.1";
const TO_FLOORS = "1:1-1:4";

const core = [
  ...identity("core", "Machine room"),
  "configure slot 1 module g8x",
  "configure slot 2 module g8t",
  "configure slot 3 module f48t",
  "configure slot 5 module g8x",
  "configure vlan Default delete ports 1:1-1:6,2:1-2:4,3:1",
  "enable sharing 1:5 grouping 1:5-1:6 algorithm address-based",
  ...vlan("staff", { tagged: TO_FLOORS, address: 1 }),
  ...vlan("printers", { tagged: TO_FLOORS, address: 1 }),
  ...vlan("voice", { untagged: "2:2", tagged: TO_FLOORS, address: 1 }),
  ...vlan("guest", { untagged: "2:3", tagged: TO_FLOORS, address: 1 }),
  ...vlan("servers", { untagged: "2:1,2:4", tagged: "1:5", address: 1 }),
  ...vlan("netmgmt", { untagged: "3:1", tagged: `${TO_FLOORS},1:5`, address: 1 }),
  ...spanningTree(["configure stpd campus priority 4096", "disable stpd campus ports 1:5"]),
  ...Object.keys(TAGS).map((name) => `enable ipforwarding vlan ${name}`),
  "create access-list guest-portal ip destination 10.0.40.0/24 source 10.0.40.0/24 permit ports any precedence 10",
  "create access-list guest-fence ip destination 10.0.0.0/16 source 10.0.40.0/24 deny ports any precedence 20",
  ...descriptions({
    "1:1": "floor1 uplink",
    "1:2": "floor1 spare uplink",
    "1:3": "floor2 uplink",
    "1:4": "floor2 spare uplink",
    "1:5": "datacentre 1",
    "1:6": "datacentre 2",
    "2:1": "Intranet",
    "2:2": "Telephone exchange",
    "2:3": "Guest portal",
    "3:1": "Network management",
  }),
];

const datacentre = [
  ...identity("datacentre", "Machine room, rack 4"),
  "configure slot 1 module gm4x",
  "configure slot 2 module gm4t",
  "configure slot 3 module fm32t",
  "configure vlan Default delete ports 1:1-1:2,2:1-2:4",
  "enable sharing 1:1 grouping 1:1-1:2 algorithm address-based",
  ...vlan("servers", { untagged: "2:1-2:4", tagged: "1:1" }),
  ...vlan("netmgmt", { tagged: "1:1", address: 2 }),
  TO_CORE,
  ...descriptions({ "1:1": "core 1", "1:2": "core 2", "2:1": "File server", "2:2": "Mail", "2:3": "Backup" }),
];

function floor(number: number): string[] {
  const tagged = "49-50";
  return [
    ...identity(`floor${number}`, `Floor ${number} wiring closet`),
    "configure vlan Default delete ports 1-40,49-50",
    ...vlan("staff", { untagged: "1-20", tagged }),
    ...vlan("printers", { untagged: "21-24", tagged }),
    ...vlan("voice", { untagged: "25-34", tagged }),
    ...vlan("guest", { untagged: "35-40", tagged }),
    ...vlan("netmgmt", { tagged, address: 10 + number }),
    ...spanningTree(),
    VOICE_FIRST,
    "enable dot1p replacement ports 49-50",
    TO_CORE,
    ...descriptions({ 49: "Uplink to core", 50: "Spare uplink to core" }),
  ];
}

const floor2 = [
  ...floor(2),
  ...descriptions({
    1: "Desk 2.01",
    2: "Desk 2.02",
    3: "Desk 2.03",
    4: "Desk 2.04",
    5: "Desk 2.05",
    7: "Design studio",
    8: "Video editing",
    12: "Reception",
    21: "Printer, east wing",
    22: "Plotter",
    25: "Phone 201",
    26: "Phone 202",
    27: "Conference phone",
    35: "Meeting room A",
    36: "Meeting room B",
    41: "Test bench 1",
    42: "Test bench 2",
  }),
];

function host(name: string, at: string, vlanName: VlanName, number: number): Host {
  const subnet = `10.0.${TAGS[vlanName]}`;
  return { name, at, ip: `${subnet}.${number}/24`, gateway: `${subnet}.1` };
}

const hosts: Host[] = [
  ...[1, 2, 3, 4, 5, 7, 8, 12].map((port) => host(`pc-${port}`, `floor2/${port}`, "staff", 100 + port)),
  host("printer-2", "floor2/21", "printers", 21),
  // Fixed at full duplex opposite a port that autonegotiates: the campus's one duplex mismatch.
  { ...host("plotter", "floor2/22", "printers", 22), speed: 100, duplex: "full" },
  host("phone-201", "floor2/25", "voice", 201),
  host("phone-202", "floor2/26", "voice", 202),
  host("phone-203", "floor2/27", "voice", 203),
  host("visitor-1", "floor2/35", "guest", 101),
  host("visitor-2", "floor2/36", "guest", 102),
  { name: "bench-1", at: "floor2/41", ip: "192.168.0.1/24" },
  { name: "bench-2", at: "floor2/42", ip: "192.168.0.2/24" },
  ...[1, 2, 3].map((port) => host(`pc-10${port}`, `floor1/${port}`, "staff", 50 + port)),
  host("printer-1", "floor1/21", "printers", 11),
  host("phone-101", "floor1/25", "voice", 101),
  host("intranet", "core/2:1", "servers", 10),
  host("exchange", "core/2:2", "voice", 10),
  host("portal", "core/2:3", "guest", 10),
  host("monitor", "core/3:1", "netmgmt", 100),
  host("files", "datacentre/2:1", "servers", 21),
  host("mail", "datacentre/2:2", "servers", 22),
  host("backup", "datacentre/2:3", "servers", 23),
];

const tcp = (from: string, to: string, port: number, mbps: number): Flow => ({ from, to, protocol: "tcp", port, mbps });

function call(a: string, b: string): Flow[] {
  const voice = { protocol: "udp", port: 5004, mbps: 0.09, frameSize: 218 } as const;
  return [
    { from: a, to: b, ...voice },
    { from: b, to: a, ...voice },
  ];
}

const flows: Flow[] = [
  tcp("pc-1", "pc-2", 445, 24),
  tcp("pc-7", "pc-8", 445, 58),
  tcp("pc-103", "pc-5", 5900, 7),
  tcp("files", "pc-3", 445, 32),
  tcp("pc-4", "files", 445, 11),
  tcp("intranet", "pc-12", 443, 4),
  tcp("files", "pc-101", 445, 41),
  tcp("mail", "pc-102", 993, 6),
  tcp("pc-5", "plotter", 9100, 6),
  tcp("pc-12", "printer-2", 9100, 2),
  tcp("pc-101", "printer-1", 9100, 1),
  { from: "monitor", to: "files", protocol: "icmp", mbps: 0.002 },
  // The core's access list keeps this one out.
  tcp("visitor-1", "files", 445, 2),
  ...call("phone-201", "phone-101"),
  ...call("phone-202", "exchange"),
  ...call("phone-203", "exchange"),
  tcp("portal", "visitor-1", 443, 14),
  tcp("portal", "visitor-2", 443, 5),
  tcp("bench-1", "bench-2", 5001, 35),
  tcp("files", "backup", 873, 320),
  tcp("intranet", "backup", 873, 140),
  tcp("mail", "intranet", 389, 25),
];

/** A small campus to explore: a core, a data centre and two floors. */
export function demoLab(): LabFile {
  const text = (lines: readonly string[]) => `${lines.join("\n")}\n`;
  return labFileSchema.parse({
    switches: [
      { name: "core", model: "blackdiamond6808", config: text(core) },
      { name: "datacentre", model: "alpine3804", config: text(datacentre) },
      { name: "floor1", model: "summit200-48", config: text(floor(1)) },
      { name: "floor2", model: "summit48si", config: text(floor2) },
    ],
    cables: [
      { from: "core/1:1", to: "floor1/49" },
      { from: "core/1:2", to: "floor1/50" },
      { from: "core/1:3", to: "floor2/49" },
      { from: "core/1:4", to: "floor2/50" },
      { from: "core/1:5", to: "datacentre/1:1" },
      { from: "core/1:6", to: "datacentre/1:2" },
    ],
    hosts,
    flows,
    modules: [{ switch: "core", slot: 5, module: null }],
    positions: {
      core: { x: 0, y: 0 },
      datacentre: { x: 520, y: 0 },
      floor1: { x: -320, y: 300 },
      floor2: { x: 320, y: 300 },
    },
  });
}
