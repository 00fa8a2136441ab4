import { createSocket } from "node:dgram";
import { once } from "node:events";
import ber from "asn1-ber";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { fdb } from "@/lib/features/fdb/table";
import { systemMac } from "@/lib/features/identity/config";
import { BenchLab } from "@/lib/network/testing/bench-lab";
import { viewOf } from "@/lib/switch/state";
import { listenSnmp } from "./agent";
import { LARGEST_DATAGRAM } from "./answer";
import { decodeRequest } from "./message";
import { compareOids, parseOid } from "./oid";
import { PortClient } from "./polling/client";
import { runSnmpTool } from "./testing/debian-tools";
import { bytesOf } from "./values";

const STAFF = `create vlan staff\nconfigure staff tag 10\nconfigure default delete ports 1-2,9
  configure staff add ports 1-2,9\nconfigure staff add ports 49 tagged\nconfigure stpd s0 add vlan staff\nenable stpd s0\n`;
const [GET, NEXT, SET, BULK] = [0xa0, 0xa1, 0xa3, 0xa5];
const SYS_NAME = "1.3.6.1.2.1.1.5.0";

let lab: BenchLab;
let agent: Awaited<ReturnType<typeof listenSnmp>>;
let client: ReturnType<typeof createSocket>;
let powered: boolean;
let heard: number;
let readings: string[];
let reports: string[];

beforeEach(async () => {
  lab = new BenchLab({
    switches: [
      { name: "a", model: "summit48si", config: `${STAFF}configure staff ipaddress 10.0.1.1/24\nenable ipforwarding` },
      { name: "b", model: "summit48si", config: `${STAFF}configure stpd s0 priority 4096\nconfigure snmp sysName far` },
    ],
    cables: [{ from: "a/49", to: "b/49" }],
    hosts: [
      { name: "pc1", at: "a/1", ip: "10.0.1.10/24", gateway: "10.0.1.1" },
      { name: "pc2", at: "b/1", ip: "10.0.1.11/24" },
    ],
    flows: [{ from: "pc1", to: "pc2", protocol: "tcp", port: 443, mbps: 50 }],
  });
  lab.now += 3_600_000;
  [powered, heard, readings, reports] = [true, 0, [], []];
  const view = () => {
    heard++;
    const supply = lab.simulation.supply("a");
    const noting: typeof supply = (reading, of) => (readings.push(reading.id), supply(reading, of));
    const state = lab.switches.get("a");
    return powered && state ? viewOf(state, { now: lab.now, supply: noting }) : undefined;
  };
  agent = await listenSnmp({ host: "127.0.0.1", port: 0, view, report: (message) => reports.push(message) });
  client = createSocket("udp4");
  await once(client.bind(0, "127.0.0.1"), "listening");
});

afterEach(async () => {
  client.close();
  await agent.close();
  expect(reports).toEqual([]);
});

function message(type: number, oids: string[], { version = 1, community = "public", id = 7, bulk = [0, 0] } = {}) {
  const writer = new ber.BerWriter();
  writer.startSequence();
  writer.writeInt(version);
  writer.writeBuffer(Buffer.from(community), 4);
  writer.startSequence(type);
  for (const number of [id, ...bulk]) writer.writeInt(number);
  writer.startSequence();
  for (const oid of oids) {
    writer.startSequence();
    writer.writeOID(oid);
    writer.writeBuffer(Buffer.from([5, 0]));
    writer.endSequence();
  }
  for (let open = 3; open > 0; open--) writer.endSequence();
  return writer.buffer;
}

async function exchange(datagram: Buffer) {
  client.send(datagram, agent.port, "127.0.0.1");
  const [reply] = await once(client, "message");
  const read = decodeRequest(reply);
  if (typeof read === "string") throw new Error(read);
  return { ...read, size: reply.length, error: [read.nonRepeaters, read.maxRepetitions] };
}

async function deliver(datagram: Buffer) {
  const before = heard;
  client.send(datagram, agent.port, "127.0.0.1");
  await vi.waitFor(() => expect(heard).toBeGreaterThan(before), { interval: 1, timeout: 20_000 });
}

