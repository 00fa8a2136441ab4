import { ipToNumber, lengthOf, type Ip, type Prefix } from "@/lib/values/ip";

/** The bits of an address that a mask of this length keeps. */
export function networkBits(address: number, length: number): number {
  return length === 0 ? 0 : address >>> (32 - length);
}

export function isOnSubnet(prefix: Prefix, ip: Ip): boolean {
  const length = lengthOf(prefix);
  return networkBits(ipToNumber(prefix), length) === networkBits(ipToNumber(ip), length);
}

/** True if `inner` is `outer` or a part of it. */
export function covers(outer: Prefix, inner: Prefix): boolean {
  return lengthOf(inner) >= lengthOf(outer) && isOnSubnet(outer, inner);
}
