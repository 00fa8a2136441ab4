import assert from "node:assert/strict";
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { ServerProcess } from "@/lib/server/testing/server-process";
import { bigChassisCommands, mixedFile } from "./inputs";
import type { Benchmark, Figure } from "./measure";

/** Asks for the server's health without a pause, from a thread of its own so that this one's work is not counted. */
const PROBE = `
const { parentPort, workerData: url } = require("node:worker_threads");
let [longest, isAsked] = [0, false];
parentPort.on("message", () => (isAsked = true));
(async () => {
  for (;;) {
    const start = performance.now();
    await fetch(url).then((response) => response.text(), () => "A long stall drops the connection.");
    longest = Math.max(longest, performance.now() - start);
    if (isAsked) parentPort.postMessage(longest), ([longest, isAsked] = [0, false]);
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
})();`;

/** The longest that one request makes another wait, for the heaviest requests that the limits allow. */
export const stallBenchmark: Benchmark = async () => {
  const server = await new ServerProcess().start();
  const probe = new Worker(PROBE, { eval: true, workerData: `${server.url}/api/health` });
  async function longestWait(): Promise<number> {
    probe.postMessage("report");
    return ((await once(probe, "message")) as [number])[0];
  }

  const figures: Figure[] = [];
  async function measure(work: string, ...calls: (readonly [route: string, body?: unknown])[]): Promise<void> {
    await longestWait();
    for (const [route, body] of calls) await server.ok(route, body);
    figures.push({ work, value: await longestWait(), unit: "ms", atMost: 250 });
  }

  async function measureUse(name: string, label: string): Promise<void> {
    const at = `switches/${name}`;
    const batch = (...commands: string[]) => [`POST ${at}/batches`, { commands }] as const;
    const edits = [{ id: "1", label: "Restore", operations: [{ op: "restore", source: 0 }] }];
    await measure(`${label}: change and save`, batch("configure snmp sysContact noc"), batch("save secondary"));
    await measure(`${label}: export`, [`GET ${at}/config?detail`], [`GET ${at}/config?format=json`]);
    await measure(`${label}: rows for the pages, and ports`, [`GET ${at}/tables`], [`GET ${at}/ports`]);
    await measure(
      `${label}: diff, and restore as a draft`,
      [`GET ${at}/diff?from=0&to=running`],
      [`POST ${at}/draft`, { edits }],
    );
    await measure(`${label}: checks`, [`POST ${at}/checks`, {}]);
    await measure(
      `${label}: show commands`,
      ...["show vlan", "show iproute", "show configuration"].map((each) => batch(each)),
    );
    await measure(`${label}: support bundle`, [`GET ${at}/support-bundle`]);
  }

  try {
    server.admin = await server.signIn("admin");
    await server.ok("POST switches", { name: "chassis", model: "blackdiamond6816" });
    await measure("4,000 VLANs: 12,000 commands in a batch", [
      "POST switches/chassis/batches",
      { commands: bigChassisCommands() },
    ]);
    await measureUse("chassis", "4,000 VLANs");

    const config = mixedFile(180_000);
    await measure("180,000 lines: preview the import", ["POST imports", { text: config }]);
    await measure("180,000 lines: add the switch", ["POST switches", { name: "largest", config }]);
    await measureUse("largest", "180,000 lines");
    assert.match((await server.ok("GET switches/largest/config?area=secondary")) as string, /sysContact "?noc/);
    return figures;
  } finally {
    await probe.terminate();
    await server.remove();
  }
};
