import { textTable } from "@/lib/cli/screen";
import { reading, type View } from "@/lib/config/view";
import { own } from "@/lib/values/own";
import { moduleRouting } from "../ip/lpm";
import { numberedVlans } from "../vlans/numbering";

export const BINS = [0, 1, 2, 3, 4, 5, 6, 7] as const;

/** The kind of meter that the lab counts bins in. */
export const BIN_METER = "bin";

export interface BinCount {
  readonly bin: number;
  readonly packets: number;
  /** Of IP packets, without the Ethernet header and CRC. */
  readonly octets: number;
}

/** The bins of each VLAN that has had anything routed from it, by its name in lower case. */
export const binTraffic = reading("binTraffic", (): Partial<Record<string, BinCount[]>> => ({}));

const EMPTY_BINS: BinCount[] = BINS.map((bin) => ({ bin, packets: 0, octets: 0 }));

export const accountingBins = reading("accountingBins", (view) => {
  const counted = view.read(binTraffic);
  return numberedVlans(view.config).map(({ vlan, id }) => ({
    vlan: vlan.name,
    id,
    bins: own(counted, vlan.name.toLowerCase()) ?? EMPTY_BINS,
  }));
});

/** Neighbouring bins with the same counts share a line. */
function runsOf(bins: readonly BinCount[]) {
  const runs: (BinCount & { last: number })[] = [];
  for (const each of bins) {
    const run = runs.at(-1);
    if (run?.packets === each.packets && run.octets === each.octets) run.last = each.bin;
    else runs.push({ ...each, last: each.bin });
  }
  return runs;
}

export function accountingScreen(view: View, only: string | undefined): string {
  const rows = view
    .read(accountingBins)
    .filter(({ vlan }) => (only ?? vlan) === vlan)
    .flatMap(({ vlan, id, bins }) =>
      runsOf(bins).map(({ bin, last, packets, octets }) => [
        bin === 0 ? `${vlan}(${`${id}`.padStart(4)})` : "",
        bin === last ? `${bin}` : `${bin}-${last}`,
        packets,
        octets,
      ]),
    );
  const table = textTable(["VLAN Name(  ID)", "Bins", "Packets", "Octets"], rows);
  return moduleRouting.get(view.config).accounting ? table : `${table}\n\nAccounting is disabled.`;
}
