import { addressOf, DOTTED_QUAD, dottedMask, lengthOf, parseIp, parsePrefix, subnetOf } from "@/lib/values/ip";
import type { MissingMask, Prefix } from "@/lib/values/ip";
import { parseMac } from "@/lib/values/mac";
import { Problem } from "@/lib/values/problem";
import { shaped } from "./basic-types";
import type { Token } from "./tokens";
import type { ValueType } from "./value-type";

export const ipAddress = shaped("ip address", parseIp, ["10.0.1.254", "10.0.2.254", "10.0.1.1", "192.0.2.7"]);

export const macAddress = shaped("mac address", parseMac, [
  "00:04:96:0a:0b:0c",
  "00:00:00:00:00:AA",
  "02:00:00:00:00:01",
]);

const MAX_HOST_LENGTH = 64;

/** An address or a host name. */
export const host = shaped(
  "host",
  (text) => {
    if (/^[\d.]+$/.test(text)) return parseIp(text);
    const valid = text.length <= MAX_HOST_LENGTH && /^[a-z0-9][\w.-]*$/i.test(text);
    return valid
      ? text
      : new Problem(`"${text}" is not an IP address or a host name of up to ${MAX_HOST_LENGTH} characters.`);
  },
  ["192.0.2.7", "192.0.2.8", "host.example.com"],
  // Quoted, a host name cannot be taken for a keyword.
  (value) => (DOTTED_QUAD.test(value) ? value : `"${value}"`),
);

/** The same type, or `""` for no value, which is how a configuration file says that a server or domain is not set. */
export function orEmpty(type: ValueType<string>): ValueType<string | null> {
  return {
    spec: { ...type.spec, nullWord: '""' },
    label: type.label,
    parse: (text, scope) => (text === "" ? null : type.parse(text, scope)),
    format: (value) => (value === null ? '""' : type.format(value)),
    examples: (scope) => [...type.examples(scope), '""'],
  };
}

interface PrefixOptions {
  readonly missingMask?: MissingMask;
  /** Clears the host bits: the value is a network, not an interface's address. */
  readonly network?: boolean;
  /** Writes `10.0.1.1 255.255.255.0` rather than `10.0.1.1/24`. Both are always read. */
  readonly dotted?: boolean;
}

/** An address and its mask, in any of the CLI's forms. */
export function prefix({ missingMask, network, dotted }: PrefixOptions = {}): ValueType<Prefix> {
  const parse = (text: string) => {
    const value = parsePrefix(text, missingMask);
    return network && !(value instanceof Problem) ? subnetOf(value) : value;
  };
  const format = (value: Prefix) => (dotted ? `${addressOf(value)} ${dottedMask(lengthOf(value))}` : value);
  const examples = network
    ? ["10.0.1.0/24", "10.0.2.0 255.255.255.0", "172.16.0.0 / 16"]
    : ["10.0.1.1/24", "10.0.2.1 255.255.255.0", "10.0.1.2 / 24", "172.16.0.1/16"];
  return { ...shaped("ip address/mask", parse, examples, format), width: prefixWidth };
}

function prefixWidth(tokens: readonly Token[], at: number): number {
  const first = tokens[at]?.text ?? "";
  const second = tokens[at + 1]?.text;
  if (second === undefined || !/^\d/.test(first)) return 1;
  if (first.includes("/")) return first.endsWith("/") ? 2 : 1;
  if (second === "/") return tokens[at + 2] ? 3 : 2;
  return second.startsWith("/") || DOTTED_QUAD.test(second) ? 2 : 1;
}
