"use client";

import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { Page } from "../frames/Page";
import { usePortsOfKind, WAN } from "../sonet/ports";
import { Empty } from "../ui/Card";
import { Tabs } from "../ui/Tabs";

const empty = "Put a T1, E1 or T3 module in a slot first.";
const GROUPED = "A change to one port of a multilink group reaches them all.";

function Lines() {
  const [t1, e1, t3] = [usePortsOfKind(["t1"]), usePortsOfKind(["e1"]), usePortsOfKind(["t3"])];
  if (t1.length + e1.length + t3.length === 0) return <Empty>{empty}</Empty>;
  return (
    <>
      {t1.length > 0 && (
        <OwnerSettingsCard
          table="t1Lines"
          title="T1 lines"
          note={GROUPED}
          owners={t1}
          empty={empty}
          columns={["port", "framing", "lineCoding", "clockSource", "cableLength", "fdl", "yellow"]}
        />
      )}
      {e1.length > 0 && <OwnerSettingsCard table="e1Lines" title="E1 lines" note={GROUPED} owners={e1} empty={empty} />}
      {t3.length > 0 && <OwnerSettingsCard table="t3Lines" title="T3 lines" owners={t3} empty={empty} />}
    </>
  );
}

export function WanPage() {
  const common = { owners: usePortsOfKind(WAN), empty };
  const loopbacks = "E1 has only local and network line. T3 also has remote line.";
  return (
    <Page>
      <Tabs
        tabs={{
          Lines: <Lines />,
          Loopback: <OwnerSettingsCard {...common} table="wanLoopbacks" title="Loopback tests" note={loopbacks} />,
          vMAN: <OwnerSettingsCard {...common} table="wanVmans" title="Tunnel ends" note={GROUPED} />,
        }}
      />
    </Page>
  );
}
