import { afterAll, expect, it } from "vitest";
import { reachableSwitch } from "../testing/reachable-switch";
import { TestServer } from "../testing/test-server";

const WRITERS = 20;
const ROUNDS = 5;
const ORIGINS = { http: "api", web: "terminal", ssh: "ssh" };

const server = new TestServer();
afterAll(() => server.remove());

/** Every command changes the switch. The last sets what all the writers set, so their order matters. */
function commandsOf(writer, round) {
  const vlan = `w${writer}_${round}`;
  return [
    `create vlan ${vlan}`,
    `configure vlan ${vlan} tag ${100 + writer * ROUNDS + round}`,
    `configure vlan ${vlan} add ports ${writer + 1} tagged`,
    `configure snmp sysLocation ${vlan}`,
  ];
}

it("twenty writers over HTTP, the web terminal and SSH leave a history that replays", async () => {
  await server.start();
  const target = await reachableSwitch(server);
  const start = await server.ok(`GET ${target.path}/config`);
  const ways = Array.from({ length: WRITERS }, (_, writer) => Object.keys(ORIGINS)[writer % 3]);
  // A switch has room for eight sessions of each kind.
  const screens = await Promise.all(ways.map((way) => (way === "http" ? undefined : target.open(way))));

  async function write(way, writer) {
    const acknowledged = [];
    for (let round = 0; round < ROUNDS; round++) {
      const commands = commandsOf(writer, round);
      for (const batch of way === "http" ? [commands] : commands.map((command) => [command])) {
        if (way === "http") await target.run(...batch);
        else expect(await screens[writer].send(`${batch[0]}\r`, /\n.*:\d+ # $/)).not.toMatch(/error/i);
        acknowledged.push({ origin: ORIGINS[way], commands: batch });
      }
    }
    return acknowledged;
  }

  const written = await Promise.all(ways.map(write));
  const total = written.flat().length;
  const history = (await server.ok(`GET ${target.path}/revisions?limit=500`)).toReversed();
  expect(history.map(({ number }) => number)).toEqual(Array.from({ length: total + 1 }, (_, number) => number));
  for (const [writer, acknowledged] of written.entries())
    expect(history.filter(({ commands }) => commands[0]?.includes(` w${writer}_`))).toMatchObject(acknowledged);
  const turns = history.filter(({ origin }, index) => origin !== history[index - 1]?.origin);
  expect(turns.length, "the writers took turns").toBeGreaterThan(3);

  const running = await server.ok(`GET ${target.path}/config`);
  expect(running.match(/^configure vlan "w\d+_\d+" add port/gm)).toHaveLength(WRITERS * ROUNDS);
  await server.ok("POST switches", { name: "replay", config: start });
  const replayed = new Map();
  for (const { number, commands } of history) {
    await server.ok("POST switches/replay/batches", { commands });
    if (number % 25 === 0 || number === total) replayed.set(number, await server.ok("GET switches/replay/config"));
  }
  expect(replayed.get(total)).toBe(running);

  await server.stop();
  await server.start();
  expect(await server.ok(`GET ${target.path}/config`)).toBe(running);
  for (const [number, text] of replayed)
    expect(await server.ok(`GET ${target.path}/config?revision=${number}`)).toBe(text);
  expect(server.reports).toEqual([]);
});
