import type { Stpd } from "@/lib/features/stp/config";
import type { Tree } from "@/lib/features/stp/state";
import { useTable } from "../draft/tables";
import { RowsCard } from "../forms/RowsCard";
import type { Column } from "../ui/DataTable";
import { countIn, rootText, RunningBadge, runningText, treeNamed } from "./trees";

interface Props {
  readonly domains: readonly Stpd[];
  readonly trees: readonly Tree[] | undefined;
  readonly current: Stpd;
  onSelect(domain: Stpd): void;
}

export function DomainTable({ domains, trees, current, onSelect }: Props) {
  const treeOf = ({ name }: Stpd) => treeNamed(trees, name);
  const running = useTable("stpds", "running");
  const stateOf = ({ name }: Stpd) => running.find({ name });
  const fromTree = (header: string, kind: Column<Stpd>["kind"], value: Column<Tree>["value"]): Column<Stpd> => ({
    header,
    kind,
    value(domain) {
      const tree = treeOf(domain);
      return tree ? value(tree) : null;
    },
  });
  return (
    <RowsCard
      table="stpds"
      title="Domains"
      note="The state is that of the running switch."
      add="New domain"
      empty=""
      rows={domains}
      columns={[
        "name",
        {
          header: "State",
          value: (domain) => runningText(stateOf(domain)),
          cell: (domain) => <RunningBadge tree={stateOf(domain)} />,
        },
        { header: "ID", kind: "code", value: ({ tag }) => tag },
        fromTree("Root", undefined, rootText),
        fromTree("Root port", "code", ({ root }) => root?.port ?? null),
        fromTree("Forwarding", "number", (tree) => countIn(tree, "forwarding")),
        fromTree("Blocking", "number", (tree) => countIn(tree, "blocking")),
      ]}
      fields={["name", "priority", "protocol"]}
      canEdit={() => false}
      onSelect={onSelect}
      isSelected={(domain) => domain === current}
    />
  );
}
