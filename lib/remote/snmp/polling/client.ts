import snmp, { type Varbind } from "net-snmp";
import type { Link } from "@/lib/features/ports/config";
import { ifIndexOf, slotAndNumber } from "@/lib/features/snmp/interfaces";
import { slotOf, type Port } from "@/lib/values/ports";
import { ETHER_STATS_ENTRY, IF_ENTRY, MIB_2 } from "../oid";
import { Manager, type Patience, type Target } from "./manager";
import { COUNTED, COUNTED_NAMES, STATE } from "./objects";
import type { Count, Sample } from "./sample";

const UPTIME = `${MIB_2}.1.3.0`;
const COLUMNS: readonly string[] = [...Object.values(STATE), ...Object.values(COUNTED).flat()];
const [UP, DOWN] = [1, 2];
const DUPLEXES: Partial<Record<number, Link["duplex"]>> = { 2: "half", 3: "full" };

/** IANA's types for other, loopback, virtual, and layer 2 and 3 VLANs. */
const NOT_PORTS = [1, 24, 53, 135, 136];

/** One port's answers, by column. */
type Row = (column: string) => Varbind | undefined;

function numberIn(found: Varbind | undefined): number | undefined {
  return typeof found?.value === "number" ? found.value : undefined;
}

function countIn(found: Varbind | undefined): Count | undefined {
  const { type, value } = found ?? {};
  // Some agents leave out the leading zero that keeps a large counter from reading as negative.
  if (type === snmp.ObjectType.Counter && typeof value === "number") return { value: BigInt(value >>> 0), bits: 32 };
  if (type !== snmp.ObjectType.Counter64 || !Buffer.isBuffer(value)) return undefined;
  return { value: BigInt.asUintN(64, BigInt(`0x0${value.toString("hex")}`)), bits: 64 };
}

function linkIn(row: Row): Link {
  if (numberIn(row(STATE.operStatus)) !== UP)
    return { state: numberIn(row(STATE.adminStatus)) === DOWN ? "disabled" : "ready" };
  const bits = (numberIn(row(STATE.speed)) ?? 0) >>> 0;
  // ifSpeed stops at 4.29 Gb/s, and ifHighSpeed is in whole Mb/s.
  const speed = bits > 0 && bits < 2 ** 32 - 1 ? bits / 1e6 : numberIn(row(STATE.highSpeed)) || undefined;
  return { state: "active", speed, duplex: DUPLEXES[numberIn(row(STATE.duplex)) ?? 0] };
}

function countsIn(row: Row, ifIndex: number): Sample["counts"] {
  // RMON numbers its rows as it likes: this one counts only if it says that it is about this port.
  const hasRmon = row(STATE.rmonSource)?.value === `${IF_ENTRY}.1.${ifIndex}`;
  return Object.fromEntries(
    COUNTED_NAMES.flatMap((name) => {
      const columns = COUNTED[name].filter((column) => hasRmon || !column.startsWith(ETHER_STATS_ENTRY));
      const count = columns.flatMap((column) => countIn(row(column)) ?? []).at(-1);
      return count ? [[name, count]] : [];
    }),
  );
}

/** Asking only for these spares SNMPv1 a refusal for each missing object of each port. */
async function servedColumns(manager: Manager): Promise<string[]> {
  const firsts = await manager.ask("getNext", COLUMNS);
  return COLUMNS.filter((column) => firsts.get(column)?.oid.startsWith(`${column}.`));
}

/** Some stand-alone models number their ports from 1 instead of 1001. */
async function numbering(manager: Manager, [first]: readonly Port[]): Promise<(port: Port) => number> {
  if (first === undefined || slotOf(first) > 0) return ifIndexOf;
  const oid = `${STATE.type}.${ifIndexOf(first)}`;
  const type = numberIn((await manager.ask("get", [oid])).get(oid));
  return type === undefined || NOT_PORTS.includes(type) ? (port) => slotAndNumber(port).number : ifIndexOf;
}

/** Each request carries sysUpTime, so that a port's rates hold however long the whole poll takes. */
async function sampleOf(manager: Manager, columns: readonly string[], ifIndex: number): Promise<Sample | undefined> {
  const answers = await manager.ask("get", [UPTIME, ...columns.map((column) => `${column}.${ifIndex}`)]);
  const row: Row = (column) => answers.get(`${column}.${ifIndex}`);
  const uptime = numberIn(answers.get(UPTIME));
  if (uptime === undefined || !row(STATE.operStatus)) return undefined;
  return { at: Date.now(), uptime: uptime >>> 0, link: linkIn(row), counts: countsIn(row, ifIndex) };
}

/** Reads a switch's ports by SNMP v2c, or by v1 if only that is answered. */
export class PortClient {
  private manager: Manager | undefined;
  private isClosed = false;

  constructor(
    private readonly target: Target,
    private readonly patience: Patience,
  ) {}

  /** The ports that the switch does not know are left out. Rejects if it stops answering. */
  async poll(ports: readonly Port[]): Promise<{ version: 1 | 2; samples: Map<Port, Sample> }> {
    try {
      const manager = await this.connect();
      const [columns, indexOf] = [await servedColumns(manager), await numbering(manager, ports)];
      const samples = new Map<Port, Sample>();
      for (const port of ports) {
        const sample = await sampleOf(manager, columns, indexOf(port));
        if (sample) samples.set(port, sample);
      }
      return { version: manager.version, samples };
    } finally {
      this.manager?.close();
    }
  }

  /** Ends a poll that is under way. */
  close(): void {
    this.isClosed = true;
    this.manager?.close();
  }

  /** Every poll tries v2c first, so that one lost datagram does not cost the 64-bit counters for good. */
  private connect(): Promise<Manager> {
    return this.greet(2).catch(() => this.greet(1));
  }

  private async greet(version: 1 | 2): Promise<Manager> {
    this.manager?.close();
    if (this.isClosed) throw new Error("The client is closed.");
    const manager = (this.manager = new Manager(this.target, version, this.patience));
    if (!(await manager.ask("get", [UPTIME])).has(UPTIME)) throw new Error("The agent does not give sysUpTime.");
    return manager;
  }
}
