import { listOf, shaped } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, required } from "@/lib/config/field";
import { entries, settings, type RowOf } from "@/lib/config/table";
import { parseIp } from "@/lib/values/ip";
import type { Port } from "@/lib/values/ports";
import { Problem } from "@/lib/values/problem";
import { direction } from "../qos/config";
import { posPorts } from "../sonet/config";
import { DEFAULT_GROUP, filterNumber, groupNumber, MAX_FILTER } from "./config";

export const DIRECTIONS = ["ingress", "egress"] as const;

/** A value and a hexadecimal mask of up to `digits` digits. Without a mask, the whole value counts. */
function masked(digits: number, parseValue: (text: string) => string | Problem, examples: readonly string[]) {
  const parse = (text: string) => {
    const [given = "", mask = "F".repeat(digits), ...more] = text.split("/");
    const value = parseValue(given);
    if (more.length === 0 && !(value instanceof Problem) && new RegExp(`^[0-9a-f]{1,${digits}}$`, "i").test(mask))
      return `${value}/${Number.parseInt(mask, 16).toString(16).toUpperCase()}`;
    return new Problem(
      `"${text}" is not a value and a hexadecimal mask, as PoS ports take. Write it like ${examples[0]}.`,
    );
  };
  return shaped("value/mask", parse, examples);
}

const upTo = (most: number) => (text: string) =>
  /^\d{1,5}$/.test(text) && Number(text) <= most ? `${Number(text)}` : new Problem(`${text} is above ${most}.`);

const address = masked(8, (text) => parseIp(text === "0" ? "0.0.0.0" : text), [
  "10.0.1.0/FFFFFF00",
  "10.0.2.7/ffffffff",
]);
const portNumber = masked(4, upTo(65_535), ["80/FFFF", "0/0", "1024/FC00"]);

export const POS_CRITERIA = {
  destIp: field(address, "Destination address", "0.0.0.0/0", { hint: "A value and a hexadecimal mask." }),
  sourceIp: field(address, "Source address", "0.0.0.0/0"),
  destPort: field(portNumber, "Destination port", "0/0"),
  sourcePort: field(portNumber, "Source port", "0/0"),
  protocol: field(masked(2, upTo(255), ["6/FF", "17/FF", "0/0"]), "Protocol", "0/0"),
};

export const posFlowFilters = entries("posFlowFilters", {
  noun: "PoS flow filter",
  key: {
    port: required(posPorts.one, "Port"),
    direction: required(direction, "Direction"),
    filter: required(filterNumber, "Filter number", { hint: "Undefined, 1 matches every flow and the others none." }),
  },
  fields: {
    aggregation: onOffField("Aggregate", false, { hint: "Keeps one record for all the flows that match." }),
    group: field(groupNumber, "Export group", DEFAULT_GROUP),
    matchesNone: onOffField("Match no flows", false),
    ...POS_CRITERIA,
  },
});

export type PosFlowFilter = RowOf<typeof posFlowFilters>;

export const posFlowPorts = settings("posFlowPorts", {
  noun: "enabled flow filters of port",
  key: { port: required(posPorts.one, "Port") },
  fields: {
    ingress: field(listOf(filterNumber), "Enabled ingress filters", [1]),
    egress: field(listOf(filterNumber), "Enabled egress filters", [1]),
  },
});

/** A PoS port's filters that are defined or enabled. */
export function posFiltersOn(config: Config, port: Port): (PosFlowFilter & { enabled: boolean })[] {
  const enabled = posFlowPorts.get(config, port);
  return DIRECTIONS.flatMap((direction) =>
    Array.from({ length: MAX_FILTER }, (_, index) => index + 1).flatMap((filter) => {
      const key = { port, direction, filter };
      const [defined, isEnabled] = [posFlowFilters.find(config, key), enabled[direction].includes(filter)];
      const row = defined ?? posFlowFilters.make({ ...key, matchesNone: filter > 1 });
      return defined || isEnabled ? [{ ...row, enabled: isEnabled }] : [];
    }),
  );
}
