import assert from "node:assert/strict";
import type { Screen } from "@/lib/remote/testing/clients";
import { reachableSwitch } from "@/lib/server/testing/reachable-switch";
import { ServerProcess } from "@/lib/server/testing/server-process";
import { vlanCommands } from "./inputs";
import { median, type Benchmark } from "./measure";

const COMMANDS = vlanCommands(1000);
const RUNS = 3;

async function oneByOne(screen: Screen): Promise<void> {
  for (const command of COMMANDS) await screen.send(`${command}\r`);
}

async function pasted(screen: Screen): Promise<void> {
  await screen.send(`${COMMANDS.join("\r")}\r`, new RegExp(`:${COMMANDS.length + 1} # $`));
}

/** Commands a second. Each run has a new switch, and the first is a warm-up. */
async function rate(server: ServerProcess, send: (screen: Screen) => Promise<void>): Promise<number> {
  const rates: number[] = [];
  for (let run = 0; run <= RUNS; run++) {
    const sw = await reachableSwitch(server);
    const screen = await sw.open("ssh");
    const start = performance.now();
    await send(screen);
    rates.push((COMMANDS.length * 1000) / (performance.now() - start));
    screen.hangUp();
    const { revision } = (await server.ok(`GET ${sw.path}`)) as { revision: number };
    assert.equal(revision, COMMANDS.length);
  }
  return median(rates.slice(1));
}

export const sshBenchmark: Benchmark = async () => {
  const server = await new ServerProcess().start();
  try {
    server.admin = await server.signIn("admin");
    const [work, unit] = ["3,000 commands over SSH, each a stored revision", "a second"];
    return [
      { work: `${work}: waiting for each prompt`, value: await rate(server, oneByOne), unit, atLeast: 700 },
      { work: `${work}: pasted`, value: await rate(server, pasted), unit, atLeast: 5000 },
    ];
  } finally {
    await server.remove();
  }
};
