import type { Config } from "@/lib/config/config";
import { check, group, rule, watchedRule, type Finding } from "@/lib/config/feature";
import { addressOf, contains } from "@/lib/values/ip";
import { pairedWith } from "@/lib/values/ports";
import { isisInterfaces } from "../isis/config";
import { portsOf, vlans, vlansOnPort, type Vlan } from "../vlans/config";
import { atmPorts, pvcs, pvcsByCircuit, pvcsByEncapsulation, pvcsByVlan, type Pvc } from "./config";

const MAX_ROUTED = 500;
const MAX_VLANS_WHILE_ROUTING = 1500;

const sharing = (pvc: Pvc, config: Config) =>
  pvcsByCircuit
    .find(config, `${pvc.port} ${pvc.circuit}`)
    .filter((other) => other.vlan !== pvc.vlan && other.encapsulation === pvc.encapsulation);

function circuitFault(pvc: Pvc, config: Config): string | undefined {
  const { port, circuit } = pvc;
  if (pvcsByCircuit.find(config, `${pairedWith(port)} ${circuit}`).length > 0)
    return `Port ${pairedWith(port)} has PVC ${circuit}, and is paired with port ${port}. Choose another VPI/VCI.`;
  const [other] = pvc.encapsulation === "ip" ? sharing(pvc, config) : [];
  return other && `PVC ${circuit} of port ${port} already routes VLAN ${other.vlan}. Choose another VPI/VCI.`;
}

function membershipFault(pvc: Pvc, vlan: Vlan, config: Config): string | undefined {
  const { port, circuit, encapsulation } = pvc;
  const members = portsOf(vlan);
  if (!members.includes(port))
    return `PVC ${circuit} needs port ${port} in VLAN ${vlan.name}. Add the port before the PVC, and delete it after.`;
  if (encapsulation === "ip") {
    const other = members.find((each) => each !== port);
    return (
      other &&
      `Routed PVC ${circuit} needs port ${port} alone in VLAN ${vlan.name}. Keep port ${other} out, or bridge instead.`
    );
  }
  const isUntagged = (row: Pvc) => vlans.get(config, row.vlan).untagged.includes(port);
  const rival = isUntagged(pvc) ? sharing(pvc, config).find(isUntagged) : undefined;
  return rival && `PVC ${circuit} already bridges VLAN ${rival.vlan} untagged. Tag port ${port} in ${vlan.name}.`;
}

function limitFault(config: Config): string | false {
  const routed = pvcsByEncapsulation.find(config, "ip").length;
  if (routed > MAX_ROUTED) return `There can be ${MAX_ROUTED} routed PVCs at most. Delete one first.`;
  return (
    routed > 0 &&
    vlans.size(config) > MAX_VLANS_WHILE_ROUTING &&
    `A switch with a routed PVC holds ${MAX_VLANS_WHILE_ROUTING} VLANs at most. Delete some, or bridge instead.`
  );
}

function vlanFault(vlan: Vlan, config: Config): string | false | undefined {
  if (pvcs.size(config) === 0) return undefined;
  const faults = pvcsByVlan.find(config, vlan.name.toLowerCase()).map((pvc) => membershipFault(pvc, vlan, config));
  return faults.find(Boolean) ?? limitFault(config);
}

function peerFault({ encapsulation, peerAddress }: Pvc): string | false {
  if (encapsulation === "ip") return !peerAddress && "A routed PVC needs the address of the router at its far end.";
  return peerAddress !== null && "A bridged PVC has no peer address. Clear it.";
}

function isisFault({ vlan }: { vlan: string }, config: Config): string | undefined {
  if (isisInterfaces.get(config, vlan).level === null) return undefined;
  const routed = pvcsByVlan.find(config, vlan.toLowerCase()).find(({ encapsulation }) => encapsulation === "ip");
  return routed && `IS-IS cannot run over routed PVC ${routed.circuit} of VLAN ${vlan}. Bridge the PVC instead.`;
}

function unmappedVlans(config: Config): Finding[] {
  return atmPorts.of(config).flatMap((port) =>
    vlansOnPort(config, port)
      .filter((vlan) => vlan.builtIn === null && !pvcs.find(config, { port, vlan: vlan.name }))
      .map(({ name }) => ({
        severity: "medium",
        title: `VLAN ${name} has no PVC on ATM port ${port}`,
        reason: "None of its traffic crosses the port until it has one.",
      })),
  );
}

function strayPeers(config: Config): Finding[] {
  return pvcsByEncapsulation.find(config, "ip").flatMap(({ port, circuit, vlan, peerAddress }) => {
    const { address } = vlans.get(config, vlan);
    const isNeighbour = address && peerAddress && contains(address, peerAddress);
    if (isNeighbour && addressOf(address) !== peerAddress) return [];
    return {
      severity: "high",
      title: `The peer of PVC ${circuit} on port ${port} is no neighbour of VLAN ${vlan}`,
      reason: `Nothing is routed to it. The VLAN needs an address of its own in the subnet of ${peerAddress}.`,
    };
  });
}

export const pvcRules = group(
  rule(pvcs, peerFault, "peerAddress"),
  rule(pvcs, circuitFault, "circuit"),
  rule(pvcs, (pvc, config) => membershipFault(pvc, vlans.get(config, pvc.vlan), config) ?? limitFault(config), "vlan"),
  rule(vlans, vlanFault),
  watchedRule(isisInterfaces, [pvcs], isisFault),
  check(unmappedVlans),
  check(strayPeers),
);
