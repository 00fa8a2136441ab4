import { Problem } from "./problem";

export const MAX_NAME_LENGTH = 32;

/**
 * CLI tokens that cannot be names. The list is fixed rather than read from the grammar, because a stored name must
 * stay valid when a later release adds commands. Other keywords are safe as names: an export quotes every name.
 */
const RESERVED = new Set(
  `access-list access-profile account accounts add all any area banner bgp clear config configuration configure create
   delete detail disable download dvmrp eaps edp enable esrp fdb fdbentry history igmp ipaddress iparp ipforwarding
   iproute isis log logout mirroring module mpls name nat none ospf pim ping port ports protocol qosprofile quit radius
   reboot rip route-map run save sharing show slb slot snmp ssh2 stats stpd switch syslog tacacs tag tagged telnet
   traceroute unconfig unconfigure untagged upload use vlan vrrp`.split(/\s+/),
);

export function isReserved(lowerCaseWord: string): boolean {
  return RESERVED.has(lowerCaseWord);
}

/** Checks the name of a VLAN or any other named component. */
export function parseName(text: string): string | Problem {
  if (!/^[a-z]/i.test(text)) return new Problem(`The name "${text}" must begin with a letter.`);
  if (text.length > MAX_NAME_LENGTH) {
    return new Problem(`A name can have ${MAX_NAME_LENGTH} characters at most; this one has ${text.length}.`);
  }
  if (/[^!-~]|"/.test(text)) {
    return new Problem("A name cannot hold spaces, double quotes or letters outside ASCII. Try - or _ instead.");
  }
  if (isReserved(text.toLowerCase())) return new Problem(`"${text}" is a CLI keyword. Choose another name.`);
  return text;
}

const isDigit = (code: number) => code >= 48 && code <= 57;

/** Orders `v2` before `v10`, and `2:9` before `2:10`, the same in every locale. */
export function compareNatural(a: string, b: string): number {
  let at = 0;
  while (at < a.length && at < b.length) {
    const left = a.charCodeAt(at);
    const right = b.charCodeAt(at);
    if (isDigit(left) && isDigit(right)) {
      const end = endOfNumber(a, at);
      const otherEnd = endOfNumber(b, at);
      const difference = numberIn(a, at, end) - numberIn(b, at, otherEnd) || end - otherEnd;
      if (difference) return difference;
      at = end;
    } else if (left === right) at++;
    else return left - right;
  }
  return a.length - b.length;
}

function endOfNumber(text: string, start: number): number {
  let end = start;
  while (end < text.length && isDigit(text.charCodeAt(end))) end++;
  return end;
}

function numberIn(text: string, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) value = value * 10 + text.charCodeAt(at) - 48;
  return value;
}
