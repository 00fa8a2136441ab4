import { ipxInterfacesUp, ipxNeighbors, ipxRoutes, ipxServices } from "@/lib/features/ipx/readings";
import { count, series } from "@/lib/values/wording";
import type { Check } from "../checks/check";
import type { Device } from "../links/wire";
import type { Network } from "../network";
import { source } from "../readings/source";
import type { Impact } from "../reports/impact";
import { ipxPortsIn, neighboursOf, type IpxPort } from "./interfaces";
import { ipxRoutesIn, ipxServicesIn, runs } from "./tables";

const portsOn = (network: Network, device: Device) => ipxPortsIn(network).get(device) ?? [];

export const ipxSources = [
  source(ipxInterfacesUp, ({ network, device }) => portsOn(network, device).map(({ vlan }) => vlan)),
  source(ipxNeighbors, ({ network, device }) =>
    portsOn(network, device).flatMap((port) =>
      neighboursOf(port).map((other) => ({
        vlan: port.vlan,
        netId: port.netId,
        node: other.device.mac,
        rip: runs(port, "rip") && runs(other, "rip"),
        sap: runs(port, "sap") && runs(other, "sap"),
      })),
    ),
  ),
  source(ipxRoutes, ({ network, device }) => [...ipxRoutesIn(network)(device)]),
  source(ipxServices, ({ network, device }) => [...ipxServicesIn(network)(device)]),
];

/** Two networks may share a wire if they differ in both their NetID and their encapsulation. */
function disagree(a: IpxPort, b: IpxPort): boolean {
  return (a.netId === b.netId) !== (a.encapsulation === b.encapsulation);
}

export const ipxCheck: Check = (network) =>
  [...ipxPortsIn(network).values()].flat().flatMap((port) =>
    port.reached
      .filter((other) => port.device.name < other.device.name && disagree(port, other))
      .map((other) => ({
        severity: "high",
        title: `${port.device.name} and ${other.device.name} disagree on the IPX network of VLAN ${port.vlan}`,
        reason: `One has ${port.netId} with ${port.encapsulation}, the other ${other.netId} with ${other.encapsulation}. They exchange no routes or services until both match.`,
        switches: [port.device.name, other.device.name],
      })),
  );

function knownTo(network: Network, device: Device | undefined): string[] {
  if (!device) return [];
  return [
    ...ipxRoutesIn(network)(device).map(({ destination }) => `network ${destination}`),
    ...ipxServicesIn(network)(device).map(({ name }) => `service ${name}`),
  ];
}

export function ipxImpacts(before: Network, after: Network): Impact[] {
  const losses = [...ipxPortsIn(before).keys()].flatMap((device) => {
    const kept = new Set(knownTo(after, after.plant.devices.get(device.name)));
    const lost = knownTo(before, device).filter((what) => !kept.has(what));
    return lost.length > 0 ? { name: device.name, lost } : [];
  });
  if (!losses[0]) return [];
  const title = count(losses.length, "switch loses IPX routes or services", "switches lose IPX routes or services");
  return [
    { kind: "ipx", severity: "high", title, detail: `${losses[0].name} loses ${series(losses[0].lost, "and")}.` },
  ];
}
