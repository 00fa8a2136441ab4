import { useApi } from "../api/queries";
import { useSwitch } from "../switch/context";
import type { Column } from "../ui/DataTable";
import { formatBitRate } from "../ui/format";
import { Sparkline } from "../ui/Sparkline";

/** A column of each VLAN's recent traffic. */
export function useTrendColumn(): Column<{ readonly name: string }> {
  const { name: switchName, live } = useSwitch();
  const params = { name: switchName };
  const history = useApi("GET /api/switches/{name}/vlan-history", { params, live: true }).data;
  const byVlan = new Map(Object.entries(history ?? {}));
  const ratesOf = (name: string) => byVlan.get(name.toLowerCase()) ?? [0, 0];
  const latest = (name: string) => Math.round(ratesOf(name).at(-1) ?? 0);
  if (live) return { header: "Traffic", value: () => null };
  return {
    header: "Traffic",
    value: ({ name }) => latest(name),
    cell: ({ name }) => <Sparkline values={ratesOf(name)} label={`${formatBitRate(latest(name))}, simulated`} />,
  };
}
