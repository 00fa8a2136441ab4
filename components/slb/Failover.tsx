import { useTable } from "../draft/tables";
import { RowsCard } from "../forms/RowsCard";
import { SettingsCard } from "../forms/Settings";

export function Failover() {
  const { remote, gateway } = useTable("slbFailover").get();
  return (
    <>
      <SettingsCard
        table="slbFailover"
        title="Peer"
        note="Each switch of a pair serves its own unit's virtual servers, and both units' if the other fails."
        fields={[
          "enabled",
          "remote",
          "local",
          "unit",
          "manualFailback",
          ...(remote ? (["aliveFrequency", "timeout", "deadFrequency"] as const) : []),
        ]}
      />
      <SettingsCard
        table="slbFailover"
        title="Gateway"
        fields={["pingCheck", "gateway", ...(gateway ? (["pingFrequency", "pingTimeout"] as const) : [])]}
      />
      <RowsCard
        table="slbEsrp"
        title="ESRP"
        add="Follow a VLAN"
        empty="In place of a peer, a unit can follow an ESRP VLAN, and be served by whichever switch is its master."
      />
    </>
  );
}