/** Answers come in order, so a datagram was ignored if the next answer is to the request that follows it. */
async function expectSilence(datagram: Buffer, restore = () => {}) {
  await deliver(datagram);
  restore();
  expect((await exchange(message(GET, [SYS_NAME], { id: 99, community: "private" }))).id).toBe(99);
}

describe("who is answered", () => {
  it("follows the communities", async () => {
    await expectSilence(message(GET, [SYS_NAME], { community: "noc" }));
    lab.run("a", "configure snmp community readonly noc");
    expect((await exchange(message(GET, [SYS_NAME], { community: "noc" }))).error).toEqual([0, 0]);
    await expectSilence(message(GET, [SYS_NAME]));
    const { bindings } = await exchange(message(GET, ["1.3.6.1.2.1.11.4.0"], { community: "noc" }));
    expect(bindings[0]?.value.content).toEqual(Buffer.from([2]));
  });

  it("is silent without SNMP access, without power, and to an address that the profile denies", async () => {
    lab.run("a", "disable snmp access");
    await expectSilence(message(GET, [SYS_NAME]), () => lab.run("a", "enable snmp access"));
    powered = false;
    await expectSilence(message(GET, [SYS_NAME]), () => (powered = true));
    lab.run(
      "a",
      `create access-profile noc type ipaddress\nconfigure access-profile noc mode permit
       configure access-profile noc add ipaddress 192.0.2.0/24\nconfigure snmp access-profile readonly noc`,
    );
    await expectSilence(message(GET, [SYS_NAME]));
    lab.run("a", "configure access-profile noc add ipaddress 127.0.0.0/8");
    expect((await exchange(message(GET, [SYS_NAME]))).error).toEqual([0, 0]);
  });

  it("ignores version 3, responses, GETBULK in version 1, and every truncation", async () => {
    await expectSilence(message(GET, [SYS_NAME], { version: 3 }));
    await expectSilence(message(0xa2, [SYS_NAME]));
    await expectSilence(message(BULK, [SYS_NAME], { version: 0 }));
    const whole = message(GET, [SYS_NAME]);
    for (let length = 1; length < whole.length; length++) await expectSilence(whole.subarray(0, length));
  });

  it("outlives damaged datagrams", async () => {
    const damage = fc.array(fc.tuple(fc.nat(50), fc.nat(255)), { minLength: 1, maxLength: 3 });
    for (const changes of fc.sample(damage, { numRuns: 400, seed: 1 })) {
      const datagram = message(BULK, [SYS_NAME, "1.3.6"], { bulk: [1, 3] });
      for (const [at, byte] of changes) datagram[at] = byte;
      await deliver(datagram);
    }
    const poller = new PortClient(
      { address: "127.0.0.1", port: agent.port, community: "public" },
      { timeoutMs: 20_000, retries: 0 },
    );
    expect((await poller.poll(["1"])).samples.get("1")?.link).toEqual({ state: "active", speed: 100, duplex: "full" });
  });
});

