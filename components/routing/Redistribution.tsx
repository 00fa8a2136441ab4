import type { TableRows } from "@/lib/switch/types";
import { useDraft } from "../draft/DraftProvider";
import { useTables } from "../draft/tables";
import { RowsCard } from "../forms/RowsCard";
import { editableFields, SettingFields, type FieldName } from "../forms/Settings";
import { Card } from "../ui/Card";
import { FieldGrid, SwitchField } from "../ui/fields";

type Exports = "ripExports" | "ospfExports" | "bgpExports";

export function ExportsCard({ table, protocol }: { table: Exports; protocol: string }) {
  const fixed = editableFields(useTables().view(table).spec).filter((name) => name !== "routeMap");
  const fields = ({ routeMap }: TableRows[Exports]) =>
    ["source", "routeMap", ...(routeMap ? [] : fixed)] as FieldName<Exports>[];
  return (
    <RowsCard
      table={table}
      title="Exported routes"
      add="Export routes"
      empty={`${protocol} advertises only its own VLANs and what it learns. Export static, direct or other routes to add them.`}
      fields={fields}
      removalNote={({ source }) => <p>Neighbours lose the {source} routes that they learn from this switch.</p>}
    />
  );
}

/** The table has one row while the switch advertises a default route, and none otherwise. */
export function DefaultRouteCard({ table }: { table: "ripDefaultRoute" | "ospfDefaultRoute" }) {
  const { edits, stage, discard } = useDraft();
  const view = useTables().view(table);
  const own = edits.filter(({ operations }) => operations.every((each) => "table" in each && each.table === table));
  const staged = (op: string) => own.some(({ operations }) => operations[0]?.op === op);
  const isOn = !staged("remove") && (staged("create") || view.rows.length > 0);

  function turn(on: boolean): void {
    const undoes = staged(on ? "remove" : "create");
    discard(own.map(({ id }) => id));
    if (undoes) return;
    if (on) stage(`Add ${view.spec.noun}`, [{ op: "create", table, values: {} }]);
    else stage(`Delete ${view.spec.noun}`, [{ op: "remove", table, key: {} }]);
  }

  return (
    <Card title="Default route">
      <SwitchField
        label="Advertise a default route"
        hint="Neighbours then send this switch whatever they have no route for."
        value={isOn}
        onChange={turn}
      />
      {isOn && (
        <FieldGrid>
          <SettingFields table={table} />
        </FieldGrid>
      )}
    </Card>
  );
}
