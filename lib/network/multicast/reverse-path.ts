import { contains, lengthOf, type Ip } from "@/lib/values/ip";
import type { Device } from "../links/wire";
import type { Network } from "../network";
import { routesTo } from "../routing/tables";
import { ownInterface } from "../walk/routing";
import { dvmrpRoutesIn } from "./dvmrp";
import { routerPortsOn, type RouterPort } from "./routers";

/** The interface on which a router expects an address's traffic, and the router that hands it over, if one does. */
export interface Step {
  readonly port: RouterPort;
  readonly upstream: RouterPort | undefined;
}

function stepTowards(network: Network, device: Device, ip: Ip): Step | string {
  const ports = routerPortsOn(network, device);
  const via = (port: RouterPort, gateway: Ip | null) => ({
    port,
    upstream: port.neighbours.find(({ face }) => face.ip === gateway),
  });
  const attached = ports.find(({ face }) => contains(face.subnet, ip));
  if (attached) return via(attached, ip);

  const [learned] = dvmrpRoutesIn(network)(device)
    .filter(({ prefix }) => contains(prefix, ip))
    .sort((a, b) => lengthOf(b.prefix) - lengthOf(a.prefix));
  if (!learned && ports.every(({ mode }) => mode === "dvmrp")) return `${device.name} has no DVMRP route to ${ip}`;

  const route = learned ?? routesTo(network, device, ip)[0];
  if (!route?.vlan) return `${device.name} has no route back to ${ip}`;
  const port = ports.find(({ face, mode }) => face.vlan.name === route.vlan && (learned || mode !== "dvmrp"));
  if (!port) return `the route of ${device.name} to ${ip} is through VLAN ${route.vlan}, which does not route it`;
  const step = via(port, route.gateway);
  return step.upstream
    ? step
    : `the route of ${device.name} to ${ip} is via ${route.gateway}, which is no PIM neighbour`;
}

/** The steps from a router back to a sender's subnet or to the router that has the address, or why there are none. */
export function reversePath(network: Network, start: Device, ip: Ip): Step[] | string {
  const steps: Step[] = [];
  for (let device: Device | undefined = start; device && !ownInterface(network, device, ip);) {
    if (steps.some(({ port }) => port.face.device === device)) return `the routes back to ${ip} go round in a circle`;
    const step = stepTowards(network, device, ip);
    if (typeof step === "string") return step;
    steps.push(step);
    device = step.upstream?.face.device;
  }
  return steps;
}

/** The same for a router's address, with that router. */
export function pathToRouter(network: Network, start: Device, ip: Ip): { steps: Step[]; router: Device } | string {
  const steps = reversePath(network, start, ip);
  if (typeof steps === "string") return steps;
  const router = steps.length === 0 ? start : steps.at(-1)?.upstream?.face.device;
  return router ? { steps, router } : `no PIM neighbour has the address ${ip}`;
}
