import { keywords } from "@/lib/cli/basic-types";
import { command } from "@/lib/config/command";
import { entity } from "@/lib/config/entity";
import { check, feature, invariant, rule, watchedRule } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import { refuse } from "@/lib/values/problem";
import { needsBlackDiamond, takesModules } from "../arm/modules";
import { flowRedirects } from "../flow-redirect/config";
import { slbSettings } from "../slb/config";
import { mplsFindings } from "./checks";
import { ldpDirectRoutes, ldpExportedRoutes, mpls, mplsVlans, runsMpls, tlsTunnels, type LabelFilter } from "./config";
import { mplsInterfaces } from "./interfaces";
import { mplsQosMaps, qosMappings } from "./qos";
import { incomingLabels, ldpPeers, mplsStatus, outgoingLabels } from "./readings";
import { mplsScreens } from "./show";
import { labelScreens } from "./show-labels";

const TABLES = [mpls, mplsVlans, ldpDirectRoutes, ldpExportedRoutes, mplsQosMaps, tlsTunnels] as const;

const enabledDisabled = keywords<boolean>({ enabled: true, disabled: false });

const FILTER = "[route-map <map> | <labels>]";

/** A route map stands in place of all or none, so with one the choice stays at its default. */
const mapOrChoice =
  (usual: LabelFilter["labels"]) =>
  ({ labels, map }: LabelFilter) =>
    map !== null &&
    labels !== usual &&
    `A route map takes the place of "${labels}". Clear the map, or choose "${usual}".`;

const unconfigure = command("unconfigure mpls", {
  help: "Restores the default IP MTUs, label filters, LDP timers, TTL propagation and QoS mappings.",
  run({ config }) {
    const { enabled, php } = mpls.get(config);
    config.put(mpls, { enabled, php });
    for (const { vlan, ldp, rsvpTe } of mplsVlans.rows(config)) config.put(mplsVlans, { vlan, ldp, rsvpTe });
    config.put(ldpDirectRoutes, {});
    for (const { origin } of ldpExportedRoutes.rows(config)) config.put(ldpExportedRoutes, { origin });
    for (const { direction } of mplsQosMaps.rows(config)) config.put(mplsQosMaps, { direction });
  },
});

const EXAMPLE = `configure slot 1 module mpls
create route-map labels
create vlan red
configure vlan red ipaddress 10.0.1.1/24
enable ipforwarding vlan red
configure mpls add vlan red
configure mpls add tls-tunnel green 10.0.1.254 Default tls-labels 8F100 8F200`;

export const mplsFeature = feature({
  id: "mpls",
  title: "MPLS",
  tables: TABLES,
  readings: [mplsStatus, ldpPeers, outgoingLabels, incomingLabels],
  examples: [EXAMPLE, `${EXAMPLE}\nconfigure mpls php enabled\nenable mpls`].map((script) => ({
    model: "blackdiamond6808",
    script,
  })),
  parts: [
    needsBlackDiamond("MPLS", TABLES),
    mplsInterfaces,
    setting(mplsVlans, "configure mpls vlan [<vlan> | all] ip-mtu <ipMtu>", {
      help: "Sets the longest IP packet that enters a label switched path by a VLAN.",
      appliesTo: runsMpls,
    }),
    setting(mplsVlans, `configure mpls vlan [<vlan> | all] ldp propagate ${FILTER}`, {
      help: "Chooses the labels that LDP sends to a VLAN's neighbours.",
      appliesTo: runsMpls,
    }),
    setting(ldpDirectRoutes, `configure mpls ldp advertise direct ${FILTER}`, {
      appliesTo: takesModules,
      help: "Chooses the directly attached networks that LDP originates labels for.",
    }),
    setting(ldpExportedRoutes, `configure mpls ldp advertise <origin> ${FILTER}`, {
      appliesTo: takesModules,
      help: "Chooses the static or RIP routes, of those exported into OSPF, that LDP originates labels for.",
    }),
    rule(mplsVlans, mapOrChoice("all"), "map"),
    rule(ldpDirectRoutes, mapOrChoice("all"), "map"),
    rule(ldpExportedRoutes, mapOrChoice("none"), "map"),
    setting(mpls, "configure mpls ldp hello <helloHold> <helloInterval>", {
      appliesTo: takesModules,
      help: "Sets how long an LDP hello stays valid, and how often one is sent.",
    }),
    rule(
      mpls,
      ({ helloHold, helloInterval }) =>
        helloInterval >= helloHold && "Hellos must come more often than the hold time. Shorten the interval.",
      "helloInterval",
    ),
    setting(mpls, "configure mpls propagate-ip-ttl <propagateTtl>", {
      appliesTo: takesModules,
      help: "Chooses whether each router on a label switched path counts as a hop.",
      types: { propagateTtl: enabledDisabled },
    }),
    setting(mpls, "configure mpls php <php>", {
      appliesTo: takesModules,
      help: "Asks the router before this one to take the label off. Only while MPLS is disabled.",
      types: { php: enabledDisabled },
      // Refused here, not by a rule, so that a form may change it and the plan restart MPLS round it.
      complete: ({ enabled }) =>
        enabled ? refuse('PHP can be set only while MPLS is off. Run "disable mpls" first.') : {},
    }),
    qosMappings,
    entity(tlsTunnels, {
      create: "configure mpls add tls-tunnel <name> <peer> <vlan> tls-labels <ingressLabel> <egressLabel>",
      remove: "configure mpls delete tls-tunnel [<name> | all]",
      again: "refuse",
      help: "Joins a VLAN to one on another switch by a tunnel with fixed labels.",
    }),
    watchedRule(tlsTunnels, [], ({ name, ingressLabel }, config) => {
      const other = tlsTunnels.rows(config).find((row) => row.name !== name && row.ingressLabel === ingressLabel);
      return other && `Tunnels ${name} and ${other.name} cannot share ingress label ${ingressLabel}. Choose another.`;
    }),
    toggle(mpls, "enabled", "mpls", {
      appliesTo: takesModules,
      help: "Switches label switching on for the VLANs that have been added to MPLS.",
      phase: "activate",
      suspendWhen: ({ php }, _current, target) => php !== mpls.get(target).php,
    }),
    invariant([mpls, slbSettings, flowRedirects], (config) => {
      if (!mpls.get(config).enabled) return undefined;
      if (slbSettings.get(config).enabled) return "SLB and MPLS cannot both be on. Disable one first.";
      return (
        flowRedirects.size(config) > 0 &&
        "Flow redirection and MPLS exclude each other. Disable MPLS, or delete the redirection rules."
      );
    }),
    unconfigure,
    mplsScreens,
    labelScreens,
    check(mplsFindings),
  ],
});
