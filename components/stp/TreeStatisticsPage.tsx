"use client";

import type { Tree, TreePort } from "@/lib/features/stp/state";
import { capitalise } from "@/lib/values/wording";
import { Faceplate } from "../faceplate/Faceplate";
import { Page } from "../frames/Page";
import { useSelectedPorts } from "../ports/PortSettings";
import { useReading, useSwitch } from "../switch/context";
import { Card, CardRow } from "../ui/Card";
import type { Column } from "../ui/DataTable";
import { Facts } from "../ui/Facts";
import { formatDuration } from "../ui/format";
import { TableCard } from "../ui/TableCard";
import { useUrlState } from "../ui/Tabs";
import {
  countIn,
  PORT_MODES,
  portInterest,
  PortStateBadge,
  rootText,
  RunningBadge,
  runningText,
  TREE_LEGEND,
  treeNamed,
  treePortLook,
} from "./trees";

const DOMAIN_COLUMNS: Column<Tree>[] = [
  { header: "Domain", value: (tree) => tree.name },
  { header: "State", value: runningText, cell: (tree) => <RunningBadge tree={tree} /> },
  { header: "ID", kind: "code", value: (tree) => tree.tag },
  { header: "Root", value: rootText },
  ...(["forwarding", "blocking", "disabled"] as const).map((state): Column<Tree> => ({
    header: capitalise(state),
    kind: "number",
    value: (tree) => countIn(tree, state),
  })),
  { header: "Topology Changes", kind: "number", value: (tree) => tree.topologyChanges },
];

const PORT_COLUMNS: Column<TreePort>[] = [
  { header: "Port", kind: "code", value: (row) => row.port },
  { header: "State", value: (row) => row.state, cell: (row) => <PortStateBadge state={row.state} /> },
  { header: "Role", value: (row) => (row.enabled ? capitalise(row.election?.role ?? "") : "STP off") },
  { header: "Mode", value: (row) => PORT_MODES[row.encapsulation] },
  { header: "Cost", kind: "number", value: (row) => row.cost },
  { header: "Priority", kind: "number", value: (row) => row.priority },
  { header: "Designated Bridge", kind: "code", value: (row) => row.election?.designatedBridge ?? null },
  { header: "Designated Cost", kind: "number", value: (row) => row.election?.designatedCost ?? null },
  { header: "VLANs", kind: "prose", value: (row) => row.vlans.join(", ") },
];

function timersText({ helloTime, forwardDelay, maxAge }: Pick<Tree, "helloTime" | "forwardDelay" | "maxAge">): string {
  return `hello ${helloTime} s, forward delay ${forwardDelay} s, max age ${maxAge} s`;
}

function TreeDetail({ tree }: { tree: Tree }) {
  const { name } = useSwitch();
  const [selected, setSelected] = useSelectedPorts("running");
  const { root, secondsSinceChange } = tree;
  const byPort = new Map(tree.ports.map((each) => [each.port, each]));
  const listed = tree.ports.filter(({ port }) => selected.length === 0 || selected.includes(port));
  function lookOf(port: string) {
    const member = byPort.get(port);
    return member ? treePortLook(member) : {};
  }
  return (
    <>
      <CardRow>
        <Card title={`This bridge in ${tree.name}`}>
          <Facts
            facts={[
              ["Bridge ID", <code key="id">{tree.id}</code>],
              ["Protocol", tree.protocol === "dot1w" ? "802.1w (rapid)" : "802.1D"],
              ["Own timers", timersText(tree)],
              ["VLANs", tree.vlans.join(", ")],
            ]}
          />
        </Card>
        <Card title="Root" note={root ? undefined : "None is elected while the domain is off."}>
          <Facts
            facts={[
              ["Root ID", root && <code>{root.id}</code>],
              [
                "Path",
                root && (root.port === null ? "This switch is the root" : `Port ${root.port}, cost ${root.cost}`),
              ],
              ["Timers in use", root && timersText(root.timers)],
              ["Last change", secondsSinceChange === null ? null : `${formatDuration(secondsSinceChange * 1000)} ago`],
            ]}
          />
        </Card>
      </CardRow>
      <Card title="Faceplate" note={TREE_LEGEND}>
        <Faceplate side="running" selected={selected} onSelect={setSelected} lookOf={lookOf} />
      </Card>
      <TableCard
        title={`Ports of ${tree.name}`}
        note={selected.length > 0 ? "Only the ports selected above" : "Root and blocking ports first"}
        csv={`${name}-stp-${tree.name}`}
        rows={listed.sort((a, b) => portInterest(b) - portInterest(a))}
        columns={PORT_COLUMNS}
        rowKey={(row) => row.port}
        empty="No port to show. A port is in a domain when one of its VLANs is."
      />
    </>
  );
}

export function TreeStatisticsPage() {
  const { name } = useSwitch();
  const trees = useReading("spanningTrees", { live: true });
  const [wanted = "", setWanted] = useUrlState("stpd");
  const current = treeNamed(trees, wanted) ?? trees?.find((tree) => tree.enabled) ?? trees?.[0];
  return (
    <Page refreshes>
      {trees && (
        <TableCard
          title="Domains"
          note="Choose one to see its ports."
          csv={`${name}-stp`}
          rows={trees}
          columns={DOMAIN_COLUMNS}
          rowKey={(tree) => tree.name}
          empty=""
          onOpen={(tree) => setWanted(tree.name)}
          isSelected={(tree) => tree === current}
        />
      )}
      {current && <TreeDetail tree={current} />}
    </Page>
  );
}
