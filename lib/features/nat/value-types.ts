import { prefix } from "@/lib/cli/address-types";
import { integer, orWord, shaped } from "@/lib/cli/basic-types";
import type { Token } from "@/lib/cli/tokens";
import type { ValueType } from "@/lib/cli/value-type";
import { addressOf, interfaceAddressFault, ipToNumber, lengthOf, numberToIp, parseIp } from "@/lib/values/ip";
import { Problem } from "@/lib/values/problem";
import { splitTrimmed } from "@/lib/values/text";
import { MAX_IP_PORT } from "../access-lists/value-types";

/** Both ends count. */
export interface Span {
  readonly first: number;
  readonly last: number;
}

export const sizeOf = ({ first, last }: Span) => last - first + 1;
export const isWithin = ({ first, last }: Span, value: number) => value >= first && value <= last;

/** How many tokens `a - b` takes, however it is spaced. One if there is no dash. */
function rangeWidth(tokens: readonly Token[], at: number): number {
  const second = tokens[at + 1]?.text;
  if (second === "-") return tokens[at + 2] ? 3 : 2;
  return second !== undefined && (tokens[at]?.text.endsWith("-") || second.startsWith("-")) ? 2 : 1;
}

const spaced = (value: string) => value.replace("-", " - ");

const subnet = prefix({ network: true, missingMask: "host" });

/** The dash may be left out where the last address cannot be taken for a mask. */
function rangeEnds(text: string): string[] {
  const isDashless = /^[\d.]+ (?!255\.)[\d.]+$/.test(text) && subnet.parse(text, undefined) instanceof Problem;
  return splitTrimmed(text, isDashless ? " " : "-");
}

function parseOutsideAddresses(text: string): string | Problem {
  const ends = rangeEnds(text);
  if (ends.length === 1) return subnet.parse(text, undefined);
  const [first, last] = [parseIp(ends[0] ?? ""), parseIp(ends.slice(1).join("-"))];
  if (first instanceof Problem) return first;
  if (last instanceof Problem) return last;
  if (ipToNumber(first) > ipToNumber(last)) return new Problem(`The range runs backwards. Write ${last} - ${first}.`);
  return first === last ? `${first}/32` : `${first}-${last}`;
}

/** A subnet, `192.0.2.32/28`, or a range, `192.0.2.1-192.0.2.9`. */
export const outsideAddresses: ValueType<string> = {
  ...shaped(
    "ip address/mask | first - last",
    parseOutsideAddresses,
    ["192.0.2.32/28", "192.0.2.7/32", "192.0.2.1 - 192.0.2.9"],
    spaced,
  ),
  width: (tokens, at) => Math.max(rangeWidth(tokens, at), subnet.width?.(tokens, at) ?? 1),
};

/** The addresses of a subnet or a range, as numbers. */
export function addressSpan(addresses: string): Span {
  const [first = "", last] = addresses.split("-");
  if (last) return { first: ipToNumber(first), last: ipToNumber(last) };
  const start = ipToNumber(addressOf(addresses));
  return { first: start, last: start + 2 ** (32 - lengthOf(addresses)) - 1 };
}

export function reservedAddressFault(addresses: string): string | undefined {
  const { first, last } = addressSpan(addresses);
  return interfaceAddressFault(`${numberToIp(first)}/32`) ?? interfaceAddressFault(`${numberToIp(last)}/32`);
}

const layer4Port = integer(1, MAX_IP_PORT);

function parsePorts(text: string): string | Problem {
  const match = /^(\d+)(?:\s*-\s*(\d+))?$/.exec(text);
  if (!match) return new Problem(`"${text}" is not a TCP or UDP port or a range of them, such as 1024 - 8192.`);
  const [, first = "", last = first] = match;
  const [low, high] = [layer4Port.parse(first, undefined), layer4Port.parse(last, undefined)];
  if (low instanceof Problem) return low;
  if (high instanceof Problem) return high;
  if (low > high) return new Problem(`The range runs backwards. Write ${high} - ${low}.`);
  return low === high ? `${low}` : `${low}-${high}`;
}

/** One port, `80`, or a range, `1024-8192`. */
export const portRange: ValueType<string> = {
  ...shaped("min - max", parsePorts, ["1024 - 8192", "80"], spaced),
  width: rangeWidth,
};

export const matchedPorts = orWord(portRange, "any");

export function portSpan(ports: string): Span {
  const [first = 0, last = first] = ports.split("-").map(Number);
  return { first, last };
}
