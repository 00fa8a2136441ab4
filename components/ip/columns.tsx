import { Badge } from "../ui/Badge";
import type { Tone } from "../ui/classes";
import type { Column } from "../ui/DataTable";

type State = readonly [text: string, tone?: Tone];

/** A column of short states. One without a tone is plain and quiet. */
export function stateColumn<R>(header: string, stateOf: (row: R) => State): Column<R> {
  function cell(row: R) {
    const [text, tone] = stateOf(row);
    return tone ? <Badge tone={tone}>{text}</Badge> : <span className="text-muted">{text}</span>;
  }
  return { header, value: (row) => stateOf(row)[0], cell };
}

export function onOffColumn<R>(header: string, isOn: (row: R) => boolean): Column<R> {
  return stateColumn(header, (row) => (isOn(row) ? ["On", "good"] : ["Off"]));
}

export const UP_COLUMN = stateColumn<{ up: boolean }>("State", ({ up }) => (up ? ["Up", "good"] : ["Down", "warn"]));

export const VLAN_COLUMN: Column<{ vlan: string | null }> = { header: "VLAN", value: (row) => row.vlan };

export const ADDRESS_COLUMN: Column<{ address: string | null }> = {
  header: "Address",
  value: (row) => row.address,
  kind: "code",
};

export const GATEWAY_COLUMN: Column<{ gateway: string }> = {
  header: "Gateway",
  value: (row) => row.gateway,
  kind: "code",
};

export const DESTINATION_COLUMN: Column<{ destination: string }> = {
  header: "Destination",
  value: ({ destination }) => (destination === "0.0.0.0/0" ? "default" : destination),
  kind: "code",
};
