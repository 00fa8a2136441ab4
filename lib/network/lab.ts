import { z } from "zod";
import { LICENSES } from "@/lib/config/config";
import { MODEL_IDS } from "@/lib/hardware/models";
import { MODULE_IDS } from "@/lib/hardware/modules";
import { parseGroup } from "@/lib/values/groups";
import { parseIp, parsePrefix } from "@/lib/values/ip";
import { parseMac } from "@/lib/values/mac";
import type { Port } from "@/lib/values/ports";
import { Problem, refuse } from "@/lib/values/problem";
import { withCommas } from "@/lib/values/wording";
import { BY_DHCP, parsePool } from "./dhcp/pools";

/** `switches` is the most in one file, and `wired` the most that the lab may connect, which is what costs time. */
export const LAB_LIMITS = { switches: 1000, wired: 250, cables: 2000, hosts: 5000, flows: 10_000, modules: 4000 };

function tooMany(list: keyof typeof LAB_LIMITS): string {
  const what = list === "wired" ? "switches with something plugged in" : list;
  return `A lab holds at most ${withCommas(LAB_LIMITS[list])} ${what}. Leave some out, or delete some first.`;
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

/** Every port that has a cable or a host, as `core/1:2`. */
export function takenPlaces({ cables, hosts }: Lab): string[] {
  return [...cables.flatMap(({ from, to }) => [from, to]), ...hosts.map((host) => host.at)];
}

/** The switches that the lab says anything about, their positions aside. */
export function switchesIn(lab: Lab): Set<string> {
  const places = takenPlaces(lab);
  return new Set([...places.map((at) => placeOf(at).switch), ...lab.poweredOff, ...lab.modules.map((m) => m.switch)]);
}

/** Refuses a lab that is past any of its limits. */
export function checkSize(lab: Lab): void {
  for (const list of ["cables", "hosts", "flows", "modules"] as const)
    if (lab[list].length > LAB_LIMITS[list]) refuse(tooMany(list), list);
  if (switchesIn({ ...lab, poweredOff: [], modules: [] }).size > LAB_LIMITS.wired) refuse(tooMany("wired"), "cables");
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
