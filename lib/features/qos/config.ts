import { integer, keywords, oneOf } from "@/lib/cli/basic-types";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { entries, objects, settings, type RowOf } from "@/lib/config/table";
import { ethernetPortList, port, singleEthernetPort } from "../slots/port-types";
import { MAX_TAG, vlans } from "../vlans/config";
import { kilobytes, percent } from "./units";

/** In the order of their hardware queues, which is also that of the 802.1p priorities they stand for. */
export const PROFILES = ["QP1", "QP2", "QP3", "QP4", "QP5", "QP6", "QP7", "QP8"] as const;
export type Profile = (typeof PROFILES)[number];
export const qosProfile = oneOf(...PROFILES);

/** From the lowest to the highest. */
export const LEVELS = ["low", "lowHi", "normal", "normalHi", "medium", "mediumHi", "high", "highHi"] as const;

export const QUEUE_FIELDS = {
  minbw: field(percent(0), "Minimum bandwidth", 0, { hint: "Reserved on each port. Other queues use what is idle." }),
  maxbw: field(percent(1), "Maximum bandwidth", 100),
  priority: field(oneOf(...LEVELS), "Priority", "low", { hint: "Decides once every minimum is met." }),
  minbuf: field(percent(0), "Reserved buffer", 0),
  maxbuf: field(kilobytes(16_384), "Largest buffer", 256),
};

export const qosProfiles = objects("qosProfiles", {
  noun: "QoS profile",
  keyword: "qosprofile",
  fields: QUEUE_FIELDS,
  factory: () => PROFILES.map((name, queue) => ({ name, priority: LEVELS[queue] })),
  permanent: () => true,
});

export type Queue = Omit<RowOf<typeof qosProfiles>, "name">;

export const direction = oneOf("egress", "ingress");

/** Where one port's queue departs from its profile. */
export const portQueues = entries("portQueues", {
  noun: "port queue",
  key: {
    profile: required(qosProfile, "QoS profile"),
    port: required(port, "Port"),
    direction: field(direction, "Direction", "egress", { hint: "Only ATM and PoS ports have ingress queues." }),
  },
  fields: QUEUE_FIELDS,
});

export const dot1pPriority = integer(0, 7);
export const codePoint = integer(0, 63);

export const vlanQos = settings("vlanQos", {
  noun: "QoS profile of VLAN",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: {
    profile: field(qosProfile, "QoS profile", "QP1"),
    priority: field(dot1pPriority, "802.1p of the switch's own frames", 7, {
      hint: "Such as pings and routing updates.",
    }),
  },
});

export const portQos = settings("portQos", {
  noun: "QoS of port",
  key: { port: required(port, "Port") },
  fields: {
    profile: field(qosProfile, "QoS profile", "QP1", { hint: "For arriving traffic that no other grouping claims." }),
    diffservExamination: onOffField("DiffServ examination", false),
    dot1pReplacement: onOffField("802.1p replacement", false),
    diffservReplacement: onOffField("DiffServ replacement", false, { hint: "Needs 802.1p replacement too." }),
    red: onOffField("Random early detection", false),
    aggregateBandwidth: field(percent(1), "Aggregate bandwidth", 100, { hint: "The most that all queues send." }),
    dlcs: onOffField("DLCS snooping", false),
  },
});

export const dot1pMap = entries("dot1pMap", {
  noun: "802.1p priority",
  key: { priority: required(dot1pPriority, "802.1p priority") },
  fields: { profile: required(qosProfile, "QoS profile") },
  factory: () => PROFILES.map((profile, priority) => ({ priority, profile })),
  permanent: () => true,
});

const CODE_POINTS_PER_QUEUE = 8;
export const standardProfile = (point: number) => PROFILES[Math.floor(point / CODE_POINTS_PER_QUEUE)] ?? "QP1";
export const standardCodePoint = (priority: number) => priority * CODE_POINTS_PER_QUEUE;

export const diffservProfiles = settings("diffservProfiles", {
  noun: "DiffServ mapping of port",
  key: { port: required(port, "Port"), codePoint: required(codePoint, "Code point") },
  fields: {
    profile: optional(qosProfile, "QoS profile", { hint: "When empty: 0-7 QP1, 8-15 QP2, and so on." }),
    drop: optional(
      keywords({ "low-drop-probability": "low", "high-drop-probability": "high" }),
      "RED drop probability",
      { hint: "PoS and ATM ports only. When empty: low." },
    ),
  },
});

export const diffservMarks = settings("diffservMarks", {
  noun: "DiffServ replacement of port",
  key: { port: required(port, "Port"), priority: required(dot1pPriority, "802.1p priority") },
  fields: { codePoint: optional(codePoint, "Code point", { hint: "When empty: eight times the priority." }) },
});

/** The kinds of traffic grouping, with their default precedence. Between equals, the earlier here wins. */
export const QOS_TYPES = { "access-list": 11, "dest-mac": 8, "source-mac": 7, diffserv: 3, dot1p: 2, vlan: 1 } as const;
export type QosType = keyof typeof QOS_TYPES;
export const QOS_TYPE_NAMES = Object.keys(QOS_TYPES) as QosType[];

export const qosTypes = entries("qosTypes", {
  noun: "traffic grouping",
  key: { type: required(oneOf(...QOS_TYPE_NAMES), "Grouping") },
  fields: { priority: required(integer(0, 15), "Precedence") },
  factory: () => QOS_TYPE_NAMES.map((type) => ({ type, priority: QOS_TYPES[type] })),
  permanent: () => true,
});

export const qosSettings = settings("qosSettings", {
  noun: "QoS settings",
  fields: {
    dropProbability: optional(percent(0), "RED drop probability"),
    monitor: onOffField("Background QoS monitor", false),
    monitorPort: optional(port, "Monitored port", { hint: "Empty for every port in turn." }),
    dlcs: onOffField("Dynamic Link Context System", false),
  },
});

export const rateShapers = entries("rateShapers", {
  noun: "rate shaping of VLAN",
  key: { vlan: required(vlans.ref, "VLAN", { onDelete: "cascade" }) },
  fields: {
    loopback: required(singleEthernetPort, "Loopback port", { hint: "Its queues set the rate. Leave it uncabled." }),
    tag: required(integer(2, MAX_TAG), "Loopback tag", { hint: "One that no VLAN uses." }),
    shaped: field(ethernetPortList, "Rate-shaped ports", []),
  },
});

export type RateShaper = RowOf<typeof rateShapers>;
