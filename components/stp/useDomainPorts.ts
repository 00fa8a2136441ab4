import { sortPorts, type PortList } from "@/lib/values/ports";
import { useTable } from "../draft/tables";

/** The ports that a domain covers in the draft. */
export function useDomainPorts(stpd: string): PortList {
  const vlans = useTable("vlans");
  const memberships = useTable("stpVlans").rows.filter((membership) => membership.stpd === stpd);
  return sortPorts(
    memberships.flatMap(({ vlan, ports }) => {
      const { untagged, tagged } = vlans.get({ name: vlan });
      return ports ?? [...untagged, ...tagged];
    }),
  );
}
