import type { Config } from "@/lib/config/config";
import type { Port } from "@/lib/values/ports";
import type { Direction } from "../qos/queues";
import { nestingsByPlace, tagMappings, tagNestings } from "./config";

/** True if the port changes any tag. */
export function retags(config: Config, port: Port): boolean {
  return [...tagMappings.rows(config), ...tagNestings.rows(config)].some((row) => row.port === port);
}

/** A frame's VLAN IDs, the outermost first, after it has crossed a port. Mapping follows a pop, and precedes a push. */
export function retag(config: Config, port: Port, direction: Direction, ids: readonly number[]): readonly number[] {
  const [outer] = ids;
  if (outer === undefined) return ids;
  const nesting = nestingsByPlace
    .find(config, `${port} ${direction}`)
    .find((row) => row.first <= outer && outer <= row.last);
  const [input, ...inner] = nesting?.action === "pop" ? ids.slice(1) : ids;
  if (input === undefined) return [];
  const mapped = [tagMappings.find(config, { port, direction, input })?.output ?? input, ...inner];
  return nesting?.pushed ? [nesting.pushed, ...mapped] : mapped;
}
