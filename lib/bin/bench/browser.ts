// Chromium against the built server: editing, changing page, and how much script a first visit fetches.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import type { Browser, Page, Response } from "@playwright/test";
import { PASSWORD } from "@/lib/server/testing/api-client";
import { ServerProcess } from "@/lib/server/testing/server-process";
import { launchOptions } from "./chromium";
import { timeUntil, type Sign } from "./in-page";
import { bigChassisCommands, repeat, vlanCommands } from "./inputs";
import { median, type Benchmark, type Figure } from "./measure";

const ROUNDS = 9;
/** Between two actions, as a person would leave. */
const PAUSE_MS = 400;
/** How long the pointer is on a link before it is clicked. */
const AIMING_MS = 200;

const COMMAND = '[aria-label="Pending changes"] code';
/** The last that is in view without scrolling the faceplate. */
const JACK = '[data-port="8:48"]';
const rowOf = (table: string, text?: string): Sign => [`table[aria-label="${table}"] tbody td`, text];

/** The chassis's pages, each with the signs that all of its content is there. */
const PAGES: readonly { title: string; path: string; signs: readonly Sign[] }[] = [
  { title: "Ports", path: "/configuration/ports", signs: [[JACK], rowOf("All ports", "6 tagged")] },
  { title: "Virtual LAN", path: "/configuration/vlans", signs: [[JACK], rowOf("VLANs", "v10")] },
  {
    title: "Spanning Tree",
    path: "/configuration/spanning-tree",
    signs: [[JACK], rowOf("Ports of s0", "19 auto")],
  },
  { title: "Port Statistics", path: "/statistics/ports", signs: [[JACK], rowOf("Port counters"), ["canvas"]] },
  { title: "Overview", path: "", signs: [[JACK], ["main", "0 of 768"], ["main", "00:04:96"], ["canvas"]] },
];

const FIRST_LOADS = {
  "Sign-in": "/sign-in",
  Fleet: "/",
  Overview: "/switches/summit",
  Ports: "/switches/summit/configuration/ports",
  "Virtual LAN": "/switches/summit/configuration/vlans",
  "Spanning Tree": "/switches/summit/configuration/spanning-tree",
  History: "/switches/summit/configuration/history",
  "Port Statistics": "/switches/summit/statistics/ports",
  FDB: "/switches/summit/statistics/fdb",
  "Event Log": "/switches/summit/statistics/event-log",
};

/** A browser that has never been here. */
async function visit(browser: Browser, url: string, work: (page: Page) => Promise<Figure[]>): Promise<Figure[]> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, baseURL: url });
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.message));
  const figures = await work(page);
  await page.close();
  assert.deepEqual(faults, []);
  return figures;
}

async function open(page: Page, path: string): Promise<void> {
  if (path !== "/sign-in") await page.request.post("/api/session", { data: { username: "admin", password: PASSWORD } });
  await page.goto(path, { waitUntil: "networkidle" });
  await page.getByRole("heading", { level: 1 }).waitFor();
}

async function medianOf(trial: (round: number) => Promise<number>): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    await sleep(PAUSE_MS);
    times.push(await trial(round));
  }
  return median(times);
}

async function editing(page: Page, name: string, port: string, label: string, atMost: number): Promise<Figure[]> {
  await open(page, `/switches/${name}/configuration/ports?ports=${port}`);
  const description = page.getByLabel("Description", { exact: true });
  const typing = await medianOf((round) =>
    timeUntil(description, { typed: `desk${round}`, signs: [[COMMAND, `desk${round}`]] }),
  );

  await open(page, `/switches/${name}/configuration/vlans?vlan=v20`);
  const moving = await medianOf(async (round) => {
    const moved = port.replace(/\d+$/, `${round + 2}`);
    await page.getByLabel("Selected ports").fill(moved);
    await sleep(PAUSE_MS);
    const signs: Sign[] = [[COMMAND, `${moved} tagged`]];
    return timeUntil(page.getByRole("radio", { name: "Tagged", exact: true }), { signs });
  });
  return [
    { work: `Edit to commands, ${label}: a port's description`, value: typing, unit: "ms", atMost },
    { work: `Edit to commands, ${label}: a port joins a VLAN`, value: moving, unit: "ms", atMost },
  ];
}

