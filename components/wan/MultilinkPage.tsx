"use client";

import { useIsAdmin } from "../api/queries";
import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { RowsCard } from "../forms/RowsCard";
import { SettingFields } from "../forms/Settings";
import { Page } from "../frames/Page";

function PppExtras({ multilink, isRouted }: { multilink: string; isRouted: boolean }) {
  const keys = [{ multilink }];
  const isAdmin = useIsAdmin();
  return (
    <>
      {isAdmin && <SettingFields table="multilinkLogins" keys={keys} fields={["user", "password"]} />}
      {isRouted && <SettingFields table="multilinkPpp" keys={keys} fields={["peerAddress"]} />}
      <SettingFields table="multilinkPpp" keys={keys} fields={["mru"]} />
      <SettingFields table="multilinkVmans" keys={keys} />
    </>
  );
}

export function MultilinkPage() {
  const groups = useTable("multilinks").rows;
  return (
    <Page>
      <RowsCard
        table="multilinks"
        title="Groups"
        add="Add group"
        empty="A multilink group makes one faster link of several T1 or E1 lines. The far end needs a group too."
        removalNote={() => "The group leaves its VLANs. Its ports become single links in no VLAN."}
      />
      {groups.length > 0 && (
        <>
          <RowsCard
            table="multilinkVlans"
            title="VLANs"
            note="A bridged group carries many VLANs. A routed one has a single VLAN to itself."
            add="Add to a VLAN"
            empty="A group carries nothing until it is in a VLAN."
          />
          <OwnerSettingsCard
            table="multilinkPpp"
            title="PPP and vMAN"
            note="These hold for every port of the group."
            owners={groups.map(({ name }) => ({ multilink: name }))}
            empty="Add a group first."
            columns={["multilink", "encapsulation", "authentication", "mru"]}
            fields={["encapsulation", "authentication"]}
            more={(row) => <PppExtras multilink={row.multilink} isRouted={row.encapsulation === "ipcp"} />}
          />
        </>
      )}
    </Page>
  );
}
