import { useMemo } from "react";
import { sortPorts, type Port, type PortList } from "@/lib/values/ports";
import { useTable } from "../draft/tables";

/** The ports that a domain covers in the draft. */
export function useDomainPorts(stpd: string): PortList {
  const vlans = useTable("vlans");
  const memberships = useTable("stpVlans").rows;
  return useMemo(() => {
    const covered = new Set<Port>();
    for (const { vlan, ports } of memberships.filter((membership) => membership.stpd === stpd)) {
      const { untagged, tagged } = vlans.get({ name: vlan });
      for (const port of ports ?? [...untagged, ...tagged]) covered.add(port);
    }
    return sortPorts(covered);
  }, [vlans, memberships, stpd]);
}
