import { macAddress } from "@/lib/cli/address-types";
import { shaped } from "@/lib/cli/basic-types";
import type { Token } from "@/lib/cli/tokens";
import type { ValueType } from "@/lib/cli/value-type";
import { Problem } from "@/lib/values/problem";

export const ipxNetwork = shaped(
  "ipx network",
  (text) =>
    /^(?:0x)?([0-9a-f]{1,8})$/i.exec(text)?.[1]?.toLowerCase().padStart(8, "0") ??
    new Problem(`"${text}" is not an IPX network number. Write up to eight hexadecimal digits.`),
  ["2516", "a2b5", "ffffffff"],
);

export const ipxNode = { ...macAddress, label: "ipx node" };

/** A well-known name, `65000:1` or `number 7`. */
export type Community = string;

const WELL_KNOWN = new Map([
  ["internet", 0],
  ["no-export", 0xffffff01],
  ["no-advertise", 0xffffff02],
  ["no-export-subconfed", 0xffffff03],
]);

function parseCommunity(text: string): Community | Problem {
  if (WELL_KNOWN.has(text.toLowerCase())) return text.toLowerCase();
  const halves = /^(\d+)\s*:\s*(\d+)$/.exec(text)?.slice(1).map(Number);
  if (halves?.every((half) => half <= 0xffff)) return halves.join(":");
  const whole = Number(/^number\s+(\d+)$/i.exec(text)?.[1]);
  if (whole <= 0xffffffff) return `number ${whole}`;
  return new Problem(
    `"${text}" is not a community. Write two numbers up to 65535, such as 65000:1, a 32-bit one such as number 7, or a name such as no-export.`,
  );
}

function communityWidth(tokens: readonly Token[], at: number): number {
  if (tokens[at + 1]?.text === ":" && tokens[at + 2]) return 3;
  return tokens[at]?.lower === "number" && tokens[at + 1] ? 2 : 1;
}

export const community: ValueType<Community> = {
  ...shaped("community", parseCommunity, ["65000:1", "65000 : 2", "number 7", "no-export"]),
  keywords: new Map([...WELL_KNOWN.keys()].map((name) => [name, name])),
  width: communityWidth,
};

/** The 32 bits that a community stands for, however it is written. */
export function communityNumber(value: Community): number {
  const [high = 0, low = 0] = value.startsWith("number ") ? [0, Number(value.slice(7))] : value.split(":").map(Number);
  return WELL_KNOWN.get(value) ?? high * 0x10000 + low;
}
