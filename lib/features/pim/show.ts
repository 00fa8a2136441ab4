import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import { maybe, show } from "@/lib/config/command";
import { group } from "@/lib/config/feature";
import type { View } from "@/lib/config/view";
import { upDown } from "@/lib/values/wording";
import { inVlan } from "../routing/in-vlan";
import { vlans } from "../vlans/config";
import { pimSettings } from "./config";
import { pimInterfaceStates, pimNeighbors, pimRendezvousSet } from "./readings";

function rendezvousTable(view: View): string {
  const { points } = view.read(pimRendezvousSet);
  return textTable(
    ["Rendezvous Point", "Origin", "Priority", "Groups"],
    points.map(({ address, origin, priority, groups }) => [address, origin, priority, groups.join(" ")]),
  );
}

function pimScreen(view: View, { vlan }: { vlan?: string }): string {
  const pim = pimSettings.get(view.config);
  const settings = labelled([
    ["PIM", enabledText(pim.enabled)],
    ["Bootstrap Router", view.read(pimRendezvousSet).bootstrap ?? "None"],
    ["SPT Threshold", `last hop ${pim.leafThreshold} kb/s, RP ${pim.rpThreshold} kb/s`],
    ["CRP Interval", pim.advertisementInterval],
    ["Register Suppress / Probe", `${pim.suppressInterval} / ${pim.probeInterval}`],
    ["Register Rate Limit", pim.rateLimitInterval],
    ["Register Checksum", pim.checksum],
  ]);
  const rows = inVlan(view.read(pimInterfaceStates), vlan).map((row) => [
    row.vlan,
    row.address ?? "-",
    row.mode ?? "-",
    upDown(row.up),
    `${row.helloInterval}/${row.joinPruneInterval}`,
    row.trustedGateway ?? "-",
    inVlan(view.read(pimNeighbors), row.vlan)
      .map(({ address }) => address)
      .join(" "),
  ]);
  const interfaces = textTable(["VLAN", "IP Address", "Mode", "State", "Hello/JP", "Trusted", "Neighbors"], rows);
  return [settings, interfaces, rendezvousTable(view)].join("\n\n");
}

export const pimScreens = group(
  show("show pim {detail | vlan <vlan>}", {
    help: "Shows the PIM settings, interfaces and neighbours.",
    args: { vlan: maybe(vlans.ref) },
    run: pimScreen,
  }),
  show("show pim rp-set", { help: "Lists the rendezvous points that the switch knows.", run: rendezvousTable }),
);
