// What the benchmarks work on. Everything is built here, the same on every run.
import type { User } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { MODELS, type ModelId } from "@/lib/hardware/models";
import { schema } from "@/lib/switch/features";
import { importLines } from "@/lib/switch/import";

export const ADMIN: User = { name: "admin", level: "admin" };
export const BENCH_TIME = Date.UTC(2030, 0, 15, 12);

const SLOTS = 16;
const PORTS_IN_SLOT = 48;
const MOST_VLANS = 4000;
const MOST_FDB_ENTRIES = 254;

/** The lines that `make` gives for each number from 0 up to `count`. */
export function repeat(count: number, make: (index: number) => string | readonly string[]): string[] {
  return Array.from({ length: count }, (_, index) => make(index)).flat();
}

/** Runs lines that must all be accepted. */
export function configured(base: Config | ModelId, lines: readonly string[]): Config {
  const { config, errors, kept } = importLines(typeof base === "string" ? schema.factory(base) : base, lines);
  if (errors[0]) throw new Error(`${errors[0].text}: ${errors[0].message}`);
  if (kept[0]) throw new Error(`${kept[0].text}: not modelled`);
  return config;
}

/** Three commands for each VLAN, v0 onwards: create it, tag it, and give it tagged ports. Those of a Summit48si by default. */
export function vlanCommands(count: number, portsOf = (index: number) => `${(index % 48) + 1},49-50`): string[] {
  return repeat(count, (index) => [
    `create vlan v${index}`,
    `configure vlan v${index} tag ${index + 2}`,
    `configure vlan v${index} add ports ${portsOf(index)} tagged`,
  ]);
}

/** Fills a BlackDiamond 6816 with 768 ports, none of them in a VLAN. */
export const FULL_CHASSIS = [
  ...repeat(SLOTS, (index) => `configure slot ${index + 1} module f48t`),
  "configure vlan Default delete ports all",
];

/** The ports of a full chassis, from 0 for 1:1. The count goes round. */
export function chassisPort(index: number): string {
  return `${(Math.floor(index / PORTS_IN_SLOT) % SLOTS) + 1}:${(index % PORTS_IN_SLOT) + 1}`;
}

/** An edge port of its own, and the uplinks that every VLAN shares. */
const chassisVlanPorts = (index: number) => `${chassisPort(index % 720)},16:47-16:48`;

/** The commands that give a new BlackDiamond 6816 its 768 ports and these VLANs. */
export function bigChassisCommands(vlans = MOST_VLANS): string[] {
  return [...FULL_CHASSIS, ...vlanCommands(vlans, chassisVlanPorts)];
}

export function bigChassis(vlans = MOST_VLANS): Config {
  return configured("blackdiamond6816", bigChassisCommands(vlans));
}

/** Three octets, different for each number below 65,536. */
export const network = (first: number, index: number) => `${first}.${index >> 8}.${index & 255}`;

export function macAddress(index: number): string {
  const octets = [index >> 16, (index >> 8) & 255, index & 255];
  return `02:00:00:${octets.map((octet) => octet.toString(16).padStart(2, "0")).join(":")}`;
}

const CHASSIS_SERVICES = [
  'configure snmp sysName "core-1"',
  'configure snmp sysLocation "Hall 2, row C"',
  "configure syslog add 192.0.2.14 local3 notice",
  "enable syslog",
  "configure dns-client add 192.0.2.53",
  "create stpd edge",
  "create access-profile customers type ipaddress",
  "configure ospf routerid 192.0.2.1",
];

/** One customer of a provider's switch. `edit` picks one of four changes to it. */
function customer(index: number, edit: number | undefined): string[] {
  const [name, subnet, port] = [`"customer${index}"`, network(10, index), chassisPort(index % 720)];
  const guard = `create access-list guard${index} ip destination ${subnet}.0/24 source any deny ports any`;
  return [
    `create vlan ${name}`,
    `configure vlan ${name} tag ${index + 2}`,
    `configure vlan ${name} ipaddress ${subnet}.${edit === 0 ? 2 : 1} 255.255.255.0`,
    `configure vlan ${name} add port ${port}${edit === 1 ? ",16:46" : ""},16:47-16:48 tagged`,
    `enable ipforwarding vlan ${name}`,
    index % 2 === 0 ? `configure ospf add vlan ${name} area 0.0.0.0` : `configure stpd edge add vlan ${name}`,
    `configure iproute add ${network(20, index)}.0 255.255.255.0 ${subnet}.${edit === 2 ? 253 : 254} 1`,
    index < MOST_FDB_ENTRIES
      ? `create fdbentry ${macAddress(index)} vlan ${name} ports ${port}`
      : `configure vlan ${name} qosprofile QP${(index % 7) + 2}`,
    index % 2 === 0 ? guard : `configure access-profile customers add ${index} permit ${subnet}.0/24`,
    index < 720
      ? `configure ports ${port} display-string ${edit === 3 ? "spare" : "line"}${index}`
      : `configure iparp add ${subnet}.${edit === 3 ? 11 : 10} ${macAddress(index)}`,
  ];
}

/** Commands under the header and footer that a switch writes. */
export function asFile(model: ModelId, commands: readonly string[]): string {
  const header = `# ${MODELS[model].header} Configuration generated Tue Jan 15 12:00:00 2030`;
  const version = "# Software Version 7.0.0 (Build 61) by Release_Master on 12/02/04 14:27:36";
  return ["#", header, version, "", ...commands, "", "#", '# End of configuration file for "core-1".', ""].join("\n");
}

/**
 * A BlackDiamond's file of this many commands, mixing VLANs, routing, STP, the FDB and access lists. The `edited` one
 * differs in every third customer. What 4,000 customers leave over is filled with routes and ARP entries.
 */
export function mixedFile(commands: number, edited = false): string {
  const start = [...FULL_CHASSIS, ...CHASSIS_SERVICES];
  const customers = Math.min(MOST_VLANS, Math.floor((commands - start.length) / 10));
  const body = repeat(customers, (index) => customer(index, edited && index % 3 === 0 ? (index / 3) % 4 : undefined));
  const rest = repeat(commands - start.length - body.length, (index) =>
    index % 2 === 0
      ? `configure iproute add ${network(30 + (index >> 16), index & 65535)}.0/24 10.0.0.254`
      : `configure iparp add ${network(10, index % MOST_VLANS)}.${20 + Math.floor(index / MOST_VLANS)} ${macAddress(index)}`,
  );
  return asFile("blackdiamond6816", [...start, ...body, ...rest]);
}
