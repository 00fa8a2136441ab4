import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  // Generous limits: the laws run thousands of commands, and no test here measures speed.
  test: {
    include: ["{lib,components}/**/*.test.ts"],
    testTimeout: 300_000,
    hookTimeout: 120_000,
    isolate: false,
    maxWorkers: 2,
  },
});
