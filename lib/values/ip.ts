import { Problem } from "./problem";

/** An IPv4 address in dotted form. */
export type Ip = string;

/** An address with its mask length, such as `10.0.1.1/24`. The host bits may be set. */
export type Prefix = string;

export const DOTTED_QUAD = /^(\d{1,3})\.(\d{1,3})\.(\d{1,3})\.(\d{1,3})$/;

/** An address as it is stored, and nearly always typed: no octet above 255, and no leading zeros. */
const NORMAL_IP = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;

export function parseIp(text: string): Ip | Problem {
  if (NORMAL_IP.test(text)) return text;
  const trimmed = DOTTED_QUAD.test(text) && text.split(".").map(Number).join(".");
  if (trimmed && NORMAL_IP.test(trimmed)) return trimmed;
  return new Problem(`"${text}" is not an IP address. Write four numbers from 0 to 255, such as 10.0.1.1.`);
}

const [ZERO, DOT, SLASH] = ["0".charCodeAt(0), ".".charCodeAt(0), "/".charCodeAt(0)];

/** An address, or a prefix's, as a number. It makes no strings, since following a lab's flows calls it at every hop. */
export function ipToNumber(ip: Ip | Prefix): number {
  let value = 0;
  let octet = 0;
  for (let at = 0; at < ip.length; at++) {
    const code = ip.charCodeAt(at);
    if (code === SLASH) break;
    if (code === DOT) {
      value = value * 256 + octet;
      octet = 0;
    } else octet = octet * 10 + code - ZERO;
  }
  return value * 256 + octet;
}

export function numberToIp(value: number): Ip {
  return `${value >>> 24}.${(value >>> 16) & 255}.${(value >>> 8) & 255}.${value & 255}`;
}

function maskNumber(length: number): number {
  return length === 0 ? 0 : (0xffffffff << (32 - length)) >>> 0;
}

/** The bits of an address that a mask of this length keeps. */
export function networkBits(address: number, length: number): number {
  return length === 0 ? 0 : address >>> (32 - length);
}

export function dottedMask(length: number): Ip {
  return numberToIp(maskNumber(length));
}

/** Reads `24` or `255.255.255.0` as a mask length. */
export function parseMask(text: string): number | Problem {
  if (/^\d{1,2}$/.test(text) && Number(text) <= 32) return Number(text);
  const dotted = parseIp(text);
  if (!(dotted instanceof Problem)) {
    const length = Math.clz32(~ipToNumber(dotted));
    if (maskNumber(length) === ipToNumber(dotted)) return length;
  }
  return new Problem(`"${text}" is not a subnet mask. Write a length up to 32, or a mask such as 255.255.255.0.`);
}

/** What a missing mask means: that of the address's class, a single host, or a mistake. */
export type MissingMask = "classful" | "host" | "refuse";

const PREFIX = /^([^\s/]*)(?:(?:\s*\/\s*|\s+)([^]*))?$/;

/** Reads `10.0.1.1/24`, `10.0.1.1 / 24` or `10.0.1.1 255.255.255.0`. */
export function parsePrefix(text: string, missing: MissingMask = "refuse"): Prefix | Problem {
  const [, address = "", mask] = PREFIX.exec(text.trim()) ?? [];
  const ip = parseIp(address);
  if (ip instanceof Problem) return ip;
  if (mask === undefined) {
    if (missing === "refuse") return new Problem(`${ip} needs a mask, such as ${ip}/24.`);
    return `${ip}/${missing === "host" ? 32 : classfulLength(ip)}`;
  }
  const length = parseMask(mask);
  return length instanceof Problem ? length : `${ip}/${length}`;
}

function classfulLength(ip: Ip): number {
  const first = ipToNumber(ip) >>> 24;
  if (first < 128) return 8;
  return first < 192 ? 16 : 24;
}

export function addressOf(prefix: Prefix): Ip {
  return prefix.slice(0, prefix.indexOf("/"));
}

export function lengthOf(prefix: Prefix): number {
  const units = prefix.charCodeAt(prefix.length - 1) - ZERO;
  const before = prefix.charCodeAt(prefix.length - 2);
  return before === SLASH ? units : (before - ZERO) * 10 + units;
}

/** The prefix with its host bits cleared. */
export function subnetOf(prefix: Prefix): Prefix {
  const length = lengthOf(prefix);
  return `${numberToIp(ipToNumber(prefix) & maskNumber(length))}/${length}`;
}

export function contains(prefix: Prefix, ip: Ip | Prefix): boolean {
  return ((ipToNumber(prefix) ^ ipToNumber(ip)) & maskNumber(lengthOf(prefix))) === 0;
}

/** True if `inner` is `outer` or a part of it. */
export function covers(outer: Prefix, inner: Prefix): boolean {
  return lengthOf(inner) >= lengthOf(outer) && contains(outer, inner);
}

/** Why an interface cannot have this address, if it cannot. */
export function interfaceAddressFault(prefix: Prefix): string | undefined {
  const [ip, length] = [addressOf(prefix), lengthOf(prefix)];
  const first = ipToNumber(ip) >>> 24;
  if (first === 0 || first === 127 || first >= 224)
    return `${ip} is a reserved or multicast address. Use a unicast one.`;
  if (length === 0) return "An interface needs a mask of at least one bit.";
  const hostMask = ~maskNumber(length);
  const host = ipToNumber(ip) & hostMask;
  if (length < 31 && (host === 0 || host === hostMask)) {
    return `${ip} is the ${host === 0 ? "network" : "broadcast"} address of ${subnetOf(prefix)}. Use a host address.`;
  }
  return undefined;
}
