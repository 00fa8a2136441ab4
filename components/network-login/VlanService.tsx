import { useState, type ReactNode } from "react";
import type { Operation } from "@/lib/switch/draft/edits";
import type { TableRows } from "@/lib/switch/types";
import { commonPorts, describePorts, sortPorts, withoutPorts, type Port, type PortList } from "@/lib/values/ports";
import { capitalise } from "@/lib/values/wording";
import { useDraft } from "../draft/DraftProvider";
import { newEditId } from "../draft/store";
import { useTable } from "../draft/tables";
import type { PortLook } from "../faceplate/Jack";
import { PortPicker } from "../faceplate/PortPicker";
import { Card } from "../ui/Card";
import { Segments } from "../ui/fields";
import { Notice } from "../ui/Notice";

export type Vlan = TableRows["vlans"];
type ServiceTable = "netloginPorts" | "dhcpPorts";

/** The ports of each VLAN that a service is enabled on. */
export function useServicePorts(table: ServiceTable): (vlan: Vlan) => PortList {
  const { rows } = useTable(table);
  return ({ name }) => sortPorts(rows.filter((row) => row.vlan === name).map((row) => row.port));
}

interface Props {
  readonly table: ServiceTable;
  readonly vlan: Vlan;
  /** What the two buttons say. */
  readonly on: string;
  readonly off: string;
  readonly children?: ReactNode;
}

/** One VLAN on the faceplate, where a service is switched on and off port by port. */
export function VlanService({ table, vlan, on, off, children }: Props) {
  const { edits, stage, errorsOf } = useDraft();
  const enabled = useServicePorts(table)(vlan);
  const [selected, setSelected] = useState<PortList>([]);
  const [last, setLast] = useState<{ id: string; about: string; before: PortList }>();
  const members = sortPorts([...vlan.untagged, ...vlan.tagged]);
  const [targets, strangers] = [commonPorts(selected, members), withoutPorts(selected, members)];
  const states = new Set(targets.map((port) => (enabled.includes(port) ? on : off)));

  function lookOf(port: Port): PortLook {
    if (enabled.includes(port)) return { fill: "solid", text: on };
    return members.includes(port) ? { fill: "striped", text: off } : { text: `not in ${vlan.name}` };
  }

  function choose(state: string): void {
    // A second choice for the same ports replaces the first.
    const about = `${vlan.name} ${targets.join()}`;
    const isRevision = last?.about === about && edits.at(-1)?.id === last.id;
    const edit = isRevision ? last : { id: newEditId(), about, before: enabled };
    const operations =
      state === on
        ? withoutPorts(targets, edit.before).map((port): Operation => ({
            op: "create",
            table,
            values: { vlan: vlan.name, port },
          }))
        : targets.map((port): Operation => ({ op: "remove", table, key: { vlan: vlan.name, port } }));
    setLast(edit);
    stage(`${capitalise(describePorts(targets))} in ${vlan.name}: ${state}`, operations, edit.id);
  }

  const [error] = last ? errorsOf(last.id) : [];
  return (
    <Card title={vlan.name} note={`solid: ${on} · striped: ${off} · plain: not in this VLAN`}>
      <PortPicker selected={selected} onSelect={setSelected} lookOf={lookOf}>
        <Segments
          label="Selected ports become"
          choices={[on, off].map((label) => ({ value: label, label }))}
          value={states.size === 1 ? [...states][0] : undefined}
          onChange={choose}
          disabled={targets.length === 0}
        />
      </PortPicker>
      {strangers.length > 0 && (
        <Notice kind="information">
          Left out: {describePorts(strangers)}, not in {vlan.name}. Choose another VLAN below, or add ports to this one
          under Virtual LAN.
        </Notice>
      )}
      {error && <Notice kind="error">{error.message}</Notice>}
      {children}
    </Card>
  );
}
