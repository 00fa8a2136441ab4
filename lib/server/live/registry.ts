import { EventEmitter } from "node:events";
import type { Supply } from "@/lib/config/view";
import type { Damaged } from "@/lib/store/damage";
import type { Queries } from "@/lib/store/database";
import { readSwitchDocuments } from "@/lib/store/documents";
import { connectionSchema, type Connection } from "./connection";

/** Each gives the switch's id, once the change is on disk. Listeners run within a turn, so they must not wait. */
interface RegistryEvents {
  connected: [number];
  changed: [number];
  /** It has been disconnected or deleted. */
  dropped: [number];
}

/** Which switches are real ones, and how each is reached. */
export class LiveRegistry {
  readonly events = new EventEmitter<RegistryEvents>();
  /** The readings that have been measured on a switch. Whatever polls it sets this. */
  measured: (id: number) => Supply | undefined = () => undefined;
  private readonly connections = new Map<number, Connection>();

  load(queries: Queries, onDamage: (id: number, damage: Damaged) => void): void {
    for (const [id, connection] of readSwitchDocuments(queries, "live", connectionSchema, onDamage))
      this.connections.set(id, connection);
  }

  has(id: number): boolean {
    return this.connections.has(id);
  }

  get(id: number): Connection | undefined {
    return this.connections.get(id);
  }

  ids(): number[] {
    return [...this.connections.keys()];
  }

  /** Takes in what has just been stored. */
  put(id: number, connection: Connection): void {
    const event = this.has(id) ? "changed" : "connected";
    this.connections.set(id, connection);
    this.events.emit(event, id);
  }

  drop(id: number): void {
    if (this.connections.delete(id)) this.events.emit("dropped", id);
  }
}
