import type { Reading, Supply, View } from "@/lib/config/view";
import { ApiError } from "../errors";

/**
 * The readings that follow from the configuration and from other readings alone. Any other is simulated unless it has
 * been measured, so a new reading is withheld from a live switch until it is listed here.
 */
const DERIVED = new Set(["accessListOrder", "authStatus"]);

export function unavailable(what: string): ApiError {
  return new ApiError("unavailable", `${what} is not available for a live switch.`);
}

/** Gives what was measured, and refuses what the emulator would make up. */
export function liveSupply(measured: Supply | undefined): Supply {
  return <T>(reading: Reading<string, T>, view: View) => {
    const value = measured?.(reading, view);
    if (value === undefined && !DERIVED.has(reading.id)) throw unavailable(`The reading ${reading.id}`);
    return value;
  };
}
