import { z } from "zod";
import { LICENSES, type Config } from "@/lib/config/config";
import { inventoryOf } from "@/lib/features/slots/config";
import { portSpec } from "@/lib/hardware/inventory";
import { MODEL_IDS, MODELS } from "@/lib/hardware/models";
import { MODULE_IDS, MODULES } from "@/lib/hardware/modules";
import { isGroup, parseGroup } from "@/lib/values/groups";
import { addressOf, interfaceAddressFault, parseIp, parsePrefix } from "@/lib/values/ip";
import { isMulticastMac, parseMac } from "@/lib/values/mac";
import { formatPorts, type Port } from "@/lib/values/ports";
import { Problem, refuse } from "@/lib/values/problem";
import { BY_DHCP, parsePool } from "./dhcp/pools";

/** `switches` is the most in one file, and `wired` the most that the lab may connect, which is what costs time. */
export const LAB_LIMITS = { switches: 1000, wired: 250, cables: 2000, hosts: 5000, flows: 10_000, modules: 4000 };

function tooMany(list: keyof typeof LAB_LIMITS): string {
  const what = list === "wired" ? "switches with something plugged in" : list;
  return `A lab holds at most ${LAB_LIMITS[list].toLocaleString("en-US")} ${what}. Leave some out, or delete some first.`;
}

function listOf<Entry extends z.ZodType>(list: keyof typeof LAB_LIMITS, entry: Entry) {
  return z.array(entry).max(LAB_LIMITS[list], tooMany(list)).default([]);
}

export const FLOW_PROTOCOLS = ["tcp", "udp", "icmp"] as const;

/** Text that one of our own parsers must accept, in the form that the parser gives back. */
function parsedBy(parse: (text: string) => string | Problem) {
  return z
    .string()
    .max(64)
    .transform((text, context) => {
      const value = parse(text);
      if (!(value instanceof Problem)) return value;
      context.addIssue({ code: "custom", message: value.message });
      return z.NEVER;
    })
    .pipe(z.string());
}

const name = z
  .string()
  .min(1)
  .max(64)
  .regex(/^[^\p{C}/]+$/u, "A name cannot hold a slash or a control character.");

const place = z
  .string()
  .max(80)
  .regex(/^[^/]+\/[^/]+$/, {
    error: ({ input }) => `"${input}" is not a switch and a port. Write it as a/49 or core/1:2.`,
  });

const errorRate = z.number().min(0).max(1).optional();

const cableSchema = z.object({
  from: place,
  to: place,
  up: z.boolean().default(true),
  /** The share of frames that a faulty cable damages. */
  errorRate,
});

const hostSchema = z.object({
  name,
  at: place,
  /** With its mask, or the word `dhcp`. */
  ip: parsedBy((text) => (text.toLowerCase() === BY_DHCP ? BY_DHCP : parsePrefix(text))),
  gateway: parsedBy(parseIp).optional(),
  mac: parsedBy(parseMac).optional(),
  /** False while its cable is pulled. */
  up: z.boolean().optional(),
  errorRate,
  /** Who has passed network login on it. */
  user: name.optional(),
  /** The multicast groups that it has joined. */
  groups: z.array(parsedBy(parseGroup)).max(64).optional(),
  /** The VLAN that RADIUS moves that user to, in campus mode. */
  userVlan: name.optional(),
  /** It is a DHCP server with these pools. */
  dhcpPools: z.array(parsedBy(parsePool)).max(256).optional(),
  /** The 802.1Q tag that it sends and expects. */
  tag: z.int().min(1).max(4095).optional(),
  /** Setting the speed or the duplex turns autonegotiation off. */
  speed: z.literal([10, 100, 1000, 10_000]).optional(),
  duplex: z.enum(["half", "full"]).optional(),
});

const flowSchema = z.object({
  from: name,
  /** A host, or an IP address. */
  to: name,
  protocol: z.enum(FLOW_PROTOCOLS),
  port: z.int().min(0).max(65_535).optional(),
  mbps: z.number().min(0).max(100_000),
  /** In bytes, with the CRC and without tags. */
  frameSize: z.int().min(64).max(9216).optional(),
  dscp: z.int().min(0).max(63).optional(),
});

const moduleSchema = z.object({ switch: name, slot: z.int().min(1).max(16), module: z.enum(MODULE_IDS).nullable() });

const coordinate = z.number().min(-1e6).max(1e6);

