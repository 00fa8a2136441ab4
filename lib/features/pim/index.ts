import { entity } from "@/lib/config/entity";
import { feature } from "@/lib/config/feature";
import { rowByRow } from "@/lib/config/planning";
import { setting, toggle } from "@/lib/config/setting";
import { needsFullL3 } from "../license/full-l3";
import { isRoutable, routableOrSetIn } from "../routing/interfaces";
import { unconfigureProtocol } from "../routing/unconfigure";
import { pimChecks } from "./checks";
import { candidateBootstrap, candidateRendezvous, pimInterfaces, pimSettings, staticRendezvous } from "./config";
import { pimInterfaceStates, pimNeighbors, pimRendezvousSet } from "./readings";
import { pimScreens } from "./show";

const TABLES = [pimSettings, pimInterfaces, staticRendezvous, candidateRendezvous, candidateBootstrap] as const;

const appliesTo = routableOrSetIn(pimInterfaces);

export const pimFeature = feature({
  id: "pim",
  title: "PIM",
  tables: TABLES,
  readings: [pimInterfaceStates, pimNeighbors, pimRendezvousSet],
  examples: [
    {
      model: "summit48si",
      script: `create vlan red
        configure red ipaddress 10.0.1.1/24
        create access-profile green type ipaddress
        configure pim add vlan red sparse
        configure pim crp vlan red green 30
        configure pim crp static 10.0.1.254 green
        configure pim cbsr vlan red`,
    },
  ],
  parts: [
    rowByRow(
      pimInterfaces,
      setting(pimInterfaces, "configure pim add vlan [<vlan> | all] {<mode>}", {
        help: "Runs PIM on a VLAN, or on all that have an address. The mode is dense unless given.",
        unset: "configure pim delete vlan [<vlan> | all]",
        complete: ({ mode }) => ({ mode: mode ?? "dense" }),
        appliesTo: ({ vlan, mode }, config) => mode !== null || isRoutable(config, vlan),
      }),
      setting(pimInterfaces, "configure pim timer <helloInterval> <joinPruneInterval> {vlan [<vlan> | all]}", {
        help: "Sets the time between hellos, and between joins or prunes.",
        appliesTo,
      }),
      setting(pimInterfaces, "configure pim vlan [<vlan> | all] trusted-gateway <trustedGateway>", {
        help: "Limits the neighbours that PIM listens to.",
        appliesTo,
      }),
    ),
    entity(staticRendezvous, {
      create: "configure pim crp static <address> <profile> {<priority>}",
      remove: "configure pim crp static <address> none",
      help: "Names the rendezvous point for the groups that an access profile permits.",
    }),
    entity(candidateRendezvous, {
      create: "configure pim crp vlan <vlan> <profile> {<priority>}",
      remove: "configure pim crp vlan <vlan> none",
      help: "Offers a VLAN's address as the rendezvous point for the groups that an access profile permits.",
    }),
    entity(candidateBootstrap, {
      // The guide's example misspells the keyword.
      create: ["configure pim cbsr vlan <vlan> {<priority>}", "configure pim csbr vlan <vlan> {<priority>}"],
      remove: "configure pim cbsr none",
      help: "Offers a VLAN's address as the bootstrap router, which announces the rendezvous points.",
    }),
    setting(pimSettings, "configure pim crp timer <advertisementInterval>", {
      help: "Sets the time between a candidate rendezvous point's advertisements.",
    }),
    setting(
      pimSettings,
      "configure pim register-suppress-interval <suppressInterval> register-probe-interval <probeInterval>",
      { help: "Sets how long registers stop when asked to, and how soon before the end the router asks again." },
    ),
    setting(pimSettings, "configure pim register-rate-limit-interval <rateLimitInterval>", {
      help: "Sets the least time between register messages.",
    }),
    setting(pimSettings, "configure pim spt-threshold <leafThreshold> {<rpThreshold>}", {
      help: "Sets the rates from which sparse mode changes to the shortest path.",
    }),
    setting(pimSettings, "configure pim register-checksum-to <checksum>", {
      help: "Chooses whether a register's checksum covers its data.",
    }),
    toggle(pimSettings, "enabled", "pim", { help: "Runs PIM on the VLANs that were added to it.", phase: "activate" }),
    unconfigureProtocol("pim", "PIM", pimInterfaces, TABLES),
    needsFullL3("PIM", TABLES),
    pimScreens,
    pimChecks,
  ],
});