describe("requests", () => {
  it("refuses SET, even with the read-write community", async () => {
    expect((await exchange(message(SET, [SYS_NAME], { community: "private" }))).error).toEqual([17, 1]);
    expect((await exchange(message(SET, [SYS_NAME], { community: "private", version: 0 }))).error).toEqual([2, 1]);
  });

  it("says what is missing in each version's way", async () => {
    const oids = [SYS_NAME, "1.3.6.1.2.1.31.1.1.1.6.1001", "1.3.6.1.2.1.1.5.1", "1.3.6.1.2.1.99.0"];
    expect((await exchange(message(GET, oids))).bindings.map(({ value }) => value.type)).toEqual([4, 70, 129, 128]);
    expect((await exchange(message(GET, oids, { version: 0 }))).error).toEqual([2, 2]);
    expect((await exchange(message(NEXT, ["1.4"]))).bindings[0]?.value.type).toBe(130);
    expect((await exchange(message(NEXT, ["1.4"], { version: 0 }))).error).toEqual([2, 1]);
  });

  it("interleaves GETBULK, and keeps every answer to one datagram", async () => {
    const columns = ["1.3.6.1.2.1.1.3", "1.3.6.1.2.1.2.2.1.1", "1.3.6.1.2.1.2.2.1.2"];
    const { bindings, size } = await exchange(message(BULK, columns, { bulk: [1, 2 ** 31 - 1] }));
    const endings = bindings.slice(0, 5).map(({ oid }) => oid.slice(-2).join("."));
    expect(endings).toEqual(["3.0", "1.1001", "2.1001", "1.1002", "2.1002"]);
    expect(size).toBeLessThanOrEqual(LARGEST_DATAGRAM);
    expect(size).toBeGreaterThan(LARGEST_DATAGRAM - 100);
    expect((await exchange(message(GET, Array(200).fill(SYS_NAME)))).error).toEqual([1, 0]);
  });

  it("reads only what is asked for, once for a walk, and afresh for anything else", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    try {
      const octets = "1.3.6.1.2.1.2.2.1.10";
      await exchange(message(GET, [SYS_NAME]));
      expect(readings).toEqual([]);
      for (const from of ["", ".1001", ".1002"]) await exchange(message(NEXT, [`${octets}${from}`]));
      expect(readings).toEqual(["portTraffic"]);
      await exchange(message(GET, [`${octets}.1003`]));
      expect(readings).toHaveLength(2);
      vi.advanceTimersByTime(1000);
      await exchange(message(NEXT, [`${octets}.1003`]));
      expect(readings).toHaveLength(3);
    } finally {
      vi.useRealTimers();
    }
  });
});

it("never lets a count of unicasts fall, which a manager would take for a wrap", async () => {
  const oids = ["11.1001", "17.1001", "11.1049", "17.1049"].map((cell) => `1.3.6.1.2.1.2.2.1.${cell}`);
  lab.edit({ flows: [] });
  let before = oids.map(() => 0);
  for (let step = 0; step < 200; step++) {
    lab.now += 1700;
    const { bindings } = await exchange(message(GET, oids));
    const counts = bindings.map(({ value }) => Number.parseInt(value.content.toString("hex"), 16));
    expect(counts.filter((count, at) => count < before[at])).toEqual([]);
    before = counts;
  }
});

it("counts each frame size in the same class in RMON as in show ports packet", async () => {
  lab.run("a", "enable rmon");
  const sizes = [64, 127, 128, 511, 512, 1518];
  // Each class gets another rate, so that two columns cannot change places unnoticed.
  const perSecond = [100, 200, 300, 400, 500, 600];
  const flowAt = (frameSize: number, at: number) => {
    const mbps = (perSecond[at] * frameSize * 8) / 1e6;
    return { from: "pc1", to: "pc2", protocol: "udp", port: 5000 + at, frameSize, mbps };
  };
  lab.edit({ flows: sizes.map(flowAt) });
  lab.run("a", "clear counters");
  lab.now += 36_000_000;

  const oids = [14, 15, 16, 17, 18, 19].map((column) => `1.3.6.1.2.1.16.1.1.1.${column}.1001`);
  const { bindings } = await exchange(message(GET, oids));
  const counts = bindings.map(({ value }) => Number.parseInt(value.content.toString("hex"), 16));
  counts.forEach((count, at) => expect(count / 36_000 / perSecond[at]).toBeCloseTo(1, 1));

  const screen = lab.run("a", "show ports 1 packet");
  expect(screen).toMatch(/0-64 +65-127 +128-255 +256-511 +512-1023 +1024-1522 +Jumbo/);
  expect(screen).toMatch(new RegExp(`^1 +ACTIVE +${counts.join(" +")} +0$`, "m"));
});

