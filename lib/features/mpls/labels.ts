import { refined, shaped } from "@/lib/cli/basic-types";
import { hexDigits } from "@/lib/values/label";
import { Problem } from "@/lib/values/problem";

export const LABEL_BYTES = 4;

export const PARTITIONS = {
  lsr: { name: "LSR", first: 0x10, last: 0xbbff },
  tls: { name: "TLS LER", first: 0x8c000, last: 0x8ffff },
  ip: { name: "IP LER", first: 0xcbc00, last: 0xcbfff },
} as const;

type Partition = (typeof PARTITIONS)[keyof typeof PARTITIONS];

export function isIn({ first, last }: Partition, label: number): boolean {
  return first <= label && label <= last;
}

function parseHex(text: string): number | Problem {
  const digits = /^(?:0?x)?([\da-f]{1,5})$/i.exec(text)?.[1];
  return digits
    ? parseInt(digits, 16)
    : new Problem(`"${text}" is not a label. Write up to five hex digits, as 8F100.`);
}

/** Plain digits are decimal; anything else is hex. */
export const anyLabel = shaped("label", (text) => (/^\d{1,7}$/.test(text) ? Number(text) : parseHex(text)), [
  "16",
  "0xCBC00",
]);

function parseHexText(text: string): string | Problem {
  const label = parseHex(text);
  return label instanceof Problem ? label : hexDigits(label);
}

export const tlsLabel = refined(
  shaped("hex label", parseHexText, ["8F100", "8F200", "8c000"]),
  (label) =>
    !isIn(PARTITIONS.tls, parseInt(label, 16)) && `A TLS label lies between 8C000 and 8FFFF; ${label} does not.`,
);
