import type { TableId } from "@/lib/switch/types";
import { count } from "@/lib/values/wording";
import { useDraft } from "../draft/DraftProvider";
import { useTables } from "../draft/tables";
import { Button } from "../ui/Button";
import { useInterfaces } from "./interfaces";

/** A button that turns one field on for every VLAN that can route. It is gone while they all have it. */
export function TurnOnForAll({ table, field, children }: { table: TableId; field: string; children: string }) {
  const { stage } = useDraft();
  const view = useTables().view(table);
  const keys = useInterfaces()
    .routable.map(({ vlan }) => ({ vlan }))
    .filter((key) => !view.get(key)[field]);
  if (keys.length === 0) return null;
  const label = `${count(keys.length, "VLAN")}: ${view.spec.fields[field]?.label} → On`;
  return (
    <Button onPress={() => stage(label, [{ op: "set", table, keys, values: { [field]: true } }])}>{children}</Button>
  );
}
