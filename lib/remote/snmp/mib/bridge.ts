import type { View } from "@/lib/config/view";
import { uptime } from "@/lib/features/boot/config";
import { fdbSettings } from "@/lib/features/fdb/config";
import { fdb, type FdbEntry } from "@/lib/features/fdb/table";
import { systemMac } from "@/lib/features/identity/config";
import { snmp } from "@/lib/features/snmp/config";
import { ifIndexOf } from "@/lib/features/snmp/interfaces";
import { spanningTrees, type Tree, type TreePort } from "@/lib/features/stp/state";
import { MIB_2 } from "../oid";
import { scalars, table } from "../tree";
import { bytesOf, counter32, integer, macAddress, objectId, octets, timeTicks, truth, type Value } from "../values";
import { byPort, countOf, dataPorts } from "./rows";

const BRIDGE = `${MIB_2}.17`;
const TRANSPARENT_ONLY = 2;
const IEEE_8021D = 3;
const PORT_STATES = { disabled: 1, blocking: 2, forwarding: 5 };
const FDB_STATES = { other: 1, learned: 3, configured: 5 };

/** The MIB has room for one spanning tree: s0, which is listed first. */
const firstTree = (view: View) => view.read(spanningTrees)[0];

function ofTree(value: (tree: Tree, view: View) => Value) {
  return (view: View) => {
    const tree = firstTree(view);
    return tree && value(tree, view);
  };
}

const hundredths = (seconds: number) => integer(seconds * 100);
const rootId = (tree: Tree) => octets(bytesOf(tree.root?.id ?? tree.id));
const timersOf = (tree: Tree) => tree.root?.timers ?? tree;

const stp = scalars<View>(`${BRIDGE}.2`, {
  1: () => integer(IEEE_8021D),
  2: ofTree(({ priority }) => integer(priority)),
  3: ofTree(({ secondsSinceChange: seconds }, { now, device }) =>
    timeTicks(seconds === null ? now - uptime.get(device).bootedAt : seconds * 1000),
  ),
  4: ofTree(({ topologyChanges }) => counter32(topologyChanges)),
  5: ofTree(rootId),
  6: ofTree(({ root }) => integer(root?.cost ?? 0)),
  7: ofTree(({ root }) => integer(root?.port ? ifIndexOf(root.port) : 0)),
  8: ofTree((tree) => hundredths(timersOf(tree).maxAge)),
  9: ofTree((tree) => hundredths(timersOf(tree).helloTime)),
  11: ofTree((tree) => hundredths(timersOf(tree).forwardDelay)),
  12: ofTree(({ maxAge }) => hundredths(maxAge)),
  13: ofTree(({ helloTime }) => hundredths(helloTime)),
  14: ofTree(({ forwardDelay }) => hundredths(forwardDelay)),
});

const NO_BRIDGE = octets(Array<number>(8).fill(0));

function designatedPort({ election }: TreePort): Value {
  const id = election?.designatedPort ?? 0;
  return octets([id >> 8, id & 255]);
}

const stpPortTable = table(`${BRIDGE}.2.15.1`, {
  rows: (view: View) => firstTree(view)?.ports ?? [],
  index: ({ port }) => byPort(port),
  columns: {
    1: ({ port }) => integer(ifIndexOf(port)),
    2: ({ priority }) => integer(priority),
    3: ({ state }) => integer(PORT_STATES[state]),
    4: ({ enabled }) => truth(enabled),
    5: ({ cost }) => integer(cost),
    6: ({ election }, view) => (election ? ofTree(rootId)(view) : NO_BRIDGE),
    7: ({ election }) => integer(election?.designatedCost ?? 0),
    8: ({ election }) => (election ? octets(bytesOf(election.designatedBridge)) : NO_BRIDGE),
    9: designatedPort,
  },
});

/** The columns that Extreme's FDB table shares with the bridge MIB's. A blackhole entry has no port, which is 0. */
export const FDB_CELLS = {
  address: ({ mac }: FdbEntry) => macAddress(mac),
  port: ({ ports: [port], kind }: FdbEntry) =>
    integer(port === undefined || kind === "blackhole" ? 0 : ifIndexOf(port)),
  status({ kind, permanent }: FdbEntry) {
    if (kind === "blackhole") return integer(FDB_STATES.other);
    return integer(permanent && kind !== "dynamic" ? FDB_STATES.configured : FDB_STATES.learned);
  },
};

/** It is indexed by address alone, so an address that several VLANs know is listed once. */
function fdbByAddress(view: View): FdbEntry[] {
  if (!snmp.get(view.config).fdbTable) return [];
  return [...new Map(view.read(fdb).map((entry) => [entry.mac, entry])).values()];
}

export const bridgeMib = [
  ...scalars<View>(`${BRIDGE}.1`, {
    1: ({ name }) => macAddress(systemMac(name)),
    2: (view) => integer(dataPorts(view).length),
    3: () => integer(TRANSPARENT_ONLY),
  }),
  ...table(`${BRIDGE}.1.4.1`, {
    rows: dataPorts,
    index: byPort,
    columns: { 1: (port) => integer(ifIndexOf(port)), 2: (port) => integer(ifIndexOf(port)), 3: () => objectId("0.0") },
  }),
  ...stp,
  ...stpPortTable,
  ...scalars<View>(`${BRIDGE}.4`, { 2: ({ config }) => integer(fdbSettings.get(config).agingTime) }),
  ...table(`${BRIDGE}.4.3.1`, {
    rows: fdbByAddress,
    index: ({ mac }) => bytesOf(mac),
    columns: { 1: FDB_CELLS.address, 2: FDB_CELLS.port, 3: FDB_CELLS.status },
  }),
  ...table(`${BRIDGE}.4.4.1`, {
    rows: dataPorts,
    index: byPort,
    columns: {
      1: (port) => integer(ifIndexOf(port)),
      3: (port, view) => counter32(countOf(view, port, "rxPackets")),
      4: (port, view) => counter32(countOf(view, port, "txPackets")),
    },
  }),
];
