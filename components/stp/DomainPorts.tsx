import type { Stpd, StpPort } from "@/lib/features/stp/config";
import type { Tree } from "@/lib/features/stp/state";
import { commonPorts, describePorts, sortPorts, withoutPorts, type Port } from "@/lib/values/ports";
import { capitalise, onOff } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import type { PortLook } from "../faceplate/Jack";
import { PortPicker } from "../faceplate/PortPicker";
import { markingEdits } from "../forms/columns";
import { SettingField, SettingFields } from "../forms/Settings";
import { scrollContentToTop } from "../frames/content";
import { useSelectedPorts } from "../ports/PortSettings";
import { Card } from "../ui/Card";
import type { Column } from "../ui/DataTable";
import { FieldGrid } from "../ui/fields";
import { NONE } from "../ui/format";
import { Notice } from "../ui/Notice";
import { TableCard } from "../ui/TableCard";
import { PORT_MODES, portInterest, PortStateBadge, TREE_LEGEND, treePortLook } from "./trees";
import { useDomainPorts } from "./useDomainPorts";

/** A value that is set, or else, dimmed, the one that the switch has worked out. */
function automaticColumn(
  header: string,
  chosen: (row: StpPort) => string | number | null,
  derived: (row: StpPort) => string | number | undefined,
): Column<StpPort> {
  return {
    header,
    value: (row) => chosen(row) ?? derived(row) ?? null,
    cell: (row) => chosen(row) ?? <span className="text-muted">{derived(row) ?? ""} auto</span>,
  };
}

/** A domain's ports on the faceplate and in a table, with the bulk edit of those selected. */
export function DomainPorts({ domain, tree }: { domain: Stpd; tree: Tree | undefined }) {
  const stpd = domain.name;
  const settings = useTable("stpPorts");
  const running = useTable("stpPorts", "running");
  const groups = useTable("sharingGroups").rows;
  const members = useDomainPorts(stpd);
  const [selected, setSelected] = useSelectedPorts();

  const covered = new Set(members);
  const live = new Map(tree?.ports.map((each) => [each.port, each]));
  // A load-sharing group is one port to spanning tree: its master.
  const masters = new Map(groups.flatMap((group) => group.members.map((port) => [port, group.master])));
  const masterOf = (port: Port) => masters.get(port) ?? port;
  const edited = commonPorts(sortPorts(selected.map(masterOf)), members);
  const outside = withoutPorts(sortPorts(selected.map(masterOf)), members);

  function lookOf(port: Port): PortLook {
    if (!covered.has(masterOf(port))) return { text: `not in ${stpd}` };
    const state = live.get(masterOf(port));
    return state ? treePortLook(state) : { fill: "outlined", text: "joins on submit" };
  }

  const derivedCost = (row: StpPort) => (running.get(row).cost === null ? live.get(row.port)?.cost : undefined);
  function derivedMode({ port }: StpPort): string | undefined {
    const mode = live.get(port)?.encapsulation;
    return mode && running.get({ stpd, port }).mode === null ? PORT_MODES[mode] : undefined;
  }

  const columns: Column<StpPort>[] = [
    { header: "Port", kind: "code", value: (row) => row.port },
    {
      header: "State",
      value: (row) => live.get(row.port)?.state ?? null,
      cell({ port }) {
        const state = live.get(port)?.state;
        return state ? <PortStateBadge state={state} /> : NONE;
      },
    },
    { header: "Role", value: (row) => capitalise(live.get(row.port)?.election?.role ?? "") },
    { header: "STP", value: (row) => onOff(row.enabled) },
    automaticColumn("Cost", (row) => row.cost, derivedCost),
    { header: "Priority", value: (row) => row.priority },
    automaticColumn("Mode", (row) => row.mode && PORT_MODES[row.mode], derivedMode),
    { header: "Link type", value: (row) => row.linkType },
  ];
  const rows = members
    .map((port) => settings.get({ stpd, port }))
    .sort((a, b) => portInterest(live.get(b.port)) - portInterest(live.get(a.port)));
  const keys = edited.map((port) => ({ stpd, port }));

  return (
    <>
      <Card title="Faceplate" note={TREE_LEGEND}>
        <PortPicker selected={selected} onSelect={setSelected} lookOf={lookOf}>
          {selected.length === 0 && (
            <span className="text-muted">Select ports to set their cost, priority or mode.</span>
          )}
        </PortPicker>
        {outside.length > 0 && (
          <Notice kind="information">
            {stpd} does not cover {describePorts(outside)}. A port joins with its VLAN, under Member VLANs.
          </Notice>
        )}
        {keys.length > 0 && (
          <FieldGrid>
            <SettingFields table="stpPorts" keys={keys} fields={["cost", "priority", "mode", "linkType"]} />
            <SettingField
              key={edited.join()}
              table="stpPorts"
              keys={keys}
              name="enabled"
              label="Take part in the tree"
            />
          </FieldGrid>
        )}
      </Card>
      <TableCard
        title={`Ports of ${stpd}`}
        note="Root and blocking ports first"
        rows={rows}
        columns={markingEdits(columns, (row) => settings.isEdited(row))}
        rowKey={(row) => row.port}
        empty="This domain has no ports yet. Add a VLAN under Member VLANs, and its ports join."
        isSelected={(row) => edited.includes(row.port)}
        onOpen={(row) => {
          setSelected([row.port]);
          scrollContentToTop();
        }}
      />
    </>
  );
}
