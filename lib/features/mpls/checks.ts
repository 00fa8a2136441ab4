import type { Config } from "@/lib/config/config";
import type { Finding } from "@/lib/config/feature";
import { formatPorts } from "@/lib/values/ports";
import { routingSlots } from "../arm/modules";
import { STANDARD_MTU, vlanMtu } from "../mtu/config";
import { ports } from "../ports/config";
import { portsOf, vlans } from "../vlans/config";
import { mpls, mplsVlans, runsMpls } from "./config";
import { LABEL_BYTES } from "./labels";

function idle(config: Config): Finding[] {
  if (!routingSlots(config).some(({ module }) => module === "mpls")) {
    const reason = "No labels are exchanged without one. Configure a slot for the module.";
    return [{ severity: "medium", title: "MPLS is on, but no slot has an MPLS module", reason }];
  }
  if (mplsVlans.rows(config).some(runsMpls)) return [];
  const reason = "It finds no neighbours until a VLAN is added to MPLS.";
  return [{ severity: "low", title: "MPLS is enabled on no VLAN", reason }];
}

function oversized(config: Config): Finding[] {
  return mplsVlans.rows(config).flatMap((row): Finding[] => {
    const longest = Math.min(row.ipMtu, vlanMtu.get(config, row.vlan).mtu);
    if (!runsMpls(row) || longest + LABEL_BYTES <= STANDARD_MTU) return [];
    const narrow = portsOf(vlans.get(config, row.vlan)).filter((port) => !ports.get(config, port).jumbo);
    if (narrow.length === 0) return [];
    return [
      {
        severity: "medium",
        title: `Labelled packets may be too long for the ports of VLAN ${row.vlan}`,
        reason: `A packet of ${longest} bytes and its label do not fit an ordinary frame. Enable jumbo frames at both ends, or lower the MPLS IP MTU.`,
        fix: [`enable jumbo-frame ports ${formatPorts(narrow)}`],
      },
    ];
  });
}

export function mplsFindings(config: Config): Finding[] {
  return mpls.get(config).enabled ? [...idle(config), ...oversized(config)] : [];
}
