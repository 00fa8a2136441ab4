import { afterAll, beforeAll, expect, it } from "vitest";
import { RadiusStandIn } from "@/lib/remote/testing/radius-server";
import { UdpServer } from "@/lib/remote/testing/udp";
import { exportText } from "@/lib/switch/export";
import { schema } from "@/lib/switch/features";
import { COMMANDS } from "@/lib/switch/grammar";
import { importConfig } from "@/lib/switch/import";
import { MARK, plantSecrets, secretFields } from "@/lib/switch/testing/planted-secrets";
import { picker, randomLines } from "@/lib/switch/testing/random-commands";
import { ROUTES } from "./routes";
import { LiveBench } from "./testing/live-bench";
import { reachableSwitch, TRANSPORTS } from "./testing/reachable-switch";
import { PASSWORD } from "./testing/test-server";

// A secret holds MARK, and nobody reads it in history or a log. What only administrators may know is called hidden.
const RECEIVER = "192.0.2.77";
const SECRET = new RegExp(`(${MARK}|${PASSWORD}).{0,40}`, "gi");
const CONFIDENTIAL = new RegExp(`(${MARK}|${PASSWORD}|hidden-|${RECEIVER}).{0,40}`, "gi");

const TYPED = [
  `create account admin hidden-hashed encrypted "salted$${MARK}-hash"`,
  `create account user hidden-clear ${MARK}-password`,
  `configure account admin\n${MARK}-login\n${MARK}-login`,
  `configure snmp add community readwrite ${MARK}-community`,
  `configure snmp add trapreceiver ${RECEIVER} community ${MARK}-trap`,
  `configure ssh2 key pregenerated\n${MARK}-host-key-AAAA\n`,
];
const KEPT = `configure snmpv3 add user hidden-v3 authentication md5 ${MARK}-v3
configure ssl privkey pregenerated
${MARK}-ssl
.
cre acc admin hidden-short ${MARK}-short later-option
create acount admin hidden-slip ${MARK}-slip
configure radius primary shared-secert ${MARK}-slip
configure snmp add trapreceiver ${RECEIVER} comm ${MARK}-kept later-option
configure archive url ftp://backup:${MARK}-url@archive.example/`;
const REFUSED = [
  `create account admin hidden-hashed ${MARK}-again`,
  `crate account admin hidden-typo ${MARK}-typo`,
  `configure radius third shared-secret ${MARK}-third`,
  `enable license fullL3 ${MARK}`,
];

const bench = new LiveBench();
const { server } = bench;
/** The name and configuration of each switch that holds secrets. */
const switches = [];
let user, main, real, events, collector, agent, radius, tokens;

async function remember(name) {
  switches.push({ name, config: importConfig(await server.ok(`GET switches/${name}/config`)).config });
}

beforeAll(async () => {
  const planted = plantSecrets(secretFields());
  await bench.start();
  [collector, agent, radius] = await Promise.all(
    [UdpServer, UdpServer, RadiusStandIn].map((Kind) => new Kind().start()),
  );
  user = await server.addOperator("viewer", "user");
  events = await server.connect("events", user);
  await server.ok("PUT settings", {
    destinations: [{ service: "syslog", address: "127.0.0.1", port: collector.port }],
  });
  await server.ok("PUT radius", { enabled: false, primary: { ...radius.settings, secret: `${MARK}-radius` } });
  tokens = [(await server.ok("POST tokens", { name: "hidden-token" })).token, server.admin.authorization.slice(7)];
  await server.call("POST session", { username: "admin", password: `${MARK}-wrong` }, {});

  main = await reachableSwitch(server, `configure syslog add 127.0.0.1 local0 debug\nenable syslog\n${KEPT}`);
  await main.run(...TYPED, "save secondary", "save primary");
  await server.ok("PATCH lab", {
    edits: [{ op: "host", new: { name: "pc", at: `${main.name}/1`, ip: "10.9.0.2/24" } }],
  });
  await remember(main.name);

  for (const [index, { start, commands }] of planted.entries()) {
    await server.ok("POST switches", { name: `planted${index}`, config: exportText(start) });
    await server.ok(`POST switches/planted${index}/batches`, { commands: [...commands, "save"] });
    await remember(`planted${index}`);
  }

  const credentials = { password: `${MARK}-login`, community: `${MARK}-polling`, snmpPort: agent.port };
  real = await bench.connect(exportText(switches[0].config), {}, credentials);
  expect((await real.send([`create account user hidden-live ${MARK}-live`])).status).toBe(200);
  real.device.run(`configure snmp add community readonly ${MARK}-drift`);
  await real.ok("POST /live/read");
});
afterAll(async () => {
  await bench.remove();
  await Promise.all([collector, agent, radius].map((each) => each.close()));
});

const found = (pattern, text) => text.match(pattern) ?? [];
const names = () => [...switches.map(({ name }) => name), real.name];

/** Every show command, an administrator's too, in a few of its spellings. */
function showLines(config, spellings) {
  const pick = picker(1);
  const shows = COMMANDS.filter(({ kind }) => kind === "show");
  const lines = shows.flatMap((show) => Array.from({ length: spellings }, () => randomLines(show, config, pick)[0]));
  return [...new Set([...lines, "show configuration detail", "show log", "show management"])].filter(
    (line) => found(CONFIDENTIAL, line).length === 0,
  );
}

