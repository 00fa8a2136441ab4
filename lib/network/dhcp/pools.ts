import {
  contains,
  interfaceAddressFault,
  ipToNumber,
  lengthOf,
  parseIp,
  parsePrefix,
  addressOf,
  type Ip,
} from "@/lib/values/ip";
import { Problem } from "@/lib/values/problem";
import { splitTrimmed } from "@/lib/values/text";

/** What a host has in place of an address when it asks for one. */
export const BY_DHCP = "dhcp";

/** What such a host goes by until it has a lease. */
export const NO_ADDRESS: Ip = "0.0.0.0";

/** Addresses to hand out, and the length of their subnet's mask. */
export interface Pool {
  readonly first: Ip;
  readonly last: Ip;
  readonly length: number;
}

/** Reads `10.0.1.100-10.0.1.199/24`, and gives it in that form. */
export function parsePool(text: string): string | Problem {
  const [from, to, ...rest] = splitTrimmed(text, "-");
  if (!from || !to?.includes("/") || rest.length > 0)
    return new Problem(`"${text}" is not an address pool. Write it as 10.0.1.100-10.0.1.199/24.`);
  const [first, last] = [parseIp(from), parsePrefix(to)];
  if (first instanceof Problem) return first;
  if (last instanceof Problem) return last;
  if (!contains(last, first) || ipToNumber(first) > ipToNumber(addressOf(last)))
    return new Problem(`The pool ${text} must run upwards within one subnet.`);
  const fault = interfaceAddressFault(`${first}/${lengthOf(last)}`) ?? interfaceAddressFault(last);
  return fault ? new Problem(fault) : `${first}-${last}`;
}

export function poolOf(text: string): Pool {
  const [first = "", last = ""] = text.split("-");
  return { first, last: addressOf(last), length: lengthOf(last) };
}

export const isForSubnetOf = ({ first, length }: Pool, ip: Ip) => contains(`${first}/${length}`, ip);
