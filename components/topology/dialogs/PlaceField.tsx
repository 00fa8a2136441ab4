import { useApi } from "../../api/queries";
import { SelectField } from "../../ui/fields";

interface Props {
  /** `From` gives "From switch" and "From port". */
  readonly side?: string;
  /** `core/1:2`, or `core/` until a port is chosen. */
  readonly value: string;
  readonly error?: string;
  /** The places that the entry already has, which count as free. */
  readonly own: readonly (string | undefined)[];
  /** The cable's other end. */
  readonly other?: string;
  onChange(place: string): void;
}

export function hasPort(place: string): boolean {
  return !place.endsWith("/");
}

/** A switch, and one of its ports that has nothing plugged into it. */
export function PlaceField({ side, value, error, own, other, onChange }: Props) {
  const [name = "", port = ""] = value.split("/");
  const switches = useApi("GET /api/switches").data?.filter((each) => !each.live) ?? [];
  const { data, isPlaceholderData } = useApi("GET /api/switches/{name}/jacks", { params: { name }, enabled: !!name });
  const jacks = isPlaceholderData ? undefined : data;
  const free = jacks?.filter((jack) => {
    const place = `${name}/${jack.port}`;
    return place !== other && (!jack.taken || own.includes(place));
  });
  const chosen = free?.find((jack) => jack.port === port);
  const hint = chosen && [chosen.kind, chosen.description].filter(Boolean).join(" · ");
  return (
    <div className="grid grid-cols-2 gap-3">
      <SelectField
        label={side ? `${side} switch` : "Switch"}
        choices={switches.map((each) => ({ value: each.name, label: each.name }))}
        value={name}
        onChange={(next) => onChange(`${next}/`)}
      />
      <SelectField
        label={side ? `${side} port` : "Port"}
        choices={(free ?? []).map(({ port: value, vlans }) => ({ value, label: `${value} · ${vlans}` }))}
        value={port}
        disabled={!name}
        hint={free?.length === 0 ? "No port is free. Unplug one, or configure a slot." : hint}
        error={error}
        onChange={(next) => onChange(`${name}/${next}`)}
      />
    </div>
  );
}
