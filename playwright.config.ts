import { defineConfig } from "@playwright/test";
import { launchOptions } from "./lib/bin/bench/chromium";

export default defineConfig({
  testDir: "e2e",
  workers: 1,
  // Generous: nothing here measures speed.
  timeout: 180_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 20_000,
    screenshot: "only-on-failure",
    launchOptions: await launchOptions(),
  },
});
