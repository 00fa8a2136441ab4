import { useTable } from "../draft/tables";
import { stateColumn } from "../ip/columns";
import { useInterfaces, withConfigured, type VlanKey } from "../ip/interfaces";

/** The VLANs that a routing protocol could run on, and a column that says whether it does, or what stops it. */
export function useMembers(protocol: string, stored: readonly VlanKey[], isEnabled: boolean) {
  const { routable, addressColumn, addressOf } = useInterfaces();
  const ip = useTable("ipInterfaces");
  const state = stateColumn<VlanKey & { enabled: boolean }>(protocol, ({ vlan, enabled }) => {
    if (!enabled) return ["Off"];
    if (!addressOf({ vlan })) return ["No address", "warn"];
    if (!ip.get({ vlan }).forwarding) return ["Not forwarding", "warn"];
    return isEnabled ? ["On", "good"] : [`${protocol} is off`, "warn"];
  });
  return { owners: withConfigured(routable, stored), leading: ["vlan", addressColumn, state] as const };
}