describe("the MIB, by Debian's tools", () => {
  const walk = async (test: Parameters<typeof runSnmpTool>[0], command = "snmpbulkwalk -v2c") => {
    const lines = await runSnmpTool(test, command, agent.port, ".1");
    const oids = lines.map(([oid]) => parseOid(oid));
    expect(oids.every((oid, at) => compareOids(oids[at - 1] ?? [], oid) < 0)).toBe(true);
    return Object.fromEntries(lines.map(([oid, value]) => [oid.replace(/^1.3.6.1.(2.1|4.1)./, ""), value]));
  };
  const hex = (mac: string) => `Hex-STRING: ${mac.toUpperCase().replaceAll(":", " ")}`;

  it("holds the switch's identity, counters, tree, VLANs and neighbours", async (test) => {
    lab.run("a", "enable rmon\nenable snmp dot1dTpFdbTable\ndisable ports 2\nconfigure ports 1 display-string desk");
    lab.run("a", "configure iparp add 10.0.1.77 00:11:22:33:44:55");
    const { rxBytes, rxPackets, txBytes } = lab.traffic("a/1").counters;
    const pc1 = lab.read("a", fdb).find(({ ports }) => ports[0] === "1")?.mac ?? "";
    const neighbour = `1049.0.0.${bytesOf(systemMac("b")).join(".")}`;
    expect(rxBytes).toBeGreaterThan(2 ** 32);
    expect(await walk(test)).toMatchObject({
      "1.1.0": 'STRING: "Summit48si - Version 7.0.0 (Build 61) by Release_Master 12/02/04 14:27:36"',
      "1.2.0": "OID: .1.3.6.1.4.1.1916.2.28",
      "1.3.0": "360000",
      "2.1.0": "INTEGER: 55",
      "2.2.1.5.1001": "Gauge32: 100000000",
      "2.2.1.7.1002": "INTEGER: 2",
      "2.2.1.8.1001": "INTEGER: 1",
      "2.2.1.8.1003": "INTEGER: 2",
      "2.2.1.8.40010": "INTEGER: 1",
      "2.2.1.10.1001": `Counter32: ${rxBytes % 2 ** 32}`,
      "31.1.1.1.6.1001": `Counter64: ${rxBytes}`,
      "31.1.1.1.10.1001": `Counter64: ${txBytes}`,
      "31.1.1.1.18.1001": 'STRING: "desk"',
      "4.20.1.2.10.0.1.1": "INTEGER: 40010",
      "4.20.1.3.10.0.1.1": "IpAddress: 255.255.255.0",
      "4.22.1.2.40010.10.0.1.77": hex("00:11:22:33:44:55"),
      "16.1.1.1.5.1001": `Counter32: ${rxPackets}`,
      "17.1.4.1.2.1049": "INTEGER: 1049",
      "17.2.5.0": hex(`10:00:${systemMac("b")}`),
      "17.2.7.0": "INTEGER: 1049",
      "17.2.15.1.3.1049": "INTEGER: 5",
      [`17.4.3.1.2.${bytesOf(pc1).join(".")}`]: "INTEGER: 1001",
      "1916.1.1.1.23.0": "INTEGER: 1",
      "1916.1.2.1.2.1.2.40010": 'STRING: "staff"',
      "1916.1.2.3.1.1.3.30010": "INTEGER: 10",
      "1916.1.2.6.1.1.1.40010.1": hex("00:00:00:00:00:00:80"),
      "1916.1.2.6.1.1.2.40010.1": hex("c0:80:00:00:00:00:00"),
      "1916.1.2.7.1.1.2.40010.30010": "INTEGER: 30010",
      [`1916.1.13.2.1.3.${neighbour}`]: 'STRING: "far"',
      [`1916.1.13.2.1.6.${neighbour}`]: "INTEGER: 49",
      "1916.1.16.1.1.5.40010.1": "INTEGER: 3",
    });
  });

  it("leaves out RMON and dot1dTpFdbTable until they are enabled, and Counter64 in version 1", async (test) => {
    const [full, old] = [await walk(test), await walk(test, "snmpwalk -v1")];
    expect(Object.keys(full).filter((oid) => /^(16|17\.4\.3)\./.test(oid))).toEqual([]);
    expect(Object.keys(old)).toEqual(Object.keys(full).filter((oid) => !full[oid]?.startsWith("Counter64")));
  });
});