it("every secret field of every table holds a mark", () => {
  expect(new Set(switches.flatMap(({ config }) => secretFields(config)))).toEqual(new Set(secretFields()));
});

it("no refusal repeats a secret, even to an administrator", async () => {
  for (const name of [main.name, real.name]) {
    for (const command of REFUSED) {
      const { status, text } = await server.call(`POST switches/${name}/batches`, { commands: [command] });
      expect([status, found(SECRET, text)]).toEqual([422, []]);
    }
  }
  const screen = await main.open("web");
  for (const command of REFUSED) await screen.send(`${command}\r`, /\n.*:\d+ # $/);
  const history = await screen.send("history\r", /\n.*:\d+ # $/);
  expect(history).toContain("crate account admin hidden-typo <removed>");
  expect(found(SECRET, history)).toEqual([]);
  screen.hangUp();

  const login = await main.open("ssh", { username: "hidden-clear", password: `${MARK}-password` });
  login.hangUp();
  await expect(main.open("ssh", { password: `${MARK}-mistyped` })).rejects.toThrow();
});

const QUERIES = {
  "GET /api/switches/{name}/config": ["area=running", "area=primary", "area=secondary", "revision=1"].flatMap(
    (source) =>
      ["format=json&detail", "format=extremeware&detail&redact=false&level=admin"].map((form) => `${source}&${form}`),
  ),
  "GET /api/switches/{name}/history": ["range=1h&ports=all"],
  "GET /api/metrics": ["switch=reach1"],
  "GET /api/lab/trace": ["from=pc&to=10.9.0.1&protocol=tcp&port=22&frameSize=64"],
  "GET /api/switches/{name}/live/screen": ["command=show+configuration"],
};

it("a user gets none from any route, with any option", async () => {
  const readings = schema.features.flatMap((feature) => feature.readings ?? []).map(({ id }) => id);
  const paths = ROUTES.filter(({ method }) => method === "GET").flatMap(({ id, path, query, access }) => {
    const queries = QUERIES[id] ?? [];
    if (access !== "admin")
      for (const option of Object.keys(query?.shape ?? {})) expect(queries.join(), id).toContain(option);
    return names()
      .flatMap((name) => readings.map((reading) => path.replace("{name}", name).replace("{reading}", reading)))
      .flatMap((each) => ["", ...queries].map((options) => `${each.slice("/api/".length)}?${options}`));
  });
  for (const path of new Set(paths)) {
    const { status, text } = await server.call(`GET ${path}`, undefined, user);
    expect([status === 500, tokens.some((token) => text.includes(token))], path).toEqual([false, false]);
    expect.soft(found(CONFIDENTIAL, text), path).toEqual([]);
  }
});

/** Types the lines and asks for every completion that could name something, and gives all that the screen showed. */
async function transcript(type, lines) {
  const starts = ["configure account", "delete account", "show accounts", "configure snmp delete community readwrite"];
  const tabs = starts.flatMap((start) => [`${start} \t\x15`, `${start} h\t\x15`, `${start} nobody\r`]).join("");
  const shown = await type(`disable clipaging session\r${lines.join("\r")}\r${tabs}history\rfinished\r`);
  expect(shown).toContain("Total number of Vlan");
  return shown;
}

const FINISHED = /Syntax error at token finished/;

it("a user gets none from any show command or completion, and changes nothing", async () => {
  for (const { name, config } of [...switches, { ...switches[0], name: real.name }]) {
    const { revision } = await server.ok(`GET switches/${name}`);
    const terminal = await server.connect(`switches/${name}/terminal`, user);
    const lines = [...showLines(config, name === real.name ? 1 : 5), "show vlan", "create vlan mine"];
    const shown = await transcript(async (keys) => {
      terminal.type(keys);
      await expect.poll(() => FINISHED.test(terminal.received), { timeout: 250_000 }).toBe(true);
      return terminal.received;
    }, lines);
    terminal.socket.close();
    expect.soft(found(CONFIDENTIAL, shown), name).toEqual([]);
    expect((await server.ok(`GET switches/${name}`)).revision).toBe(revision);
  }
});

it.each(TRANSPORTS.filter((transport) => transport !== "web"))(
  "nor does a user's account over %s",
  async (transport) => {
    const screen = await main.open(transport, { username: "user" });
    const shown = await transcript(
      (keys) => screen.send(keys, FINISHED),
      [...showLines(switches[0].config, 3), "show vlan"],
    );
    screen.hangUp();
    expect(found(CONFIDENTIAL, screen.greeting + shown)).toEqual([]);
  },
);

it("none reaches history, the log, syslog, the events or the server's output", async () => {
  const kept = [];
  for (const name of names())
    for (const part of ["revisions", "readings/eventLog", "support-bundle", "live", "access", "config?redact"])
      kept.push((await server.call(`GET switches/${name}/${part}`)).text);
  for (const path of ["radius", "tokens", "operators", "settings"]) kept.push((await server.call(`GET ${path}`)).text);
  await expect.poll(() => collector.texts.join(), { timeout: 30_000 }).toContain("hidden-clear <removed>");
  expect(kept.join()).toContain("create account user hidden-clear <removed>");
  expect(found(SECRET, [...kept, ...collector.texts, ...server.reports].join("\n"))).toEqual([]);
  expect([events.received.includes(main.name), found(CONFIDENTIAL, events.received)]).toEqual([true, []]);
});
