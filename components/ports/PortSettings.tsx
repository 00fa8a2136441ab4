import { useMemo, useState } from "react";
import { portSpec } from "@/lib/hardware/inventory";
import type { TableRows } from "@/lib/switch/types";
import { parsePorts, slotOf, type Port, type PortList } from "@/lib/values/ports";
import { Problem } from "@/lib/values/problem";
import { useTable } from "../draft/tables";
import { PortPicker } from "../faceplate/PortPicker";
import { useInventory } from "../faceplate/useInventory";
import { markingEdits } from "../forms/columns";
import { scrollContentToTop } from "../frames/content";
import { useReading, useSwitch } from "../switch/context";
import { Card } from "../ui/Card";
import type { Column } from "../ui/DataTable";
import { formatSpeed } from "../ui/format";
import { TableCard } from "../ui/TableCard";
import { useUrlState } from "../ui/Tabs";
import { LinkBadge } from "./LinkBadge";
import { PortForm } from "./PortForm";
import { useMasterOf } from "./useMasterOf";

type Settings = TableRows["ports"];

/** The selection, starting from the page's `?ports=`. */
export function useSelectedPorts(side?: "running"): [PortList, (ports: PortList) => void] {
  const inventory = useInventory(side);
  const [linked = ""] = useUrlState("ports");
  const [picked, setPicked] = useState<{ ports: PortList; linked: string }>();
  const ports = picked?.linked === linked ? picked.ports : parsePorts(linked, inventory);
  return [
    ports instanceof Problem ? [] : ports.filter(inventory.has),
    (chosen) => setPicked({ ports: chosen, linked }),
  ];
}

function membershipsIn(vlans: readonly TableRows["vlans"][]) {
  const untagged = new Map<Port, string[]>();
  const tagged = new Map<Port, number>();
  for (const vlan of vlans) {
    for (const port of vlan.untagged) untagged.set(port, [...(untagged.get(port) ?? []), vlan.name]);
    for (const port of vlan.tagged) tagged.set(port, (tagged.get(port) ?? 0) + 1);
  }
  return { untagged, tagged };
}

function useVlanSummary(): (port: Port) => string {
  const vlans = useTable("vlans").rows;
  const masterOf = useMasterOf();
  const { untagged, tagged } = useMemo(() => membershipsIn(vlans), [vlans]);
  return (port) => {
    const master = masterOf(port);
    if (master !== port) return `shares with ${master}`;
    return [...(untagged.get(port) ?? []), ...(tagged.has(port) ? [`${tagged.get(port)} tagged`] : [])].join(", ");
  };
}

export function PortSettings() {
  const inventory = useInventory();
  const settings = useTable("ports");
  const links = useReading("links");
  const { live } = useSwitch();
  const vlansOf = useVlanSummary();
  const [selected, setSelected] = useSelectedPorts();
  const [slot, setSlot] = useState(0);

  const linkOf = ({ port }: Settings) =>
    links?.[port] ?? { state: live ? null : ("ready" as const), speed: undefined, duplex: undefined };
  function speedOf(row: Settings): string {
    const { speed, duplex } = row.speed === null ? linkOf(row) : row;
    return `${row.speed === null ? "Auto" : "Fixed"}${speed ? `: ${formatSpeed(speed)} ${duplex ?? ""}` : ""}`;
  }
  const columns: Column<Settings>[] = [
    { header: "Port", value: (row) => row.port, kind: "code" },
    { header: "Description", value: (row) => row.displayString },
    {
      header: "Link",
      value: (row) => (row.enabled ? linkOf(row).state : "disabled"),
      cell: (row) => <LinkBadge state={row.enabled ? linkOf(row).state : "disabled"} />,
    },
    { header: "Speed", value: speedOf },
    { header: "VLANs", value: (row) => vlansOf(row.port) },
    { header: "Type", value: (row) => `${portSpec(inventory, row.port).label}${row.jumbo ? ", jumbo" : ""}` },
  ];

  return (
    <>
      <Card title="Faceplate" note="dot: link · struck through: disabled · solid: edited">
        <PortPicker
          withManagement
          selected={selected}
          onSelect={setSelected}
          slot={slot}
          onSlot={setSlot}
          lookOf={(port) => (settings.isEdited({ port }) ? { fill: "solid", text: "edited" } : {})}
        >
          {selected.length === 0 && <span className="text-muted">Select one port or many to change them.</span>}
        </PortPicker>
        {selected.length > 0 && <PortForm ports={selected} />}
      </Card>
      <TableCard
        title="All ports"
        rows={inventory.all.filter((port) => slot === 0 || slotOf(port) === slot).map((port) => settings.get({ port }))}
        columns={markingEdits(columns, (row) => settings.isEdited(row))}
        rowKey={(row) => row.port}
        empty="There are no ports in this slot."
        isSelected={(row) => selected.includes(row.port)}
        onOpen={(row) => {
          setSelected([row.port]);
          scrollContentToTop();
        }}
      />
    </>
  );
}
