import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { compareOids, parseOid } from "@/lib/remote/snmp/oid";
import { PortClient } from "@/lib/remote/snmp/polling/client";
import { runSnmpTool } from "@/lib/remote/snmp/testing/debian-tools";
import { TestServer } from "../testing/test-server";

const server = new TestServer();
beforeAll(() => server.start());
afterAll(async () => {
  await server.remove();
  expect(server.reports).toEqual([]);
});

const listen = async (name) => (await server.ok(`PUT switches/${name}/access`, { snmp: 0 })).snmp;
const portsOf = (name) => server.ok(`GET switches/${name}/ports`);

/** The lab's counters never stand still, so a figure equals the API's if it lies between two of its answers. */
async function expectSameCounters(name, read) {
  const [before, figureOf, after] = [await portsOf(name), await read(), await portsOf(name)];
  expect(after.some(({ rxBytes }) => rxBytes !== "0")).toBe(true);
  for (const [at, { port }] of before.entries()) {
    for (const counter of ["rxBytes", "txBytes", "rxBroadcast", "rxMulticast", "rxErrors", "rxCrc"]) {
      expect(figureOf(port, counter)).toBeGreaterThanOrEqual(Number(before[at][counter]));
      expect(figureOf(port, counter)).toBeLessThanOrEqual(Number(after[at][counter]));
    }
  }
}

describe("the SNMP listener", () => {
  it("gives the numbers and links of the ports route", async () => {
    const target = { address: "127.0.0.1", port: await listen("demo-floor2"), community: "public" };
    const ports = await portsOf("demo-floor2");
    await expectSameCounters("demo-floor2", async () => {
      const client = new PortClient(target, { timeoutMs: 20_000, retries: 0 });
      const { samples } = await client.poll(ports.map(({ port }) => port));
      for (const { port, link, speed, duplex } of ports)
        expect(samples.get(port).link).toEqual({ state: link, speed: speed ?? undefined, duplex: duplex ?? undefined });
      return (port, counter) => Number(samples.get(port).counts[counter].value);
    });
  });

  it.for(["demo-floor2", "demo-core"])("is walked to the end, in order, on %s", async (name, test) => {
    const port = await listen(name);
    await server.ok(`POST switches/${name}/batches`, { commands: ["enable rmon", "enable snmp dot1dTpFdbTable"] });
    const fdb = (await server.ok(`GET switches/${name}/readings/fdb`)).value;
    for (const command of ["snmpbulkwalk -v2c", "snmpwalk -v1"]) {
      const oids = (await runSnmpTool(test, command, port, ".1")).map(([oid]) => oid);
      expect(oids).toEqual([...new Set(oids)].sort((a, b) => compareOids(parseOid(a), parseOid(b))));
      expect(oids[0]).toBe("1.3.6.1.2.1.1.1.0");
      expect(oids.at(-1)).toMatch(/^1\.3\.6\.1\.4\.1\.1916\.1\.16\./);
      const rowsOf = (column) => oids.filter((oid) => oid.startsWith(`${column}.`)).length;
      expect(rowsOf("1.3.6.1.2.1.17.1.4.1.1")).toBe((await portsOf(name)).length);
      expect(rowsOf("1.3.6.1.4.1.1916.1.16.1.1.3")).toBe(fdb.length);
    }
  });

  it("numbers a chassis's ports by slot, and follows a rename", async (test) => {
    await server.ok("POST switches", {
      name: "bd",
      model: "blackdiamond6808",
      config: "configure slot 3 module g4x\nconfigure slot 5 module g8x\nconfigure default delete ports 5:2-5:7",
    });
    const port = await listen("bd");
    await server.ok("PATCH switches/bd", { name: "chassis" });
    const names = await runSnmpTool(test, "snmpbulkwalk -v2c", port, "1.3.6.1.2.1.31.1.1.1.1");
    expect(names[3]).toEqual(["1.3.6.1.2.1.31.1.1.1.1.3004", 'STRING: "3/4"']);
    const untagged = "1.3.6.1.4.1.1916.1.2.6.1.1.2.40001";
    expect(await runSnmpTool(test, "snmpbulkwalk -v2c", port, untagged)).toEqual([
      [`${untagged}.3`, "Hex-STRING: F0"],
      [`${untagged}.5`, "Hex-STRING: 81"],
    ]);
  });
});

describe("metrics", () => {
  it("need a sign-in or a token, of either level", async () => {
    expect((await server.call("GET metrics", undefined, {})).status).toBe(401);
    const { token } = await server.ok("POST tokens", { name: "scraper" }, await server.addOperator("viewer", "user"));
    const { status, headers } = await server.call("GET metrics", undefined, { authorization: `Bearer ${token}` });
    expect([status, headers.get("content-type")]).toEqual([200, "text/plain; version=0.0.4; charset=utf-8"]);
  });

  it("keep each metric's samples together under one heading, for every switch", async () => {
    const text = await server.ok("GET metrics");
    for (const block of text.split(/^# HELP /m).slice(1)) {
      const [help, type, ...samples] = block.trimEnd().split("\n");
      const [name] = help.split(" ");
      expect(type).toBe(`# TYPE ${name} ${name.endsWith("_total") ? "counter" : "gauge"}`);
      expect(text.split(`# TYPE ${name} `)).toHaveLength(2);
      const shape = new RegExp(`^${name}\\{switch="[^"]+",port="[\\d:]+",source="simulated"\\} \\d+$`);
      expect(samples.filter((sample) => !shape.test(sample))).toEqual([]);
    }
    for (const { name } of await server.ok("GET switches")) expect(text).toContain(`link_up{switch="${name}"`);
  });

  it("give one switch's numbers, the same as the ports route's", async () => {
    await expectSameCounters("demo-floor2", async () => {
      const text = await server.ok("GET metrics?switch=DEMO-floor2");
      expect(text).not.toContain("demo-core");
      return (port, counter) => {
        const name = counter.replace(/[A-Z]/, (letter) => `_${letter.toLowerCase()}`);
        return Number(new RegExp(`^belvedere_port_${name}_total\\{.*port="${port}".* (\\d+)$`, "m").exec(text)[1]);
      };
    });
    expect((await server.call("GET metrics?switch=nowhere")).status).toBe(404);
  });
});
