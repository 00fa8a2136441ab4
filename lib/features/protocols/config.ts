import { hex16, listOf, shaped } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import type { Config } from "@/lib/config/config";
import { field } from "@/lib/config/field";
import { objects } from "@/lib/config/table";
import { Problem } from "@/lib/values/problem";

/** The filter that takes whatever no other VLAN on the port claims. */
export const ANY_PROTOCOL = "ANY";

export const PREDEFINED: Readonly<Record<string, readonly string[]>> = {
  [ANY_PROTOCOL]: [],
  IP: ["etype 0800", "etype 0806"],
  IPX: ["etype 8137"],
  NetBIOS: ["llc f0f0", "llc f0f1"],
  DECNet: ["etype 6003", "etype 6004"],
  IPX_8022: ["llc e0e0"],
  IPX_SNAP: ["snap 8137"],
  AppleTalk: ["snap 809b", "snap 80f3"],
};

const ENCAPSULATIONS = ["etype", "llc", "snap"];

function parseEntry(text: string): string | Problem {
  const [word = "", digits = ""] = text.toLowerCase().split(/\s+/);
  const encapsulation = word && ENCAPSULATIONS.find((each) => each.startsWith(word));
  if (!encapsulation)
    return new Problem(`"${text}" is not a protocol type. Write etype, llc or snap, then four hexadecimal digits.`);
  const value = hex16.parse(digits, undefined);
  return value instanceof Problem ? value : `${encapsulation} ${value}`;
}

/** An encapsulation and its type number, such as `etype 0800`. */
const protocolEntry: ValueType<string> = {
  ...shaped("etype|llc|snap hex value", parseEntry, ["etype 0800", "llc feff", "snap 9999"]),
  width: (tokens, at) => (tokens[at + 1] ? 2 : 1),
  suggest: () => ENCAPSULATIONS,
};

export const isPredefined = ({ name }: { name: string }) => Object.hasOwn(PREDEFINED, name);

export const protocols = objects("protocols", {
  noun: "protocol filter",
  keyword: "protocol",
  fields: { entries: field(listOf(protocolEntry), "Protocol types", [], { hint: "Up to six, separated by commas." }) },
  // The guide allows fifteen without saying whether the predefined ones count. Here they do not.
  max: 15 + Object.keys(PREDEFINED).length,
  factory: () => Object.entries(PREDEFINED).map(([name, entries]) => ({ name, entries })),
  permanent: isPredefined,
});

/** A filter with no types matches no frame. Multinetting puts several VLANs on a port with one. */
export function isDummyProtocol(config: Config, name: string): boolean {
  return name !== ANY_PROTOCOL && protocols.get(config, name).entries.length === 0;
}
