import { textTable } from "@/lib/cli/screen";
import { maybe, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { check, feature, rule } from "@/lib/config/feature";
import { members } from "@/lib/config/members";
import { setting, toggle } from "@/lib/config/setting";
import { bootpRelayRisks, udpProfileRisks } from "./checks";
import { bootpRelay, rulesByProfile, udpEcho, udpProfiles, udpRules, vlansUsing, vlanUdpProfiles } from "./config";

const MAX_RULES = 8;

function profileScreen(config: Config, name: string): string {
  const rows = udpRules
    .rows(config)
    .filter(({ profile }) => profile === name)
    .map(({ udpPort, address, vlan }) => [udpPort, address ?? `VLAN ${vlan}`]);
  return [
    `UDP Profile Name: ${name}`,
    `Used by VLANs: ${vlansUsing(config, name).join(" ") || "None"}`,
    textTable(["UDP Port", "Destination"], rows),
  ].join("\n");
}

export const udpRelayFeature = feature({
  id: "udp-relay",
  title: "DHCP relay and UDP forwarding",
  tables: [bootpRelay, udpEcho, udpProfiles, udpRules, vlanUdpProfiles],
  examples: [
    {
      model: "summit7i",
      script: `create udp-profile red
        configure red add 67 ipaddress 192.0.2.7
        configure red add 137 vlan default
        configure default udp-profile red`,
    },
  ],
  parts: [
    members(bootpRelay, "servers", {
      add: "configure bootprelay add <servers>",
      remove: "configure bootprelay delete {<servers> | all}",
      help: "Adds a server that DHCP and BOOTP requests are relayed to.",
    }),
    toggle(bootpRelay, "enabled", "bootprelay", {
      help: "Relays DHCP and BOOTP requests to servers on other subnets.",
    }),
    toggle(udpEcho, "enabled", "udp-echo-server", { help: "Answers UDP echo packets, for measuring transit time." }),
    entity(udpProfiles, {
      create: "create udp-profile <name>",
      remove: "delete udp-profile <name>",
      help: "Creates a profile that says where UDP broadcasts are forwarded.",
    }),
    entity(udpRules, {
      create: "configure udp-profile <profile> add <udpPort> [ipaddress <address> | vlan <vlan>]",
      remove: "configure udp-profile <profile> delete <udpPort> [ipaddress <address> | vlan <vlan>]",
      help: "Forwards the broadcasts for a UDP port to an address, or into a VLAN.",
    }),
    rule(
      udpRules,
      ({ address, vlan }) =>
        (address === null) === (vlan === null) && "Give either an address or a VLAN to forward to.",
      "address",
    ),
    rule(
      udpRules,
      ({ profile }, config) =>
        rulesByProfile.find(config, profile).length > MAX_RULES &&
        `UDP profile ${profile} already has ${MAX_RULES} rules, which is the limit. Delete one first.`,
      "profile",
    ),
    setting(vlanUdpProfiles, "configure vlan <vlan> udp-profile <profile>", {
      help: "Forwards a VLAN's UDP broadcasts by a profile. A VLAN has one at most.",
      unset: "unconfigure udp-profile vlan [<vlan> | all]",
      appliesTo: ({ profile }) => profile !== null,
    }),
    show("show udp-profile {<name>}", {
      help: "Shows UDP profiles, their rules and the VLANs that use them.",
      args: { name: maybe(udpProfiles.ref) },
      run({ config }, args) {
        const names = args.name ? [args.name] : udpProfiles.rows(config).map(({ name }) => name);
        return names.map((name) => profileScreen(config, name)).join("\n\n") || "There are no UDP profiles.";
      },
    }),
    check(bootpRelayRisks),
    check(udpProfileRisks),
  ],
});
