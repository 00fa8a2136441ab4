import { reading } from "@/lib/config/view";
import type { Ip, Prefix } from "@/lib/values/ip";
import type { Port } from "@/lib/values/ports";
import { routingModules } from "../arm/modules";
import { ipInterfacesUp } from "../ip/status";
import { routerIdOf } from "../ospf/policy";
import { vlans } from "../vlans/config";
import { mpls, mplsVlans, runsMpls } from "./config";

export interface LdpPeer {
  readonly lsrId: Ip;
  readonly address: Ip;
  readonly vlan: string;
  /** This switch's part: the one with the greater address opens the session. */
  readonly role: "active" | "passive";
  /** As negotiated, in seconds. */
  readonly holdTime: number;
  readonly labelsSent: number;
  readonly labelsReceived: number;
}

export interface Volume {
  readonly packets: number;
  readonly bytes: number;
}

/** A label that a peer has advertised. */
export interface OutgoingLabel {
  readonly fec: Prefix;
  readonly label: number;
  readonly nextHop: Ip;
  readonly vlan: string;
  readonly port: Port | null;
  /** False where it is only retained, since the route goes another way. */
  readonly active: boolean;
  readonly sent: Volume;
}

/** A label that this switch has bound. */
export interface IncomingLabel {
  readonly fec: Prefix;
  readonly label: number;
  /** Null where the path ends here. */
  readonly out: OutgoingLabel | null;
  readonly received: Volume;
}

export const ldpPeers = reading("ldpPeers", (): LdpPeer[] => []);
export const outgoingLabels = reading("outgoingLabels", (): OutgoingLabel[] => []);
export const incomingLabels = reading("incomingLabels", (): IncomingLabel[] => []);

export const mplsStatus = reading("mplsStatus", (view) => {
  const { config } = view;
  const [peers, up] = [view.read(ldpPeers), view.read(ipInterfacesUp)];
  const { enabled } = mpls.get(config);
  const hasModule = view.read(routingModules).some(({ module }) => module === "mpls");
  const interfaces = mplsVlans
    .rows(config)
    .filter(runsMpls)
    .map((row) => ({
      ...row,
      address: vlans.get(config, row.vlan).address,
      up: enabled && hasModule && up.includes(row.vlan),
      peers: peers.filter(({ vlan }) => vlan === row.vlan).length,
    }));
  return { enabled, hasModule, lsrId: routerIdOf(config), interfaces };
});
