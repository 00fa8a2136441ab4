import { ServerProcess } from "./server-process";
import { bundle, bundleWorker } from "./worker-bundle";

/** The API as a process of its own, from the source. */
export function apiProcess(): ServerProcess {
  return new ServerProcess([bundle("lib/server/testing/api-only.ts"), "--worker", bundleWorker()]);
}
