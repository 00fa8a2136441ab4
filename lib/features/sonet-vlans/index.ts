import { feature } from "@/lib/config/feature";
import { SONET_CHASSIS } from "../sonet";
import { tagMappings, tagNestings } from "./config";
import { tagMapping } from "./mapping";
import { sonetMembership } from "./membership";
import { tagNesting } from "./nesting";

export const sonetVlansFeature = feature({
  id: "sonet-vlans",
  title: "VLANs on PoS and ATM ports",
  tables: [tagMappings, tagNestings],
  examples: [{ model: "blackdiamond6808", script: SONET_CHASSIS }],
  parts: [sonetMembership, tagMapping, tagNesting],
});
