// Carries plain data between threads. A structured clone would do it in one long step, and would return copies of what
// the other thread left alone, whereas plans and the network rely on unchanged tables and rows being the same object.
import { setImmediate as breathe } from "node:timers/promises";
import { deserialize, serialize } from "node:v8";
import type { Row } from "@/lib/config/config";
import { Rows } from "@/lib/config/rows";

/** A value that holds no objects, or an object by its number. */
type Slot = string | number | boolean | bigint | null | undefined | Uint8Array | readonly [number];

type Node =
  | readonly ["array", readonly Slot[]]
  | readonly ["set", readonly Slot[]]
  | readonly ["map" | "rows", readonly Slot[], readonly Slot[]]
  | readonly ["object", readonly Slot[], readonly string[]];

export interface Parcel {
  readonly slices: readonly Uint8Array[];
  readonly root: Slot;
}

/** About ten milliseconds' work. */
const SLOTS_IN_SLICE = 20_000;

/** One side of an exchange. Both sides number objects alike, so an object that has crossed once goes back by number. */
export class Courier {
  private readonly objects: object[] = [];
  private readonly numbers = new Map<object, number>();

  async pack(value: unknown): Promise<Parcel> {
    const slices: Uint8Array[] = [];
    let nodes: Node[] = [];
    let slots = 0;
    const endSlice = () => {
      slices.push(serialize(nodes));
      [nodes, slots] = [[], 0];
    };

    // Depth first without recursion: an object is numbered once everything in it has been.
    const waiting = this.isNew(value) ? [value] : [];
    for (let object = waiting.at(-1); object; object = waiting.at(-1)) {
      const depth = waiting.length;
      if (!this.numbers.has(object)) {
        const values = valuesOf(object);
        for (const each of values) if (this.isNew(each)) waiting.push(each);
        if (waiting.length > depth) continue;
        nodes.push(this.nodeOf(object, values));
        this.remember(object);
        slots += values.length + 1;
      }
      waiting.pop();
      if (slots < SLOTS_IN_SLICE) continue;
      endSlice();
      await breathe();
    }
    endSlice();
    return { slices, root: this.slotOf(value) };
  }

  async unpack({ slices, root }: Parcel): Promise<unknown> {
    for (const [index, slice] of slices.entries()) {
      if (index > 0) await breathe();
      for (const node of deserialize(slice) as Node[]) this.remember(this.objectOf(node));
    }
    return this.valueOf(root);
  }

  private isNew(value: unknown): value is object {
    return isHolder(value) && !this.numbers.has(value);
  }

  private remember(object: object): void {
    this.numbers.set(object, this.objects.push(object) - 1);
  }

  private readonly slotOf = (value: unknown): Slot =>
    isHolder(value) ? [this.numbers.get(value) as number] : (value as Slot);

  private readonly valueOf = (slot: Slot): unknown => (Array.isArray(slot) ? this.objects[slot[0]] : slot);

  private nodeOf(object: object, values: readonly unknown[]): Node {
    const slots = values.map(this.slotOf);
    if (Array.isArray(object)) return ["array", slots];
    if (object instanceof Set) return ["set", slots];
    if (object instanceof Map) return ["map", slots, [...object.keys()]];
    if (object instanceof Rows) return ["rows", slots, [...object.keys()]];
    return ["object", slots, Object.keys(object)];
  }

  private objectOf([kind, slots, keys = []]: Node): object {
    const values = slots.map(this.valueOf);
    if (kind === "array") return values;
    if (kind === "set") return new Set(values);
    const entries = keys.map((key, index) => [key, values[index]] as const);
    if (kind === "rows") return new Rows(entries as (readonly [string, Row])[]);
    return kind === "map" ? new Map(entries) : Object.fromEntries(entries);
  }
}

function isHolder(value: unknown): value is object {
  return typeof value === "object" && value !== null && !(value instanceof Uint8Array);
}

function valuesOf(object: object): readonly unknown[] {
  if (Array.isArray(object)) return object;
  if (object instanceof Map || object instanceof Set || object instanceof Rows) return [...object.values()];
  const prototype: unknown = Object.getPrototypeOf(object);
  if (prototype !== Object.prototype && prototype !== null)
    throw new Error(`A ${object.constructor.name} cannot cross to another thread.`);
  return Object.values(object);
}
