import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { RowsCard } from "../forms/RowsCard";

interface Props {
  /** Those that run the page's protocol. */
  readonly vlans: readonly string[];
}

export function TrackingCards({ vlans: [first], routesLost }: Props & { readonly routesLost: "all" | "any" }) {
  const initial = first === undefined ? undefined : { vlan: first };
  return (
    <>
      <RowsCard
        table="trackedVlans"
        title="Tracked VLANs"
        note="The master steps down when they have no active port."
        add="Track a VLAN"
        initial={initial}
        empty="None. Track the uplink's VLAN, so that a switch that is cut off does not stay master."
      />
      <RowsCard
        table="trackedRoutes"
        title="Tracked routes"
        note={`The master steps down when it loses ${routesLost} of them.`}
        add="Track a route"
        initial={initial}
        empty="None. Track a route that the hosts depend on."
      />
      <RowsCard
        table="trackedPings"
        title="Tracked responders"
        note="The master steps down when one stops answering pings."
        add="Track a responder"
        initial={{ ...initial, frequency: 2, misses: 3 }}
        empty="None. Track an address beyond the VLAN, such as the next router."
      />
    </>
  );
}

export function RestartCard({ vlans, protocol }: Props & { readonly protocol: string }) {
  const restarting = useTable("portRestart").rows.map(({ vlan }) => vlan);
  return (
    <OwnerSettingsCard
      table="portRestart"
      title="Port restart"
      note="For links to other makers' switches."
      owners={[...new Set([...vlans, ...restarting])].map((vlan) => ({ vlan }))}
      empty={`Run ${protocol} on a VLAN first.`}
    />
  );
}
