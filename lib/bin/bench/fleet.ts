import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { ServerProcess } from "@/lib/server/testing/server-process";
import { mixedFile, repeat } from "./inputs";
import { median, percentile, type Benchmark } from "./measure";

const SWITCHES = 1000;
const VIEWERS = 50;
const WATCH_SECONDS = 20;
const IDLE_SECONDS = 10;
/** As the statistics pages do. */
const POLL_MS = 2000;

function accessSwitch(index: number): string {
  const vlans = repeat(100, (vlan) => [
    `create vlan floor${vlan}`,
    `configure floor${vlan} tag ${vlan + 2}`,
    `configure floor${vlan} add ports ${(vlan % 48) + 1},49-50 tagged`,
  ]);
  const ports = repeat(48, (port) => `configure ports ${port + 1} display-string room${index}-${port}`);
  return [`configure snmp sysName sw${index}`, ...vlans, ...ports].join("\n");
}

/** From Linux's /proc. */
function usageOf({ child }: ServerProcess) {
  const [user = 0, system = 0] = readFileSync(`/proc/${child?.pid}/stat`, "utf8").split(" ").slice(13, 15).map(Number);
  const peak = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child?.pid}/status`, "utf8"))?.[1];
  return { cpuSeconds: (user + system) / 100, peakMegabytes: Number(peak) / 1024 };
}

/** Opens a statistics page as a browser does, and polls it. Gives the time of every API call. */
async function watch(server: ServerProcess, name: string, delay: number): Promise<number[]> {
  const times: number[] = [];
  async function timed(path: string): Promise<string> {
    const start = performance.now();
    const response = await fetch(`${server.url}/api/${path}`, { headers: server.admin });
    const text = await response.text();
    times.push(performance.now() - start);
    assert.equal(response.status, 200, path);
    return text;
  }

  await sleep(delay);
  const { socket } = await server.connect("events");
  const page = await fetch(`${server.url}/switches/${name}/statistics/ports`, { headers: server.admin });
  assert.match(await page.text(), /<html/);
  for (const path of ["switches", "tables", `switches/${name}/tables`]) await timed(path);
  for (let poll = 0; poll < (WATCH_SECONDS * 1000) / POLL_MS; poll++) {
    const [ports] = await Promise.all([
      timed(`switches/${name}/ports`),
      timed(`switches/${name}/history`),
      sleep(POLL_MS),
    ]);
    assert.match(ports, /"rxBytes":"\d+"/);
  }
  socket.close();
  return times;
}

/** Access switches of 350 lines, and every twentieth a 768-port chassis of 3,000, beside the demo lab and its traffic. */
export const fleetBenchmark: Benchmark = async () => {
  const server = await new ServerProcess().start();
  try {
    server.admin = await server.signIn("admin");
    const chassis = mixedFile(3000);
    for (let index = 0; index < SWITCHES; index++) {
      const described = index % 20 === 0 ? { config: chassis } : { model: "summit48si", config: accessSwitch(index) };
      await server.ok("POST switches", { name: `sw${index}`, ...described });
    }

    const starts: number[] = [];
    for (let run = 0; run < 5; run++) {
      await server.stop();
      const start = performance.now();
      await server.start();
      await server.ok("GET health");
      starts.push(performance.now() - start);
    }
    const names = ((await server.ok("GET switches")) as { name: string }[]).map(({ name }) => name);
    assert.equal(names.filter((name) => name.startsWith("sw")).length, SWITCHES);

    // Each viewer has a switch of their own: those of the demo lab, three chassis, and access switches.
    const viewers = names
      .slice(0, VIEWERS)
      .map((name, index) => watch(server, name, (index * 5 * POLL_MS) / VIEWERS + index * 7));
    const times = (await Promise.all(viewers)).flat();
    const watched = usageOf(server);
    await sleep(IDLE_SECONDS * 1000);
    const idle = ((usageOf(server).cpuSeconds - watched.cpuSeconds) / IDLE_SECONDS) * 100;
    for (const name of names) await server.ok(`GET switches/${name}/ports`);

    return [
      { work: "1,000 switches stored: ready", value: median(starts), unit: "ms", atMost: 3000 },
      { work: "50 viewers of live statistics: API p95", value: percentile(times, 0.95), unit: "ms", atMost: 50 },
      { work: "Peak memory with them", value: watched.peakMegabytes, unit: "MB", atMost: 600 },
      {
        work: "Peak memory once every switch has been opened",
        value: usageOf(server).peakMegabytes,
        unit: "MB",
        atMost: 600,
      },
      { work: "Idle", value: idle, unit: "% core", atMost: 5 },
    ];
  } finally {
    await server.remove();
  }
};
