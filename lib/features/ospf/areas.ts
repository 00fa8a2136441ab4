import { oneOf } from "@/lib/cli/basic-types";
import { entity } from "@/lib/config/entity";
import { adjustment, group, rule } from "@/lib/config/feature";
import { rowByRow } from "@/lib/config/planning";
import { setting } from "@/lib/config/setting";
import { BACKBONE, ospfAreas, ospfRanges } from "./config";

const MAX_OTHER_AREAS = 7;

export const areas = group(
  rowByRow(
    ospfAreas,
    entity(ospfAreas, {
      create: "create ospf area <area>",
      remove: "delete ospf area <area>",
      help: "Creates an OSPF area.",
    }),
    setting(ospfAreas, "configure ospf area <area> <type> <summary> stub-default-cost <defaultCost> {<translate>}", {
      help: "Makes an area a stub area or an NSSA, which gets a default route in place of external ones.",
      types: { type: oneOf("stub", "nssa"), area: ospfAreas.ref },
      unset: "configure ospf area <area> normal",
      appliesTo: ({ area }) => area !== BACKBONE,
    }),
    setting(ospfAreas, "configure ospf area <area> interarea-filter <interareaFilter>", {
      help: "Limits the routes that enter an area from other areas.",
      types: { area: ospfAreas.ref },
    }),
    setting(ospfAreas, "configure ospf area <area> external-filter <externalFilter>", {
      help: "Limits the external routes that enter an area.",
      types: { area: ospfAreas.ref },
    }),
  ),
  rule(
    ospfAreas,
    (_row, config) =>
      ospfAreas.size(config) > MAX_OTHER_AREAS + 1 &&
      `There can be ${MAX_OTHER_AREAS} areas at most besides the backbone. Delete one first.`,
    "area",
  ),
  rule(
    ospfAreas,
    ({ area, type }) => area === BACKBONE && type !== "normal" && "The backbone cannot be a stub area or an NSSA.",
    "type",
  ),
  rule(
    ospfAreas,
    ({ type, summary, defaultCost }) =>
      type === "normal" &&
      (!summary || defaultCost !== 0) &&
      "Only a stub area or an NSSA has a default route cost, or goes without summary routes.",
    "type",
  ),
  rule(
    ospfAreas,
    ({ type, translate }) => translate && type !== "nssa" && "Only an NSSA translates LSAs.",
    "translate",
  ),
  adjustment(ospfAreas, (tx, before, after) => {
    if (!before || !after || before.type === after.type) return;
    if (after.type === "normal") tx.update(ospfAreas, after, { summary: true, defaultCost: 0 });
    if (before.type === "nssa") tx.update(ospfAreas, after, { translate: false });
  }),
  entity(ospfRanges, {
    create: "configure ospf area <area> add range <prefix> <advertise> {<lsaType>}",
    remove: "configure ospf area <area> delete range <prefix>",
    help: "Tells other areas of one range in place of the area's subnets in it, or hides them.",
  }),
);
