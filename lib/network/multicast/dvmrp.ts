import { permits } from "@/lib/features/access-profiles/permits";
import { DVMRP_INFINITY, dvmrpInterfaces } from "@/lib/features/dvmrp/config";
import type { DvmrpRoute } from "@/lib/features/dvmrp/readings";
import { ipToNumber } from "@/lib/values/ip";
import type { Device } from "../links/wire";
import { once } from "../memo";
import type { Network } from "../network";
import { exchangeTables, type Tables } from "../routing/distance-vector";
import { multicastRoutersIn, routerPortsOn, type RouterPort } from "./routers";

const settingsOf = ({ face }: RouterPort) => dvmrpInterfaces.get(face.device.config, face.vlan.name);

function reported(port: RouterPort, sender: RouterPort, table: readonly DvmrpRoute[]): DvmrpRoute[] {
  const [here, there] = [settingsOf(port), settingsOf(sender)];
  if (!here.rxmode || !there.txmode) return [];
  return table
    .filter(({ vlan, metric }) => vlan !== there.vlan && metric + here.cost < DVMRP_INFINITY)
    .filter(({ prefix }) => permits(sender.face.device.config, there.exportFilter, prefix))
    .filter(({ prefix }) => permits(port.face.device.config, here.importFilter, prefix))
    .map(({ prefix, metric }) => ({ prefix, vlan: here.vlan, gateway: sender.face.ip, metric: metric + here.cost }));
}

/** Each router's way back to the senders' subnets. DVMRP keeps these apart from the unicast routes. */
export const dvmrpRoutesIn = once((network: Network): Tables<Device, DvmrpRoute> => {
  const portsOn = (device: Device) => routerPortsOn(network, device).filter(({ mode }) => mode === "dvmrp");
  const gatewayOf = ({ gateway }: DvmrpRoute) => ipToNumber(gateway ?? "0.0.0.0");
  return exchangeTables<Device, DvmrpRoute>([...multicastRoutersIn(network).keys()], {
    own: (device) =>
      portsOn(device).map((port) => {
        const { vlan, cost } = settingsOf(port);
        return { prefix: port.face.subnet, vlan, gateway: null, metric: cost };
      }),
    heard: (device, tableOf) =>
      portsOn(device).flatMap((port) =>
        port.neighbours.flatMap((sender) => reported(port, sender, tableOf(sender.face.device))),
      ),
    keyOf: (route) => route.prefix,
    compare: (a, b) => a.metric - b.metric || gatewayOf(a) - gatewayOf(b),
  });
});