export const labSchema = z.object({
  cables: listOf("cables", cableSchema),
  hosts: listOf("hosts", hostSchema),
  flows: listOf("flows", flowSchema),
  poweredOff: z.array(name).max(LAB_LIMITS.switches).default([]),
  /** What is physically in a slot, where that differs from the configuration. */
  modules: listOf("modules", moduleSchema),
  /** Where the Topology page draws each switch and host, by name. */
  positions: z
    .record(z.string().max(80), z.object({ x: coordinate, y: coordinate }))
    .refine((all) => Object.keys(all).length <= LAB_LIMITS.switches + LAB_LIMITS.hosts, "There are too many positions.")
    .default({}),
});

export const labFileSchema = labSchema.extend({
  switches: listOf(
    "switches",
    z.object({
      name,
      model: z.enum(MODEL_IDS),
      license: z.enum(LICENSES).optional(),
      config: z.string().default(""),
    }),
  ),
});

export type Lab = z.output<typeof labSchema>;
export type LabFile = z.output<typeof labFileSchema>;
export type Cable = Lab["cables"][number];
export type Host = Lab["hosts"][number];
export type Flow = Lab["flows"][number];

export const EMPTY_LAB: Lab = labSchema.parse({});

/** Splits `core/1:2`. */
export function placeOf(text: string): { switch: string; port: Port } {
  const slash = text.lastIndexOf("/");
  return { switch: text.slice(0, slash), port: text.slice(slash + 1) };
}

/** The switches that the lab says anything about, their positions aside. */
export function switchesIn(lab: Lab): Set<string> {
  const places = [...lab.cables.flatMap(({ from, to }) => [from, to]), ...lab.hosts.map((host) => host.at)];
  return new Set([...places.map((at) => placeOf(at).switch), ...lab.poweredOff, ...lab.modules.map((m) => m.switch)]);
}

/** Refuses a lab that is past any of its limits. */
export function checkSize(lab: Lab): void {
  for (const list of ["cables", "hosts", "flows", "modules"] as const)
    if (lab[list].length > LAB_LIMITS[list]) refuse(tooMany(list), list);
  if (switchesIn({ ...lab, poweredOff: [], modules: [] }).size > LAB_LIMITS.wired) refuse(tooMany("wired"), "cables");
}

/** What is wrong with each of a host's addresses. */
function hostFaults({ ip, gateway, mac, dhcpPools = [] }: Host) {
  const isClient = ip === BY_DHCP;
  return {
    ip: isClient ? dhcpPools.length > 0 && "A DHCP server needs a fixed address." : interfaceAddressFault(ip),
    gateway: !isClient && gateway === addressOf(ip) && "It cannot be its own gateway.",
    mac: mac && isMulticastMac(mac) && `${mac} is a multicast address. Use a unicast one.`,
  };
}

/** Why a flow cannot go to this, which names no host. */
function destinationFault(to: string): string | undefined {
  if (!/^[\d.]+$/.test(to)) return `There is no host "${to}". Add it, check the spelling, or give an IP address.`;
  const ip = parseIp(to);
  return ip instanceof Problem ? ip.message : interfaceAddressFault(`${ip}/32`);
}

/**
 * Refuses a lab with a fault, naming the entry and its field. Ports that `accepted`, an earlier lab, already used may have gone
 * since, so that a cleared slot does not stand in the way of other edits.
 */
