import { integer, oneOf } from "@/lib/cli/basic-types";
import { field, optional, required } from "@/lib/config/field";
import { entries, type RowOf } from "@/lib/config/table";
import { direction, dot1pPriority } from "../qos/config";
import { sonetPorts } from "../sonet/config";
import { MAX_TAG } from "../vlans/config";

export const vlanId = integer(1, MAX_TAG);

const PLACE = {
  port: required(sonetPorts.one, "Port"),
  direction: field(direction, "Direction", "egress", { hint: "Egress is onto the line." }),
};

const priority = optional(dot1pPriority, "802.1p priority", { hint: "When empty, a frame keeps its own." });

export const tagMappings = entries("tagMappings", {
  noun: "tag mapping of port",
  key: { ...PLACE, input: required(vlanId, "From tag") },
  fields: { output: required(vlanId, "To tag"), priority },
});

export const tagNestings = entries("tagNestings", {
  noun: "tag nesting of port",
  key: { ...PLACE, first: required(vlanId, "First tag") },
  fields: {
    last: required(vlanId, "Last tag", { hint: "The same as the first, for one tag." }),
    action: field(oneOf("push", "pop"), "Action", "push", { hint: "Push adds an outer tag, and pop removes one." }),
    pushed: optional(vlanId, "Tag to push"),
    priority,
  },
});

export type TagMapping = RowOf<typeof tagMappings>;
export type TagNesting = RowOf<typeof tagNestings>;

export const nestingsByPlace = tagNestings.index(({ port, direction }) => [`${port} ${direction}`]);
