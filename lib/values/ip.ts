import { Problem } from "./problem";

/** An IPv4 address in dotted form. */
export type Ip = string;

/** An address with its mask length, such as `10.0.1.1/24`. The host bits may be set. */
export type Prefix = string;

export const DOTTED_QUAD = /^(\d{1,3})\.(\d{1,3})\.(\d{1,3})\.(\d{1,3})$/;

export function parseIp(text: string): Ip | Problem {
  const octets = DOTTED_QUAD.exec(text)?.slice(1).map(Number);
  if (!octets || octets.some((octet) => octet > 255)) {
    return new Problem(`"${text}" is not an IP address. Write four numbers from 0 to 255, such as 10.0.1.1.`);
  }
  return octets.join(".");
}

const [DOT, SLASH, ZERO] = [".", "/", "0"].map((character) => character.charCodeAt(0)) as [number, number, number];

/** An address, or a prefix's, as a number. It makes no strings, since following a lab's flows calls it at every hop. */
export function ipToNumber(ip: Ip | Prefix): number {
  let sum = 0;
  let octet = 0;
  for (let index = 0; index < ip.length; index++) {
    const code = ip.charCodeAt(index);
    if (code === SLASH) break;
    if (code === DOT) sum = (sum + octet) * 256;
    octet = code === DOT ? 0 : octet * 10 + code - ZERO;
  }
  return sum + octet;
}

export function numberToIp(value: number): Ip {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 255).join(".");
}

function maskNumber(length: number): number {
  return length === 0 ? 0 : (0xffffffff << (32 - length)) >>> 0;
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
    if (dottedMask(length) === dotted) return length;
  }
  return new Problem(`"${text}" is not a subnet mask. Write a length up to 32, or a mask such as 255.255.255.0.`);
}

/** What a missing mask means: that of the address's class, a single host, or a mistake. */
export type MissingMask = "classful" | "host" | "refuse";

/** Reads `10.0.1.1/24`, `10.0.1.1 / 24` or `10.0.1.1 255.255.255.0`. */
export function parsePrefix(text: string, missing: MissingMask = "refuse"): Prefix | Problem {
  const [address = "", ...rest] = text.trim().split(/\s*\/\s*|\s+/);
  const ip = parseIp(address);
  if (ip instanceof Problem) return ip;
  if (rest.length === 0) {
    if (missing === "refuse") return new Problem(`${ip} needs a mask, such as ${ip}/24.`);
    return `${ip}/${missing === "host" ? 32 : classfulLength(ip)}`;
  }
  const length = parseMask(rest.join(" "));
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
  return Number(prefix.slice(prefix.indexOf("/") + 1));
}

/** The prefix with its host bits cleared. */
export function subnetOf(prefix: Prefix): Prefix {
  const length = lengthOf(prefix);
  return `${numberToIp(ipToNumber(addressOf(prefix)) & maskNumber(length))}/${length}`;
}

export function contains(prefix: Prefix, ip: Ip): boolean {
  return ((ipToNumber(addressOf(prefix)) ^ ipToNumber(ip)) & maskNumber(lengthOf(prefix))) === 0;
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