async function changingPage(page: Page): Promise<Figure[]> {
  await open(page, "/switches/chassis/configuration/license");
  const tasks = page.getByRole("navigation", { name: "Tasks" });
  const times = new Map(PAGES.map((each) => [each, [] as number[]]));
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [{ path, signs }, taken] of times) {
      const task = path.split("/")[1];
      if (task) await tasks.getByRole("button", { name: task }).click();
      const link = tasks.locator(`a[href="/switches/chassis${path}"]`);
      await sleep(PAUSE_MS);
      await link.hover();
      await sleep(AIMING_MS);
      taken.push(await timeUntil(link, { signs }));
      await page.locator('[data-port="16:48"]').waitFor({ state: "attached" });
    }
  }
  return [...times].flatMap(([{ title }, [first = NaN, ...later]]) => [
    { work: `Change page on the chassis: ${title}`, value: median(later), unit: "ms", atMost: 100 },
    { work: "  The first time, which fetches its script and data", value: first, unit: "ms" },
  ]);
}

async function picking(page: Page): Promise<Figure[]> {
  await open(page, "/switches/chassis/configuration/ports?tab=mirroring");
  const value = await medianOf(async () => {
    const time = await timeUntil(page.getByRole("button", { name: "Add filter" }), {
      signs: [['[role="dialog"] option[value="v10"]']],
    });
    await page.getByRole("dialog").getByLabel("VLAN", { exact: true }).fill("v3999");
    await page.locator(COMMAND, { hasText: "v3999" }).waitFor();
    await page.getByRole("button", { name: "Cancel" }).click();
    return time;
  });
  return [{ work: "Open a form with a picker of 4,000 VLANs", value, unit: "ms", atMost: 100 }];
}

/** Counts the bytes on the wire, whether the page asked at once or on demand, and the scripts inside its HTML. */
async function firstLoad(page: Page, title: string, path: string): Promise<Figure[]> {
  const scripts: Response[] = [];
  page.on("response", (response) => void (/\.m?js(\?|$)/.test(response.url()) && scripts.push(response)));
  await open(page, path);
  const inline = await page.locator("script:not([src])").allTextContents();
  let bytes = gzipSync(inline.join("")).length;
  assert(scripts.length > 0);
  for (const script of scripts) {
    const { responseBodySize } = await script.request().sizes();
    if (responseBodySize > 2048) assert.equal(await script.headerValue("content-encoding"), "gzip", script.url());
    bytes += responseBodySize;
  }
  return [{ work: `Script on first load, gzipped: ${title}`, value: bytes / 1000, unit: "KB", atMost: 250 }];
}

export const browserBenchmark: Benchmark = async () => {
  const { chromium } = await import("@playwright/test");
  const server = await new ServerProcess().start();
  let browser: Browser | undefined;
  try {
    browser = await chromium.launch(await launchOptions());
    server.admin = await server.signIn("admin");
    const chassis = [
      ...bigChassisCommands(),
      ...repeat(4000, (n) => `configure stpd s0 add vlan v${n}`),
      "enable stpd s0",
      "enable mirroring to port 16:1",
    ];
    await server.ok("POST switches", { name: "chassis", model: "blackdiamond6816", config: chassis.join("\n") });
    await server.ok("POST switches", { name: "summit", model: "summit48si", config: vlanCommands(30).join("\n") });

    const visits = [
      (page: Page) => editing(page, "summit", "1", "Summit", 50),
      (page: Page) => editing(page, "chassis", "2:1", "768 ports and 4,000 VLANs", 150),
      changingPage,
      picking,
      ...Object.entries(FIRST_LOADS).map(
        ([title, path]) =>
          (page: Page) =>
            firstLoad(page, title, path),
      ),
    ];
    const figures: Figure[] = [];
    for (const work of visits) figures.push(...(await visit(browser, server.url, work)));
    return figures;
  } finally {
    await browser?.close();
    await server.remove();
  }
};
