import { Problem } from "./problem";

/** A MAC address as six lower-case pairs joined by colons. */
export type Mac = string;

export function parseMac(text: string): Mac | Problem {
  if (!/^[0-9a-f]{1,2}([:-][0-9a-f]{1,2}){5}$/i.test(text)) {
    return new Problem(`"${text}" is not a MAC address. Write six hexadecimal pairs, such as 00:04:96:0a:0b:0c.`);
  }
  if (/^(?:..:){5}..$/.test(text)) return text.toLowerCase();
  return text
    .toLowerCase()
    .split(/[:-]/)
    .map((pair) => pair.padStart(2, "0"))
    .join(":");
}

export function isMulticastMac(mac: Mac): boolean {
  return (Number.parseInt(mac.slice(0, 2), 16) & 1) === 1;
}

/** An address under a three-pair vendor prefix, with its last three pairs taken from `serial`. */
export function macFrom(vendor: string, serial: number): Mac {
  const pairs = [16, 8, 0].map((shift) => ((serial >>> shift) & 255).toString(16).padStart(2, "0"));
  return [vendor, ...pairs].join(":");
}
