import { addressOf, ipToNumber, lengthOf, type Ip, type Prefix } from "@/lib/values/ip";

/** The bits of an address that a mask of this length keeps. */
export function networkBits(address: number, length: number): number {
  return length === 0 ? 0 : address >>> (32 - length);
}

const MAX_REMEMBERED = 100_000;
const parsed = new Map<Ip | Prefix, { readonly address: number; readonly length: number }>();

/** Walks ask for the same few addresses many thousands of times. */
function parse(text: Ip | Prefix) {
  let value = parsed.get(text);
  if (!value) {
    if (parsed.size >= MAX_REMEMBERED) parsed.clear();
    const prefix = text.includes("/") ? text : `${text}/32`;
    parsed.set(text, (value = { address: ipToNumber(addressOf(prefix)), length: lengthOf(prefix) }));
  }
  return value;
}

/** An address, or a prefix's, as a number. */
export const numberOf = (text: Ip | Prefix) => parse(text).address;

export function isOnSubnet(prefix: Prefix, ip: Ip): boolean {
  const { address, length } = parse(prefix);
  return networkBits(address, length) === networkBits(numberOf(ip), length);
}

/** True if `inner` is `outer` or a part of it. */
export function covers(outer: Prefix, inner: Prefix): boolean {
  return lengthOf(inner) >= lengthOf(outer) && isOnSubnet(outer, addressOf(inner));
}
