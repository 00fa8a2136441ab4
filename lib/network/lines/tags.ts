import { pvcsByPort } from "@/lib/features/atm/config";
import { framing } from "@/lib/features/ports/config";
import { isRoutedPort } from "@/lib/features/ppp/config";
import type { Direction } from "@/lib/features/qos/queues";
import { retag, retags } from "@/lib/features/sonet-vlans/retag";
import { vlansOnPort } from "@/lib/features/vlans/config";
import type { SwitchEnd } from "../links/wire";

type Tags = readonly { readonly ethertype: string; readonly id: number }[];

/** True if what is on the line need not be what the port's VLANs say. */
export function rewritesTags({ alarms, device, port }: SwitchEnd): boolean {
  if (alarms === undefined) return false;
  const hasRoutedPvc = pvcsByPort.find(device.config, port).some(({ encapsulation }) => encapsulation === "ip");
  return hasRoutedPvc || isRoutedPort(device.config, port) || retags(device.config, port);
}

/** A frame's tags once a port that is not Ethernet has dealt with them. */
export function tagsAcross(end: SwitchEnd, direction: Direction, tags: Tags): Tags {
  if (!rewritesTags(end)) return tags;
  const { config } = end.device;
  const { ethertype } = framing.get(config);
  if (isRoutedPort(config, end.port)) {
    // IPCP carries no tags. The port puts what arrives into its one VLAN.
    const [vlan] = direction === "ingress" ? vlansOnPort(config, end.logical) : [];
    return vlan?.tag && vlan.tagged.includes(end.logical) ? [{ ethertype, id: vlan.tag }] : [];
  }
  const foreign = tags.findIndex((tag) => tag.ethertype !== ethertype);
  const own = foreign < 0 ? tags : tags.slice(0, foreign);
  const ids = retag(
    config,
    end.port,
    direction,
    own.map(({ id }) => id),
  );
  return [...ids.map((id) => ({ ethertype, id })), ...tags.slice(own.length)];
}
