"use client";

import { useIsAdmin } from "../api/queries";
import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { RowsCard } from "../forms/RowsCard";
import { SettingFields, SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";

export function ApsPage() {
  const isAdmin = useIsAdmin();
  const deciding = useTable("apsGroups").rows.filter(({ protection }) => protection !== null);
  return (
    <Page>
      <SettingsCard table="apsSettings" title="This switch" />
      <RowsCard
        table="apsGroups"
        title="Groups"
        note="Put both lines in the same VLANs."
        add="Add group"
        empty="No line is protected. Add a group with a working line and a protection line, here or on two switches."
        columns={[
          "group",
          "working",
          "protection",
          "workingSwitch",
          {
            header: "After a repair",
            value: ({ revertMinutes }) => (revertMinutes === null ? "Stays" : `Reverts in ${revertMinutes} min`),
          },
        ]}
        removalNote={() => "Its authentication string and requests go with it, and both lines then carry traffic."}
        more={({ group }) => isAdmin && <SettingFields table="apsKeys" keys={[{ group }]} />}
      />
      <OwnerSettingsCard
        table="apsRequests"
        title="Requests"
        note="For work on a line. They are never saved, so a reboot ends them."
        owners={deciding.map(({ group }) => ({ group }))}
        empty="Requests are made on the switch that has a group's protection line."
      />
    </Page>
  );
}
