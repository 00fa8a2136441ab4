import { ipAddress, prefix } from "@/lib/cli/address-types";
import { flag } from "@/lib/cli/basic-types";
import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import { action, maybe, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { check, feature, type Finding } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import { addressOf, contains, dottedMask, lengthOf } from "@/lib/values/ip";
import { systemMac } from "../identity/config";
import { clearCache } from "../ip/caches";
import { interfaceFacing } from "../ip/config";
import { subVlansOf } from "../vlan-aggregation/config";
import { vlans } from "../vlans/config";
import { arpSettings, proxyArpEntries, staticArpEntries } from "./config";
import { arpTable, learnedArpEntries, type ArpEntry } from "./table";

const yesNo = (value: boolean) => (value ? "YES" : "NO");

function arpScreen(config: Config, entries: readonly ArpEntry[]): string {
  const { timeout, maxEntries, maxPendingEntries, checking, refresh } = arpSettings.get(config);
  const statics = entries.filter((entry) => entry.isStatic).length;
  const rows = entries.map(({ ip, mac, age, isStatic, vlan, subVlan, port }) => [
    ip,
    mac,
    age,
    yesNo(isStatic),
    vlan ?? "-",
    port ?? "",
    subVlan ?? "",
  ]);
  const totals = labelled([
    ["Dynamic Entries", entries.length - statics],
    ["Static Entries", statics],
    ["Max ARP entries", maxEntries],
    ["Max ARP pending entries", maxPendingEntries],
    ["ARP address check", enabledText(checking)],
    ["ARP refresh", enabledText(refresh)],
    ["Timeout", `${timeout} minutes`],
  ]);
  return `${textTable(["Destination", "Mac", "Age", "Static", "VLAN", "Port", "Sub-VLAN"], rows)}\n\n${totals}`;
}

function strandedEntries(config: Config): Finding[] {
  return staticArpEntries
    .rows(config)
    .filter(({ ip }) => !interfaceFacing(config, ip))
    .map(({ ip }) => ({
      severity: "low",
      title: `Static ARP entry ${ip} is on no local subnet`,
      reason: "The switch never looks it up. Delete it, or give a VLAN that subnet.",
      fix: [`configure iparp delete ${ip}`],
    }));
}

export const arpFeature = feature({
  id: "arp",
  title: "IP ARP",
  tables: [arpSettings, staticArpEntries, proxyArpEntries],
  readings: [arpTable, learnedArpEntries],
  parts: [
    setting(arpSettings, "configure iparp timeout <timeout>", { help: "Sets how long a learned ARP entry lasts." }),
    setting(arpSettings, "configure iparp max-entries <maxEntries>", { help: "Limits the learned ARP entries." }),
    setting(arpSettings, "configure iparp max-pending-entries <maxPendingEntries>", {
      help: "Limits the ARP requests that wait for an answer.",
    }),
    toggle(arpSettings, "checking", "iparp checking", { help: "Ignores ARP requests from outside a VLAN's subnet." }),
    toggle(arpSettings, "refresh", "iparp refresh", { help: "Renews ARP entries before they time out." }),
    entity(staticArpEntries, {
      create: "configure iparp add <ip> <mac>",
      remove: "configure iparp delete <ip>",
      help: "Adds a permanent entry to the ARP table.",
    }),
    entity(proxyArpEntries, {
      create: "configure iparp add proxy <range> {<mac>} {<always>}",
      remove: "configure iparp delete proxy [<range> | all]",
      help: "Answers ARP requests for a host or a network on its behalf.",
    }),
    show("show iparp {<ip> | vlan <vlan> | <permanent>}", {
      help: "Lists the ARP table.",
      args: { ip: maybe(ipAddress), vlan: maybe(vlans.ref), permanent: maybe(flag("permanent")) },
      run(view, { ip, vlan, permanent }) {
        const entries = view
          .read(arpTable)
          .filter((entry) => (!ip || entry.ip === ip) && (!permanent || entry.isStatic))
          .filter((entry) => !vlan || entry.vlan === vlan || entry.subVlan === vlan);
        return arpScreen(view.config, entries);
      },
    }),
    show("show iparp proxy {<within>}", {
      help: "Lists the proxy ARP entries, or those that overlap an address or a network.",
      args: { within: maybe(prefix({ missingMask: "host" })) },
      run({ config, name }, { within }) {
        const rows = proxyArpEntries
          .rows(config)
          .filter(({ range }) => !within || contains(within, addressOf(range)) || contains(range, addressOf(within)))
          .map(({ range, mac, always }) => [
            addressOf(range),
            dottedMask(lengthOf(range)),
            mac ?? systemMac(name),
            yesNo(always),
          ]);
        return textTable(["IP Address", "Mask", "Mac", "Always"], rows);
      },
    }),
    action("clear iparp {<ip> | vlan <vlan>}", {
      help: "Removes learned entries from the ARP table. Static ones stay.",
      args: { ip: maybe(ipAddress), vlan: maybe(vlans.ref) },
      run(context, { ip, vlan }) {
        clearCache(context, "arp", ip ?? vlan);
        for (const subVlan of vlan ? subVlansOf(context.config, vlan) : []) clearCache(context, "arp", subVlan);
      },
    }),
    check(strandedEntries),
  ],
});
