import { prefix } from "@/lib/cli/address-types";
import { integer, orWord, shaped } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import type { Prefix } from "@/lib/values/ip";
import { Problem } from "@/lib/values/problem";

export const MAX_IP_PORT = 65535;

const network = orWord(prefix({ network: true, missingMask: "host" }), "any");

/** A network or a host. Null is `any`, however it was written. */
export const addresses: ValueType<Prefix | null> = {
  ...network,
  parse(text, scope) {
    const value = network.parse(text, scope);
    return value === "0.0.0.0/0" ? null : value;
  },
};

const ipPort = integer(0, MAX_IP_PORT);

function parseIpPorts(text: string): string | Problem {
  const match = /^(?:r[a-z]*\s+)?(\d+)(?:(?:\s*-\s*|\s+)(\d+))?$/i.exec(text);
  if (!match) return new Problem(`"${text}" is not a TCP or UDP port. Write 23, range 1024 2047, or any.`);
  const [, first = "", last = first] = match;
  const [low, high] = [ipPort.parse(first, undefined), ipPort.parse(last, undefined)];
  if (low instanceof Problem) return low;
  if (high instanceof Problem) return high;
  if (low > high) return new Problem(`The range runs backwards. Write range ${high} ${low}.`);
  return low === high ? `${low}` : `${low}-${high}`;
}

/** One TCP or UDP port, `23`, or a range, `1024-2047`. Null is `any`. */
export const ipPorts = orWord<string, unknown>(
  {
    ...shaped("port | range first last", parseIpPorts, ["23", "80", "range 20 25"], (value) =>
      value.includes("-") ? `range ${value.replace("-", " ")}` : value,
    ),
    width: (tokens, at) => (tokens[at + 2] && "range".startsWith(tokens[at]?.lower || " ") ? 3 : 1),
  },
  "any",
);

export const icmpNumber = orWord(integer(0, 255), "any");
