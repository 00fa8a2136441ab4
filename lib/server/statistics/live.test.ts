import { renameSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, expect, it, vi } from "vitest";
import { IF_ENTRY, IFX_ENTRY } from "@/lib/remote/snmp/oid";
import { ScriptedAgent } from "@/lib/remote/snmp/testing/scripted-agent";
import { counter32, gauge, integer } from "@/lib/remote/snmp/values";
import { LiveBench } from "../testing/live-bench";

const bench = new LiveBench();
const { server } = bench;
const start = () => server.start({ patience: bench.patience, polling: { everyMs: 100, timeoutMs: 250, retries: 2 } });
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

let agent: ScriptedAgent;
beforeAll(start);
beforeEach(async () => {
  agent = await new ScriptedAgent().start();
  agent.set(IF_ENTRY, 1, { 5: gauge(1e8), 7: integer(1), 8: integer(1), 10: counter32(2 ** 32 - 1000) });
  agent.set(IFX_ENTRY, 1, { 10: { type: 70, content: Buffer.from("0020000000000001", "hex") } });
});
afterEach(async () => {
  for (const { name, live } of await server.ok("GET switches")) if (live) await server.ok(`DELETE switches/${name}`);
  agent.close();
});
afterAll(async () => {
  await bench.remove();
  expect(server.reports).toEqual([]);
});

async function connect(settings = { community: agent.community }) {
  const real = await bench.connect("", {}, { snmpPort: agent.port, ...settings });
  const reaches = (state) => eventually(async () => expect((await real.ok("GET /polling")).state).toBe(state));
  const first = async () => (await real.ok("GET /ports"))[0];
  return { ...real, reaches, first, metrics: () => server.ok(`GET metrics?switch=${real.name}`) };
}

const UNKNOWN = {
  port: "1",
  link: null,
  source: "live",
  description: "",
  speed: null,
  duplex: null,
  peer: null,
  rates: {},
  peaks: {},
  utilization: { rx: null, tx: null },
  peakUtilization: { rx: null, tx: null },
};

it("shows nothing without a community, and polls once one is given", async () => {
  const real = await connect({});
  await real.reaches("noCommunity");
  expect(await real.first()).toEqual(UNKNOWN);
  expect((await real.ok("GET /readings/links")).value).toEqual({});
  expect(new Set((await real.ok("GET /history")).series.total.rxBytes)).toEqual(new Set([null]));
  expect((await real.metrics()).match(/^\w.*/gm)).toEqual([`belvedere_snmp_up{switch="${real.name}"} 0`]);
  expect(agent.requests).toBe(0);

  await real.ok("PATCH /live", { community: "wrong" });
  await real.reaches("silent");
  await real.ok("PATCH /live", { community: agent.community });
  await real.reaches("answering");
  expect((await real.ok("GET /readings/links")).value).toEqual({ 1: { state: "active", speed: 100 } });
});

it("gives what was polled and no more, and nothing while the switch is silent", async () => {
  const real = await connect();
  await real.reaches("answering");
  const port = await real.first();
  expect(port).toMatchObject({ link: "active", source: "live", rxBytes: "4294966296", txBytes: "9007199254740993" });
  expect(port).not.toHaveProperty("rxPackets");
  expect((await real.ok("GET /ports"))[1]).toEqual({ ...UNKNOWN, port: "2" });
  const metrics = await real.metrics();
  expect(metrics).toContain(`belvedere_port_rx_bytes_total{switch="${real.name}",port="1",source="live"} 4294966296\n`);
  expect(metrics).not.toMatch(/rx_packets_total\{|simulated/);

  await eventually(async () => expect((await real.first()).rates).toEqual({ rxBytes: 0, txBytes: 0 }));
  expect((await real.ok("GET /history?ports=1")).series[1].rxBytes).toContain(0);

  agent.versions = [];
  await real.reaches("silent");
  expect(await real.first()).toEqual(UNKNOWN);
  expect((await real.ok("GET /polling")).polledAt).toBeTypeOf("number");
});

it("polls again after a restart, and says so if the key is lost", async () => {
  const real = await connect();
  await server.stop();
  await start();
  await real.reaches("answering");

  const key = join(server.data, "secret.key");
  await server.stop();
  renameSync(key, `${key}.away`);
  await start();
  await real.reaches("lostKey");
  renameSync(`${key}.away`, key);
});

it.each(["DELETE /live", "DELETE"])("stops polling at %s", async (route) => {
  const other = await new ScriptedAgent().start();
  try {
    const real = await connect();
    await real.reaches("answering");
    await real.ok(route);
    expect((await real.call("GET /polling")).status).toBe(404);
    // Another switch's polls are the clock.
    await connect({ community: other.community, snmpPort: other.port });
    const seen = agent.requests;
    await eventually(() => expect(other.requests).toBeGreaterThan(250));
    expect(agent.requests).toBe(seen);
  } finally {
    other.close();
  }
});
