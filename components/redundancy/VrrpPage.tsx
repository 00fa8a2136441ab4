"use client";

import { useTable } from "../draft/tables";
import { RowsCard } from "../forms/RowsCard";
import { SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";
import { Tabs } from "../ui/Tabs";
import { RestartCard, TrackingCards } from "./FailoverCards";

export function VrrpPage() {
  const vlans = useTable("vrrpVlans").rows.map(({ vlan }) => vlan);
  return (
    <Page note="Several routers back one gateway address, and the master forwards for it.">
      <Tabs
        tabs={{
          "Virtual routers": (
            <>
              <SettingsCard table="vrrp" title="This switch" />
              <RowsCard
                table="virtualRouters"
                title="Virtual routers"
                add="New virtual router"
                empty="None yet. Add one with the hosts' gateway address, and the same on each router that should back it."
                removalNote={() => "Its hosts lose their gateway, unless another router backs it."}
              />
              <RowsCard
                table="vrrpVlans"
                title="VLANs that run VRRP"
                add="Add VLAN"
                canEdit={() => false}
                empty="None. A VLAN joins when it is given a virtual router."
                removalNote={() => "Its virtual routers are kept, but stop."}
              />
            </>
          ),
          Tracking: <TrackingCards vlans={vlans} routesLost="any" />,
          "Port restart": <RestartCard vlans={vlans} protocol="VRRP" />,
        }}
      />
    </Page>
  );
}