export function checkLab(lab: Lab, configs: Pick<ReadonlyMap<string, Config>, "get">, accepted = EMPTY_LAB): void {
  const known = new Set([...accepted.cables.flatMap(({ from, to }) => [from, to]), ...accepted.hosts.map((h) => h.at)]);
  const users = new Map<string, string>();

  const configOf = (entry: string, field: string, switchName: string) =>
    configs.get(switchName) ??
    refuse(`${entry}: There is no switch "${switchName}". Add it, or check the spelling.`, field);

  function plug(entry: string, field: string, at: string) {
    const { switch: switchName, port } = placeOf(at);
    const inventory = inventoryOf(configOf(entry, field, switchName));
    if (!inventory.has(port) && !known.has(at)) {
      const ports =
        inventory.data.length > 0 ? `It has ports ${formatPorts(inventory.data)}.` : "Configure a slot first.";
      refuse(`${entry}: ${switchName} has no port ${port}. ${ports}`, field);
    }
    if (users.has(at))
      refuse(`${entry}: Port ${at} is already taken. ${users.get(at)} uses it; choose a free port.`, field);
    users.set(at, entry);
    return portSpec(inventory, port);
  }

  lab.cables.forEach(({ from, to }, index) => {
    const entry = `Cable ${index + 1} (${from} to ${to})`;
    plug(entry, `cables[${index}].from`, from);
    plug(entry, `cables[${index}].to`, to);
  });

  const hostNames = new Set<string>();
  for (const [index, host] of lab.hosts.entries()) {
    const [entry, path] = [`Host ${host.name}`, `hosts[${index}]`];
    if (hostNames.has(host.name)) refuse(`${entry}: Another host has this name. Choose another.`, `${path}.name`);
    hostNames.add(host.name);
    if (!plug(entry, `${path}.at`, host.at).ethernet)
      refuse(`${entry}: ${host.at} is a WAN port. A host needs an Ethernet port.`, `${path}.at`);
    for (const [field, fault] of Object.entries(hostFaults(host)))
      if (fault) refuse(`${entry}: ${fault}`, `${path}.${field}`);
  }

  lab.flows.forEach(({ from, to, protocol }, index) => {
    const entry = `Flow ${index + 1} (${from} to ${to})`;
    if (hostNames.has(from) && !hostNames.has(to) && isGroup(to)) {
      if (protocol === "udp") return;
      refuse(`${entry}: Only UDP can be sent to a group. Change the protocol.`, `flows[${index}].protocol`);
    }
    if (!hostNames.has(from))
      refuse(`${entry}: There is no host "${from}". Add it, or check the spelling.`, `flows[${index}].from`);
    const field = `flows[${index}].to`;
    const fault = hostNames.has(to) ? undefined : destinationFault(to);
    if (fault) refuse(`${entry}: ${fault}`, field);
    if (from === to) refuse(`${entry}: A flow needs two different hosts.`, field);
  });

  lab.poweredOff.forEach((switchName, index) => configOf("Powered off", `poweredOff[${index}]`, switchName));

  const filled = new Set<string>();
  for (const [index, { switch: switchName, slot, module }] of lab.modules.entries()) {
    const [entry, path] = [`Slot ${slot} of ${switchName}`, `modules[${index}]`];
    const { label, slots, family } = MODELS[configOf(entry, `${path}.switch`, switchName).model];
    if (slot > slots)
      refuse(`${entry}: A ${label} has ${slots === 0 ? "no slots" : `slots 1 to ${slots}`}.`, `${path}.slot`);
    if (module && MODULES[module].family !== family)
      refuse(`${entry}: A ${module} module does not fit a ${label}.`, `${path}.module`);
    if (filled.has(entry)) refuse(`${entry}: It is listed twice. Keep one of the entries.`, `${path}.slot`);
    filled.add(entry);
  }
}

/** The lab after a switch has been renamed. */
export function renameInLab(lab: Lab, from: string, to: string): Lab {
  const renamed = (switchName: string) => (switchName === from ? to : switchName);
  const moved = (at: string) => `${renamed(placeOf(at).switch)}/${placeOf(at).port}`;
  return {
    cables: lab.cables.map((cable) => ({ ...cable, from: moved(cable.from), to: moved(cable.to) })),
    hosts: lab.hosts.map((host) => ({ ...host, at: moved(host.at) })),
    flows: lab.flows,
    poweredOff: lab.poweredOff.map(renamed),
    modules: lab.modules.map((entry) => ({ ...entry, switch: renamed(entry.switch) })),
    positions: Object.fromEntries(Object.entries(lab.positions).map(([key, at]) => [renamed(key), at])),
  };
}

/** The lab without a switch, its cables, its hosts and their flows. */
export function withoutSwitch(lab: Lab, switchName: string): Lab {
  const isOnIt = (at: string) => placeOf(at).switch === switchName;
  const gone = new Set(lab.hosts.filter((host) => isOnIt(host.at)).map((host) => host.name));
  return {
    cables: lab.cables.filter(({ from, to }) => !isOnIt(from) && !isOnIt(to)),
    hosts: lab.hosts.filter((host) => !gone.has(host.name)),
    flows: lab.flows.filter(({ from, to }) => !gone.has(from) && !gone.has(to)),
    poweredOff: lab.poweredOff.filter((each) => each !== switchName),
    modules: lab.modules.filter((entry) => entry.switch !== switchName),
    positions: Object.fromEntries(
      Object.entries(lab.positions).filter(([key]) => key !== switchName && !gone.has(key)),
    ),
  };
}
