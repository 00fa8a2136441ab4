import { expect, it } from "vitest";
import { tableSpecs } from "./reference";

it("tells the pages which keys are permanent", () => {
  const { protocols, stpds, ospfAreas, vlans } = tableSpecs();
  expect(protocols.permanent).toEqual(["any", "ip", "ipx", "netbios", "decnet", "ipx_8022", "ipx_snap", "appletalk"]);
  expect(stpds.permanent).toEqual(["s0"]);
  expect(ospfAreas.permanent).toEqual(["0.0.0.0"]);
  // Default can be renamed, and its name then given to a VLAN that can be deleted.
  expect(vlans.permanent).toEqual([]);
});
