import type { Adaptations } from "../forms/RowDrawer";
import { choiceOf } from "../forms/values";
import type { Rule } from "./sentence";

/** In the order of the sentence, and only those that the protocol and the action allow. */
export function ruleFields({ protocol, action }: Rule): (keyof Rule)[] {
  const hasPorts = protocol === "tcp" || protocol === "udp";
  const fields = [
    "name",
    "protocol",
    "action",
    protocol === "icmp" && "icmpType",
    protocol === "icmp" && "icmpCode",
    "source",
    hasPorts && "sourcePort",
    "destination",
    hasPorts && "destinationPort",
    "ports",
    "precedence",
    protocol !== "icmp" && action === "permit" && "qosProfile",
    "counter",
    "log",
  ] as const;
  return fields.filter((name) => name !== false);
}

export function adaptRule({ protocol }: Rule): Adaptations<"accessLists"> {
  return protocol === "tcp" ? {} : { action: { type: choiceOf(["permit", "deny"]), hint: undefined } };
}
