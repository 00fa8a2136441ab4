import { addressOf, ipToNumber, lengthOf, type Ip, type Prefix } from "@/lib/values/ip";

/** The bits of an address that a mask of this length keeps. */
export function networkBits(address: number, length: number): number {
  return length === 0 ? 0 : address >>> (32 - length);
}

const MAX_REMEMBERED = 100_000;
const numbers = new Map<Ip | Prefix, number>();

/** An address, or a prefix's, as a number. Walks ask for the same few many thousands of times. */
export function numberOf(text: Ip | Prefix): number {
  let number = numbers.get(text);
  if (number === undefined) {
    if (numbers.size >= MAX_REMEMBERED) numbers.clear();
    numbers.set(text, (number = ipToNumber(text.includes("/") ? addressOf(text) : text)));
  }
  return number;
}

export function isOnSubnet(prefix: Prefix, ip: Ip): boolean {
  const length = lengthOf(prefix);
  return networkBits(numberOf(prefix), length) === networkBits(numberOf(ip), length);
}

/** True if `inner` is `outer` or a part of it. */
export function covers(outer: Prefix, inner: Prefix): boolean {
  return lengthOf(inner) >= lengthOf(outer) && isOnSubnet(outer, addressOf(inner));
}
