import { shaped } from "@/lib/cli/basic-types";
import { Problem } from "@/lib/values/problem";

function hexDigits(text: string): string | undefined {
  return /^[0-9a-f]+(\.[0-9a-f]+)*$/i.test(text) ? text.replaceAll(".", "").toLowerCase() : undefined;
}

const inFours = (digits: string) => digits.match(/.{1,4}/g) ?? [];

function parseAreaAddress(text: string): string | Problem {
  const digits = hexDigits(text);
  if (!digits || digits.length % 2 !== 0 || digits.length > 26)
    return new Problem(`"${text}" is not an area address. Write 1 to 13 bytes in hexadecimal, such as 49.0001.`);
  return [digits.slice(0, 2), ...inFours(digits.slice(2))].join(".");
}

export const areaAddress = shaped("area address", parseAreaAddress, ["49.0001", "49.0002", "47.00.05"]);

export function systemIdOfMac(mac: string): string {
  return inFours(mac.replaceAll(":", "").toLowerCase()).join(".");
}

function parseSystemId(text: string): string | Problem {
  const digits = hexDigits(text);
  if (digits?.length === 12) return inFours(digits).join(".");
  return new Problem(`"${text}" is not a system ID. Write six bytes in hexadecimal, such as 0000.0000.0001.`);
}

export const systemId = shaped("system id", parseSystemId, ["0000.0000.0001", "00.04.96.0A.0B.0C"]);
