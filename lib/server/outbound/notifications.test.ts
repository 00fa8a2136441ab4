import snmp from "net-snmp";
import { afterAll, beforeAll, beforeEach, expect, it } from "vitest";
import { freeUdpPort, UdpServer } from "@/lib/remote/testing/udp";
import { LiveBench } from "../testing/live-bench";

const SLOWLY = { timeout: 30_000 };
const HOME = "127.0.0.1";

const bench = new LiveBench();
const { server } = bench;
let collector;
beforeAll(async () => {
  await bench.start();
  await server.ok("POST labs", {
    switches: [
      { name: "a", model: "summit48si", config: 'configure snmp sysName edge\nconfigure port 2 display-string "Desk"' },
    ],
    hosts: [1, 2].map((port) => ({ name: `host${port}`, at: `a/${port}`, ip: `10.77.0.${port}/24` })),
  });
});
afterAll(() => bench.remove());
beforeEach(async () => {
  collector = await new UdpServer().start();
  return async () => {
    await allow();
    await run("reboot");
    await collector.close();
  };
});

const run = (...commands) => server.ok("POST switches/a/batches", { commands });
const allow = (...list) =>
  server.ok("PUT settings", { destinations: list.map(([service, port]) => ({ service, address: HOME, port })) });

it("sends nothing until that service is allowed at that address", async () => {
  await run(`configure syslog add ${HOME} local0`, "enable syslog");
  await run(`configure snmp add trapreceiver ${HOME} port ${collector.port} community public`, "disable ports 1");
  await allow(["tftp", collector.port]);
  await run("enable ports 1");
  await allow(["syslog", collector.port]);
  await run("disable ports 1", "create vlan last");
  await run("delete vlan last");
  // Messages leave in order, so nothing is still on its way.
  await expect.poll(() => collector.texts.at(-1), SLOWLY).toContain("delete vlan last");
  expect(collector.texts.map((text) => text.replace(/\w{3} [ \d]\d \d\d:\d\d:\d\d/, "TIME"))).toEqual([
    "<134>TIME edge USER: admin: disable ports 1",
    "<134>TIME edge USER: admin: create vlan last",
    "<134>TIME edge SYST: Port 1 link down",
    "<134>TIME edge USER: admin: delete vlan last",
  ]);
});

it("follows enable syslog, each host's facility and severity, and hides secrets", async () => {
  await allow(["syslog", collector.port]);
  await run(`configure syslog add ${HOME} local1 warning`, `configure syslog add ${HOME} local7 info`);
  await run("enable syslog", "create account user ann hidden-password");
  await expect.poll(() => collector.texts.at(-1), SLOWLY).toContain("create account user ann <removed>");
  expect(collector.texts.map((text) => text.slice(0, 5))).toEqual(["<190>", "<190>"]);
});

it("sends nothing for a live switch", async () => {
  await allow(["syslog", collector.port]);
  const syslog = [`configure syslog add ${HOME} local0`, "enable syslog"];
  const real = await bench.connect(syslog.join("\n"));
  expect((await real.send(["create vlan real"])).status).toBe(200);
  await run(...syslog);
  await expect.poll(() => collector.texts.at(-1), SLOWLY).toContain("edge USER: admin: enable syslog");
  expect(collector.texts.filter((text) => !text.includes(" edge "))).toEqual([]);
});

it("sends link traps as each receiver and port is set", async (test) => {
  const [port, heard] = [await freeUdpPort(), []];
  const options = { port, address: HOME, disableAuthorization: true, includeAuthentication: true };
  const receiver = snmp.createReceiver(options, (_, trap) => heard.push(trap.pdu));
  test.onTestFinished(() => receiver.close());
  await allow(["trap", port]);

  await run(`configure snmp add trapreceiver ${HOME} community public`, "disable snmp traps", "disable ports 2");
  await run("enable snmp traps", "disable snmp traps port-up-down ports 1", "disable ports 1");
  await run(`configure snmp add trapreceiver ${HOME} community unknown`, "enable ports 2");
  await run(
    "configure snmp delete trapreceiver all",
    `configure snmp add trapreceiver ${HOME} community private from 10.77.0.9 mode standard`,
    "disable ports 2",
  );
  await expect.poll(() => heard.at(-1)?.community, SLOWLY).toBe("private");

  const variables = ({ varbinds }) => varbinds.map(({ oid, value }) => `${oid} ${value}`);
  const [enhanced, standard, ...others] = heard;
  expect(others).toEqual([]);
  expect(enhanced).toMatchObject({ type: snmp.PduType.TrapV2, community: "public" });
  expect(variables(enhanced).slice(1)).toEqual([
    "1.3.6.1.6.3.1.1.4.1.0 1.3.6.1.6.3.1.1.5.4",
    "1.3.6.1.2.1.2.2.1.1.1002 1002",
    "1.3.6.1.2.1.2.2.1.7.1002 1",
    "1.3.6.1.2.1.2.2.1.8.1002 1",
    "1.3.6.1.2.1.31.1.1.1.18.1002 Desk",
  ]);
  expect(standard).toMatchObject({ type: snmp.PduType.Trap, generic: 2, agentAddr: "10.77.0.9" });
  expect(variables(standard)).toEqual(["1.3.6.1.2.1.2.2.1.1.1002 1002"]);
});

it("keeps the list from users, through a change of another setting, and over a restart", async () => {
  await allow(["syslog", collector.port]);
  await server.ok("PUT settings", { supportAddress: "noc@example.com" });
  await server.stop();
  await server.start();
  expect((await server.ok("GET settings")).destinations).toEqual([
    { service: "syslog", address: HOME, port: collector.port },
  ]);
  const user = await server.addOperator("viewer", "user");
  expect(await server.ok("GET settings", undefined, user)).toEqual({ supportAddress: "noc@example.com" });
});

it.each([
  [[{ address: "logs.example.com" }], "Names are not looked up"],
  [[{ address: "255.255.255.255" }], "single host"],
  [[{ address: "0.0.0.0" }], "single host"],
  [[{ port: 0 }], "from 1 to 65535"],
  [[{}, { port: 2 }], "already allowed"],
])("refuses to allow %j", async (list, message) => {
  const destinations = list.map((each) => ({ service: "syslog", address: HOME, port: collector.port, ...each }));
  expect((await server.call("PUT settings", { destinations })).json.error.message).toContain(message);
});
