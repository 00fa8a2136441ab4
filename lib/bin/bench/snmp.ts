import assert from "node:assert/strict";
import snmp from "net-snmp";
import { ServerProcess } from "@/lib/server/testing/server-process";
import { bigChassisCommands } from "./inputs";
import type { Benchmark, Figure } from "./measure";

const SWITCHES = 1000;

function walk(port: number): Promise<number> {
  const session = snmp.createSession("127.0.0.1", "public", { port, version: snmp.Version2c });
  let count = 0;
  return new Promise<number>((resolve, reject) => {
    const take = (found: snmp.Varbind[]) => void (count += found.length);
    session.subtree("1.3.6.1", 50, take, (error) => (error ? reject(error) : resolve(count)));
  }).finally(() => session.close());
}

async function scrape(server: ServerProcess): Promise<number> {
  const response = await fetch(`${server.url}/api/metrics`, { headers: server.admin });
  assert.equal(response.status, 200);
  let bytes = 0;
  await response.body?.pipeTo(new WritableStream<Uint8Array>({ write: (chunk) => void (bytes += chunk.length) }));
  return bytes;
}

/** How long the work takes, and the longest that it makes another request wait. */
async function measure(server: ServerProcess, label: string, work: () => Promise<void>): Promise<Figure[]> {
  const state = { isDone: false, longest: 0 };
  async function probe(): Promise<void> {
    while (!state.isDone) {
      const asked = performance.now();
      await server.ok("GET health");
      state.longest = Math.max(state.longest, performance.now() - asked);
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  }
  const start = performance.now();
  await Promise.all([probe(), work().finally(() => (state.isDone = true))]);
  return [
    { work: label, value: (performance.now() - start) / 1000, unit: "s" },
    { work: "  the longest wait meanwhile", value: state.longest, unit: "ms", atMost: 250 },
  ];
}

export const snmpBenchmark: Benchmark = async () => {
  const server = await new ServerProcess().start();
  try {
    server.admin = await server.signIn("admin");
    await server.ok("POST switches", { name: "chassis", model: "blackdiamond6816" });
    await server.ok("POST switches/chassis/batches", { commands: [...bigChassisCommands(), "enable rmon"] });
    const access = (await server.ok("PUT switches/chassis/access", { snmp: 0 })) as { snmp: number };
    const walked = await measure(server, "Walk the whole MIB: 768 ports, 4,000 VLANs", async () =>
      assert.ok((await walk(access.snmp)) > 250_000),
    );
    for (let index = 0; index < SWITCHES; index++)
      await server.ok("POST switches", { name: `sw${index}`, model: "summit48si" });
    const scraped = await measure(server, "Scrape the metrics of 1,000 switches", async () =>
      assert.ok((await scrape(server)) > 50e6),
    );
    return [...walked, ...scraped];
  } finally {
    await server.remove();
  }
};
