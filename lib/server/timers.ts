import { toApiError } from "./errors";
import { TimedDownloads } from "./outbound/timed-downloads";
import type { Services } from "./services";

const SAMPLE_MS = 2000;
const DEADLINE_MS = 250;
const DOWNLOAD_MS = 1000;
/** A crash loses at most this much of the simulated counters and their history. */
const STORE_TRAFFIC_MS = 60_000;

/** Starts the server's recurring work, and returns the way to stop it. */
export function startTimers(services: Services): () => void {
  const { fleet, commits, report } = services;
  const downloads = new TimedDownloads(services);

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
    every(DEADLINE_MS, () => commits.runDue(Date.now(), report)),
    every(STORE_TRAFFIC_MS, () => fleet.settled().then(() => fleet.writer.turn(() => fleet.storeTraffic()))),
    every(DOWNLOAD_MS, () => downloads.runDue(Date.now())),
  ];
  return () => timers.forEach(clearInterval);
}
