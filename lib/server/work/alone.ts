// A switch that has never been cabled needs nothing of the lab, so another thread can work out its readings.
import { provide, supplyFrom, type Level, type Supply } from "@/lib/config/view";
import { sessions, type Session } from "@/lib/features/terminal/sessions";
import { Simulation } from "@/lib/network/simulation";
import { viewOf, type SwitchState } from "@/lib/switch/state";
import { supportBundle } from "@/lib/switch/support-bundle";
import { readingFor } from "../readings";

/** All that the server supplies to such a switch. */
export interface Alone {
  readonly sessions: Session[];
}

export function supplyOf(simulation: Simulation, name: string, openSessions: () => Session[]): Supply {
  const fromServer = supplyFrom([provide(sessions, openSessions)]);
  const fromNetwork = simulation.supply(name);
  return (reading, view) => fromServer(reading, view) ?? fromNetwork(reading, view);
}

export function supplyAlone(state: SwitchState, alone: Alone): Supply {
  return supplyOf(new Simulation({ get: () => state, values: () => [state] }), state.name, () => alone.sessions);
}

export function readingAlone(state: SwitchState, alone: Alone, id: string, level: Level): unknown {
  return viewOf(state, { now: Date.now(), supply: supplyAlone(state, alone) }, level).read(readingFor(id, level));
}

export function bundleAlone(state: SwitchState, alone: Alone): string {
  return supportBundle(state, { now: Date.now(), supply: supplyAlone(state, alone) });
}
