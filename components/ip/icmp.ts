import type { Row } from "@/lib/config/config";
import { useTable } from "../draft/tables";
import { editableFields } from "../forms/Settings";
import type { Column } from "../ui/DataTable";

/** The ICMP messages that a VLAN holds back, which are usually none. */
export function useIcmpColumn(): Column<Row> {
  const { spec } = useTable("icmpInterfaces");
  function value(row: Row): string {
    const off = editableFields(spec).filter((name) => !row[name]);
    return off.length === 0
      ? "All"
      : `All but: ${off.map((name) => spec.fields[name]?.label.toLowerCase()).join(", ")}`;
  }
  return { header: "ICMP messages", value, kind: "prose" };
}
