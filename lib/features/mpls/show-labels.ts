import { ipAddress, prefix } from "@/lib/cli/address-types";
import { flag, oneOf } from "@/lib/cli/basic-types";
import { labelled, textTable } from "@/lib/cli/screen";
import { maybe, show } from "@/lib/config/command";
import { group } from "@/lib/config/feature";
import type { View } from "@/lib/config/view";
import type { Ip, Prefix } from "@/lib/values/ip";
import { formatLabel, IMPLICIT_NULL } from "@/lib/values/label";
import { tlsTunnels } from "./config";
import { anyLabel, isIn, PARTITIONS } from "./labels";
import { incomingLabels, outgoingLabels, type IncomingLabel, type OutgoingLabel } from "./readings";

const FEC_ARGS = { host: maybe(ipAddress), network: maybe(prefix({ network: true })) };

function isNamed({ fec }: { fec: Prefix }, { host, network }: { host?: Ip; network?: Prefix }): boolean {
  return fec === (host ? `${host}/32` : (network ?? fec));
}

function forwardingTable(rows: readonly OutgoingLabel[], detail: boolean): string {
  return textTable(
    ["FEC", "Next Hop", "Out Label", "VLAN", ...(detail ? ["Port", "Packets", "Bytes"] : [])],
    rows.map(({ fec, nextHop, label, vlan, port, sent }) => [
      fec,
      nextHop,
      formatLabel(label),
      vlan,
      ...(detail ? [port ?? "-", sent.packets, sent.bytes] : []),
    ]),
  );
}

function forwardingSummary(rows: readonly OutgoingLabel[]): string {
  const active = rows.filter((row) => row.active);
  return labelled([
    ["FECs with a labelled path", new Set(active.map(({ fec }) => fec)).size],
    ["Active mappings", active.length],
    ["Inactive mappings", rows.length - active.length],
  ]);
}

function labelTable(rows: readonly IncomingLabel[]): string {
  return textTable(
    ["In Label", "FEC", "Next Hop", "Out Label", "VLAN"],
    rows.map(({ label, fec, out }) => [
      formatLabel(label),
      fec,
      out?.nextHop ?? "-",
      out ? formatLabel(out.label) : "-",
      out?.vlan ?? "-",
    ]),
  );
}

function labelDetail({ label, fec, out, received }: IncomingLabel): string {
  return labelled([
    ["In label", formatLabel(label)],
    ["FEC", fec],
    ["LSP type", out ? "LDP, transit" : "LDP, egress"],
    ["Next hop", out ? `${out.nextHop} in VLAN ${out.vlan}, port ${out.port ?? "-"}` : "-"],
    ["Out label", out ? formatLabel(out.label) : "-"],
    ["Received", `${received.packets} packets, ${received.bytes} bytes`],
    ["Transmitted", out ? `${out.sent.packets} packets, ${out.sent.bytes} bytes` : "-"],
  ]);
}

function partitionTable(view: View): string {
  const labels = [
    ...view.read(incomingLabels).map(({ label }) => label),
    ...tlsTunnels.rows(view.config).map(({ ingressLabel }) => parseInt(ingressLabel, 16)),
  ];
  const rows = Object.values(PARTITIONS).map((partition) => [
    partition.name,
    `${formatLabel(partition.first)}-${formatLabel(partition.last)}`,
    labels.filter((label) => isIn(partition, label)).length,
  ]);
  const popped = labels.filter((label) => label === IMPLICIT_NULL).length;
  return textTable(["Partition", "Range", "Allocated"], [...rows, ["Implicit null", "0x00003", popped]]);
}

export const labelScreens = group(
  show("show mpls forwarding {<summary> | host <host> | prefix <network>} {<view>}", {
    help: "Shows the label and next hop that each network's packets are sent with, or the labels held in reserve.",
    args: { ...FEC_ARGS, summary: maybe(flag("summary")), view: maybe(oneOf("detail", "inactive")) },
    run(view, args) {
      const rows = view.read(outgoingLabels).filter((row) => isNamed(row, args));
      if (args.summary) return forwardingSummary(rows);
      const wanted = rows.filter((row) => row.active === (args.view !== "inactive"));
      return forwardingTable(wanted, args.view === "detail");
    },
  }),
  show("show mpls label {<kind> | <label> | host <host> | prefix <network> | rsvp-te <endpoint>} {<detail>}", {
    help: "Shows the labels that this switch has bound, and what it does with each.",
    args: {
      ...FEC_ARGS,
      kind: maybe(oneOf("summary", "fec")),
      label: maybe(anyLabel),
      endpoint: maybe(ipAddress),
      detail: maybe(flag("detail")),
    },
    run(view, args) {
      if (args.endpoint) return `No RSVP-TE path to ${args.endpoint} is configured.`;
      const rows = view
        .read(incomingLabels)
        .filter((row) => isNamed(row, args) && (args.label ?? row.label) === row.label);
      if (args.kind === "summary")
        return [partitionTable(view), ...(args.detail ? [labelTable(rows)] : [])].join("\n\n");
      if (args.kind !== "fec") rows.sort((a, b) => a.label - b.label);
      return args.detail && rows.length > 0 ? rows.map(labelDetail).join("\n\n") : labelTable(rows);
    },
  }),
);
