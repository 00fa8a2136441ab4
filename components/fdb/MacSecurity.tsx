import { useState } from "react";
import type { Restriction } from "@/lib/features/mac-security/config";
import type { FieldSpec } from "@/lib/switch/reference";
import { comparePorts, describePorts, type Port, type PortList } from "@/lib/values/ports";
import { useTable } from "../draft/tables";
import type { PortLook } from "../faceplate/Jack";
import { PortPicker } from "../faceplate/PortPicker";
import { markingEdits } from "../forms/columns";
import { useFieldEdit } from "../forms/Settings";
import { ValueField } from "../forms/ValueField";
import { Card } from "../ui/Card";
import type { Column } from "../ui/DataTable";
import { FieldGrid, SelectField } from "../ui/fields";
import { Notice } from "../ui/Notice";
import { TableCard } from "../ui/TableCard";

const EVERY_VLAN = "";

export function restrictionText({ limit, locked }: Restriction): string {
  return locked ? "Locked" : `Limit of ${limit}`;
}

export const RESTRICTION_COLUMNS: Column<Restriction>[] = [
  { header: "Port", kind: "code", value: (row) => row.port },
  { header: "VLAN", value: (row) => row.vlan },
  { header: "Restriction", value: restrictionText },
];

/** A port is limited or locked, never both, so setting one lifts the other. */
function RestrictionFields({ keys }: { keys: readonly { vlan: string; port: Port }[] }) {
  const { fields } = useTable("macSecurity").spec;
  const { valueOf, set, error } = useFieldEdit("macSecurity", keys, ["limit", "locked"]);
  return (
    <>
      <ValueField
        field={fields.limit as FieldSpec}
        value={valueOf("limit")}
        error={error}
        onChange={(limit) => set({ limit, locked: false }, limit === "" ? "no limit" : `limit ${limit}`)}
      />
      <ValueField
        field={fields.locked as FieldSpec}
        value={valueOf("locked")}
        onChange={(locked) => set({ limit: null, locked }, locked ? "locked" : "unlocked")}
      />
    </>
  );
}

export function MacSecurity() {
  const table = useTable("macSecurity");
  const vlans = useTable("vlans").rows;
  const [selected, setSelected] = useState<PortList>([]);
  const [wanted, setWanted] = useState(EVERY_VLAN);

  const places = vlans.flatMap(({ name, untagged, tagged }) =>
    [...untagged, ...tagged].filter((port) => selected.includes(port)).map((port) => ({ vlan: name, port })),
  );
  const carried = [...new Set(places.map(({ vlan }) => vlan))];
  const vlan = carried.includes(wanted) ? wanted : EVERY_VLAN;
  const keys = places.filter((place) => vlan === EVERY_VLAN || place.vlan === vlan);
  const skipped = selected.filter((port) => !keys.some((key) => key.port === port));

  function lookOf(port: Port): PortLook {
    const rows = table.rows.filter((row) => row.port === port);
    if (rows.length === 0) return {};
    const text = rows.map((row) => `${restrictionText(row).toLowerCase()} in ${row.vlan}`).join(", ");
    return { fill: rows.some(({ locked }) => locked) ? "striped" : "solid", text };
  }

  return (
    <>
      <Card title="Limits and locks" note="solid: limited · striped: locked">
        <PortPicker selected={selected} onSelect={setSelected} lookOf={lookOf}>
          {selected.length === 0 && <span className="text-muted">Select ports to restrict what they learn.</span>}
        </PortPicker>
        {skipped.length > 0 && (
          <Notice kind="information">
            Left out, being {vlan === EVERY_VLAN ? "in no VLAN" : `outside ${vlan}`}: {describePorts(skipped)}.
          </Notice>
        )}
        {keys.length > 0 && (
          <FieldGrid>
            <SelectField
              label="VLAN"
              hint="Addresses are counted in each VLAN separately."
              choices={[
                { value: EVERY_VLAN, label: "Each VLAN on these ports" },
                ...carried.map((name) => ({ value: name, label: name })),
              ]}
              value={vlan}
              onChange={setWanted}
            />
            <RestrictionFields keys={keys} />
          </FieldGrid>
        )}
      </Card>
      <TableCard
        title="Restricted ports"
        rows={table.rows.toSorted((a, b) => comparePorts(a.port, b.port))}
        columns={markingEdits(RESTRICTION_COLUMNS, (row) => table.isEdited(row))}
        rowKey={(row) => table.keyOf(row)}
        empty="Every port learns any number of addresses. Select ports above to limit them, or to lock in what they have."
        isSelected={(row) => keys.some((key) => key.port === row.port && key.vlan === row.vlan)}
        onOpen={(row) => {
          setSelected([row.port]);
          setWanted(row.vlan);
        }}
      />
    </>
  );
}
