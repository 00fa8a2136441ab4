import { toApiError } from "./errors";
import type { Services } from "./services";

const SAMPLE_MS = 2000;
const DEADLINE_MS = 250;
/** A crash loses at most this much of the simulated counters and their history. */
const STORE_TRAFFIC_MS = 60_000;

/** Starts the server's recurring work, and returns the way to stop it. */
export function startTimers({ fleet, commits, report }: Services): () => void {
  function every(interval: number, work: () => unknown): NodeJS.Timeout {
    let busy = false;
    return setInterval(async () => {
      if (busy) return;
      busy = true;
      try {
        await work();
      } catch (error) {
        toApiError(error, report);
      }
      busy = false;
    }, interval);
  }

  const timers = [
    every(SAMPLE_MS, () => fleet.settled().then(() => fleet.simulation.advance(Date.now()))),
    every(DEADLINE_MS, () => commits.runDue(Date.now())),
    every(STORE_TRAFFIC_MS, () => fleet.settled().then(() => fleet.writer.turn(() => fleet.storeTraffic()))),
  ];
  return () => timers.forEach(clearInterval);
}
