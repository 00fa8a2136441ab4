import type { ComponentProps } from "react";
import { useSwitch } from "../switch/context";
import { TableCard } from "../ui/TableCard";

type Props<T extends object> = Omit<ComponentProps<typeof TableCard<NoInfer<T>>>, "rows" | "rowKey" | "csv"> & {
  readonly rows: readonly T[] | undefined;
};

/** The rows of a reading, once they have arrived, with a CSV file named after the switch and the title. */
export function ReadingCard<T extends object>({ rows, ...card }: Props<T>) {
  const { name } = useSwitch();
  const csv = `${name}-${card.title.toLowerCase().replaceAll(" ", "-")}`;
  return rows && <TableCard<T> {...card} rows={rows} rowKey={(_, index) => `${index}`} csv={csv} />;
}
