import { contains, ipToNumber, parseIp, type Ip } from "./ip";
import { macFrom, type Mac } from "./mac";
import { Problem } from "./problem";

export function isGroup(text: string): boolean {
  const ip = parseIp(text);
  return !(ip instanceof Problem) && contains("224.0.0.0/4", ip);
}

export function parseGroup(text: string): Ip | Problem {
  if (isGroup(text)) return parseIp(text);
  return new Problem(`"${text}" is not a multicast group. Give an address from 224.0.0.0 to 239.255.255.255.`);
}

/** These groups are never routed, and snooping leaves them alone. */
export function isLocalGroup(group: Ip): boolean {
  return contains("224.0.0.0/24", group);
}

/** Only the low 23 bits of a group reach its MAC address. */
export function groupMac(group: Ip): Mac {
  return macFrom("01:00:5e", ipToNumber(group) % 2 ** 23);
}
