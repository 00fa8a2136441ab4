import { flag, newName, oneOf } from "@/lib/cli/basic-types";
import { MAX_LINE_LENGTH, quote } from "@/lib/cli/tokens";
import { command, maybe } from "@/lib/config/command";
import { sameFields, type Config } from "@/lib/config/config";
import { group, type Part } from "@/lib/config/feature";
import { planner } from "@/lib/config/planning";
import { toggle } from "@/lib/config/setting";
import { qosProfile } from "../qos/config";
import { accessLists, ingressPorts, isDefaultRule, precedence, type AccessList } from "./config";
import { overriddenBy } from "./evaluate";
import { addresses, icmpNumber, ipPorts } from "./value-types";

const permitOrDeny = oneOf<AccessList["action"]>("permit", "deny");
const tcpAction = oneOf("permit", "deny", "permit-established");

const WITH_PORTS = "destination <destination> ip-port <destinationPort> source <source> ip-port <sourcePort>";
const WITH_QOS = "<action> {{qosprofile} <qosProfile>}";

function creation(protocol: AccessList["protocol"], match: string, help: string): Part {
  return command(`create access-list <name> ${protocol} ${match} {ports <ports>} {precedence <precedence>} {<log>}`, {
    help,
    args: {
      name: newName,
      destination: addresses,
      destinationPort: maybe(ipPorts),
      source: addresses,
      sourcePort: maybe(ipPorts),
      icmpType: maybe(icmpNumber),
      icmpCode: maybe(icmpNumber),
      action: protocol === "tcp" ? tcpAction : permitOrDeny,
      qosProfile: maybe(qosProfile),
      ports: maybe(ingressPorts),
      precedence: maybe(precedence),
      log: maybe(flag("log")),
    },
    run({ config }, args) {
      config.schema.claimName(config, args.name);
      config.put(accessLists, { ...args, protocol });
    },
  });
}

const FULL = { destination: "destination", ipPort: "ip-port", qos: "qosprofile ", precedence: "precedence" };
const ABBREVIATED = { destination: "dest", ipPort: "ip", qos: "", precedence: "pre" };

function spell(rule: AccessList, words: typeof FULL): string {
  const hasIpPorts = rule.protocol === "tcp" || rule.protocol === "udp";
  const parts = [
    `create access-list ${quote(rule.name)} ${rule.protocol}`,
    `${words.destination} ${addresses.format(rule.destination)}`,
    hasIpPorts && `${words.ipPort} ${ipPorts.format(rule.destinationPort)}`,
    `source ${addresses.format(rule.source)}`,
    hasIpPorts && `${words.ipPort} ${ipPorts.format(rule.sourcePort)}`,
    rule.protocol === "icmp" && `type ${icmpNumber.format(rule.icmpType)} code ${icmpNumber.format(rule.icmpCode)}`,
    rule.action,
    rule.qosProfile !== null && words.qos + rule.qosProfile,
    `ports ${ingressPorts.format(rule.ports)}`,
    rule.precedence !== null && `${words.precedence} ${rule.precedence}`,
  ];
  return parts.filter(Boolean).join(" ");
}

/** The command that creates a rule. It cannot be split, so a long one is abbreviated as the guide's examples are. */
export function creationLine(rule: AccessList): string {
  const line = spell(rule, FULL);
  return line.length <= MAX_LINE_LENGTH ? line : spell(rule, ABBREVIATED);
}

/** The fields that can change only by deleting the rule and typing it again. */
const FIXED = Object.keys(accessLists.fields).filter((name) => name !== "counter" && name !== "log");

/** A rule without a precedence can only be entered before the rules that it overlaps. */
function rulesInTheWay(from: AccessList | undefined, to: AccessList, target: Config): AccessList[] {
  return from && sameFields(from, to, FIXED) ? [] : overriddenBy(target, to);
}

const entryOrder = (rule: AccessList) => rule.precedence ?? (isDefaultRule(rule) ? -1 : 0);

export const accessListCommands = group(
  creation(
    "ip",
    `destination <destination> source <source> ${WITH_QOS}`,
    "Creates a rule for IP traffic, which takes in TCP and UDP but not ICMP.",
  ),
  creation("tcp", `${WITH_PORTS} ${WITH_QOS}`, "Creates a rule for TCP. permit-established lets no new session open."),
  creation("udp", `${WITH_PORTS} ${WITH_QOS}`, "Creates a rule for UDP."),
  creation(
    "icmp",
    "destination <destination> source <source> {type <icmpType>} {code <icmpCode>} <action>",
    "Creates a rule for the ICMP traffic that the switch routes.",
  ),
  command("delete access-list [<name> | all]", {
    help: "Deletes an access list rule, or all of them.",
    args: { name: maybe(accessLists.ref) },
    run({ config }, { name }) {
      for (const rule of name === undefined ? accessLists.rows(config) : [name]) config.remove(accessLists, rule);
    },
  }),
  planner(accessLists, {
    rebuilds: (from, to) => !sameFields(from, to, FIXED),
    displaces: rulesInTheWay,
    delete(plan, changes) {
      for (const { from, to } of changes) if (from && !to) plan.run(`delete access-list ${quote(from.name)}`);
    },
    build(plan, changes) {
      const added = changes.flatMap(({ from, to }) => (to && !from ? [to] : []));
      for (const rule of added.sort((a, b) => entryOrder(a) - entryOrder(b))) plan.run(creationLine(rule));
    },
  }),
  toggle(accessLists, "counter", "access-list <name> counter", { help: "Counts the packets that a rule matches." }),
  toggle(accessLists, "log", "access-list <name> log", { help: "Logs the packets that a rule matches." }),
);
