import type { TableRows } from "@/lib/switch/types";
import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { RowsCard } from "../forms/RowsCard";
import { SettingsCard } from "../forms/Settings";
import { NO_INTERFACES, useInterfaces, withConfigured } from "./interfaces";

/** A rule has an address or a VLAN, so filling in one hides the other. */
function ruleFields({ address, vlan }: TableRows["udpRules"]) {
  if (address) return ["profile", "udpPort", "address"] as const;
  return vlan ? (["profile", "udpPort", "vlan"] as const) : (["profile", "udpPort", "address", "vlan"] as const);
}

function ProfileUse() {
  const { all, addressColumn } = useInterfaces();
  return (
    <>
      <RowsCard
        table="udpRules"
        title="Forwarding rules"
        note="Up to eight in a profile."
        add="Add rule"
        empty="Say where a profile sends the broadcasts for a UDP port."
        columns={["profile", "udpPort", "address", "vlan"]}
        fields={ruleFields}
      />
      <OwnerSettingsCard
        table="vlanUdpProfiles"
        title="Profile of each VLAN"
        note="It applies to the broadcasts heard there."
        owners={withConfigured(all, useTable("vlanUdpProfiles").rows)}
        empty={NO_INTERFACES}
        columns={["vlan", addressColumn, "profile"]}
      />
    </>
  );
}

export function Relay() {
  const rules = useTable("udpRules").rows;
  const users = useTable("vlanUdpProfiles").rows;
  const hasProfiles = useTable("udpProfiles").rows.length > 0;
  const of = <R extends { profile: string | null }>(rows: readonly R[], name: string) =>
    rows.filter(({ profile }) => profile === name);
  return (
    <>
      <SettingsCard table="bootpRelay" title="DHCP relay" note="For every VLAN that has an address." />
      <RowsCard
        table="udpProfiles"
        title="UDP forwarding profiles"
        add="New profile"
        empty="Create a profile to relay other UDP broadcasts, or to give VLANs DHCP servers of their own."
        columns={[
          "name",
          { header: "Rules", value: ({ name }) => of(rules, name).length, kind: "code" },
          {
            header: "Used by",
            value: ({ name }) =>
              of(users, name)
                .map(({ vlan }) => vlan)
                .join(", "),
            kind: "prose",
          },
        ]}
        canEdit={() => false}
      />
      {hasProfiles && <ProfileUse />}
      <SettingsCard table="udpEcho" title="UDP echo" note="Lets other devices measure the round trip to the switch." />
    </>
  );
}
