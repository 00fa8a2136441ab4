import { textTable } from "@/lib/cli/screen";
import type { View } from "@/lib/config/view";
import { formatPorts } from "@/lib/values/ports";
import { fdbSettings } from "./config";
import type { FdbEntry } from "./table";

const KIND_FLAGS = { dynamic: "d", static: "s", locked: "s", blackhole: "s" };

const LEGEND = "Flags: (d) Dynamic, (s) Static, (p) Permanent, (m) MAC, (l) Locked,\n       (B) Blackhole";

const fourDigits = (value: number) => `${value}`.padStart(4, "0");
const vlanCell = ({ vlan, tag }: FdbEntry) => `${vlan}(${fourDigits(tag)})`;

function flagsOf({ kind, permanent }: FdbEntry): string {
  const restriction = kind === "locked" ? "l" : kind === "blackhole" ? "B" : "";
  return `${KIND_FLAGS[kind]}${permanent ? "p" : " "}m${restriction}`;
}

export function fdbScreen({ config }: View, listed: readonly FdbEntry[]): string {
  const rows = listed.map((entry, index) => [
    fourDigits(index + 1),
    entry.mac,
    vlanCell(entry),
    fourDigits(entry.age),
    fourDigits(entry.uses),
    flagsOf(entry),
    formatPorts(entry.ports),
  ]);
  const dynamic = listed.filter(({ kind }) => kind === "dynamic").length;
  const permanent = listed.filter((entry) => entry.permanent).length;
  return [
    textTable(["Index", "Mac", "Vlan", "Age", "Use", "Flags", "Port List"], rows),
    "",
    LEGEND,
    "",
    `Total: ${listed.length} Static: ${listed.length - dynamic} Perm: ${permanent} Dyn: ${dynamic}`,
    `FDB Aging time: ${fdbSettings.get(config).agingTime} seconds`,
  ].join("\n");
}

export function permanentScreen(listed: readonly FdbEntry[]): string {
  const rows = listed.map((entry) => [
    entry.mac,
    vlanCell(entry),
    flagsOf(entry),
    entry.egressProfile ?? "none",
    entry.ingressProfile ?? "none",
    entry.kind === "static" ? formatPorts(entry.ports) : entry.kind,
  ]);
  const table = textTable(["Mac", "Vlan", "Flags", "Egress QoS", "Ingress QoS", "Port List"], rows);
  return `${table}\n\n${LEGEND}\n\nTotal: ${listed.length}`;
}
