import { ipAddress } from "@/lib/cli/address-types";
import { flag, oneOf } from "@/lib/cli/basic-types";
import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import { maybe, show } from "@/lib/config/command";
import { group } from "@/lib/config/feature";
import type { View } from "@/lib/config/view";
import { upDown, yesNo } from "@/lib/values/wording";
import { inVlan } from "../routing/in-vlan";
import { vlans } from "../vlans/config";
import { describeFilter, ldpDirectRoutes, ldpExportedRoutes, mpls, mplsVlans, tlsTunnels } from "./config";
import { ldpPeers, mplsStatus, type LdpPeer } from "./readings";

function peerTable(peers: readonly LdpPeer[]): string {
  return textTable(
    ["LDP Peer", "Address", "VLAN", "State", "Role", "Hold", "Sent", "Rcvd"],
    peers.map((peer) => [
      `${peer.lsrId}:0`,
      peer.address,
      peer.vlan,
      "Operational",
      peer.role,
      peer.holdTime,
      peer.labelsSent,
      peer.labelsReceived,
    ]),
  );
}

function interfaceTable(view: View, protocol?: "ldp" | "rsvp-te", only?: string): string {
  const rows = inVlan(view.read(mplsStatus).interfaces, only).filter(
    (row) => !protocol || (protocol === "ldp" ? row.ldp : row.rsvpTe),
  );
  return textTable(
    ["VLAN", "Address", "State", "LDP", "RSVP-TE", "IP MTU", "Peers"],
    rows.map(({ vlan, address, up, ldp, rsvpTe, ipMtu, peers }) => [
      vlan,
      address ?? "-",
      upDown(up),
      yesNo(ldp),
      yesNo(rsvpTe),
      ipMtu,
      peers,
    ]),
  );
}

function vlanScreen(view: View, vlan: string, detail: boolean | undefined): string {
  const row = mplsVlans.get(view.config, vlan);
  const settings = labelled([
    ["VLAN", vlan],
    ["LDP", enabledText(row.ldp)],
    ["RSVP-TE", enabledText(row.rsvpTe)],
    ["IP MTU", row.ipMtu],
    ["LDP propagate", describeFilter(row)],
  ]);
  return detail ? `${settings}\n\n${peerTable(inVlan(view.read(ldpPeers), vlan))}` : settings;
}

function switchScreen(view: View, detail: boolean | undefined): string {
  const { config } = view;
  const { enabled, php, propagateTtl, helloHold, helloInterval } = mpls.get(config);
  const { hasModule, lsrId, interfaces } = view.read(mplsStatus);
  const settings = labelled([
    ["MPLS", enabledText(enabled) + (enabled && !hasModule ? ", but no MPLS module is working" : "")],
    ["LSR ID", lsrId ?? "None"],
    ["PHP", enabledText(php)],
    ["Propagate IP TTL", enabledText(propagateTtl)],
    ["LDP hello", `hold ${helloHold} s, interval ${helloInterval} s`],
    ["Advertise direct", describeFilter(ldpDirectRoutes.get(config))],
    ["Advertise static", describeFilter(ldpExportedRoutes.get(config, "static"))],
    ["Advertise RIP", describeFilter(ldpExportedRoutes.get(config, "rip"))],
  ]);
  const perVlan = detail ? interfaces.map(({ vlan }) => vlanScreen(view, vlan, false)) : [];
  return [settings, interfaceTable(view), peerTable(view.read(ldpPeers)), ...perVlan].join("\n\n");
}

const detail = maybe(flag("detail"));

export const mplsScreens = group(
  show("show mpls {vlan <vlan>} {<detail>}", {
    help: "Shows the MPLS settings, VLANs and peers of the switch, or of one VLAN.",
    args: { vlan: maybe(vlans.ref), detail },
    run: (view, args) => (args.vlan ? vlanScreen(view, args.vlan, args.detail) : switchScreen(view, args.detail)),
  }),
  show("show mpls interface {<protocol>} {vlan <vlan>}", {
    help: "Lists the VLANs that run MPLS.",
    args: { protocol: maybe(oneOf("ldp", "targeted-ldp", "rsvp-te")), vlan: maybe(vlans.ref) },
    run: (view, { protocol, vlan }) =>
      protocol === "targeted-ldp"
        ? "There are no targeted LDP sessions: TLS tunnels with fixed labels need none."
        : interfaceTable(view, protocol, vlan),
  }),
  show("show mpls ldp {<ip>}", {
    help: "Lists the LDP peers, or the one with this address or LSR ID.",
    args: { ip: maybe(ipAddress) },
    run: (view, { ip }) =>
      peerTable(view.read(ldpPeers).filter((peer) => !ip || [peer.address, peer.lsrId].includes(ip))),
  }),
  show("show mpls tls-tunnel", {
    help: "Lists the TLS tunnels as they are configured.",
    run: ({ config }) =>
      textTable(
        ["Tunnel", "Far End", "VLAN", "Ingress", "Egress"],
        tlsTunnels.rows(config).map((row) => [row.name, row.peer, row.vlan, row.ingressLabel, row.egressLabel]),
      ),
  }),
);
