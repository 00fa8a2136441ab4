import { afterEach, beforeEach, expect, it } from "vitest";
import { ETHER_STATS_ENTRY, IF_ENTRY, IFX_ENTRY } from "../oid";
import { ScriptedAgent } from "../testing/scripted-agent";
import { counter32, gauge, integer, objectId } from "../values";
import { PortClient } from "./client";

let agent: ScriptedAgent;
beforeEach(async () => void (agent = await new ScriptedAgent().start()));
afterEach(() => agent.close());

function clientOf(timeoutMs = 20_000, retries = 0) {
  return new PortClient({ address: "127.0.0.1", port: agent.port, community: "watcher" }, { timeoutMs, retries });
}

function addPort(ifIndex: number, bytes: number, status = 1) {
  agent.set(IF_ENTRY, ifIndex, {
    3: integer(6),
    5: gauge(1e8),
    7: integer(1),
    8: integer(status),
    10: counter32(bytes),
  });
}

const HUGE = { type: 70, content: Buffer.from("00ffffffffffffff01", "hex") };

it("takes 64-bit counters where a port has them, exactly, and leaves out what is not served", async () => {
  addPort(1001, 5);
  addPort(1002, 4_000_000_000, 2);
  agent.set(IF_ENTRY, 1001, { 5: gauge(1e10) });
  agent.set(IFX_ENTRY, 1001, { 6: HUGE, 15: gauge(10_000) });
  const { version, samples } = await clientOf().poll(["1", "2", "3"]);
  expect(version).toBe(2);
  expect(Array.from(samples, ([port, { link, counts }]) => [port, link, counts])).toEqual([
    ["1", { state: "active", speed: 10_000 }, { rxBytes: { value: 2n ** 64n - 255n, bits: 64 } }],
    ["2", { state: "ready" }, { rxBytes: { value: 4_000_000_000n, bits: 32 } }],
  ]);
});

it("falls back to version 1, with ports counted from 1, holes in the table and small datagrams", async () => {
  Object.assign(agent, { versions: [1], mostBindings: 6 });
  addPort(1, 11);
  addPort(2, 22);
  agent.set(IF_ENTRY, 1, { 14: counter32(3) });
  agent.set(IF_ENTRY, 1001, { 3: integer(53), 8: integer(1) });
  agent.set(IFX_ENTRY, 1, { 6: HUGE });
  const { version, samples } = await clientOf(300, 3).poll(["1", "2"]);
  expect(version).toBe(1);
  expect(samples.get("1")?.counts).toEqual({ rxBytes: { value: 11n, bits: 32 }, rxErrors: { value: 3n, bits: 32 } });
  expect(samples.get("2")?.counts).toEqual({ rxBytes: { value: 22n, bits: 32 } });
});

it("finds a chassis's ports, and takes an RMON row only if it is about that port", async () => {
  addPort(3001, 1);
  addPort(3002, 2);
  for (const row of [3001, 3002])
    agent.set(ETHER_STATS_ENTRY, row, { 2: objectId(`${IF_ENTRY}.1.3001`), 13: counter32(9) });
  const { samples } = await clientOf().poll(["3:1", "3:2"]);
  expect([...samples.values()].map(({ counts }) => counts.txCollisions?.value)).toEqual([9n, undefined]);
});

it("rejects when nothing answers, and when it is closed midway", async () => {
  agent.versions = [];
  await expect(clientOf(10).poll(["1"])).rejects.toThrow("timed out");
  const client = clientOf();
  const polling = client.poll(["1"]);
  client.close();
  await expect(polling).rejects.toThrow("closed");
});
