import { maybe, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { textTable } from "@/lib/cli/screen";
import { entity } from "@/lib/config/entity";
import { feature, rule } from "@/lib/config/feature";
import { rowByRow } from "@/lib/config/planning";
import { setting } from "@/lib/config/setting";
import { subnetOf } from "@/lib/values/ip";
import { formatPorts } from "@/lib/values/ports";
import { protocols } from "../protocols/config";
import { MAX_TAG, vlans, vlansBySubnet, vlansByTag, type Vlan } from "./config";
import { membership, rivalsOf } from "./membership";
import { passingNameNotice, renameFault, vlanName } from "./names";
import { noBroadcast, noBroadcastParts } from "./no-broadcast";

const another = (vlan: Vlan, found: readonly Vlan[]) => found.find((other) => other.name !== vlan.name);
const tagHolder = (vlan: Vlan, config: Config) => another(vlan, vlansByTag.find(config, `${vlan.tag}`));
const subnetHolder = (vlan: Vlan, config: Config) =>
  vlan.address ? another(vlan, vlansBySubnet.find(config, subnetOf(vlan.address))) : undefined;

function spareTag(...configs: Config[]): number {
  let tag = MAX_TAG - 1;
  while (tag > 1 && configs.some((config) => vlansByTag.find(config, `${tag}`).length > 0)) tag--;
  return tag;
}

function identity({ builtIn, tag, address, untagged }: Vlan): string | undefined {
  return (
    builtIn ??
    (tag === null ? (address ?? (untagged.length > 0 ? `ports ${formatPorts(untagged)}` : undefined)) : `tag ${tag}`)
  );
}

export const vlansFeature = feature({
  id: "vlans",
  title: "VLANs",
  tables: [vlans, noBroadcast],
  examples: [
    {
      model: "summit48si",
      script: `configure default delete ports 1-4
        create vlan red
        configure red tag 2
        configure red ipaddress 10.0.1.1/24
        configure red add ports 1
        create vlan green
        configure green tag 3
        configure green ipaddress 10.0.2.1/24
        configure green add ports 2
        configure green add ports 49-50 tagged`,
    },
  ],
  parts: [
    entity(vlans, {
      create: "create vlan <name>",
      remove: "delete vlan <name>",
      rename: "configure vlan <name> name <newName>",
      help: "Creates a VLAN.",
      nameType: vlanName,
      renameFault,
      identity,
      // No command takes a tag away.
      rebuildWhen: (from, to) => from.builtIn === null && from.tag !== null && to.tag === null,
    }),
    rule(
      vlans,
      ({ name, builtIn }) =>
        builtIn === null && name.toLowerCase() === "default" && "Only the built-in VLAN can be called Default.",
      "name",
    ),
    rowByRow(
      vlans,
      setting(vlans, "configure vlan <name> tag <tag>", {
        help: "Gives a VLAN its 802.1Q tag.",
        exclusive: { holder: tagHolder, spare: (current, target) => ({ tag: spareTag(current, target) }) },
      }),
      setting(vlans, "configure vlan <name> protocol <protocol>", {
        help: "Chooses which untagged frames a VLAN takes.",
        exclusive: {
          holder: (wanted, config) => rivalsOf(wanted, vlans.get(config, wanted).untagged, config)[0],
          spare: () => ({ protocol: null }),
        },
      }),
      setting(vlans, "configure vlan <name> ipaddress <address>", {
        help: "Gives the switch an address in a VLAN. Without a mask, that of the address's class is used.",
        unset: "unconfigure vlan <name> ipaddress",
        appliesTo: (vlan) => vlan.address !== null,
        exclusive: { holder: subnetHolder, spare: () => ({ address: null }) },
      }),
      membership,
    ),
    noBroadcastParts,
    passingNameNotice,
    rule(
      vlans,
      (vlan, config) => {
        const holder = vlan.tag !== null && tagHolder(vlan, config);
        return holder && `Tag ${vlan.tag} is used by VLAN ${holder.name}. Choose another tag.`;
      },
      "tag",
    ),
    rule(
      vlans,
      (vlan, config) => {
        const holder = subnetHolder(vlan, config);
        return (
          holder?.address &&
          `Subnet ${subnetOf(holder.address)} is used by VLAN ${holder.name}. Each VLAN needs its own.`
        );
      },
      "address",
    ),
    show("show protocol {<name>}", {
      help: "Lists protocol filters, with the VLANs that use them.",
      args: { name: maybe(protocols.ref) },
      run({ config }, args) {
        const rows = (args.name ? [protocols.get(config, args.name)] : protocols.rows(config)).map(
          ({ name, entries }) => {
            const users = vlans.rows(config).filter((vlan) => vlan.protocol === name);
            return [name, entries.join(", "), users.map((vlan) => vlan.name).join(" ")];
          },
        );
        return textTable(["Protocol Name", "Types", "VLANs"], rows);
      },
    }),
  ],
});
