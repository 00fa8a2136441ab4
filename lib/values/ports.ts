import { Problem } from "./problem";
import { splitTrimmed } from "./text";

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
    const colon = port.indexOf(":");
    rank = colon < 0 ? Number(port) : Number(port.slice(0, colon)) * PORTS_PER_SLOT + Number(port.slice(colon + 1));
    ranks.set(port, rank);
  }
  return rank;
}

/** The slot that holds a port; 0 on a stand-alone switch and for the management port. */
export function slotOf(port: Port): number {
  return port === MGMT_PORT ? 0 : Math.floor(portRank(port) / PORTS_PER_SLOT);
}

/** The other port of a module's pair: 1 with 2, and 3 with 4. */
export function pairedWith(port: Port): Port {
  const number = portRank(port) % PORTS_PER_SLOT;
  return `${slotOf(port)}:${number % 2 === 1 ? number + 1 : number - 1}`;
}

export function comparePorts(a: Port, b: Port): number {
  return portRank(a) - portRank(b);
}

export function sortPorts(ports: Iterable<Port>): PortList {
  return [...new Set(ports)].sort(comparePorts);
}

export function withPorts(list: PortList, added: PortList): PortList {
  if (added.length === 0) return list;
  if (list.length === 0) return added;
  const joined = list.concat(added);
  return isAscending(joined) ? joined : sortPorts(joined);
}

function isAscending(ports: readonly Port[]): boolean {
  let previous = -1;
  for (const port of ports) {
    const rank = portRank(port);
    if (rank <= previous) return false;
    previous = rank;
  }
  return true;
}

/** Up to this many ports, searching a list is quicker than making a set of it. */
const FEW = 8;

function sift(list: PortList, others: PortList, keepCommon: boolean): PortList {
  const set = list.length > FEW && others.length > FEW ? new Set(others) : undefined;
  return list.filter((port) => (set ? set.has(port) : others.includes(port)) === keepCommon);
}

export function withoutPorts(list: PortList, removed: PortList): PortList {
  return list.length === 0 || removed.length === 0 ? list : sift(list, removed, false);
}

export function commonPorts(a: PortList, b: PortList): PortList {
  return sift(a, b, true);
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
  let text = "";
  for (const run of portRuns(ports)) text += `${text && ","}${formatRun(run)}`;
  return text;
}

export function formatRun(run: PortList): string {
  return run.length === 1 ? `${run[0]}` : `${run[0]}-${run.at(-1)}`;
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

const MOST_REMEMBERED = 2000;
const readLists = new WeakMap<PortRange, Map<string, PortList>>();

/** Reads `1-3,6`, `3:1-3:3`, `3:1-3`, `3:*`, `2:3-4:5`, `all` and `mgmt`. */
export function parsePorts(text: string, range: PortRange): PortList | Problem {
  // A file names the same ports and lists again and again.
  let known = readLists.get(range);
  if (!known || known.size > MOST_REMEMBERED) readLists.set(range, (known = new Map()));
  const remembered = known.get(text);
  if (remembered) return remembered;
  const ports = text.includes(",") ? parseList(text, range) : parseItem(text, range);
  if (!(ports instanceof Problem)) known.set(text, ports);
  return ports;
}

function parseList(text: string, range: PortRange): PortList | Problem {
  const list: Port[] = [];
  for (const item of new Set(text.split(","))) {
    const ports = parsePorts(item, range);
    if (ports instanceof Problem) return ports;
    for (const port of ports) list.push(port);
  }
  return isAscending(list) ? list : sortPorts(list);
}

function parseItem(text: string, range: PortRange): PortList | Problem {
  if (range.has(text)) return [text];
  const item = splitTrimmed(text, "-").join("-").toLowerCase();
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
  if (comparePorts(from, to) > 0) return new Problem(`The range ${item} runs backwards. Write ${to}-${from}.`);
  return range.data.slice(range.data.indexOf(from), range.data.indexOf(to) + 1);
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
