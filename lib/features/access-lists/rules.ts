import { MAX_LINE_LENGTH } from "@/lib/cli/tokens";
import type { Config } from "@/lib/config/config";
import { group, invariant, reaction, rule, type Part } from "@/lib/config/feature";
import { MODELS } from "@/lib/hardware/models";
import { slotOf } from "@/lib/values/ports";
import { refuse } from "@/lib/values/problem";
import { flowFilters } from "../flowstats/config";
import { slots } from "../slots/config";
import { creationLine } from "./commands";
import { accessLists, isDefaultRule, isUnordered, MAX_RULES, type AccessList } from "./config";
import { overriddenBy } from "./evaluate";
import { overlapping, overlaps } from "./region";

const MAX_ENTRIES = 255;
const EVERY_MODULE = "every";

/** Only a rule with no precedence, for any port and for one source host or any, is free of the limit of 255. */
function takesEntry({ precedence, ports, source }: AccessList): boolean {
  return precedence !== null || ports !== null || (source !== null && !source.endsWith("/32"));
}

const byPrecedence = accessLists.index(({ precedence }) => (precedence === null ? [] : [`${precedence}`]));
const entriesInSwitch = accessLists.index((row) => (takesEntry(row) ? [EVERY_MODULE] : []));
const entriesByModule = accessLists.index((row) =>
  takesEntry(row) ? (row.ports?.map((port) => `${slotOf(port)}`) ?? [EVERY_MODULE]) : [],
);

function capacityFault(row: AccessList, config: Config): string | false {
  if (!takesEntry(row)) return false;
  const limit = `${MAX_ENTRIES} rules with a precedence, ingress ports or a source network`;
  if (MODELS[config.model].family !== "blackdiamond")
    return entriesInSwitch.count(config, EVERY_MODULE) > MAX_ENTRIES && `The switch holds ${limit}. Delete one.`;
  const room = MAX_ENTRIES - entriesByModule.count(config, EVERY_MODULE);
  const full = slots.rows(config).find(({ slot }) => entriesByModule.count(config, `${slot}`) > room);
  if (room >= 0 && !full) return false;
  const module = room >= 0 && full ? `The module in slot ${full.slot}` : "Each module";
  return `${module} holds ${limit}. Delete one, or tie rules to the ports of other modules.`;
}

function overlapFault(row: AccessList, other: AccessList): string {
  return `Access list ${row.name} overlaps ${other.name}. Overlapping rules need precedences: give ${row.name} one.`;
}

function unorderedFault(row: AccessList, config: Config): string | undefined {
  if (row.precedence !== null) return undefined;
  if (row.destinationPort?.includes("-") || row.sourcePort?.includes("-"))
    return "A rule with a range of TCP or UDP ports needs a precedence. Give it one.";
  const rival = overlapping(config, row).find(isDefaultRule(row) ? isDefaultRule : isUnordered);
  if (rival && isDefaultRule(row)) return `Access list ${rival.name} is already the default rule. Delete it first.`;
  return rival && overlapFault(row, rival);
}

function onlyFor(field: keyof AccessList, ...protocols: AccessList["protocol"][]): Part {
  const { label } = accessLists.field(field);
  return rule(
    accessLists,
    (row) =>
      row[field] !== null &&
      !protocols.includes(row.protocol) &&
      `${label} does not apply to ${row.protocol.toUpperCase()} rules. Clear it, or change the protocol.`,
    field,
  );
}

export const accessListRules = group(
  onlyFor("destinationPort", "tcp", "udp"),
  onlyFor("sourcePort", "tcp", "udp"),
  onlyFor("icmpType", "icmp"),
  onlyFor("icmpCode", "icmp"),
  onlyFor("qosProfile", "ip", "tcp", "udp"),
  rule(
    accessLists,
    ({ action, qosProfile }) =>
      action !== "permit" && qosProfile !== null && `A ${action} rule takes no QoS profile. Leave the profile out.`,
    "qosProfile",
  ),
  rule(
    accessLists,
    ({ action, protocol }) =>
      action === "permit-established" && protocol !== "tcp" && "permit-established is for TCP. Use permit or deny.",
    "action",
  ),
  rule(
    accessLists,
    ({ name, precedence }, config) => {
      const holder = byPrecedence.find(config, `${precedence}`).find((other) => other.name !== name);
      return holder && `Access list ${holder.name} already has precedence ${precedence}. Choose another number.`;
    },
    "precedence",
  ),
  rule(accessLists, unorderedFault, "precedence"),
  rule(accessLists, capacityFault, "precedence"),
  rule(accessLists, ({ ports }) => ports?.length === 0 && "Choose at least one ingress port, or any.", "ports"),
  rule(
    accessLists,
    (row) =>
      creationLine(row).length > MAX_LINE_LENGTH &&
      `Access list ${row.name} does not fit a command of ${MAX_LINE_LENGTH} characters. Share its ports between two rules.`,
    "ports",
  ),
  invariant(
    [accessLists, flowFilters],
    (config) =>
      accessLists.size(config) + flowFilters.size(config) > MAX_RULES &&
      `Access lists and flow filters share room for ${MAX_RULES} rules. Delete one of either first.`,
  ),
  // This depends on which came first, so it cannot be a rule: the other way round, the older rule is only ignored.
  reaction(accessLists, (tx, before, after) => {
    if (!after) return;
    const isNewOverlap = (other: AccessList) => !(before && isUnordered(before) && overlaps(before, other));
    const rival = overriddenBy(tx, after).find(isNewOverlap);
    if (rival) refuse(overlapFault(after, rival), "precedence");
  }),
);
