"use client";

import { RowsCard } from "../forms/RowsCard";
import { SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";

const FIELDS = ["name", "mode", "primary", "secondary", "control", "protectedVlans", "enabled"] as const;

export function EapsPage() {
  return (
    <Page note="Keeps a ring of switches from looping, and heals it when a link breaks.">
      <SettingsCard table="eaps" title="This switch" />
      <RowsCard
        table="eapsDomains"
        title="Domains"
        note="Disable a domain to change its control VLAN, or to delete it."
        add="New domain"
        empty="No domains. Create a control VLAN on the two ring ports, then a domain here and on each other switch of the ring."
        columns={FIELDS}
        fields={FIELDS}
        onDemand={{ "Master's timers": ["helloTime", "failTime"] }}
        removalNote={() => "Its VLANs stay. Without a master, a whole ring loops."}
      />
    </Page>
  );
}
