import type { Config } from "@/lib/config/config";
import type { ModelId } from "@/lib/hardware/models";

export interface NumberedLine {
  /** From 1, in the file as it was given. */
  readonly line: number;
  readonly text: string;
}

export interface LineError extends NumberedLine {
  readonly message: string;
}

export interface Warning {
  readonly line?: number;
  readonly message: string;
}

export interface Reordered {
  /** The whole file in the order that works, ready to be imported in its place. */
  readonly text: string;
  /** Which lines move, and where to. */
  readonly message: string;
}

export interface ImportReport {
  readonly model: ModelId;
  /** How many commands were run. */
  readonly applied: number;
  readonly kept: readonly NumberedLine[];
  readonly errors: readonly LineError[];
  readonly warnings: readonly Warning[];
  /** Present when errors vanish in another order. */
  readonly reordered?: Reordered;
}

export interface Imported extends ImportReport {
  readonly config: Config;
}
