import type { TableRows } from "@/lib/switch/types";
import { describePorts } from "@/lib/values/ports";

export type Rule = TableRows["accessLists"];

/** Words, or a value to set apart from them. */
export type Piece = string | { readonly code: string };

export const VERBS: Record<Rule["action"], string> = {
  permit: "Permit",
  deny: "Deny",
  "permit-established": "Permit",
};

function endpoint(address: string | null, port: string | null): Piece[] {
  const place = address === null ? "anywhere" : { code: address.replace(/\/32$/, "") };
  if (port === null) return [place];
  const service = [port.includes("-") ? "ports" : "port", { code: port }];
  return address === null ? [...service, "of any host"] : [place, ...service];
}

const detail = (words: string, value: string | number | null): Piece[] =>
  value === null ? [] : [words, { code: `${value}` }];

/** What follows the verb: `TCP from anywhere to 10.0.0.1 port 23 arriving on ports 1-4`. */
export function piecesOf(rule: Rule): Piece[] {
  return [
    ...(rule.action === "permit-established" ? ["only established"] : []),
    rule.protocol.toUpperCase(),
    ...detail("type", rule.icmpType),
    ...detail("code", rule.icmpCode),
    "from",
    ...endpoint(rule.source, rule.sourcePort),
    "to",
    ...endpoint(rule.destination, rule.destinationPort),
    ...(rule.ports === null ? [] : [`arriving on ${describePorts(rule.ports)}`]),
    ...detail("in queue", rule.qosProfile),
    ...(rule.log ? ["and log it"] : []),
  ];
}

export function sentenceOf(rule: Rule): string {
  const words = piecesOf(rule).map((piece) => (typeof piece === "string" ? piece : piece.code));
  return [VERBS[rule.action], ...words].join(" ");
}
