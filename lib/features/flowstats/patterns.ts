import { shaped } from "@/lib/cli/basic-types";
import { Problem } from "@/lib/values/problem";

const MAX_PORT = 65_535;
const EXACT = 32;

export const ANY_ADDRESS = "0.0.0.0/0";
export const ANY_PORT = "0/0";
export const ANY_PROTOCOL = "ip";

/** Masks are lengths out of 32 bits, so `1024/22` is the 1,024 ports from 1024 on. */
function parsePortPattern(text: string): string | Problem {
  const [, port, length = EXACT] = /^(\d{1,5})(?:\/(\d{1,2}))?$/.exec(text) ?? [];
  if (port !== undefined && Number(port) <= MAX_PORT && Number(length) <= EXACT)
    return `${Number(port)}/${Number(length)}`;
  return new Problem(
    `"${text}" is not a port and a mask length of up to 32. Write 80/32 for one port, or 0/0 for any.`,
  );
}

export const portPattern = shaped("port/mask", parsePortPattern, ["80/32", "0/0", "1024/22", "53"]);

export function matchesPort(pattern: string, port: number): boolean {
  const [first = 0, length = 0] = pattern.split("/").map(Number);
  return port >= first && port < first + 2 ** (EXACT - length);
}

const NAMED_PROTOCOLS = new Map([
  [ANY_PROTOCOL, "0/0"],
  ["tcp", "6/FF"],
  ["udp", "17/FF"],
]);

function parseProtocolPattern(text: string): string | Problem {
  if (NAMED_PROTOCOLS.has(text.toLowerCase())) return text.toLowerCase();
  const [, protocol, mask = "FF"] = /^(\d{1,3})(?:\/([0-9a-f]{1,2}))?$/i.exec(text) ?? [];
  if (protocol === undefined || Number(protocol) > 255)
    return new Problem(`"${text}" is not a protocol. Write ip, tcp, udp, or a number and a hexadecimal mask: 6/FF.`);
  const pattern = `${Number(protocol)}/${Number.parseInt(mask, 16).toString(16).toUpperCase()}`;
  return [...NAMED_PROTOCOLS].find(([, meaning]) => meaning === pattern)?.[0] ?? pattern;
}

export const protocolPattern = shaped("protocol/mask", parseProtocolPattern, ["tcp", "udp", "ip", "6/FF", "16/f0"]);

export function matchesProtocol(pattern: string, protocol: number): boolean {
  const [value = "", mask = ""] = (NAMED_PROTOCOLS.get(pattern) ?? pattern).split("/");
  return ((protocol ^ Number(value)) & Number.parseInt(mask, 16)) === 0;
}
