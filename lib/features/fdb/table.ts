import { reading, type View } from "@/lib/config/view";
import { compareNatural } from "@/lib/values/names";
import type { PortList } from "@/lib/values/ports";
import { numberedVlans } from "../vlans/numbering";
import { clearedAt, isLostInReboot, type LearnedAddress } from "./clearing";
import { fdbSettings, permanentEntries, type PermanentEntry } from "./config";

export interface Sighting extends LearnedAddress {
  readonly lastSeenAt: number;
  /** How many IP FDB entries have this address as their next or last hop. */
  readonly uses: number;
}

/** The source addresses that traffic has shown. `fdb` leaves out those since aged or cleared. */
export const learnedAddresses = reading("learnedAddresses", (): Sighting[] => []);

export interface FdbEntry {
  readonly mac: string;
  readonly vlan: string;
  readonly tag: number;
  readonly kind: PermanentEntry["kind"] | "locked";
  readonly permanent: boolean;
  readonly ports: PortList;
  /** Seconds since it was last heard; 0 for an entry that does not age. */
  readonly age: number;
  readonly uses: number;
  readonly egressProfile: PermanentEntry["egressProfile"];
  readonly ingressProfile: PermanentEntry["ingressProfile"];
}

export function isRemembered(view: View, sighting: Sighting): boolean {
  const { kind, lastSeenAt } = sighting;
  const { agingTime } = fdbSettings.get(view.config);
  const hasAged = kind === "dynamic" && agingTime > 0 && view.now - lastSeenAt > agingTime * 1000;
  return !hasAged && lastSeenAt > clearedAt(view, sighting) && !isLostInReboot(view, sighting, lastSeenAt);
}

function tagsOf({ config }: View): Map<string, number> {
  return new Map(numberedVlans(config).map(({ vlan, id }) => [vlan.name, id]));
}

/** Every entry made by `create fdbentry`, with the dynamic ones that are not learned yet. */
export const permanentFdb = reading("permanentFdb", (view): FdbEntry[] => {
  const tags = tagsOf(view);
  return permanentEntries
    .rows(view.config)
    .map((row) => ({ ...row, tag: tags.get(row.vlan) ?? 0, permanent: true, age: 0, uses: 0 }));
});

function learnedEntry(view: View, sighting: Sighting, tag: number): FdbEntry | undefined {
  const { mac, vlan, port, kind, lastSeenAt, uses } = sighting;
  const configured = permanentEntries.find(view.config, { mac, vlan });
  if (configured && configured.kind !== "dynamic") return undefined;
  const ages = kind === "dynamic" && fdbSettings.get(view.config).agingTime > 0;
  return {
    mac,
    vlan,
    tag,
    kind: kind === "dynamic" && !ages ? "static" : kind,
    permanent: configured !== undefined,
    ports: [port],
    age: ages ? Math.floor((view.now - lastSeenAt) / 1000) : 0,
    uses,
    egressProfile: configured?.egressProfile ?? null,
    ingressProfile: configured?.ingressProfile ?? null,
  };
}

/** What the switch forwards by: static and blackhole entries, and the learned addresses that they do not override. */
export const fdb = reading("fdb", (view): FdbEntry[] => {
  const tags = tagsOf(view);
  const fixed = view.read(permanentFdb).filter(({ kind }) => kind !== "dynamic");
  const learned = view.read(learnedAddresses).flatMap((sighting) => {
    const tag = tags.get(sighting.vlan);
    return (tag !== undefined && isRemembered(view, sighting) && learnedEntry(view, sighting, tag)) || [];
  });
  return [...fixed, ...learned].sort((a, b) => compareNatural(a.vlan, b.vlan) || (a.mac < b.mac ? -1 : 1));
});
