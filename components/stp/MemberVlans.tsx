import { formatPorts } from "@/lib/values/ports";
import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { RowsCard } from "../forms/RowsCard";
import { Notice } from "../ui/Notice";

export function MemberVlans({ stpd }: { stpd: string }) {
  const vlans = useTable("vlans");
  const memberships = useTable("stpVlans").rows;
  const members = new Set(memberships.map(({ vlan }) => vlan));
  const switched = vlans.rows.filter(({ builtIn }) => builtIn !== "mgmt");
  const unprotected = switched.filter(
    ({ name, untagged, tagged }) => !members.has(name) && untagged.length + tagged.length > 1,
  );
  return (
    <>
      {unprotected.length > 0 && (
        <Notice kind="information" title="In no domain, so spanning tree breaks no loop in them">
          {unprotected.map(({ name }) => name).join(", ")}
        </Notice>
      )}
      <RowsCard
        table="stpVlans"
        title={`VLANs of ${stpd}`}
        note="Adding a whole VLAN takes it out of its other domains."
        add="Add VLAN"
        empty="Add the VLANs that this domain should keep free of loops."
        rows={memberships.filter((membership) => membership.stpd === stpd)}
        initial={{ stpd }}
        fields={["vlan", "ports"]}
        columns={[
          "vlan",
          { header: "Tag", kind: "code", value: ({ vlan }) => vlans.get({ name: vlan }).tag },
          { header: "Ports", kind: "prose", value: ({ ports }) => (ports ? formatPorts(ports) : "All, now and later") },
        ]}
        removalNote={({ vlan }) => (
          <p>
            The VLAN stays, but {stpd} stops blocking loops in {vlan}. Ports that leave the domain lose their cost,
            priority and mode.
          </p>
        )}
      />
      <OwnerSettingsCard
        table="vlanStp"
        title="VLAN exceptions"
        note="These hold in every domain."
        owners={switched.map(({ name }) => ({ vlan: name }))}
        empty=""
      />
    </>
  );
}
