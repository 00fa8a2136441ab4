import { compareNatural } from "@/lib/values/names";
import type { Choice } from "../ui/fields";
import { placeOf, type End, type LiveCable, type LiveFlow, type LiveHost, type LiveLab } from "./lab";

type VlanName = NonNullable<LiveHost["vlan"]>;

/** Across switches a VLAN is known by its tag, and by its name only if it has none. */
function keyOf({ name, tag }: VlanName): string {
  return `${tag ?? name.toLowerCase()}`;
}

export function vlanChoices({ cables, hosts }: LiveLab): Choice<string>[] {
  const ends = [...cables.flatMap(({ from, to }) => [from, to]), ...hosts.map((host) => host.at)];
  const vlans = new Map(ends.flatMap((end) => end.vlans).map((vlan) => [keyOf(vlan), vlan]));
  return Array.from(vlans, ([value, { name, tag }]) => ({ value, label: tag ? `${name} (${tag})` : name })).sort(
    (a, b) => compareNatural(a.value, b.value),
  );
}

/** `half` is a cable that has the VLAN at one end only. */
export type Emphasis = "on" | "off" | "half";

export interface Highlight {
  cable(cable: LiveCable): Emphasis;
  host(host: LiveHost): boolean;
  isBlocked(end: End): boolean;
}

export function vlanHighlight(key: string): Highlight {
  const on = (end: End) => end.vlans.find((vlan) => keyOf(vlan) === key);
  return {
    cable({ from, to }) {
      if (on(from) && on(to)) return "on";
      return (on(from) ?? on(to)) ? "half" : "off";
    },
    host: ({ vlan }) => vlan !== null && keyOf(vlan) === key,
    isBlocked: (end) => on(end)?.blocked ?? false,
  };
}

export function flowHighlight({ from, to, path }: LiveFlow): Highlight {
  return {
    cable: (cable) => (path.includes(placeOf(cable.from)) ? "on" : "off"),
    host: ({ name }) => name === from || name === to,
    isBlocked: () => false,
  };
}
