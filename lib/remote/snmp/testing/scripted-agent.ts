import { UdpServer } from "../../testing/udp";
import { answer, refusal } from "../answer";
import { decodeRequest, encodeResponse } from "../message";
import { inOrder, mibOf, table } from "../tree";
import { timeTicks, type Value } from "../values";

const TOO_BIG = 1;

/** An agent on loopback that serves whatever a test puts in it, with the habits of an old one where asked. */
export class ScriptedAgent extends UdpServer {
  /** By the OID of the instance. sysUpTime runs by itself. */
  readonly values = new Map<string, Value>();
  community = "watcher";
  /** The versions that it answers. With none it is silent. */
  versions = [1, 2];
  mostBindings = Infinity;
  requests = 0;
  private readonly bootedAt = Date.now() - 60_000;

  override onPacket: UdpServer["onPacket"] = (datagram, from) => {
    this.requests++;
    const request = decodeRequest(datagram);
    if (typeof request === "string" || request.community.toString() !== this.community) return;
    if (!this.versions.includes(request.version)) return;
    const fits = request.bindings.length <= this.mostBindings;
    const response = fits ? answer(this.mib(), request) : refusal(request, TOO_BIG, 0);
    if (response) this.send(encodeResponse(request, response), from);
  };

  /** Sets cells of one row, by column number. */
  set(entry: string, index: number, cells: Record<number, Value>): void {
    for (const [column, value] of Object.entries(cells)) this.values.set(`${entry}.${column}.${index}`, value);
  }

  private mib() {
    const all = [...this.values, ["1.3.6.1.2.1.1.3.0", timeTicks(Date.now() - this.bootedAt)] as const];
    const cells = all.map(([oid, value]) => {
      const parts = oid.split(".");
      return { value, index: Number(parts.pop()), column: parts.join(".") };
    });
    const columns = [...new Set(cells.map(({ column }) => column))].flatMap((column) => {
      const parts = column.split(".");
      const number = Number(parts.pop());
      return table<unknown, (typeof cells)[number]>(parts.join("."), {
        rows: () => cells.filter((cell) => cell.column === column),
        index: ({ index }) => [index],
        columns: { [number]: ({ value }) => value },
      });
    });
    return mibOf(inOrder(columns), undefined);
  }
}
