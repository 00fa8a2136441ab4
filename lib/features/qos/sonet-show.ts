import type { Config } from "@/lib/config/config";
import type { Port } from "@/lib/values/ports";
import { sonetPorts } from "../sonet/config";
import { diffservProfiles } from "./config";
import { dscpMappings } from "./dscp-mapping";
import { redOf } from "./red";

/** What `show ports information detail` adds for a PoS or ATM port. */
export function sonetQosLines(config: Config, port: Port): (readonly [string, string])[] {
  if (!sonetPorts.has(config, port)) return [];
  const { queues, low, high, minimum, maximum } = redOf(config, port);
  const highDrop = diffservProfiles.rows(config).filter((row) => row.port === port && row.drop === "high");
  const mappings = dscpMappings.rows(config).filter((row) => row.port === port);
  return [
    ["RED Queues", queues.join(",") || "none"],
    ["RED Drop Probability", `low ${low}%, high ${high}%`],
    ["RED Thresholds", `minimum ${minimum} buffers, maximum ${maximum}`],
    ["High-drop Code Points", highDrop.map((row) => row.codePoint).join(",") || "none"],
    ...mappings.map(({ map, input, output }) => ["DSCP Mapping", `${input}->${output} ${map}`] as const),
  ];
}
