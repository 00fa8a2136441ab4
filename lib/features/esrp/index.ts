import { flag } from "@/lib/cli/basic-types";
import { maybe, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { feature } from "@/lib/config/feature";
import { rowByRow } from "@/lib/config/planning";
import { setting, toggle } from "@/lib/config/setting";
import { vlans } from "../vlans/config";
import { esrpChecks } from "./checks";
import { esrpMembers, esrpPorts, esrpVlans, type EsrpVlan } from "./config";
import { esrpRules } from "./rules";
import { awareScreen, esrpDetails, esrpSummary, esrpVlanScreen } from "./show";
import { esrpMastersHeard, esrpStatus } from "./state";

const appliesTo = ({ vlan }: EsrpVlan, config: Config) => esrpVlans.find(config, vlan) !== undefined;

const vlanSetting = (syntax: string, help: string) =>
  setting(esrpVlans, `configure vlan <vlan> esrp ${syntax}`, { help, appliesTo });

export const esrpFeature = feature({
  id: "esrp",
  title: "ESRP",
  tables: [esrpVlans, esrpPorts, esrpMembers],
  readings: [esrpStatus, esrpMastersHeard],
  examples: [
    {
      model: "summit7i",
      script: `create vlan red
        configure red tag 2
        configure red add ports 1-3 tagged
        configure red ipaddress 10.0.1.1/24
        create vlan green
        configure green tag 3
        configure green add ports 1,4 tagged
        configure green ipaddress 10.0.2.1/24
        configure green esrp group 1
        create vlan blue
        configure red add domain-member vlan blue
        enable sharing 31 grouping 31-32
        configure esrp port-mode host ports 1
        enable esrp vlan red
        enable esrp vlan green`,
    },
  ],
  parts: [
    rowByRow(
      esrpVlans,
      vlanSetting("priority <priority>", "Sets the ESRP priority. The highest wins, but 255 always stays in standby."),
      vlanSetting("group <group>", "Chooses which of a broadcast domain's elections this switch stands in."),
      vlanSetting(
        "timer <timer> {esrp-nbr-timeout <neighbourTimeout>}",
        "Sets the time between hellos, and how long a silent neighbour is waited for.",
      ),
      vlanSetting(
        "esrp-neutral-timeout <neutralTimeout>",
        "Sets how long a former master keeps silent. 0 restores the default.",
      ),
      vlanSetting(
        "esrp-premaster-timeout <premasterTimeout>",
        "Sets how long a winner waits before it forwards. 0 restores the default.",
      ),
      vlanSetting("elrp-master-poll <masterPoll>", "Makes the master poll for loops."),
      vlanSetting("elrp-premaster-poll <premasterPoll>", "Makes a winner poll for loops before it forwards."),
      vlanSetting("esrp-election <algorithm>", "Chooses what the election compares, and in which order."),
    ),
    setting(esrpPorts, "configure esrp port-mode <mode> ports <port> {<dontCount>}", {
      help: "Lets host ports forward even in standby, and leaves dont-count ports out of the election.",
      appliesTo: ({ port }, config) => esrpPorts.find(config, port) !== undefined,
    }),
    entity(esrpMembers, {
      create: "configure vlan <master> add domain-member vlan <member>",
      remove: "configure vlan <master> delete domain-member vlan <member>",
      help: "Makes a VLAN fail over together with an ESRP VLAN, without an election of its own.",
    }),
    toggle(esrpVlans, "enabled", "esrp vlan <vlan>", {
      help: "Runs ESRP on a VLAN. Only the switch that is elected master switches and routes for it.",
      phase: "activate",
      appliesTo,
    }),
    esrpRules,
    esrpChecks,
    show("show esrp {<detail>}", {
      help: "Shows the state of each ESRP VLAN, its neighbours and what it tracks.",
      args: { detail: maybe(flag("detail")) },
      run: (view, { detail }) => (detail ? esrpDetails(view) : esrpSummary(view)),
    }),
    show("show esrp vlan <vlan> {<counters> | detail}", {
      help: "Shows one VLAN's ESRP settings and state, or how often that has changed.",
      args: { vlan: vlans.ref, counters: maybe(flag("counters")) },
      run: (view, { vlan, counters }) => esrpVlanScreen(view, vlan, counters ?? false),
    }),
    show("show esrp-aware {vlan <vlan>}", {
      help: "Lists the ESRP masters that this switch hears.",
      args: { vlan: maybe(vlans.ref) },
      run: (view, { vlan }) => awareScreen(view, vlan),
    }),
  ],
});
