import { Problem } from "./problem";

/** A port as the CLI writes it: `7`, `3:12` or `mgmt`. */
export type Port = string;

/** Ports in ascending order, without repeats. */
export type PortList = readonly Port[];

export const MGMT_PORT: Port = "mgmt";

const PORTS_PER_SLOT = 1000;
const ranks = new Map<Port, number>([[MGMT_PORT, 1_000_000]]);

/** Slot × 1000 + port number: the order of ports. */
export function portRank(port: Port): number {
  let rank = ranks.get(port);
  if (rank === undefined) {
    const [first = 0, second] = port.split(":").map(Number);
    rank = second === undefined ? first : first * PORTS_PER_SLOT + second;
    ranks.set(port, rank);
  }
  return rank;
}

/** The slot that holds a port; 0 on a stand-alone switch and for the management port. */
export function slotOf(port: Port): number {
  return port === MGMT_PORT ? 0 : Math.floor(portRank(port) / PORTS_PER_SLOT);
}

export function comparePorts(a: Port, b: Port): number {
  return portRank(a) - portRank(b);
}

export function sortPorts(ports: Iterable<Port>): PortList {
  return [...new Set(ports)].sort(comparePorts);
}

export function withPorts(list: PortList, added: PortList): PortList {
  if (added.length === 0) return list;
  return list.length === 0 ? added : sortPorts([...list, ...added]);
}

export function withoutPorts(list: PortList, removed: PortList): PortList {
  if (list.length === 0 || removed.length === 0) return list;
  const gone = new Set(removed);
  return list.filter((port) => !gone.has(port));
}

export function commonPorts(a: PortList, b: PortList): PortList {
  const inB = new Set(b);
  return a.filter((port) => inB.has(port));
}

/** Runs of neighbouring ports. */
export function portRuns(ports: PortList): Port[][] {
  const runs: Port[][] = [];
  let previous = Number.NaN;
  for (const port of ports) {
    const rank = portRank(port);
    if (rank === previous + 1) runs.at(-1)?.push(port);
    else runs.push([port]);
    previous = rank;
  }
  return runs;
}

export function formatPorts(ports: PortList): string {
  return portRuns(ports)
    .map((run) => (run.length === 1 ? run[0] : `${run[0]}-${run.at(-1)}`))
    .join(",");
}

/** `port 3` or `ports 3-5`, for messages. */
export function describePorts(ports: PortList): string {
  return `${ports.length === 1 ? "port" : "ports"} ${formatPorts(ports)}`;
}

/** The ports that a list may name. */
export interface PortRange {
  /** What `all` means: every port but the management port. */
  readonly data: PortList;
  readonly has: (port: Port) => boolean;
}

const ITEM = /^(?:(\d+):)?(\d+|\*)(?:-(?:(\d+):)?(\d+|\*))?$/;

/** Reads `1-3,6`, `3:1-3:3`, `3:1-3`, `3:*`, `2:3-4:5`, `all` and `mgmt`. */
export function parsePorts(text: string, range: PortRange): PortList | Problem {
  const lists: PortList[] = [];
  for (const item of text.replaceAll(/\s*([,-])\s*/g, "$1").split(",")) {
    const ports = parseItem(item.trim().toLowerCase(), range);
    if (ports instanceof Problem) return ports;
    lists.push(ports);
  }
  return lists.length === 1 && lists[0] ? lists[0] : sortPorts(lists.flat());
}

function parseItem(item: string, range: PortRange): PortList | Problem {
  if (item === "all") return range.data;
  if (range.has(item)) return [item];
  if (item === MGMT_PORT) return new Problem("This model has no management port.");
  const match = ITEM.exec(item);
  if (!match) return new Problem(`"${item}" is not a port or a range of ports. ${available(range)}`);

  const [, slot, first = "", lastSlot = slot, last = first] = match;
  const from = endOfRange(slot, first, 0, range);
  const to = endOfRange(lastSlot, last, -1, range);
  if (from instanceof Problem) return from;
  if (to instanceof Problem) return to;
  const [low, high] = [portRank(from), portRank(to)];
  if (low > high) return new Problem(`The range ${item} runs backwards. Write ${to}-${from}.`);
  return range.data.filter((port) => portRank(port) >= low && portRank(port) <= high);
}

function endOfRange(slot: string | undefined, number: string, wildcardAt: 0 | -1, range: PortRange): Port | Problem {
  if (number === "*") {
    const port = range.data.filter((each) => slotOf(each) === Number(slot ?? 0)).at(wildcardAt);
    return (
      port ?? new Problem(`There are no ports in ${slot === undefined ? "*" : `slot ${slot}`}. ${available(range)}`)
    );
  }
  const port = slot === undefined ? `${Number(number)}` : `${Number(slot)}:${Number(number)}`;
  return range.has(port) ? port : new Problem(`There is no port ${port}. ${available(range)}`);
}

function available(range: PortRange): string {
  if (range.data.length === 0) return "No slot has ports yet: configure a module first.";
  return `This switch has ports ${formatPorts(range.data)}.`;
}
